"""A trace as a person would write it down.

The rules serve every design, so for any one of them many terms are zero and many names stand for another.
Those go, as do conditions that chose nothing of interest. A step that repeats another is that step.
"""

import math
from dataclasses import replace

from ..engine.trees import Node, work_out
from ..language.units import NO_UNIT
from .trace import Condition, Line, ancestry, sweep_of

ZERO = Node("number", datum=(0.0, NO_UNIT))
TINY = 1e-6  # A floor below this only keeps a divisor from zero.
ZERO_AT_ZERO = ("sin", "tan", "asin", "atan", "sqrt", "abs")


def is_figure(line: Line) -> bool:
    return not (line.quantity.truth or line.quantity.is_polyline) and line.quantity.words is None


def is_constant(line: Line) -> bool:
    return line.expression is not None and line.expression.kind == "number" and not line.varies


class Simplifier:
    def __init__(self) -> None:
        self._done: dict[Line, Node] = {}
        self._distinct: dict[object, Line] = {}
        self._sweeps: dict[object, list[Line]] = {}
        self._twins: dict[Line, Line] = {}

    def node(self, node: Node) -> Node:
        if node.kind == "line":
            earlier = tuple(map(self.node, node.parts))  # First, as the line may turn out to be in a repeated sweep.
            found = self._line(node.datum)
            if found.kind != "line":
                return found
            return Node("line", (*earlier, *found.parts), self._twins.get(found.datum, found.datum))
        if node.kind == "kernel":  # What it measures is in the drawing. Only what it was told to cut is of interest.
            lines = (part for part in node.parts if part.kind == "line" and not part.datum.quantity.axes)
            node = node._replace(parts=tuple(part for part in lines if part.datum.quantity.symbol))
        return _pruned(node.rebuilt(self.node))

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

    def _simplified(self, line: Line) -> Node:
        if not is_figure(line):
            return Node("line", datum=replace(line, expression=None, conditions=[]))
        expression = line.expression and self.node(line.expression)
        if expression is not None and expression.kind == "number" and math.isnan(line.value):
            expression = None  # Zero times what is unknown is unknown.
        if expression is not None and expression.kind == "sweep" and line.varies and line.value == 0:
            expression = _empty_sweep(line, expression)
        choices = [node for node, guards in line.conditions if not guards and node.kind == "compare"]
        conditions = [Condition(self.node(node), False) for node in choices if _is_of_interest(node)]
        if expression is not None and line.origin != "default":
            if (
                expression.kind == "number"
                and not line.varies
                and (line.value == 0 or not (any(line.source) or line.quantity.symbol))
            ):
                return Node("number", datum=(line.value, line.quantity.unit))
            if expression.kind == "line" and not any(line.source) and not _renames(line, expression.datum):
                self._lend(line, expression.datum)
                return expression
            if _is_negated_line(expression) and not (any(line.source) or line.quantity.symbol or conditions):
                return expression
        if line.origin == "default" and expression and expression.kind == "line" and _only_supplies(expression.datum):
            supplier = expression.datum
            source = line.source if any(line.source) else supplier.source
            line, expression = replace(line, table=supplier.table, source=source), supplier.expression
        key = (
            line.name if expression is None or line.origin == "default" else line.name.rpartition(".")[2],
            expression,
            line.value,
            line.everywhere,
            line.source,
            tuple(conditions),
        )
        first = self._distinct.setdefault(key, replace(line, expression=expression, conditions=conditions))
        if line.name.count(".") < first.name.count("."):  # What the whole shares with a part is not named for the part.
            first.quantity = first.quantity._replace(label=line.quantity.label)
        self._match_sweep(first)
        return Node("line", datum=first)

    def _match_sweep(self, line: Line) -> None:
        """Each load case has an axis of its own, so a search that repeats another is only known as a whole."""
        if not (sweep := sweep_of(line)) or sweep.reduction.operator == "sum":
            return
        steps = [*(one for one in ancestry(*line.nodes()) if one.quantity.axes - line.quantity.axes), line]
        shape = tuple(
            (one.name.rpartition(".")[2], one.value, one.everywhere, one.source, _shapes(one, steps)) for one in steps
        )
        self._twins.update(zip(steps, self._sweeps.setdefault(shape, steps), strict=True))

    def _lend(self, alias: Line, target: Line) -> None:
        if alias.quantity.symbol and not target.quantity.symbol:
            target.quantity = target.quantity._replace(symbol=alias.quantity.symbol)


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


