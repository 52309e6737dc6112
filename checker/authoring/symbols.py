"""Whether the symbols that a report can print are sound: none is lacking, and each means one thing."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from itertools import chain

from ..language import graph
from ..language.exhibits import MOST_IN_PLACE
from ..language.graph import Quantity, Term
from ..language.linker import Linker
from ..language.names import FULL
from ..language.reach import parts_of
from ..language.units import LENGTH
from ..problems import Fault, InputError, Place, Problem
from ..wording import Text, say

NEEDS_A_LINE = (graph.Input, graph.Axis, graph.Lookup, graph.Reduction, graph.Output)


class Symbols:
    def __init__(self, linker: Linker) -> None:
        self.entries, self.quantities = linker.names.values, linker.quantities
        self.size = cache(self._size)
        self.printed: dict[str, None] = {}
        self.in_formulas: set[str] = set()  # as opposed to lending all its value to a quantity with a symbol
        self.roles: dict[str, set[str]] = defaultdict(set)  # the labels of what blocks take it as, under its symbol
        for name in linker.names.aliases.keys() & self.entries.keys():
            if symbol := self.entries[name].get("symbol"):
                with suppress(Fault, InputError):  # The linker reports a faulty binding, if anything reads it.
                    bound = self.quantities.get(target := linker.names.resolve(name, FULL))
                    self.roles[target].update([self._label(name)] if bound and bound.symbol == symbol else [])
        for check in linker.checks.values():
            if not (check.refuses or check.is_off or check.level == "review"):
                sides = [side for one in check.comparisons for side in (one.left, one.right)]
                for side in sides:
                    self._follow(side, is_whole=self._is_input(side))  # A check states an input by its number.
                settling = [*([] if sides else [check.require]), *(one.when for one in check.overrides)]
                for term in (*settling, *map(graph.Reference, check.shows)):
                    self._follow(term, is_whole=False)

    def lacking(self) -> Iterator[Problem]:
        for name in self.printed:
            quantity = self.quantities[name]
            if name in self.in_formulas and not quantity.symbol and self.size(quantity.term) > MOST_IN_PLACE:
                yield Problem(self._place(name), name, say("authoring.no_symbol"))

    def ambiguous(self) -> Iterator[tuple[Problem, Place]]:
        """Each problem comes with the place of the other meaning."""
        bearers: dict[str, list[str]] = defaultdict(list)
        for name in self.printed:
            bearers[self.quantities[name].symbol].append(name)
        for symbol, names in bearers.items():
            first, *others = self._meanings(names) if symbol else [[]]
            for name, *_ in others:
                text = say("authoring.two_meanings", symbol=symbol, label=self._label(first[0]), name=first[0])
                yield Problem(self._place(name), name, text), self._place(first[0])

    def _meanings(self, names: list[str]) -> list[list[str]]:
        """Two mean the same if they have one label, or if one is the other as a further rule settles it."""
        groups: list[list[str]] = []
        for name in names:
            alike = [group for group in groups if any(self._are_alike(name, other) for other in group)]
            groups = [group for group in groups if group not in alike] + [[*chain(*alike), name]]
        return sorted(groups, key=lambda group: names.index(group[0]))

    def _are_alike(self, one: str, other: str) -> bool:
        first, second = sorted(self.quantities[name].unit.dimension for name in (one, other))
        if first != second and not (first.force and first.times(LENGTH) == second):  # A force may be one per metre.
            return False
        labels = [{self._label(name), *self.roles[name]} for name in (one, other)]
        return bool(labels[0] & labels[1]) or one in self._reads(other) or other in self._reads(one)

    def _reads(self, name: str) -> set[str]:
        """The nearest quantities with a symbol that it rests on."""
        found, waiting = set(), [self.quantities[name].term]
        while waiting:
            if not isinstance(term := waiting.pop(), graph.Reference):
                waiting += _printed_parts(term)
            elif term.name not in found:
                found.add(term.name)
                waiting += [] if (one := self.quantities[term.name]).symbol else [one.term]
        return found

    def _label(self, name: str) -> str:
        """Its own, without those of the placements around it."""
        return (self.entries[name].text("label") or Text.same(name)).ja

    def _place(self, name: str) -> Place:
        settings = self.entries[name].settings
        return settings.get("symbol", settings.get("label", self.entries[name])).place

    def _is_input(self, term: Term) -> bool:
        return isinstance(term, graph.Reference) and isinstance(self.quantities[term.name].term, graph.Input)

    def _follow(self, term: Term, *, is_whole: bool) -> None:
        if not isinstance(term, graph.Reference):
            passes_on = isinstance(term, graph.Cases | graph.Input | graph.Pick | graph.Reduction)
            for part in _printed_parts(term):
                self._follow(part, is_whole=passes_on and is_whole and not isinstance(part, graph.Comparison))
            return
        quantity = self.quantities[term.name]
        is_new = term.name not in self.printed or not (is_whole or term.name in self.in_formulas)
        if _is_number(quantity):
            self.printed[term.name] = None
            self.in_formulas.update([] if is_whole else [term.name])
        if is_new and (_is_number(quantity) or quantity.truth) and not quantity.in_words:
            self._follow(quantity.term, is_whole=is_whole or bool(quantity.symbol))

    def _size(self, term: Term) -> float:
        """How many names it takes to write out, in its longest case."""
        if isinstance(term, graph.Reference):
            quantity = self.quantities[term.name]
            within = 1 if quantity.symbol or not _is_number(quantity) else self.size(quantity.term)
            return 1 if within > MOST_IN_PLACE else within  # That one is at fault, and not its readers.
        if isinstance(term, NEEDS_A_LINE):
            return float("inf")
        if isinstance(term, graph.Cases):
            return max(self.size(branch.then) for branch in term.branches)
        return sum(map(self.size, _printed_parts(term)))


def _is_number(quantity: Quantity) -> bool:
    return not (quantity.truth or quantity.words or quantity.is_polyline or isinstance(quantity.term, graph.Kernel))


def _printed_parts(term: Term) -> list[Term]:
    match term:
        case graph.Cases():
            return [part for one in term.branches for part in (*filter(_is_shown, [one.when]), one.then)]
        case graph.Least() | graph.Total():
            thens = [one.then for one in term.branches]
            return [then.of if isinstance(then, graph.Reduction) else then for then in thens]
        case graph.Reduction():
            return [term.of, graph.Reference(term.axis)]
        case graph.Pick():
            return [term.of]
        case graph.Output():
            return [term.of] if term.of else []
        case graph.Axis() | graph.Stated():
            return []
        case graph.Comparison() if not _is_shown(term):
            return []
    return parts_of(term)


def _is_shown(condition: Term) -> bool:
    """A report gives a comparison that chose a case, unless it only tells something from nothing."""
    if not isinstance(condition, graph.Comparison) or condition.relation in ("==", "!="):
        return False
    return not any(isinstance(side, graph.Constant) and side.value == 0 for side in (condition.left, condition.right))
