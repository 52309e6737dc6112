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
    x, y = ground[:, :-1, None]
    run, rise = np.diff(ground)[:, :, None]
    square = run**2 + rise**2
    nearest = ((center_x - x) * run + (center_y - y) * rise) / square
    # A hair smaller, so that a circle through the toe ends there and does not run on below the ground before it.
    half = np.sqrt(nearest**2 - ((x - center_x) ** 2 + (y - center_y) ** 2 - (radius - TOUCH) ** 2) / square)
    first, last = nearest - half, nearest + half
    number = np.arange(len(x))[:, None]
    # Places are counted along the ground, in segments. An end within the circle counts as a place beyond that end.
    enters = np.where((first >= 0) & (first < 1), number + first, np.nan)
    leaves = np.where((last > 0) & (last <= 1), number + last, np.inf)
    enters[0] = np.where((first[0] < 0) & (last[0] > 0), -1, enters[0])
    leaves = np.minimum.accumulate(leaves[::-1])[::-1]
    places = np.arange(len(x) + 1)
    (x1, y1), (x2, y2) = ([np.interp(at, places, part) for part in ground] for at in (enters, leaves))
    chosen = np.nan_to_num(np.abs(y2 - y1) + 1e-6 * (x2 - x1), nan=-1).argmax(axis=0), np.arange(len(radius))
    sound = (enters[chosen] >= 0) & np.isfinite(leaves[chosen]) & (x2[chosen] - x1[chosen] > 1e-3)
    sound &= np.maximum(y1[chosen], y2[chosen]) <= center_y + 1e-3
    return np.where(sound, x1[chosen], np.nan), np.where(sound, x2[chosen], np.nan)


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
