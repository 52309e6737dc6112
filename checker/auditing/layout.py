"""Which column of a ledger gives which input, and the settings that fill what it lacks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from ..inputs.folding import fold, squeezed
from ..inputs.headers import SETTABLE, Header, Headers, is_exact_own, looks_like_hazard, own_column, own_positions
from ..inputs.structures import read_name
from ..inputs.values import read_value
from ..language.graph import Field
from ..problems import Fault, InputError, Place, Problem, excerpt
from ..wording import Text, say
from .alarms import is_alarming
from .catalogue import Catalogue

COLUMNS = ("verdict", "governing", "utilization", "failed", "missing", "message", "rank", "rank_reason")
ACTING = ("load", "water", "slope")  # the hazards that act on any structure


class Placed(NamedTuple):
    """The columns of a ledger, by position, as the rows of one structure take them."""

    read: dict[str, list[tuple[int, Header]]]  # by key. Of several, the worst counts.
    refused: dict[int, Text]  # why a value there is a fault
    doubted: list[int]  # unread, though they may tell of danger
    remarks: list[int]  # the other unread ones, whose words may


class Layout:
    def __init__(
        self,
        catalogue: Catalogue,
        headers: Sequence[str],
        place: Place,
        settings: Mapping[str, str],
        *,
        strict: bool = False,
        origins: Sequence[set[int]] = (),
    ) -> None:
        """`strict` refuses a value in any column that is not an input of its row, as `check` does."""
        self.catalogue, self.headers, self.place, self.strict = catalogue, headers, place, strict
        self.meant = _without_an_earlier_audit(list(map(catalogue.meant, headers)))
        self.own = {name: at for name, at in own_positions(self.meant).items() if name in SETTABLE or not strict}
        self.own_settings = {name: text for key, text in settings.items() if (name := own_column(key)) in SETTABLE}
        self.settings = {key: text for key, text in settings.items() if own_column(key) not in SETTABLE}
        self.understood: dict[int, Header] = {}  # by the structures met so far
        self.doubted: set[int] = set()
        self._origins = origins
        self._fields: dict[str, Field] = {}
        if problems := [*self._own_twice(), *self._faulty_settings(), *self._faulty_mapping()]:
            raise InputError(problems)

    def require_structure(self) -> None:
        if "structure" not in self.own and "structure" not in self.own_settings and not self.strict:
            raise InputError([Problem(self.place, "", say("ledgers.no_structure_column"))])

    def placed(self, fields: dict[str, Field]) -> Placed:
        headers, placed = Headers(fields), Placed(defaultdict(list), {}, [], [])
        self._fields |= fields
        problems: list[Problem] = []
        for position, header in enumerate(self.meant):
            try:
                if not header.strip() or position in self.own.values() or (own_column(header) and not self.strict):
                    continue
                if found := headers.find(header, exactly=self.strict):
                    is_mapped = header != self.headers[position]
                    placed.read[found.key].append((position, found._replace(is_exact=found.is_exact and not is_mapped)))
                elif self.strict:
                    placed.refused.update(_why_not(position, header, headers) if position else {})
                elif header.startswith("["):  # an earlier audit's column for an item
                    continue
                elif self._may_tell_of_danger(header):
                    placed.doubted.append(position)
                elif not self._is_input(position):
                    placed.remarks.append(position)
            except Fault as fault:
                problems.append(fault.at(self.place, excerpt(self.headers[position])))
        for key, columns in list(placed.read.items()):
            problems += self._clashes(columns)
            placed.read[key] = kept = self._that_can_be_joined(columns)
            placed.doubted.extend(position for position, found in columns if (position, found) not in kept)
            self.understood |= dict(kept)
        if problems:
            raise InputError(problems)
        self.doubted.update(placed.doubted)
        return placed

    def settings_for(self, fields: dict[str, Field]) -> dict[str, tuple[str, Field]]:
        found = ((Headers(fields).find(key), text) for key, text in self.settings.items())
        return {header.key: (text, header.field) for header, text in found if header}

    def others(self) -> dict[int, Text]:
        """The columns that no row read and no structure would, each with the input that it resembles."""
        taken, mapping = {*self.understood, *self.own.values()}, self.catalogue.mapping
        left = [at for at, header in enumerate(self.headers) if at not in taken and not mapping.ignores(header)]
        left = [
            at for at in left if not self.strict and (at in self.doubted or not (self.meant[at] and self._is_input(at)))
        ]
        met = Headers(self._fields if left else {})
        return {at: met.hint(self.headers[at]) for at in left}

    def _is_input(self, position: int) -> bool:
        return self.catalogue.names_input(self.headers[position])

    def _may_tell_of_danger(self, header: str) -> bool:
        known = self.catalogue.all
        try:
            if found := known.find(header):
                return found.field.hazard in ACTING
        except Fault:
            return True
        near = (known.find(spelling) for spelling in known.near(header) if spelling.isascii())
        is_near = any(one and one.field.hazard not in (None, "none") for one in near)
        return looks_like_hazard(header) or is_alarming(header) or is_near

    def _are_apart(self, first: int, second: int) -> bool:
        return bool(self._origins) and self._origins[first].isdisjoint(self._origins[second])

    def _that_can_be_joined(self, columns: list[tuple[int, Header]]) -> list[tuple[int, Header]]:
        """Not the least height alone, nor a second column for an input that has no worse end."""
        columns = sorted(columns, key=lambda column: not column[1].is_exact)
        first, worse = columns[0][0], columns[0][1].field.worse
        if all(found.end in ("higher", "lower") and found.end != worse for _, found in columns):
            return []
        is_ordered = worse not in (None, "neither")
        return [(at, found) for at, found in columns if is_ordered or at == first or self._are_apart(first, at)]

    def _clashes(self, columns: list[tuple[int, Header]]) -> Iterator[Problem]:
        exact = [position for position, found in columns if found.is_exact]
        pairs = ((first, second) for first in exact for second in exact if first < second)
        return (self._twice(*pair) for pair in pairs if not self._are_apart(*pair))

    def _own_twice(self) -> Iterator[Problem]:
        for position, header in enumerate(self.meant):
            name = own_column(header)
            if name in ("structure", "profile", "format") and is_exact_own(header) and self.own[name] != position:
                yield self._twice(self.own[name], position)

    def _twice(self, first: int, second: int) -> Problem:
        text = say("ledgers.header_twice", other=excerpt(self.headers[first]), first=first + 1, second=second + 1)
        return Problem(self.place, excerpt(self.headers[second]), text)

    def _faulty_mapping(self) -> Iterator[Problem]:
        mapping = self.catalogue.mapping
        for header, (meant, place) in mapping.columns.items():
            written = mapping.written[header]
            if not (mapping.ignores(written) or own_column(meant) or self.catalogue.names_input(written)):
                text = say("ledgers.maps_to_nothing", meant=excerpt(meant), hint=self.catalogue.all.hint(meant))
                yield Problem(place, excerpt(written), text)

    def unmatched(self) -> list[str]:
        """The mapping's headers that this ledger does not have."""
        present = set(map(squeezed, self.headers))
        return [written for header, written in self.catalogue.mapping.written.items() if header not in present]

    def _faulty_settings(self) -> Iterable[Problem]:
        first: dict[str, str] = {}
        for key, text in {**self.settings, **self.own_settings}.items():
            try:
                if key == "structure":
                    read_name(text, self.catalogue.profile.summary)
                elif key in self.settings:
                    if (found := self.catalogue.find(key)) is None:
                        raise Fault("designs.unknown_key", hint=self.catalogue.all.hint(key))
                    if first.setdefault(found.key, key) != key:
                        raise Fault("ledgers.key_twice", key=found.key)
                    read_value(text, found.field)
            except Fault as fault:
                yield fault.at(Place("--set"), excerpt(key))


def _without_an_earlier_audit(headers: list[str]) -> list[str]:
    """Its verdicts and reasons are not the survey's."""
    bare = [header.partition(" (")[0] for header in headers]
    for added in (COLUMNS, say("ledgers.result_headings").ja.split("|")):
        for first in (at for at in range(len(bare)) if bare[at : at + 3] == list(added[:3])):
            own = range(first, first + len(added))
            headers = ["" if at in own and bare[at] in added else header for at, header in enumerate(headers)]
    return headers


def _why_not(position: int, header: str, headers: Headers) -> dict[int, Text]:
    try:
        headers.keys.find(fold(header))
    except Fault as fault:
        return {position: fault.text}
    return {}
