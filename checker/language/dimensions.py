"""The dimension of a formula, from those of its names. Adding kN to m is found here."""

from collections.abc import Iterable, Mapping
from functools import cache, reduce
from typing import Any

from ..problems import Fault
from ..wording import Text, say
from .expression import Arithmetic, Measure, literal, parse
from .units import ANGLE, PLAIN, Dimension, base_unit, parse_unit

# A function's name: the dimensions of its argument and its result.
SIGNATURES = (
    dict.fromkeys(("sin", "cos", "tan"), (ANGLE, PLAIN))
    | dict.fromkeys(("asin", "acos", "atan"), (PLAIN, ANGLE))
    | dict.fromkeys(("exp", "ln", "floor"), (PLAIN, PLAIN))
)


@cache
def dimension_of(text: str, operands: tuple[Dimension, ...]) -> Dimension | None:
    """None stands for a bare zero, which fits any unit."""
    formula = parse(text)
    assert isinstance(formula, Arithmetic)
    return _dimension(formula.tree, dict(zip(formula.names, operands, strict=True)))


def common(dimensions: Iterable[Dimension | None]) -> Dimension | None:
    distinct = list(dict.fromkeys(dimension for dimension in dimensions if dimension is not None))
    if len(distinct) > 1:
        raise Fault("rules.units_differ", first=unit_name(distinct[0]), second=unit_name(distinct[1]))
    return distinct[0] if distinct else None


def unit_name(dimension: Dimension) -> Text:
    return say("rules.no_unit") if dimension == PLAIN else Text.same(base_unit(dimension).name)


def _dimension(tree: Any, known: Mapping[str, Dimension]) -> Dimension | None:
    if tree.is_Symbol:
        return known[tree.name]
    if not tree.args:
        return None if float(tree) == 0 else PLAIN
    if tree.func == Measure:
        return parse_unit(tree.args[1].name).dimension
    parts = [_dimension(part, known) for part in tree.args]
    if tree.is_Mul:
        return reduce(Dimension.times, (part or PLAIN for part in parts))
    if tree.is_Pow:
        common([parts[1], PLAIN])
        base, exponent = parts[0] or PLAIN, literal(tree.args[1])
        return common([base, PLAIN]) if exponent is None else base.power(exponent)
    name = tree.func.__name__
    if name == "sqrt":
        return (parts[0] or PLAIN).power(0.5)
    if name in SIGNATURES:
        takes, gives = SIGNATURES[name]
        if parts[0] not in (None, takes):
            raise Fault("rules.function_unit", name=name, expected=unit_name(takes))
        return gives
    return common(parts)
