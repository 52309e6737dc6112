"""Rules that compile, and are almost surely not what their author meant."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterator
from contextlib import suppress

from ..language.entries import Entry, Written
from ..language.graph import Comparison, Constant, Formula, Quantity, Term, word_code
from ..language.linker import Linker
from ..language.reach import parts_of
from ..language.terms import Terms
from ..problems import Fault, InputError, Place, Problem, excerpt
from ..wording import Text, say
from .ranges import Ranges

RADIANS = re.compile(r"pi / 180(?![\d.]| °)|180 / pi|/ 180 \* pi|/ pi \* 180(?![\d.]| °)")
FAR = 50  # times a parent's figure, as a percentage is from a ratio


class Slips:
    """Gathered over all structures: a line is at fault only if it is so wherever it applies."""

    def __init__(self, files: Collection[str]) -> None:
        self.files = files
        self._found: dict[tuple[Place, str], list[Problem | None]] = defaultdict(list)

    def faults(self) -> Iterator[Problem]:
        return (found[0] for found in self._found.values() if found[0] and all(found))

    def note(self, linker: Linker) -> None:
        names, ranges = linker.names, Ranges(linker)
        tested = _tested_words(linker)
        reached = {name: entry for name, entry in names.values.items() if name in linker.quantities}
        for name, entry in (*reached.items(), *names.checks.items(), *names.placements.items()):
            for written in _conditions(entry):
                if written.place.file in self.files and written.value != "false":
                    with suppress(Fault, InputError):  # The linker has said what is wrong with it.
                        condition = Terms(linker, written.scope).condition(written.value).term
                        self._tell("when", written.place, name, entry, _impossible(condition, ranges))
        for name, entry in reached.items():
            if entry.definition and (place := entry.settings[entry.definition].place).file in self.files:
                own, parent = linker.quantities[name], linker.parent_of(name)
                self._tell("radians", place, name, entry, _in_radians([own.term], linker))
                if parent:
                    self._tell("word", place, name, entry, _untested(own, parent, tested))
                    self._tell("far", place, name, entry, _far_off(own, parent, ranges))
        for name, check in linker.checks.items():
            if check.place.file in self.files and name in names.checks:
                self._tell("radians", check.place, name, names.checks[name], _in_radians(list(check.terms), linker))

    def _tell(self, kind: str, place: Place, name: str, entry: Entry, text: Text | None) -> None:
        self._found[place, kind].append(text and Problem(place, entry.written_name(name), text))


def _conditions(entry: Entry) -> Iterator[Written]:
    yield from [entry.settings["when"]] if "when" in entry.settings else []
    for key in entry.settings.keys() & {"cases", "least", "default", "except"}:
        cases = entry.get(key) if isinstance(entry.get(key), list) else ()
        yield from (Written(one["when"], one.at("when"), entry.settings[key].scope) for one in cases if "when" in one)


def _impossible(condition: Term, ranges: Ranges) -> Text | None:
    for name, ends in ranges.out_of_range(condition):
        unit = ranges.quantities[name].unit
        least, most = (f"{unit.show(end):g} {unit.name}".strip() for end in ends)
        return say("slips.out_of_range", name=name, least=least, most=most)
    return None if ranges.can_hold(condition) else say("slips.never_true")


def _within(terms: list[Term]) -> Iterator[Term]:
    for term in terms:
        yield term
        yield from _within(parts_of(term))


def _in_radians(terms: list[Term], linker: Linker) -> Text | None:
    for term in _within(terms):
        if isinstance(term, Formula) and RADIANS.search(term.text):
            has_angle = any(linker.quantities[one.name].unit.dimension.angle for one in term.operands)
            if has_angle or re.search(r"°|\ba(sin|cos|tan)\(", term.text):
                return say("slips.radians")
    return None


def _tested_words(linker: Linker) -> set[float]:
    terms = [
        *(one.term for one in linker.quantities.values()),
        *(t for one in linker.checks.values() for t in one.terms),
    ]
    sides = (side for term in _within(terms) if isinstance(term, Comparison) for side in parts_of(term))
    headings = (heading for table in linker.tables.values() for heading in table.keys)
    listed = (word for heading in headings for word in heading.words or ())
    return {side.value for side in sides if isinstance(side, Constant)} | set(map(word_code, listed))


def _untested(own: Quantity, parent: Quantity, tested: set[float]) -> Text | None:
    known = parent.words or ()
    stray = [word for word in own.words or () if word not in known and word_code(word) not in tested]
    return say("slips.untested_word", word=excerpt(stray[0]), known=", ".join(known)) if stray else None


def _far_off(own: Quantity, parent: Quantity, ranges: Ranges) -> Text | None:
    if own.truth or own.words is not None or own.unit.dimension != parent.unit.dimension:
        return None
    mine, theirs = (_figure(one.term, ranges) for one in (own, parent))
    if mine and theirs and not 1 / FAR < abs(mine / theirs) < FAR:
        found, usual = (f"{parent.unit.show(one):g} {parent.unit.name}".strip() for one in (mine, theirs))
        return say("slips.far_off", found=found, usual=usual)
    return None


def _figure(term: Term, ranges: Ranges) -> float:
    """0 unless it is a plain number."""
    return ranges.of(term)[0] if isinstance(term, Constant | Formula) and not parts_of(term) else 0
