"""The arrays of the engine, and what is done to them alike everywhere.

Every value is a float array whose last dimension is the rows, or a scalar when all rows agree.
NaN is unknown. A truth is 1, 0 or NaN. A category is its `word_code`.
"""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..language.graph import Relation
from ..language.units import Unit

Array = NDArray[np.float64] | np.float64
Mask = NDArray[np.bool_] | np.bool_

UNKNOWN, TRUE, FALSE = np.float64("nan"), np.float64(1), np.float64(0)

# A value at its limit meets it, whatever binary rounding did: 8.05 - 3.05 is not more than 5.
RELATIVE_SLACK = 1e-9
ABSOLUTE_SLACK = 1e-11


def holds(left: Any, relation: Relation, right: Any) -> Any:
    """False where either side is unknown."""
    slack = RELATIVE_SLACK * abs(right) + ABSOLUTE_SLACK
    match relation:
        case "<":
            return left < right - slack
        case "<=":
            return left <= right + slack
        case ">":
            return left > right + slack
        case ">=":
            return left >= right - slack
        case "==":
            return (left <= right + slack) & (left >= right - slack)
        case "!=":
            return (left > right + slack) | (left < right - slack)


def compare(left: Array, relation: Relation, right: Array) -> Array:
    """Where all rows agree the answer is one number, so that what follows from it is worked out once."""
    if not (left.ndim or right.ndim):
        one, other = float(left), float(right)
        return UNKNOWN if math.isnan(one + other) else TRUE if holds(one, relation, other) else FALSE
    if right.ndim and relation in ("<=", ">=") and (left <= right if relation == "<=" else left >= right).all():
        return TRUE
    answer = truth(holds(left, relation, right))
    for side in (left, right) if answer is not TRUE else ():
        answer = answer + 0 * side if has_unknown(side) else answer
    return answer


def shown(value: Any, unit: Unit) -> float | None:
    """One row's value as it is printed in a unit. None if it is unknown."""
    number = float(np.asarray(value).item())
    return unit.show(number) + 0.0 if math.isfinite(number) else None  # + 0.0 drops the sign of a zero


def truth(mask: Mask) -> Array:
    count = np.count_nonzero(mask) if mask.ndim else int(mask)
    return TRUE if count == mask.size else mask.astype(np.float64) if count else FALSE


def is_unknown(values: Array) -> Mask:
    """`np.isnan`, at a twentieth of its cost for a single value."""
    mask: Mask = values != values
    return mask


def has_unknown(values: Array) -> bool:
    return math.isnan(values.min() if values.ndim else values)


def compact(values: Array) -> Array:
    """What is the same in every row is one number, and what rests on it is computed once."""
    if values.ndim == 1 and values.item(0) == values.item(-1) and (values == values.item(0)).all():
        return np.float64(values.item(0))
    return values


def finite(values: Array) -> Array:
    """A division by zero has no value, rather than one that passes any safety factor."""
    if values.ndim == 0:
        return UNKNOWN if math.isinf(values) else values
    kept: Array = choose(np.isinf(values), UNKNOWN, values)
    return kept


def choose(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    """`np.where`, but scalars stay scalars and nothing is copied if all rows choose alike."""
    if mask.ndim == 0:
        return chosen if mask else otherwise
    count = np.count_nonzero(mask)
    return otherwise if count == 0 else chosen if count == mask.size else np.where(mask, chosen, otherwise)


def some(mask: Mask) -> bool:
    return bool(mask if mask.ndim == 0 else np.count_nonzero(mask))


def anywhere(mask: Mask) -> Mask:
    """For each row, whether the mask is true at any point of its axes."""
    return np.asarray(mask.reshape(-1, mask.shape[-1]).any(axis=0)) if mask.ndim > 1 else mask


def take(values: Any, rows: Any) -> Any:
    """The values of some rows. What is the same for all rows stays as it is."""
    if np.ndim(values) == 0 or values.shape[-1] == 1:
        return values
    return values[..., rows] if type(rows) is slice else values.take(rows, axis=-1)


def both(one: Mask, other: Mask) -> Mask:
    """`&`, which numpy is slow to do between an array and a single value."""
    if one.ndim == 0:
        return other if one else one
    return one & other if other.ndim else one if other else other


def either(one: Mask, other: Mask) -> Mask:
    if one.ndim == 0:
        return one if one else other
    return one | other if other.ndim else other if other else one


def retain_memory() -> None:
    """Once glibc has seen a block this large freed, it keeps a batch's memory for the next instead of returning it.

    That lasts for the whole process, as it does after any array of this size. The library does it too, because it
    halves the time for trial circles, and saves a fifth on an audit of 100,000 walls given as arrays.
    """
    np.empty(33_000_000, np.int8)
