"""Lay out an axis for every row at once, and reduce along it."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..language.graph import MAX_POINTS
from .arrays import UNKNOWN, Array, Mask, anywhere, either, finite, holds

NEAR = 4  # points


class Points(NamedTuple):
    """Rows with fewer points than the longest repeat their last, and `real` says which are not repeats."""

    values: Array
    real: Mask


def lay_out(span: Sequence[Array], listed: Sequence[Array], slot: int) -> Points:
    values: list[Any] = [np.reshape(point, (1, -1)) for point in listed]
    real: list[Any] = [np.ones((1, 1), bool) for _ in listed]
    if span:
        start, end, step = (np.reshape(part, (1, -1)) for part in span)
        steps = _steps(start, end, step)
        usable = (step > 0) & holds(end, ">=", start) & (steps <= MAX_POINTS)
        steps = np.where(usable, steps, 0)
        numbers = np.arange(steps.max() + 1)[:, None]
        values.insert(0, np.where(usable, np.minimum(start + numbers * step, end), UNKNOWN))
        real.insert(0, numbers <= steps)
    return Points(_stack(values, slot), _stack(real, slot))


def around(span: Sequence[Array], peak: Array, slot: int) -> Points:
    """The few points of a span that lie next to a value, which may itself vary along other axes."""
    start, end, step = span
    last, offsets = _steps(start, end, step), np.arange(NEAR).reshape(NEAR, *[1] * slot)
    first = np.fmax(np.fmin(np.floor((peak - start) / step) - 1, last - (NEAR - 1)), 0)
    return Points(np.minimum(start + (first + offsets) * step, end), offsets >= 0)


def misses_peak(reduced: Array, position: Any, included: Mask, undecided: Mask) -> Mask:
    """Whether the greatest of those points may not be the greatest of the span."""
    at_an_end = anywhere((reduced == reduced) & ((position == 0) | (position == NEAR - 1)))
    return either(at_an_end, ~anywhere(included | undecided))


def reduce_along(operator: str, values: Array, included: Mask, undecided: Mask, slot: int) -> tuple[Array, Any]:
    """The result, and the position of an extreme: the last, if several tie.

    Unknown if any point that counts is, or if a maximum or minimum has no point to take.
    """
    dimension = -1 - slot
    if included.all() and values.ndim >= included.ndim and values.shape[dimension] > 1:
        masked: Any = values
    else:
        masked = np.where(included, values, {"max": -np.inf, "min": np.inf, "sum": 0.0}[operator])
    masked = np.where(undecided, UNKNOWN, masked) if undecided.any() else masked
    reduced = getattr(masked, operator)(axis=dimension, keepdims=True)
    if operator == "sum":
        return finite(reduced), None
    reached = np.flip(equals(operator, masked, reduced), dimension)
    return finite(reduced), reached.shape[dimension] - 1 - reached.argmax(axis=dimension, keepdims=True)


def equals(operator: str, values: Any, extreme: Any) -> Any:
    """Where the extreme is reached. Rounding is not to choose between points that tie, as wedges at 57° and 58° do."""
    slack = 1e-12 * abs(extreme)
    return values >= extreme - slack if operator == "max" else values <= extreme + slack


def pick_along(values: Array, position: Any, slot: int) -> Array:
    dimension = -1 - slot
    if values.ndim <= slot or values.shape[dimension] == 1:
        return values
    rank = max(values.ndim, position.ndim)
    values, position = (part.reshape((1,) * (rank - part.ndim) + part.shape) for part in (values, position))
    return np.take_along_axis(values, position, axis=dimension)


def _steps(start: Any, end: Any, step: Any) -> Any:
    return np.ceil((end - start) / step - 1e-9)


def _stack(parts: list[Any], slot: int) -> Any:
    width = max(part.shape[1] for part in parts)
    whole = np.concatenate([np.broadcast_to(part, (len(part), width)) for part in parts])
    return whole.reshape(len(whole), *[1] * (slot - 1), width)
