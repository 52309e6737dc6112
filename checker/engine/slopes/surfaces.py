"""Where slip surfaces meet the ground."""

from typing import Any

import numpy as np

from ..polylines import Polyline
from .section import TOUCH, Numbers, level

REACH = 0.05  # m. A given line that ends this close to the ground is taken to reach it.
AT_CORNER = 2e-4  # m. A circle that meets the ground this close to a corner meets it there.
BELOW_CENTER = 4  # how much more the mass below the centre counts than one that the circle clips to one side


def circle_ends(ground: Polyline, center_x: Numbers, center_y: Numbers, radius: Numbers) -> tuple[Numbers, Numbers]:
    """The x of both ends of the mass that each circle cuts out, or NaN.

    Of several masses it is one that comes down to a corner of the ground, such as a toe, whatever the circle cuts
    beyond it. Else it is the one whose ends differ most in level, with favour to that below the centre. It must lie
    within the ground line and lower than the centre; one that does not is passed over only if it lies to one side, as
    the far bank of a valley does.
    """
    # A hair smaller, so that a circle through the toe ends there and does not run on below the ground before it.
    reach = (radius - TOUCH) ** 2
    # From right to left. A mass that reaches an end of the ground line has an infinite x there.
    leaves = np.array([np.full_like(radius, np.inf), np.full_like(radius, ground[1, -1]), np.zeros_like(radius)])
    best = np.full((3, len(radius)), np.nan)  # its ends, and how much it stands out
    best[2] = -1
    for number, ((x, y), (run, rise)) in reversed(list(enumerate(zip(ground.T, np.diff(ground).T, strict=False)))):
        across, up, square = center_x - x, center_y - y, run**2 + rise**2
        nearest = (across * run + up * rise) / square
        half = np.sqrt(nearest * nearest - (across * across + up * up - reach) / square)
        first, last, corner = nearest - half, nearest + half, 0.5 - AT_CORNER / square**0.5
        if len(at := np.flatnonzero((last > 0) & (last <= 1))):
            last_at = last[at]
            leaves[:, at] = x + last_at * run, y + last_at * rise, np.abs(last_at - 0.5) > corner
        if len(at := np.flatnonzero((first < 1) & (first >= 0 if number else last > 0))):
            first, middle, (end, end_level, ends_at_corner) = first[at], center_x[at], leaves[:, at]
            start, height = np.where(first < 0, -np.inf, x + first * run), y + np.maximum(first, 0) * rise
            span = end - start
            sound = (span > 1e-3) & (span < np.inf) & (np.maximum(height, end_level) <= center_y[at] + 1e-3)
            before, beyond = middle < start, middle > end
            toe = before & (np.abs(first - 0.5) > corner) | beyond & (ends_at_corner > 0)
            score = np.abs(end_level - height) * np.where(before | beyond, 1, BELOW_CENTER) + 1e-6 * np.minimum(
                span, 1e3
            )
            score = np.where(sound, score + 1e7 * toe, np.where(before | beyond, -1, score))
            found = np.array([np.where(sound, start, np.nan), np.where(sound, end, np.nan), score])
            best[:, at] = np.where(score > best[2, at], found, best[:, at])
    return best[0], best[1]


def arc(x: Any, center_x: Numbers, center_y: Numbers, radius: Numbers) -> Numbers:
    depth: Numbers = x - center_x
    np.square(depth, out=depth)
    np.subtract(radius**2, depth, out=depth)
    np.sqrt(np.abs(depth, out=depth), out=depth)
    return np.subtract(center_y, depth, out=depth)


def line_ends(ground: Polyline, slip: Polyline) -> tuple[float, float]:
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
