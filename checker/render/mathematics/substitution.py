"""An expression with numbers in place of its names, such that a calculator gives the printed result.

All are in one system, kN and m or N and mm, so none bears a unit, and each has as many digits as the result needs.
"""

import math
from decimal import Decimal

from ...derivation.algebra import bare, unwrapped
from ...derivation.trace import Line, is_constant
from ...engine.trees import Node, work_out
from ...language.units import Dimension, Unit
from . import numbers
from .typesetting import PRODUCT, SUM, Pieces, Typesetter, literal, measure, operator

MOST_EXTRA_DIGITS = 8
TOLERANCE = 3e-4
SMALL = 1e-3  # a millimetre in metres, and a newton in kilonewtons
LONGEST_PLAIN = 1e4  # A force that has grown past this keeps its digits, times a power of ten.


def digits_of(line: Line, extra: int = 0) -> str:
    return numbers.working(line.quantity.unit.show(line.value), extra)


def substituted(node: Node, result: str, unit: Unit, *, stacks: bool = True) -> Pieces:
    """`result` is as printed, in `unit`."""
    last_place = 10.0 ** -len(result.partition(".")[2]) if "." in result or float(result) == 0 else 0
    allowed = max(min(last_place, 1e-3), TOLERANCE * abs(float(result)), 1e-9) * unit.scale
    attempts = (n for n in range(MOST_EXTRA_DIGITS) if abs(_by_hand(node, n) - float(result) * unit.scale) <= allowed)
    extra, system = next(attempts, 0), _System(unit, [_unit_of(leaf) for leaf in bare(node).walk()])

    def leaf(part: Node) -> tuple[Pieces, int]:
        named = unwrapped(part)
        named = named.datum.expression if named.kind == "line" and is_constant(named.datum) else named
        own = _unit_of(named)
        assert own is not None
        dimension = own.dimension.times(Dimension(length=part.datum if part.kind == "strip" else 0))
        ratio, name = own.scale / system.scale(dimension), "°" if own.name == "°" else ""
        if named.kind == "number":
            return literal(named.datum[0], Unit(name, own.scale / ratio, dimension))
        return _converted(digits_of(named.datum, extra), ratio, dimension, name)

    typeset, factor = Typesetter(leaf, "×", stacks=stacks), system.scale(unit.dimension) / unit.scale
    return typeset(node) if math.isclose(factor, 1) else [*typeset(node, PRODUCT), operator("×"), *_factor(factor)]


class _System:
    """That of the result. Where the result does not tell, or nothing else is in its system, that of the operands."""

    def __init__(self, result: Unit, operands: list[Unit | None]) -> None:
        units = {one for one in operands if one and (one.dimension.length or one.dimension.force)}
        in_mm = ["mm" in one.name for one in units]
        is_plain = not (result.dimension.length or result.dimension.force)
        self.is_small = "mm" in result.name or (any(in_mm) and (is_plain or all(in_mm)))
        alike = units if is_plain else units | {result}
        self.only = alike.pop() if len(alike) == 1 else None  # Like with like needs no converting.

    def scale(self, dimension: Dimension) -> float:
        if self.only and self.only.dimension == dimension:
            return self.only.scale
        return float(SMALL ** (dimension.length + dimension.force)) if self.is_small else 1.0


def _unit_of(leaf: Node) -> Unit | None:
    return leaf.datum[1] if leaf.kind == "number" else leaf.datum.quantity.unit if leaf.kind == "line" else None


def _converted(digits: str, ratio: float, dimension: Dimension, name: str) -> tuple[Pieces, int]:
    power = round(math.log10(ratio))
    if not math.isclose(ratio, 10**power):
        return measure(f"{float(digits) * ratio:.10g}", name)
    if power > 0 and dimension.force and abs(float(digits)) * ratio >= LONGEST_PLAIN:
        pieces, binding = measure(digits, name)
        return [("row", *pieces, ("sign", "×"), *_factor(ratio))], SUM if binding == SUM else PRODUCT
    return measure(f"{Decimal(digits).scaleb(power):f}", name)


def _factor(factor: float) -> Pieces:
    power = round(math.log10(factor))
    if 0 < power < 3 or not math.isclose(factor, 10**power):
        return measure(f"{factor:.10g}", "")[0]
    return [("power", ("number", "10"), measure(str(power), "")[0][0])]


def _by_hand(node: Node, extra: int) -> float:
    def leaf(part: Node) -> float:
        part = unwrapped(part)
        if part.kind == "number" or is_constant(part.datum):
            return float(part.datum[0] if part.kind == "number" else part.datum.value)
        return float(float(digits_of(part.datum, extra)) * part.datum.quantity.unit.scale)

    return work_out(node, leaf)
