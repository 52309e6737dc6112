"""Which column of a ledger gives which input, and the settings that fill what it lacks."""

from collections.abc import Iterable, Mapping, Sequence

from ..engine.program import Profile
from ..inputs.headers import Header, Headers, own_column
from ..inputs.values import fold, read_structure, read_value
from ..language.graph import Field
from ..problems import Fault, InputError, Place, Problem, excerpt
from ..wording import Text, say

# A column's position, and its input; or why a value in it is refused.
Placed = tuple[int, Header | Text]


class Catalogue:
    """The headers that any structure of a profile accepts."""

    def __init__(self, profile: Profile) -> None:
        distinct = {tuple(fields): fields for fields in profile.fields.values()}
        self.each = [Headers(fields) for fields in distinct.values()]
        self.all = Headers({key: field for fields in distinct.values() for key, field in fields.items()})

    def find(self, header: str) -> Header | None:
        return next(filter(None, (headers.find(header) for headers in self.each)), None)

    def score(self, row: Sequence[str]) -> int:
        return sum(self.names_input(cell) or bool(own_column(cell)) for cell in set(row) if 0 < len(cell) < 200)

    def names_input(self, header: str) -> bool:
        try:
            return self.all.find(header) is not None
        except Fault:
            return True


class Layout:
    def __init__(
        self,
        profile: Profile,
        headers: Sequence[str],
        place: Place,
        settings: Mapping[str, str],
        *,
        strict: bool = False,
    ) -> None:
        """`strict` refuses a value in any column that is not an input of its row, as `check` does."""
        self.headers, self.place, self.strict = headers, place, strict
        self.own: dict[str, int] = {}
        self.own_settings = {name: text for key, text in settings.items() if (name := own_column(key))}
        self.settings = {key: text for key, text in settings.items() if not own_column(key)}
        self.nameless: set[int] = set()  # columns seen to hold something under no header
        self._used: set[int] = set()
        self._fields: dict[str, Field] = {}  # of the structures met so far
        problems: list[Problem] = []
        for position, header in enumerate(headers):
            if (name := own_column(header)) and self.own.setdefault(name, position) != position and name != "name":
                problems.append(self._twice(self.own[name], position))
        if "structure" not in self.own and "structure" not in self.own_settings and not strict:
            problems.append(Problem(place, "", say("ledgers.no_structure_column")))
        self._profile = profile
        if problems := [*problems, *self._faulty_settings()]:
            raise InputError(problems)

    def inputs(self, fields: dict[str, Field]) -> list[Placed]:
        headers = Headers(fields)
        self._fields |= fields
        placed: list[Placed] = []
        problems: list[Problem] = []
        first: dict[str, int] = {}
        for position, header in enumerate(self.headers):
            try:
                found = None if own_column(header) else headers.find(header)
            except Fault as fault:
                problems.append(fault.at(self.place, excerpt(header)))
                continue
            if found:
                placed.append((position, found))
                self._used.add(position)
                if first.setdefault(found.key, position) != position:
                    problems.append(self._twice(first[found.key], position))
            elif self.strict and position and not own_column(header):
                try:
                    headers.keys.find(fold(header))
                except Fault as fault:
                    placed.append((position, fault.text))
        if problems:
            raise InputError(problems)
        return placed

    def settings_for(self, fields: dict[str, Field]) -> dict[str, tuple[str, Field]]:
        found = ((Headers(fields).find(key), text) for key, text in self.settings.items())
        return {header.key: (text, header.field) for header, text in found if header}

    def header_of(self, inputs: Iterable[Placed], key: str) -> str:
        placed = (position for position, found in inputs if isinstance(found, Header) and found.key == key)
        return next((self.headers[position] for position in placed), key)

    def others(self) -> dict[str, Text]:
        """The columns that no row read and no structure would, each with the input that it resembles."""
        unread = set(range(len(self.headers))) - self._used
        named = (f"#{at + 1}" if at in self.nameless else self.headers[at].strip() for at in sorted(unread))
        if self.strict or not (names := [header for header in named if header and not own_column(header)]):
            return {}
        catalogue, met = Catalogue(self._profile), Headers(self._fields)
        return {header: met.hint(header) for header in names if not catalogue.names_input(header)}

    def _twice(self, first: int, second: int) -> Problem:
        text = say("ledgers.header_twice", other=excerpt(self.headers[first]), first=first + 1, second=second + 1)
        return Problem(self.place, excerpt(self.headers[second]), text)

    def _faulty_settings(self) -> Iterable[Problem]:
        first: dict[str, str] = {}
        for key, text in {**self.settings, **self.own_settings}.items():
            try:
                if key == "structure":
                    read_structure(text, self._profile.summary)
                elif key in self.settings:
                    catalogue = Catalogue(self._profile)
                    if (found := catalogue.find(key)) is None:
                        raise Fault("designs.unknown_key", hint=catalogue.all.hint(key))
                    if first.setdefault(found.key, key) != key:
                        raise Fault("ledgers.key_twice", key=found.key)
                    read_value(text, found.field)
            except Fault as fault:
                yield fault.at(Place("--set"), excerpt(key))
