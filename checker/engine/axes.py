"""Lay out an axis for every row at once, and reduce along it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..language.graph import MAX_POINTS
from .arrays import UNKNOWN, Array, Mask, finite, holds


class Points(NamedTuple):
    """Rows with fewer points than the longest repeat their last, and `real` says which are not repeats."""

    values: Array
    real: Mask


def lay_out(span: Sequence[Array], listed: Sequence[Array], slot: int) -> Points:
    values: list[Any] = [np.reshape(point, (1, -1)) for point in listed]
    real: list[Any] = [np.ones((1, 1), bool) for _ in listed]
    if span:
        start, end, step = (np.reshape(part, (1, -1)) for part in span)
        steps = np.ceil((end - start) / step - 1e-9)
        usable = (step > 0) & holds(end, ">=", start) & (steps <= MAX_POINTS)
        steps = np.where(usable, steps, 0)
        numbers = np.arange(steps.max() + 1)[:, None]
        values.insert(0, np.where(usable, np.minimum(start + numbers * step, end), UNKNOWN))
        real.insert(0, numbers <= steps)
    return Points(_stack(values, slot), _stack(real, slot))


def reduce_along(operator: str, values: Array, included: Mask, undecided: Mask, slot: int) -> Array:
    """Unknown if any point that counts is, or if a maximum or minimum has no point to take."""
    dimension = -1 - slot
    values = np.where(undecided, UNKNOWN, _masked(operator, values, included))
    return finite(getattr(np, operator)(values, axis=dimension, keepdims=True))


def pick_along(operator: str, values: Array, included: Mask, picked: Array, slot: int) -> Array:
    dimension = -1 - slot
    values, picked = np.broadcast_arrays(_masked(operator, values, included), picked)
    position = getattr(np, f"arg{operator}")(values, axis=dimension, keepdims=True)
    return np.take_along_axis(picked, position, axis=dimension)


def _masked(operator: str, values: Array, included: Mask) -> Array:
    return np.where(included, values, {"max": -np.inf, "min": np.inf, "sum": 0.0}[operator])


def _stack(parts: list[Any], slot: int) -> Any:
    width = max(part.shape[1] for part in parts)
    whole = np.concatenate([np.broadcast_to(part, (len(part), width)) for part in parts])
    return whole.reshape(len(whole), *[1] * (slot - 1), width)