def _is_negated_line(node: Node) -> bool:
    return node.kind == "negate" and node.parts[0].kind == "line"


def _renames(line: Line, target: Line) -> bool:
    """Whether a sum has one term left, and both have a symbol that a reader looks for: ΣV = W."""
    was_sum = line.expression is not None and line.expression.kind in ("add", "subtract")
    symbols = {line.quantity.symbol, target.quantity.symbol} - {""}
    return was_sum and len(symbols) == 2 and target.origin == "rule"


def _is_of_interest(comparison: Node) -> bool:
    relation, holds = comparison.datum
    return relation not in ("==", "!=") and not math.isnan(holds) and not any(map(_is_zero, comparison.parts))


def _is_zero(node: Node) -> bool:
    match node.kind:
        case "number" | "line":
            return bool(
                node.datum[0] == 0 if node.kind == "number" else node.datum.value == 0 and not node.datum.varies
            )
        case "multiply":
            return any(map(_is_zero, node.parts))
        case "add" | "subtract":
            return all(map(_is_zero, node.parts))
        case "call":
            return node.datum in ZERO_AT_ZERO and _is_zero(node.parts[0])
    return node.kind in ("divide", "negate", "power") and _is_zero(node.parts[0])


def _vanishes(term: Node) -> bool:
    """A zero angle with a symbol of its own stays: a reader looks for δ in the formula."""
    quantity = term.datum.quantity if term.kind == "line" else None
    return _is_zero(term) and not (quantity and quantity.symbol and quantity.unit.dimension.angle)


def _is_one(node: Node) -> bool:
    if node.kind == "line":
        return is_constant(node.datum) and _is_one(node.datum.expression)
    if node.kind == "call":
        return bool(node.datum == "cos" and node.parts[0].kind == "number" and _is_zero(node.parts[0]))
    return _is_one(node.parts[0]) if node.kind == "power" else node == Node("number", datum=(1.0, NO_UNIT))


def _pruned(node: Node) -> Node:
    match node.kind, node.parts:
        case "add" | "subtract", (left, right) if _vanishes(right):
            return ZERO if _vanishes(left) else left
        case "add", (left, right) if _vanishes(left):
            return right
        case "subtract", (left, right) if _vanishes(left):
            return _without_minus(right) or Node("negate", (right,))
        case "add" | "subtract", (left, right) if positive := _without_minus(right):
            return Node("subtract" if node.kind == "add" else "add", (left, positive))
        case "negate", (part,) if positive := _without_minus(part):
            return positive
        case "multiply" | "divide", (left, right) if _is_one(right):
            return left
        case "multiply", (left, right) if _is_one(left):
            return right
        case "call", parts if node.datum == "max" and len(parts) == 2 and _only_floors(*parts):
            return parts[0]
        case "negate", _ if _is_zero(node):
            return ZERO
    is_nothing = _is_zero(node) and any(part.kind == "number" and _is_zero(part) for part in node.parts)
    return ZERO if is_nothing else node


def _without_minus(node: Node) -> Node | None:
    """A term that begins with a minus sign, without it."""
    if node.kind in ("multiply", "divide") and (first := _without_minus(node.parts[0])):
        return node._replace(parts=(first, node.parts[1]))
    return node.parts[0] if node.kind == "negate" else None


def _only_floors(value: Node, floor: Node) -> bool:
    """Whether max(value, floor) only keeps from zero what is clear of it anyway."""
    if floor.kind != "number" or not 0 <= floor.datum[0] < TINY:
        return False

    def leaf(part: Node) -> float:
        # A floor of zero may bite in another row of the table, which the printed formula has to serve too.
        if part.kind == "line" and not (part.datum.varies and floor.datum[0] == 0):
            return float(part.datum.value)
        return float(part.datum[0]) if part.kind == "number" else math.nan

    return bool(work_out(value, leaf) >= floor.datum[0])
