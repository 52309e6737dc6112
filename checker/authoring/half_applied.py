"""Changes that do less than they seem to: overrides that miss, defaults that are no floor, and idle choices."""

import re
from collections import defaultdict
from collections.abc import Iterator

from ..language.document import Mapping
from ..language.entries import Entry, written_entries
from ..language.linker import Linker
from ..language.rulebook import Rulebook
from ..problems import Place, Problem
from ..wording import say


class HalfApplied:
    """Gathered over all structures, for the files of one edition."""

    def __init__(self, rulebook: Rulebook, documents: list[Mapping], texts: str) -> None:
        self.rulebook, self.texts = rulebook, texts
        self.files = {document.place.file for document in documents}
        # An entry with `structures` of its own is narrowed on purpose.
        entries = ((holder, name) for document in documents for _, name, holder in written_entries(document))
        self._narrowed = {holder.at(name) for holder, name in entries if "structures" in holder[name]}
        self._replaced: dict[str, Problem] = {}
        self._standing: dict[str, list[str]] = defaultdict(list)  # the structures in which a parent's rule is in use
        self._advice: list[Problem] = []
        self._in_use: set[str] = set()  # names, and the files that define them

    def note(self, linker: Linker, structure: str) -> None:
        names = linker.names
        self._in_use |= linker.quantities.keys() | linker.files_in_use()
        for key, setting in (pair for choice in self.rulebook.choices.values() for pair in choice.settings.items()):
            entry = names.values.get(setting.name)
            if entry and entry.replaced and entry.replaced.place == setting.body.place and self._is_own(entry):
                text = say("methods.twice_over", name=setting.name, place=entry.place)
                self._advice += [Problem(setting.body.place, key, text)] * (setting.body.place.file in self.files)
        for name, entry in (*names.values.items(), *names.checks.items()):
            if not self._is_own(entry):
                self._standing[name] += [structure] if name in linker.quantities or entry.kind == "check" else []
            elif entry.replaced:
                self._note_override(name, entry, linker)
            if entry.definition == "input" and name in linker.quantities:
                self._note_default(name, entry, linker)
            if entry.replaced and not entry.shipped:
                self._note_defeated(name, entry, entry.replaced)

    def faults(self) -> Iterator[Problem]:
        for name, choice in self.rulebook.choices.items():
            method = self.rulebook.library[name]
            signs = [f"uses.{name}.{word}" for word in method.choices]
            signs += [] if method.can_be_left_open else [file.place.file for _, file in choice.files]
            is_plain = choice.words == tuple(method.choices)[:1] and not choice.settings
            if choice.written.place.file in self.files and self._in_use.isdisjoint(signs) and not is_plain:
                yield Problem(choice.written.place, name, say("methods.idle"))
            for key, setting in choice.settings.items():
                if setting.body.place.file in self.files and setting.name not in self._in_use:
                    yield Problem(setting.body.place, f"{name}.{key}", say("methods.idle"))

    def advice(self) -> Iterator[Problem]:
        yield from self._advice
        for name, problem in self._replaced.items():
            if missed := self._standing[name]:
                yield problem._replace(text=say("slips.misses_structures", structures=", ".join(dict.fromkeys(missed))))

    def _is_own(self, entry: Entry) -> bool:
        return not entry.shipped and _defined_at(entry).file in self.files

    def _note_override(self, name: str, entry: Entry, linker: Linker) -> None:
        assert entry.replaced
        names, place, written = linker.names, _defined_at(entry), entry.written_name(name)
        if entry.place not in self._narrowed:
            self._replaced[name] = Problem(place, written, say("slips.misses_structures", structures=""))
        if (alias := names.aliases.get(name)) and alias.layer < entry.layer:
            self._advice.append(Problem(place, written, say("slips.bound_elsewhere", name=name, place=alias.place)))
        case, _, rest = name.partition(".")
        if entry.replaced.block and not entry.block:
            others = names.checks if entry.kind == "check" else {key: names.values[key] for key in linker.quantities}
            twins = (
                other for other, one in others.items() if other.partition(".")[2] == rest and not self._is_own(one)
            )
            if missed := [
                one.partition(".")[0] for one in twins if others[one].block and not one.startswith(f"{case}.")
            ]:
                text = say("slips.misses_cases", cases=", ".join(missed), block=entry.replaced.block)
                self._advice.append(Problem(place, written, text))

    def _note_default(self, name: str, entry: Entry, linker: Linker) -> None:
        """One that is marked as assumed, or whose input the profile's own rules name again, is meant as it is."""
        default = entry.settings.get("default")
        if default is None or default.place.file not in self.files or self._is_own(entry) or entry.shipped:
            return
        field, mentions = linker.fields[name], re.findall(rf"(?<![\w.]){re.escape(name)}(?!\w)", self.texts)
        if field.form == "number" and field.hazard != "none" and not entry.source.assumed and len(mentions) < 2:
            relation = "<=" if field.worse == "lower" else ">="
            self._advice.append(Problem(default.place, name, say("slips.default", name=name, relation=relation)))

    def _note_defeated(self, name: str, entry: Entry, replaced: Entry) -> None:
        """A parent's replacement of a method's formula stands, whatever its child then chooses."""
        for method, choice in self.rulebook.choices.items():
            is_its = any(file.place.file == _defined_at(replaced).file for _, file in choice.files)
            if is_its and choice.written.place.file in self.files and not (self._is_own(entry) or replaced.public):
                text = say("slips.defeated", name=entry.written_name(name), place=_defined_at(entry))
                self._advice.append(Problem(choice.written.place, method, text))


def _defined_at(entry: Entry) -> Place:
    return entry.settings[entry.definition].place if entry.definition else Place()
