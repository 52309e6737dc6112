"""Find the circle with the least value, which the rules compute.

A trial is two places, measured along the ground, and a shape. A shape from 0 to 1 is a fullness, from the flattest arc
between the places to one that starts vertical. Shape 2, 3 and so on is the arc that touches the first, second and later
boundary between strata: the least values often lie there, in a crease too narrow for any grid.

Trials cover the whole section, and each corner at every scale. The best that are unlike each other are narrowed down.
"""

import math
from collections.abc import Callable
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..polylines import Polyline
from .section import Numbers, Section

# Centres and radii to values. Infinity is a circle that does not count, and NaN one whose value is unknown.
Objective = Callable[[Numbers, Numbers, Numbers], Numbers]

FLATTEST = math.radians(1)  # half the angle at the centre
TOUCHING = 2  # the first shape that touches a boundary
MARGIN = 1e-3  # m. A circle that ends on the very end of the ground line would not be seen to cross it.
SHORTEST = 0.4  # m, between the places of a first trial
# Where the trials around a corner start and end, in their own spans from it.
AROUND = np.array([(-1, 0), (-0.75, 0.25), (-0.5, 0.5), (-0.25, 0.75), (0, 1)]).T
FIRST_REACH, LIKENESS = 0.2, 0.3  # in spans, and in fullness
MAP_RADII = 30


class Effort(NamedTuple):
    places: int = 28
    fullnesses: int = 8
    hollows: int = 32
    rounds: int = 14


EFFORT = Effort()


