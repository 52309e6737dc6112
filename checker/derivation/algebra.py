"""One step of an expression, tidied for one design: without what is zero, is one, or cancels."""

import math
from collections.abc import Iterator
from functools import reduce

from ..engine.trees import Node, work_out
from ..language.units import LENGTH, NO_UNIT
from .trace import is_constant

ZERO = Node("number", datum=(0.0, NO_UNIT))
TINY = 1.001e-6  # A floor below this only keeps a divisor from zero.
ZERO_AT_ZERO = ("sin", "tan", "asin", "atan", "sqrt", "abs")


def is_zero(node: Node) -> bool:
    match node.kind:
        case "number" | "line":
            return bool(
                node.datum[0] == 0 if node.kind == "number" else node.datum.value == 0 and not node.datum.varies
            )
        case "multiply":
            return any(map(is_zero, node.parts))
        case "add" | "subtract":
            return all(map(is_zero, node.parts))
        case "call":
            return node.datum in ZERO_AT_ZERO and is_zero(node.parts[0])
    return node.kind in ("divide", "negate", "power", "strip") and is_zero(node.parts[0])


def _vanishes(term: Node) -> bool:
    """A zero angle with a symbol of its own stays: a reader looks for δ in the formula."""
    quantity = term.datum.quantity if term.kind == "line" else None
    return is_zero(term) and not (quantity and quantity.symbol and quantity.unit.dimension.angle)


def _is_one(node: Node) -> bool:
    if node.kind == "line":
        return is_constant(node.datum) and _is_one(node.datum.expression)
    if node.kind == "call":
        return bool(node.datum == "cos" and node.parts[0].kind == "number" and is_zero(node.parts[0]))
    return _is_one(node.parts[0]) if node.kind == "power" else node == Node("number", datum=(1.0, NO_UNIT))


def pruned(node: Node) -> Node:
    """Its parts are pruned already."""
    node = _sum_cancelled(node) if node.kind == "add" else node  # A term that is zero may yet cancel another.
    return _cancelled(_without_nothing(node))


def governing(node: Node) -> Node:
    """Each min and max as the part that decides it, where that is so at every point."""
    node = node if node.kind == "line" else pruned(node.rebuilt(governing))
    if node.kind != "call" or node.datum not in ("min", "max"):
        return node
    values = [work_out(part, _fixed_value) for part in node.parts]
    if any(map(math.isnan, values)):
        return node
    return node.parts[values.index(min(values) if node.datum == "min" else max(values))]


def unwrapped(node: Node) -> Node:
    """A `strip` node is its one part, taken for a metre of wall or per metre. Its datum is the power of that metre."""
    return node.parts[0] if node.kind == "strip" else node


def bare(node: Node) -> Node:
    """Without what its lines only wait for."""
    return node._replace(parts=()) if node.kind == "line" else node.rebuilt(bare)


def _fixed_value(leaf: Node) -> float:
    leaf = unwrapped(leaf)
    if leaf.kind == "line" and not leaf.datum.varies:
        return float(leaf.datum.value)
    return float(leaf.datum[0]) if leaf.kind == "number" else math.nan


def _cancelled(node: Node) -> Node:
    match node.kind, node.parts:
        case "add" | "subtract", _:
            return _sum_cancelled(node)
        case "multiply", (left, right) if (whole := _divided(left)) and bare(whole.parts[1]) == bare(right):
            return whole.parts[0]
        case "multiply", (left, right) if _is_a_metre(right) and left.kind == "strip" and left.datum < 0:
            return left.parts[0]
        case "multiply", (left, right) if _is_a_metre(right) and left.kind == "line":
            return Node("strip", (left,), 1) if left.datum.quantity.unit.name.endswith("/m") else node
        case "multiply", (left, right) if _is_a_metre(right) and left.kind == "call" and left.datum == "abs":
            inside = _cancelled(Node("multiply", (left.parts[0], right)))
            return left._replace(parts=(inside,)) if inside.kind == "strip" else node
        case "call", (first, *rest) if node.datum in ("min", "max") and all(bare(one) == bare(first) for one in rest):
            return first
        case "divide", (left, right) if _is_a_metre(right) and left.kind == "line":
            return Node("strip", (left,), -1)
        case "divide", (left, right) if left.kind == "multiply" and bare(right) in map(bare, left.parts):
            return left.parts[0] if bare(left.parts[1]) == bare(right) else left.parts[1]
        case "multiply", (left, right) if left.kind == "divide" and _is_one(left.parts[0]):
            return Node("divide", (right, left.parts[1]))
    return node


