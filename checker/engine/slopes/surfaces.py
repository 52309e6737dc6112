"""Where slip surfaces meet the ground."""

from typing import Any

import numpy as np

from ..lines import Line
from .section import TOUCH, Numbers, level

REACH = 0.05  # m. A given line that ends this close to the ground is taken to reach it.


def circle_ends(ground: Line, center_x: Numbers, center_y: Numbers, radius: Numbers) -> tuple[Numbers, Numbers]:
    """The x of both ends of the mass that each circle cuts out, or NaN.

    Of several masses it is the one whose ends differ most in level. That one must lie within the ground line, and
    below the centre.
    """
    # A hair smaller, so that a circle through the toe ends there and does not run on below the ground before it.
    reach = (radius - TOUCH) ** 2
    # From right to left. A mass that reaches an end of the ground line has an infinite x there.
    leaves = np.array([np.full_like(radius, np.inf), np.full_like(radius, ground[1, -1])])
    best = np.full((4, len(radius)), np.nan)  # its ends, their higher level, and how much it stands out
    best[3] = -1
    for number, ((x, y), (run, rise)) in reversed(list(enumerate(zip(ground.T, np.diff(ground).T, strict=False)))):
        across, up, square = center_x - x, center_y - y, run**2 + rise**2
        nearest = (across * run + up * rise) / square
        half = np.sqrt(nearest * nearest - (across * across + up * up - reach) / square)
        first, last = nearest - half, nearest + half
        if (leaving := (last > 0) & (last <= 1)).any():
            leaves = np.where(leaving, [x + last * run, y + last * rise], leaves)
        entering = (first < 1) & (first >= 0 if number else last > 0)
        if entering.any():
            start = x + first * run if number else np.where(first < 0, -np.inf, x + first * run)
            height = y + np.maximum(first, 0) * rise
            score = np.abs(leaves[1] - height) + 1e-6 * np.minimum(leaves[0] - start, 1e3)
            found = [start, leaves[0], np.maximum(height, leaves[1]), score]
            best = np.where(entering & (score > best[3]), found, best)
    start, end, higher, _ = best
    sound = (end - start > 1e-3) & (end - start < np.inf) & (higher <= center_y + 1e-3)
    return np.where(sound, start, np.nan), np.where(sound, end, np.nan)


def arc(x: Any, center_x: Numbers, center_y: Numbers, radius: Numbers) -> Numbers:
    depth: Numbers = x - center_x
    np.square(depth, out=depth)
    np.subtract(radius**2, depth, out=depth)
    np.sqrt(np.abs(depth, out=depth), out=depth)
    return np.subtract(center_y, depth, out=depth)


def line_ends(ground: Line, slip: Line) -> tuple[float, float]:
    """The x where a given line first goes below the ground and last comes out, or NaN."""
    if slip[0, 0] < ground[0, 0] - REACH or slip[0, -1] > ground[0, -1] + REACH or not np.diff(slip[0]).all():
        return np.nan, np.nan
    corners = np.concatenate([ground[0], slip[0]])
    xs = np.unique(np.clip([corners - TOUCH, corners + TOUCH], slip[0, 0] - TOUCH, slip[0, -1] + TOUCH))
    depth = level(ground, xs) - level(slip, xs)
    below = np.flatnonzero(depth > 0)
    if max(depth[0], depth[-1]) > REACH or depth.max() <= REACH:
        return np.nan, np.nan

    def meeting(inside: int, outside: int) -> float:
        if not 0 <= outside < len(xs):
            return float(xs[inside])
        return float(xs[inside] + (xs[outside] - xs[inside]) * depth[inside] / (depth[inside] - depth[outside]))

    return meeting(below[0], below[0] - 1), meeting(below[-1], below[-1] + 1)
