"""The arrays of the engine, and what is done to them alike everywhere.

Every value is a float array whose last dimension is the rows, or a scalar when all rows agree.
NaN is unknown. A truth is 1, 0 or NaN. A category is its `word_code`.
"""

from typing import Any, cast

import numpy as np
from numpy.typing import NDArray

from ..language.graph import Relation

Array = NDArray[np.float64] | np.float64
Mask = NDArray[np.bool_] | np.bool_

UNKNOWN = np.float64("nan")

# A value at its limit meets it, whatever binary rounding did: 8.05 - 3.05 is not more than 5.
RELATIVE_SLACK = 1e-9
ABSOLUTE_SLACK = 1e-11


def holds(left: Array, relation: Relation, right: Array | float) -> Mask:
    """False where either side is unknown."""
    excess = cast(Array, left - right)
    slack: float = RELATIVE_SLACK * cast(Any, abs(right)) + ABSOLUTE_SLACK
    match relation:
        case "<":
            return excess < -slack
        case "<=":
            return excess <= slack
        case ">":
            return excess > slack
        case ">=":
            return excess >= -slack
        case "==":
            return (excess <= slack) & (excess >= -slack)
        case "!=":
            return (excess > slack) | (excess < -slack)


def compare(left: Array, relation: Relation, right: Array) -> Array:
    truth: Array = choose(np.isnan(left - right), UNKNOWN, holds(left, relation, right).astype(np.float64))
    return truth


def finite(values: Array) -> Array:
    """A division by zero has no value, rather than one that passes any safety factor."""
    kept: Array = choose(np.isinf(values), UNKNOWN, values)
    return kept


def choose(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    """`np.where`, but scalars stay scalars and nothing is copied if nothing is chosen."""
    if mask.ndim == 0:
        return chosen if mask else otherwise
    return np.where(mask, chosen, otherwise) if mask.any() else otherwise


def some(mask: Mask) -> bool:
    return bool(mask if mask.ndim == 0 else mask.any())


def anywhere(mask: Mask) -> Mask:
    """For each row, whether the mask is true at any point of its axes."""
    return np.asarray(mask.reshape(-1, mask.shape[-1]).any(axis=0)) if mask.ndim > 1 else mask


def take(values: Any, rows: Any) -> Any:
    """The values of some rows. What is the same for all rows stays as it is."""
    return values if np.ndim(values) == 0 or values.shape[-1] == 1 else values[..., rows]