def _divided(node: Node) -> Node | None:
    """The division that it is, or that it names with no clause to cite."""
    if node.kind == "line" and node.datum.expression and not any(node.datum.source):
        node = node.datum.expression
    return node if node.kind == "divide" else None


def _is_a_metre(node: Node) -> bool:
    line = node.datum if node.kind == "line" else None
    return bool(line and is_constant(line) and line.value == 1 and line.quantity.unit.dimension == LENGTH)


def _terms(node: Node, sign: int = 1) -> Iterator[tuple[int, Node]]:
    if node.kind in ("add", "subtract"):
        yield from _terms(node.parts[0], sign)
        yield from _terms(node.parts[1], sign if node.kind == "add" else -sign)
    else:
        yield (-sign, node.parts[0]) if node.kind == "negate" else (sign, node)


def _sum_cancelled(node: Node) -> Node:
    """a + b − a is b. So is a + c, where c is worked as b − a."""
    terms = list(_terms(node))
    if node.kind == "add" and (last := node.parts[1]).kind == "line" and not any(last.datum.source):
        inner = last.datum.expression
        if inner is not None and inner.kind == "subtract" and bare(inner.parts[1]) == bare(node.parts[0]):
            whole: Node = inner.parts[0]
            return whole
    left: list[tuple[int, Node]] = []
    has_cancelled = False
    for sign, term in terms:
        opposite = next((one for one in left if one[0] != sign and bare(one[1]) == bare(term)), None)
        has_cancelled |= opposite is not None
        left = [one for one in left if one is not opposite] if opposite else [*left, (sign, term)]
    if not (has_cancelled and left):
        return ZERO if has_cancelled else node
    (sign, first), *rest = left
    start = first if sign > 0 else Node("negate", (first,))
    return reduce(lambda so_far, one: Node("add" if one[0] > 0 else "subtract", (so_far, one[1])), rest, start)


def _without_nothing(node: Node) -> Node:
    match node.kind, node.parts:
        case "add" | "subtract", (left, right) if _vanishes(right):
            return ZERO if _vanishes(left) else left
        case "add", (left, right) if _vanishes(left):
            return right
        case "subtract", (left, right) if _vanishes(left):
            return right if is_zero(right) else _without_minus(right) or Node("negate", (right,))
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
        case "negate", _ if is_zero(node):
            return ZERO
    is_nothing = is_zero(node) and any(part.kind == "number" and is_zero(part) for part in node.parts)
    return ZERO if is_nothing else node


def _without_minus(node: Node) -> Node | None:
    """A term that begins with a minus sign, without it."""
    if node.kind in ("multiply", "divide") and (first := _without_minus(node.parts[0])):
        return node._replace(parts=(first, node.parts[1]))
    return node.parts[0] if node.kind == "negate" else None


def _only_floors(value: Node, floor: Node) -> bool:
    """Whether max(value, floor) only keeps from zero what is clear of it anyway."""
    if floor.kind != "number" or not 0 <= floor.datum[0] <= TINY:
        return False

    def leaf(part: Node) -> float:
        part = unwrapped(part)
        # A floor of zero may bite in another row of the table, which the printed formula has to serve too.
        if part.kind == "line" and not (part.datum.varies and floor.datum[0] == 0):
            return float(part.datum.value)
        return float(part.datum[0]) if part.kind == "number" else math.nan

    return bool(work_out(value, leaf) >= floor.datum[0])
