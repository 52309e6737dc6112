"""A trace as a person would write it down.

The rules serve every design, so for any one of them many terms are zero and many names stand for another.
Those go, as do conditions that chose nothing of interest. A step that repeats another is that step,
and a short one with no symbol is written out where it is used.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import reduce

from ..engine.trees import Node
from ..language.exhibits import MOST_IN_PLACE
from ..language.graph import Least
from ..language.units import LENGTH
from .algebra import bare, governing, is_zero, pruned, unwrapped
from .trace import Condition, Line, Sweep, after, ancestry, is_constant, is_figure, joined, sweep_of, used_by

OWN_LINE = ("number", "lookup", "sweep", "kernel", "table", "words", "unknown")


class Simplifier:
    def __init__(self) -> None:
        self.tabulated: dict[Line, Callable[[], Node]] = {}  # the lines that a table adds up, in place of their working
        self._done: dict[Line, Node] = {}
        self._distinct: dict[object, Line] = {}
        self._sweeps: dict[object, list[Line]] = {}
        self._twins: dict[Line, Line] = {}
        self._in_place: dict[Line, Line] = {}  # with the conditions and the source that their readers take over

    def node(self, node: Node) -> Node:
        if node.kind == "line":
            earlier = tuple(map(self.node, node.parts))  # First, as the line may turn out to be in a repeated sweep.
            return after(self._twinned(self._line(node.datum)), *(one for one in earlier if one.kind == "line"))
        if node.kind == "sweep" and _has_one_term(node.datum):  # It only picks the entry that counts.
            return self.node(bare(node.parts[0]))
        if node.kind == "kernel":  # What it measures is in the drawing. Only what it was told to cut is of interest.
            lines = (part for part in node.parts if part.kind == "line" and not part.datum.quantity.axes)
            node = node._replace(parts=tuple(part for part in lines if part.datum.quantity.symbol))
        return pruned(node.rebuilt(self.node))

    def comparisons(self, node: Node) -> list[Node]:
        """The comparisons of numbers that settled a truth, simplified."""
        if node.kind == "line":
            return [
                found for part in node.datum.nodes() for found in self.comparisons(part) if node.datum.quantity.truth
            ]
        if node.kind == "compare":
            return [self.node(node)] if _is_of_interest(node) else []
        return [found for part in node.parts for found in self.comparisons(part)]

    def _line(self, line: Line) -> Node:
        if line not in self._done:
            self._done[line] = self._simplified(line)
        return self._done[line]

    def _twinned(self, node: Node) -> Node:
        if node.kind == "line":
            return node._replace(datum=self._twins.get(node.datum, node.datum))
        return node.rebuilt(self._twinned)

    def _simplified(self, line: Line) -> Node:
        if not is_figure(line):
            return Node("line", datum=replace(line, expression=None, conditions=[]))
        simple = self._worked(line)
        if simple.expression is not None and line.origin != "default":
            if (short := self._needless(line, simple, simple.expression)) is not None:
                return short
        elif (node := simple.expression) and node.kind == "line" and _only_supplies(supplier := node.datum):
            source = simple.source if any(simple.source) else supplier.source
            simple = replace(simple, table=supplier.table, source=source, expression=supplier.expression)
        name = line.name if simple.expression is None or line.origin == "default" else line.name.rpartition(".")[2]
        key = name, simple.expression, line.value, line.everywhere, simple.source, tuple(simple.conditions)
        first = self._distinct.setdefault(key, simple)
        if line.name.count(".") < first.name.count("."):  # What the whole shares with a part is not named for the part.
            first.quantity = first.quantity._replace(label=line.quantity.label, within=line.quantity.within)
        self._match_sweep(first)
        return Node("line", datum=first)

    def _worked(self, line: Line) -> Line:
        if line in self.tabulated:
            return replace(line, expression=self.tabulated[line](), conditions=[])
        if line.quantity.in_words and not math.isnan(line.value):
            return replace(line, expression=Node("words", datum=line.quantity.in_words), conditions=[])
        expression = line.expression and self.node(line.expression)
        if expression is not None and expression.kind == "number" and math.isnan(line.value):
            expression = None  # Zero times what is unknown is unknown.
        if expression is not None and expression.kind == "sweep" and line.varies and line.value == 0:
            expression = _empty_sweep(line, expression)
        is_length = line.quantity.unit.dimension == LENGTH and not isinstance(line.quantity.term, Least)
        if expression is not None and is_length and not any(line.source):  # A min or max only keeps it within bounds.
            expression = governing(expression)
        choices = [node for node, guards in line.conditions if not guards and node.kind == "compare"]
        conditions = [Condition(self.node(node), False) for node in choices if _is_of_interest(node)]
        within = [self._in_place[one] for one in used_by(*map(bare, line.nodes())) if one in self._in_place]
        conditions = list(dict.fromkeys([*(one for part in within for one in part.conditions), *conditions]))
        source = reduce(joined, (part.source for part in within), line.source)
        return replace(line, expression=expression, conditions=conditions, source=source)

    def _needless(self, line: Line, simple: Line, expression: Node) -> Node | None:
        """What stands for a line that needs none of its own."""
        if expression.kind == "number" and not line.varies:
            is_plain = line.value == 0 or not (any(simple.source) or line.quantity.symbol)
            return Node("number", datum=(line.value, line.quantity.unit)) if is_plain else None
        if (named := unwrapped(expression)).kind == "line":
            if not _stands_for(line, named.datum):
                return None
            _lend(simple, named.datum)
            return expression
        if not _fits_in_place(line, expression):
            return None
        if not is_zero(expression):
            self._in_place[line] = simple
        return expression

    def _match_sweep(self, line: Line) -> None:
        """Each load case has an axis of its own, so a search that repeats another is only known as a whole."""
        if not (sweep := sweep_of(line)) or sweep.reduction.operator == "sum":
            return
        steps = [*(one for one in ancestry(*line.nodes()) if one.quantity.axes - line.quantity.axes), line]
        shape = tuple(
            (one.name.rpartition(".")[2], one.value, one.everywhere, one.source, _shapes(one, steps)) for one in steps
        )
        self._twins.update(zip(steps, self._sweeps.setdefault(shape, steps), strict=True))


def _has_one_term(sweep: Sweep) -> bool:
    reduction = sweep.reduction
    counts = sweep.tracer.along(reduction.where, reduction.axis, sweep.point) if reduction.operator == "sum" else []
    return sum(count != 0 for count in counts) == 1


def _empty_sweep(line: Line, sweep: Node) -> Node:
    """A search that has nothing to find in this row, as for a wedge of no height, gives way to the zero behind it."""
    causes = [one for one in ancestry(sweep) if one.value == 0 and one.quantity.axes == line.quantity.axes]
    if not causes:
        return sweep
    return Node("number", (Node("line", datum=causes[0]),), (0.0, line.quantity.unit))


def _shapes(line: Line, steps: list[Line]) -> tuple[Node, ...]:
    """A line's expressions, with the steps of a sweep known only by their position in it."""

    def shape(node: Node) -> Node:
        if node.kind == "sweep":
            node = node._replace(datum=node.datum.reduction.operator)
        elif node.kind == "line" and node.datum in steps:
            node = node._replace(datum=steps.index(node.datum))
        return node.rebuilt(shape)

    return tuple(map(shape, line.nodes()))


def _only_supplies(line: Line) -> bool:
    """Whether it is a figure from the standard that has no name of its own in the working."""
    return line.origin == "rule" and not line.quantity.symbol and (is_constant(line) or line.table is not None)


def _fits_in_place(line: Line, expression: Node) -> bool:
    if line.quantity.symbol or line.origin != "rule" or math.isnan(line.value) or expression.kind in OWN_LINE:
        return False
    return len(used_by(bare(expression))) <= MOST_IN_PLACE


def _stands_for(line: Line, target: Line) -> bool:
    """Whether a line that only names another is needless. A clause that gives it a new symbol is worth its line."""
    own, other = line.quantity.symbol, target.quantity.symbol
    return not (any(line.source) and own and other and own != other)


def _lend(alias: Line, target: Line) -> None:
    if alias.quantity.symbol and not target.quantity.symbol:
        target.quantity = target.quantity._replace(symbol=alias.quantity.symbol)
    if target.origin == "rule" and not any(target.source):
        target.source = alias.source


def _is_of_interest(comparison: Node) -> bool:
    relation, holds = comparison.datum
    return relation not in ("==", "!=") and not math.isnan(holds) and not any(map(is_zero, comparison.parts))
