"""Find the circle with the least value, which the rules compute.

A circle is given by two places on the ground and a fullness from 0, the flattest arc between them, to 1, an arc that
starts vertical. A grid covers them all; then the best of its hollows are each narrowed down.
"""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import product
from typing import NamedTuple

import numpy as np

from .section import Numbers, Section

# Centres and radii to values. Infinity is a circle that does not count, and NaN one whose value is unknown.
Objective = Callable[[Numbers, Numbers, Numbers], Numbers]

FLATTEST = math.radians(1)  # half the angle at the centre
STENCIL = np.array(list(product((-1, -0.5, 0, 0.5, 1), repeat=3))).T
MAP_RADII = 30


class Effort(NamedTuple):
    places: int = 32
    fullnesses: int = 12
    hollows: int = 8
    rounds: int = 10


EFFORT = Effort()


class Search:
    def __init__(self, count: int, objective: Objective, *, section: Section) -> None:
        self.count, self.objective, self.section = count, objective, section
        # Steep ground gets as many places as level ground, however long that is.
        steps = np.abs(np.diff(section.ground))
        shares = steps[0] / steps[0].sum() + steps[1] / (steps[1].sum() or 1)
        self.corners = np.concatenate([[0], shares.cumsum() / shares.sum()])
        best = self._best(EFFORT)
        self.found = best is not None
        self.center_x, self.center_y, self.radius = np.full(3, np.nan) if best is None else self._circles(best[:, None])

    def _best(self, effort: Effort) -> Numbers | None:
        """If any circle's value is unknown it is that circle, whose working then shows why."""
        section = self.section
        marked = [*section.breaks[-12:], *(edge for strip in section.loads[:6] for edge in strip[:2])]
        marked += [] if section.body is None else [section.body[0].min(), section.body[0].max()]
        corners = self.corners[np.isin(section.ground[0], marked)]
        places = np.unique(
            [*np.linspace(0, 1, effort.places), *corners, *np.interp(marked, section.ground[0], self.corners)]
        )
        grid = np.array(np.meshgrid(places, places, np.linspace(0, 1, effort.fullnesses), indexing="ij"))
        values = self._values(grid.reshape(3, -1)).reshape(grid.shape[1:])
        if np.isnan(values).any() or np.isinf(values).all():
            return grid[:, np.isnan(values)][:, 0] if np.isnan(values).any() else None
        seeds = grid.reshape(3, -1)[:, _hollows(values)[: effort.hollows]]
        reach = np.array([1 / effort.places, 1 / effort.places, 1 / effort.fullnesses])[:, None, None]
        for _ in range(effort.rounds):
            trials = (seeds[:, :, None] + reach * STENCIL[:, None]).clip(0, 1)
            values = self._values(trials.reshape(3, -1)).reshape(trials.shape[1:])
            seeds, reach = trials[:, np.arange(len(values)), values.argmin(axis=1)], 0.6 * reach
            if np.isnan(values).any():
                break
        return seeds[:, values.min(axis=1).argmin()]

    def _values(self, trials: Numbers) -> Numbers:
        circles = self._circles(trials)
        drawn, values = np.isfinite(circles[2]), np.full(trials.shape[1], np.inf)
        if drawn.any():
            values[drawn] = self.objective(*circles[:, drawn])
        return values

    def _circles(self, trials: Numbers) -> Numbers:
        ground, body = self.section.ground, self.section.body
        # A circle that ends on the very end of the ground line would not be seen to cross it.
        (x1, y1), (x2, y2) = (
            [np.interp(at.clip(1e-5, 1 - 1e-5), self.corners, part) for part in ground] for at in trials[:2]
        )
        run, rise = np.where(x2 - x1 > 1e-3, x2 - x1, np.nan), y2 - y1
        least, most = np.full(len(run), FLATTEST), np.arctan2(run, np.abs(rise))
        if body is not None:  # An arc passes below a point if its half angle and the angle at that point exceed 180°.
            xs, ys = body[:, :, None]
            at_point = np.mod(np.arctan2(y1 - ys, x1 - xs) - np.arctan2(y2 - ys, x2 - xs), 2 * np.pi)
            least = np.maximum(least, (np.pi - at_point).max(axis=0) + 1e-6)
            run = np.where((x1 <= xs.min()) & (x2 >= xs.max()), run, np.nan)
        half = np.where(most >= least, least + trials[2] * (most - least), np.nan)
        offset = 0.5 / np.tan(half)
        return np.array(
            [(x1 + x2) / 2 - offset * rise, (y1 + y2) / 2 + offset * run, np.hypot(run, rise) / 2 / np.sin(half)]
        )

    @cached_property
    def _map(self) -> Numbers:
        """A square of centres around the best, each with its least value over the radii."""
        side = math.isqrt(self.count)
        offsets = np.linspace(-0.45, 0.45, side)[:, None] * self.radius
        xs, ys = (part.ravel() for part in np.meshgrid(self.center_x + offsets, self.center_y + offsets))
        to_corners = np.hypot(*(self.section.ground[:, None] - np.array([xs, ys])[:, :, None])).T[-MAP_RADII:]
        spread = (ys - self.center_y + self.radius) * np.linspace(0.5, 1.5, MAP_RADII + 1)[:, None]
        radii = np.concatenate([to_corners, spread])
        values = self.objective(*(part.ravel() for part in np.broadcast_arrays(xs, ys, radii))).reshape(radii.shape)
        cells = np.full((3, self.count, 1), np.nan)
        cells[:, : side**2, 0] = xs, ys, values.min(axis=0)
        return cells

    @property
    def map_x(self) -> Numbers:
        return np.asarray(self._map[0])

    @property
    def map_y(self) -> Numbers:
        return np.asarray(self._map[1])

    @property
    def map_value(self) -> Numbers:
        return np.asarray(self._map[2])


def _hollows(values: Numbers) -> list[int]:
    """Flat indices to start from: the least, the cells that no neighbour undercuts, and then the next least."""
    padded, hollow = np.pad(values, 1, constant_values=np.inf), np.isfinite(values)
    for axis, shift in product(range(3), (-1, 1)):
        hollow &= values <= np.roll(padded, shift, axis)[1:-1, 1:-1, 1:-1]
    order = np.argsort(values, axis=None, kind="stable")[: np.isfinite(values).sum()]
    hollows = order[hollow.ravel()[order]]
    _, distinct = np.unique(values.ravel()[hollows].round(6), return_index=True)
    return list(dict.fromkeys([*hollows[distinct][: EFFORT.hollows - 2].tolist(), *order[: EFFORT.hollows].tolist()]))
