"""An application: several designs in one file, with the inputs that they share and the reviewer's decisions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from ..engine.lists import split_number
from ..language.graph import Field
from ..problems import Fault, InputError, Place, Problem, excerpt, suggestion
from ..wording import say
from .decisions import Decision, read_decision
from .design import Design, Setting, Settings
from .folding import fold, squeezed
from .keys import NOTE_KEYS, Keys
from .runs import ARROW

MOST_SECTIONS = 100
SECTIONS, COMMON, DECISIONS = "sections", "common", "decisions"


def is_application(design: Design) -> bool:
    return "structure" not in design.settings and any(key.partition(".")[0] == SECTIONS for key in design.settings)


def needs_sections(design: Design) -> bool:
    """Whether it is an application, or a design in which some input runs."""
    settings = design.settings.items()
    return is_application(design) or any(key.endswith(".from") or ARROW.search(str(one.value)) for key, one in settings)


class Application:
    """A design by itself is an application of one section."""

    def __init__(self, whole: Design) -> None:
        self.whole, self.is_single = whole, not is_application(whole)
        self.common: Settings = {}
        self.decisions: list[Decision] = []
        self.sections: list[Settings] = [whole.written] if self.is_single else []
        problems = [*whole.problems, *(() if self.is_single else self._read())]
        self.names = [
            _text(settings, "name") or (whole.name if self.is_single else "") or f"No.{number}"
            for number, settings in enumerate(self.sections, 1)
        ]
        alike = {squeezed(name): name for name in self.names}
        self.decisions = [
            one if one.section in self.names else one._replace(section=alike.get(squeezed(one.section), one.section))
            for one in self.decisions
        ]
        if problems:
            raise InputError(problems)

    def index_of(self, written: str) -> int:
        """Of a section, by its name or else by its number."""
        known = [fold(name) for name in self.names]
        if known.count(fold(written)) > 1:
            raise Fault("application.same_name", name=excerpt(written))
        if fold(written) in known:
            return known.index(fold(written))
        if fold(written).isdecimal() and 1 <= int(fold(written)) <= len(known):
            return int(fold(written)) - 1
        raise Fault("application.no_such_section", name=excerpt(written), known=", ".join(self.names))

    def design(self, index: int) -> Design:
        """A section with the application's profile and project, but as yet without the common inputs."""
        own = self.sections[index]
        inherited = {key: one for key, one in self.whole.settings.items() if key in ("format", *NOTE_KEYS)}
        place = next(iter(own.values())).place
        return Design.of({**inherited, **own, "name": Setting(self.names[index], place)}, place)

    def is_draft(self, indices: Iterable[int]) -> bool:
        """Whether any of these sections still holds an example's values."""
        return any(self.design(index).unconfirmed() for index in indices)

    def shared(self, index: int, fields: dict[str, Field]) -> Settings:
        """The common inputs that hold for a section. One that tells of danger does even if no rule there reads it."""
        keys, own = Keys(fields), self.sections[index]
        cancelled = tuple(f"{key}." for key, (value, _) in own.items() if value is None)
        lists = {split_number(key)[1] for key in own} - {""}
        found: Settings = {}
        for key, setting in self.common.items():
            plain, within, _ = split_number(key)
            field = fields.get(keys.known.get(plain, ""))
            is_own = key in own or within in lists or key.startswith(cancelled)
            is_own |= any(other.startswith(f"{key}.") for other in own)
            if field and not is_own and (field.is_read or field.hazard not in (None, "none")):
                found[key] = setting
        return found

    def strays(self, fields: dict[str, Field]) -> Iterator[Problem]:
        """The common keys that none of these inputs has."""
        keys = Keys(fields)
        for key, (value, place) in self.common.items():
            try:
                if not (key in keys.groups and value is None):
                    keys.find(key)
            except Fault as fault:
                yield fault.at(place, f"{COMMON}.{excerpt(key)}")

    def _read(self) -> Iterator[Problem]:
        entries: dict[str, dict[str, Settings]] = {SECTIONS: defaultdict(dict), DECISIONS: defaultdict(dict)}
        for key, setting in self.whole.written.items():
            head, _, rest = key.partition(".")
            number, _, own = rest.partition(".")
            if head in entries and number.isdecimal() and own:
                entries[head][number][own] = setting
            elif head == COMMON and rest:
                self.common[rest] = setting
            elif head in entries and setting.value not in (None, []):
                yield Problem(setting.place, head, say("application.not_a_list"))
            elif key not in (*entries, "format", "name", *NOTE_KEYS) and (key, setting.value) != (COMMON, None):
                hint = suggestion(key, [*entries, COMMON, "name", *NOTE_KEYS])
                yield Problem(setting.place, excerpt(key), say("application.stray_key", hint=hint))
        self.sections = list(entries[SECTIONS].values())
        if not 1 <= len(self.sections) <= MOST_SECTIONS:
            text = say("application.count", count=len(self.sections), limit=MOST_SECTIONS)
            yield Problem(self.whole.place_of(SECTIONS), SECTIONS, text)
        for written in entries[DECISIONS].values():
            try:
                self.decisions.append(read_decision({key: _text(written, key) for key in written}))
            except Fault as fault:
                yield fault.at(next(iter(written.values())).place, DECISIONS)


def _text(settings: Settings, key: str) -> str:
    value, _ = settings.get(key, (None, Place()))
    return "" if value is None else str(value).strip()