class Search:
    def __init__(self, count: int, objective: Objective, *, section: Section) -> None:
        self.count, self.objective, self.section = count, objective, section
        self.corners = section.along
        best = self._best(EFFORT)
        self.found = best is not None
        self.center_x, self.center_y, self.radius = np.full(3, np.nan) if best is None else self._circles(best[:, None])

    def _best(self, effort: Effort) -> Numbers | None:
        """If any circle's value is unknown it is that circle, whose working then shows why."""
        trials = self._first_trials(effort)
        values = self._values(trials)
        if np.isnan(values).any() or np.isinf(values).all():
            return trials[:, np.isnan(values)][:, 0] if np.isnan(values).any() else None
        seeds = trials[:, _unlike(trials, values, effort.hollows, LIKENESS)]
        reach = np.full(seeds.shape[1], FIRST_REACH)
        for number in range(effort.rounds):
            # Many seeds look around coarsely. The few that then lead look closely.
            seeds, values, reach = self._narrowed(seeds, reach, 3 if number < effort.rounds // 2 else 5)
            if np.isnan(values).any():
                break
            if number + 1 == effort.rounds // 2:
                kept = _unlike(seeds, values, effort.hollows // 6, LIKENESS / 6)
                seeds, values, reach = seeds[:, kept], values[kept], 2 * reach[kept]
        return seeds[:, values.argmin()]

    def _first_trials(self, effort: Effort) -> Numbers:
        section, length = self.section, self.corners[-1]
        # Steep ground gets as many places as level ground, however long that is.
        steps = np.abs(np.diff(section.surface))
        shares = np.concatenate([[0], np.cumsum(steps[0] / steps[0].sum() + steps[1] / (steps[1].sum() or 1))])
        even = np.interp(np.linspace(0, shares[-1], effort.places), shares, self.corners)
        marks = section.marks
        places = np.unique([*even, *marks[: effort.places // 2]])
        wide = places[np.array(np.triu_indices(len(places), 1))]
        spans = np.geomspace(SHORTEST, max(length / 3, SHORTEST), effort.places // 3)
        near = (marks[:, None, None] + spans[:, None] * AROUND[:, None, None]).reshape(2, -1)
        touching = TOUCHING + np.arange(len(section.boundaries))
        trials = [
            np.array(np.broadcast_arrays(*ends[:, :, None], [*np.linspace(0, 1, count), *touching])).reshape(3, -1)
            for ends, count in ((wide, effort.fullnesses), (near.clip(0, length), effort.fullnesses // 2))
        ]
        return np.concatenate(trials, axis=1)

    def _narrowed(self, seeds: Numbers, reach: Numbers, side: int) -> tuple[Numbers, Numbers, Numbers]:
        """Each seed moves to the best of a cube around it. The cube shrinks unless that lies on its face."""
        steps, each = np.linspace(-1, 1, side), np.arange(len(reach))
        moves = (reach * (seeds[1] - seeds[0]))[:, None] * steps
        places = (seeds[:2, :, None] + moves).clip(0, self.corners[-1])
        # A toe is a crease too, so a place that comes near a corner moves onto it.
        nearest = self.corners[np.rint(np.interp(places, self.corners, np.arange(len(self.corners)))).astype(int)]
        starts, ends = np.where((np.abs(nearest - places) < moves[:, -1:] / side) & (steps != 0), nearest, places)
        shape = seeds[2, :, None]
        shapes = np.where(shape < TOUCHING, (shape + reach[:, None] * steps).clip(0, 1), np.where(steps, np.nan, shape))
        cubes = np.broadcast_arrays(starts[:, :, None, None], ends[:, None, :, None], shapes[:, None, None, :])
        trials = np.reshape(cubes, (3, len(reach), -1))
        values = self._values(trials.reshape(3, -1)).reshape(trials.shape[1:])
        best, middle = values.argmin(axis=1), side**3 // 2
        best = np.where(values[each, best] >= values[:, middle], middle, best)
        moved = trials[:, each, best]
        gone = np.abs(moved - seeds) / [moves[:, -1], moves[:, -1], reach]
        return moved, values[each, best], reach * np.where(gone.max(axis=0) > 0.75, 0.9, 1.6 / side)

    def _values(self, trials: Numbers) -> Numbers:
        circles = self._circles(trials)
        drawn, values = np.isfinite(circles[2]), np.full(trials.shape[1], np.inf)
        if drawn.any():
            values[drawn] = self.objective(*circles[:, drawn])
        return values

    def _circles(self, trials: Numbers) -> Numbers:
        body, places = self.section.body, trials[:2].clip(MARGIN, self.corners[-1] - MARGIN)
        ends = np.array([np.interp(places, self.corners, part) for part in self.section.surface])
        (x1, x2), (y1, y2) = ends
        run, rise = np.where(x2 - x1 > 1e-3, x2 - x1, np.nan), y2 - y1
        least, most = np.full(len(run), FLATTEST), np.arctan2(run, np.abs(rise))
        if body is not None:
            least = np.maximum(least, _through(ends, *body[:, :, None]).max(axis=0) + 1e-6)
            run = np.where((x1 <= body[0].min()) & (x2 >= body[0].max()), run, np.nan)
        half = least + trials[2] * (most - least)
        for shape, line in enumerate(self.section.boundaries, TOUCHING):
            if (chosen := trials[2] == shape).any():
                half[chosen] = _touching(ends[:, :, chosen], line)
        half = np.where((least <= half) & (half <= most + 1e-12), half, np.nan)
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


def _through(ends: Numbers, xs: Numbers, ys: Numbers) -> Numbers:
    """The half angle of the arc through each point: with the angle at that point it makes 180°."""
    (x1, x2), (y1, y2) = ends
    half: Numbers = np.pi - np.mod(np.arctan2(y1 - ys, x1 - xs) - np.arctan2(y2 - ys, x2 - xs), 2 * np.pi)
    return half


def _touching(ends: Numbers, line: Polyline) -> Numbers:
    """The half angle of the flattest arc that touches the line from above, at a corner or along a stretch."""
    (x1, x2), (y1, y2) = ends
    xs, ys = line[:, :, None]
    run, rise = np.diff(line)[:, :, None] / np.hypot(*np.diff(line))[:, None]
    # How far each end lies along each stretch, and above it.
    (along1, above1), (along2, above2) = (
        ((x - xs[:-1]) * run + (y - ys[:-1]) * rise, (y - ys[:-1]) * run - (x - xs[:-1]) * rise)
        for x, y in ((x1, y1), (x2, y2))
    )
    # The tangent from where the chord meets the stretch is the geometric mean of the distances to its ends.
    mean, chord, across = np.sqrt(above1 * above2), np.hypot(x2 - x1, y2 - y1), along2 - along1
    touch = along1 + (above1 * across**2 + above1 * above2 * (above2 - above1)) / (mean * chord + above1 * across)
    x, y = xs[:-1] + touch * run, ys[:-1] + touch * rise
    x = np.concatenate([np.where((above1 > 0) & (xs[:-1] <= x) & (x <= xs[1:]), x, np.nan), xs + 0 * x1])
    halves = _through(ends, x, np.concatenate([y, ys + 0 * x1]))
    least: Numbers = np.where((x1 + MARGIN < x) & (x < x2 - MARGIN) & (halves > 0), halves, np.inf).min(axis=0)
    return least


def _unlike(trials: Numbers, values: Numbers, count: int, likeness: float) -> list[int]:
    """The best trial, then the best that is not like it, and so on."""
    left, chosen = values.copy(), list[int]()
    while len(chosen) < count and np.isfinite(left[best := int(left.argmin())]):
        chosen.append(best)
        start, end, shape = trials[:, best]
        apart = (np.abs(trials[0] - start) + np.abs(trials[1] - end)) / (end - start)
        like = (apart < likeness) & (np.abs(trials[2] - shape) < 1.5 * likeness)
        # On an even slope with no cohesion, arcs of one shape tie wherever they lie.
        left[like | (np.abs(left - left[best]) <= 1e-9 * abs(left[best]))] = np.inf
    return chosen
