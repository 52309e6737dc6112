"""An expression with numbers in place of its names, to enough digits that it gives the printed result."""

from ...derivation.simplify import is_constant
from ...derivation.trace import Line, used_by
from ...engine.trees import Node, work_out
from ...language.units import Unit
from . import numbers
from .typesetting import Pieces, Typesetter, literal, measure

MOST_EXTRA_DIGITS = 8
TOLERANCE = 3e-4


def digits_of(line: Line, extra: int = 0) -> str:
    return numbers.working(line.quantity.unit.show(line.value), extra)


def substituted(node: Node, result: str, unit: Unit) -> Pieces:
    """`result` is as printed, in `unit`. Units are written unless all are metres and kilonewtons."""
    last_place = 10.0 ** -len(result.partition(".")[2]) if "." in result or float(result) == 0 else 0
    allowed = max(min(last_place, 1e-3), TOLERANCE * abs(float(result)), 1e-9) * unit.scale
    attempts = (n for n in range(MOST_EXTRA_DIGITS) if abs(_by_hand(node, n) - float(result) * unit.scale) <= allowed)
    extra = next(attempts, 0)
    units = [unit, *(line.quantity.unit for line in used_by(_bare(node)))]
    units += [part.datum[1] for part in node.walk() if part.kind == "number"]
    with_units = any(one.scale != 1 for one in units)

    def leaf(part: Node) -> tuple[Pieces, int]:
        if part.kind == "line" and is_constant(part.datum):
            part = part.datum.expression
        own: Unit = part.datum[1] if part.kind == "number" else part.datum.quantity.unit
        name = own.name if with_units or own.name == "°" else ""
        if part.kind == "number":
            return literal(part.datum[0], own._replace(name=name))
        return measure(digits_of(part.datum, extra), name)

    return Typesetter(leaf, "×")(node)


def _bare(node: Node) -> Node:
    """Without what its lines only wait for."""
    return node._replace(parts=()) if node.kind == "line" else node.rebuilt(_bare)


def _by_hand(node: Node, extra: int) -> float:
    def leaf(part: Node) -> float:
        if part.kind == "number" or is_constant(part.datum):
            return float(part.datum[0] if part.kind == "number" else part.datum.value)
        return float(float(digits_of(part.datum, extra)) * part.datum.quantity.unit.scale)

    return work_out(node, leaf)
