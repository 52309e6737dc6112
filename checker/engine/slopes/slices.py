"""The slices above slip surfaces, for many surfaces at once. Arrays are slices by surfaces.

Slices start equally wide. The nearest side then moves to each corner of the ground and to each place where the slip
enters another layer. A slice's base is the chord between its sides. Signs follow the way that the mass would slide.
"""

from functools import cached_property
from typing import Any

import numpy as np

from ..polylines import Polyline
from .section import TOUCH, Numbers, Section, level
from .surfaces import arc, circle_ends, line_ends


class Slices:
    def __init__(
        self,
        count: int,
        *,
        section: Section,
        line: Polyline | None,
        follows_line: float,
        center_x: Any,
        center_y: Any,
        radius: Any,
        probe: float,
    ) -> None:
        self.section, self.probe = section, probe
        self.center_x, self.center_y, self.radius = np.broadcast_arrays(*np.atleast_1d(center_x, center_y, radius))
        self.line = line if follows_line else None
        if self.line is None:
            self.start, self.end = circle_ends(section.surface, self.center_x, self.center_y, self.radius)
        else:
            ends = line_ends(section.ground, self.line)
            self.start, self.end = (np.full(len(self.radius), end) for end in ends)
        self.sides = np.linspace(0, 1, count + 1)[:, None] * (self.end - self.start)
        self.sides += self.start
        self._fit_sides(count)
        self.levels = self._base(self.sides)
        self.left, self.left_level, self.right_level = self.sides[:-1], self.levels[:-1], self.levels[1:]
        self.width = self.sides[1:] - self.left
        self.middle, self.base = _means(self.sides), _means(self.levels)
        self.top = level(section.ground, self.middle)
        self.height = self.top - self.base
        self._buried = bool(np.fmin.reduce(self.height, None) > 0)
        if not self._buried:
            np.maximum(self.height, 0, out=self.height)
        self.found = ~np.isnan(self.start) if self._buried else self.height.max(axis=0) > 1e-4

    def _slip(self, x: Any) -> Numbers:
        return arc(x, self.center_x, self.center_y, self.radius) if self.line is None else level(self.line, x)

    def _base(self, x: Any) -> Numbers:
        """A slip that reaches the bedrock follows it."""
        slip = self._slip(x)
        return slip if self.section.bedrock is None else np.maximum(slip, self._rock(x), out=slip)

    def _rock(self, x: Any) -> Any:
        rock = self.section.bedrock
        assert rock is not None
        return rock[1, 0] if np.ptp(rock[1]) == 0 else level(rock, x)

    def _fit_sides(self, count: int) -> None:
        step, surfaces = (self.end - self.start) / count, np.arange(len(self.start))
        section, moves = self.section, []
        boundaries = [*section.tops, *([] if section.bedrock is None else [section.bedrock])]
        lowest = (self.center_y - self.radius).min() if self.line is None else -np.inf
        if boundaries := [line for line in boundaries if not line[1].max() <= lowest]:
            slip = self._slip(self.sides)
            for line in boundaries:
                gap = slip - (line[1, 0] if np.ptp(line[1]) == 0 else level(line, self.sides))
                under = gap < 0
                side, surface = np.divmod(np.flatnonzero(under[1:] != under[:-1]), len(surfaces))
                share = gap[side, surface] / (gap[side, surface] - gap[side + 1, surface])
                moves.append((self.sides[side, surface] + share * step[surface], surface))
        corners = [*section.breaks, *(() if self.line is None else self.line[0, 1:-1])]
        for xs, surface in [*((np.full(len(surfaces), x), surfaces) for x in corners), *moves]:
            place = (xs - self.start[surface]) / step[surface]
            inside = (place > 1e-3) & (place < count - 1e-3)
            self.sides[np.rint(place[inside]).clip(1, count - 1).astype(int), surface[inside]] = xs[inside]
        if len(corners) + len(moves) > 1:  # Two moves near an end may have passed each other.
            self.sides[1], self.sides[-2] = np.minimum(*self.sides[1:3]), np.maximum(*self.sides[-3:-1])

    @cached_property
    def _bounds(self) -> list[Numbers]:
        """The top of each layer at the middle of each slice, and then the base."""
        bounds = [np.maximum(self.top, self.base)]
        for line in self.section.tops:
            bounds.append(np.clip(level(line, self.middle), self.base, bounds[-1]))
        return [*bounds, self.base]

    @cached_property
    def layer(self) -> Any:
        """The index of the one at the base. Along a boundary it is the upper.

        A line has no radius. What is given for one is how far below the line to look, so that rules can see both sides.
        """
        if self.line is not None and self.radius.any():
            bounds = np.minimum.accumulate([self.top, *(level(line, self.middle) for line in self.section.tops)])
            sought = np.minimum(self.base - self.radius, self.top - 2 * TOUCH)
            sought = sought if self.section.bedrock is None else np.maximum(sought, self._rock(self.middle))
            return (bounds[1:] > sought + TOUCH).sum(axis=0)
        return (
            sum((bound > self.base + TOUCH for bound in self._bounds[1:-1]), np.intp(0))
            if self.section.tops
            else np.intp(0)
        )

    @cached_property
    def _water(self) -> Numbers:
        assert self.section.water is not None
        return level(self.section.water, self.middle)

    @cached_property
    def head(self) -> Any:
        """Still water at the foot weighs what it adds to the pressure, so it is left out of both."""
        if self.section.water is None:
            return np.float64(0)
        standing = np.maximum(np.minimum(self._water, self.section.tailwater) - self.top, 0)
        return np.maximum(self._water - standing - self.base, 0)

    @cached_property
    def _bands(self) -> list[tuple[float, Numbers, Numbers]]:
        """Each unit weight, with the thickness and the lower level of what has it. Saturation adds its own."""
        section = self.section
        if not section.tops:
            bands = [(section.unit_weights[0], self.height, self.base)]
        else:
            pairs = zip(section.unit_weights, self._bounds, self._bounds[1:], strict=False)
            bands = [(weight, upper - lower, lower) for weight, upper, lower in pairs]
        gains = section.saturated_weights - section.unit_weights
        wet = zip(gains, bands, strict=True) if section.water is not None else ()
        return bands + [
            (gain, np.clip(self._water - lower, 0, thick), lower) for gain, (_, thick, lower) in wet if gain
        ]

    @cached_property
    def _load(self) -> Numbers:
        return np.diff(level(self.section.cumulative_load, self.sides), axis=0)

    @cached_property
    def weight(self) -> Numbers:
        first, *others = (unit_weight * thickness for unit_weight, thickness, _ in self._bands)
        soil: Numbers = sum(others, first)
        soil *= self.width
        return soil + self._load * (self.height > 0) if self.section.loads else soil

    @cached_property
    def inertia_arm(self) -> Numbers:
        """From the centre down to the centroid. A load lies on the surface."""
        moment = self.width * sum(
            weight * thickness * (lower + thickness / 2) for weight, thickness, lower in self._bands
        )
        moment = moment + self._load * self.top if self.section.loads else moment
        arm: Numbers = self.center_y - np.where(self.weight > 0, moment / self.weight, self.base)
        return arm

    @cached_property
    def _rise(self) -> Numbers:
        return self.right_level - self.left_level

    @cached_property
    def _chord(self) -> Numbers:
        chord: Numbers = np.square(self._rise)
        chord += np.square(self.width)
        chord += 1e-24  # A slice may have been squeezed to nothing.
        return np.sqrt(chord, out=chord)

    @cached_property
    def length(self) -> Numbers:
        """Where the slip runs through the air it has none."""
        return self._chord if self._buried else self._chord * (self.height > 0)

    @cached_property
    def cosine(self) -> Numbers:
        return self.width / self._chord

    @cached_property
    def _signed(self) -> tuple[Numbers, Numbers]:
        """1 where the mass slides towards lower x, else -1; and sin α."""
        sine = self._rise / self._chord
        way = np.where(np.einsum("ij,ij->j", self.weight, sine) < 0, -1.0, 1.0)
        sine *= way
        return way, sine

    @property
    def sine(self) -> Numbers:
        return self._signed[1]

    @cached_property
    def _arms(self) -> tuple[Any, Any, Any]:
        """Of the weight, the shear and the normal force about the centre. On the arc: r·sin α, r and 0."""
        on_arc = (self.radius * self.sine, self.radius[None], np.float64(0))
        if self.line is not None:
            return self._straight_arms(slice(None))
        if self.section.bedrock is None or (self.center_y - self.radius).min() >= self.section.bedrock[1].max():
            return on_arc
        on_rock = self.levels <= self._rock(self.sides) + 1e-3
        on_rock = on_rock[1:] & on_rock[:-1]
        if not len(surfaces := np.flatnonzero(on_rock.any(axis=0))):
            return on_arc
        arms = on_arc[0], np.repeat(on_arc[1], len(on_rock), axis=0), np.zeros(on_rock.shape)
        for arm, straight in zip(arms, self._straight_arms(surfaces), strict=True):
            arm[:, surfaces] = np.where(on_rock[:, surfaces], straight, arm[:, surfaces])
        return arms

    def _straight_arms(self, surfaces: Any) -> tuple[Any, Any, Any]:
        across = (self.middle[:, surfaces] - self.center_x[surfaces]) * self._signed[0][surfaces]
        down, sine, cosine = (
            self.center_y[surfaces] - self.base[:, surfaces],
            self.sine[:, surfaces],
            self.cosine[:, surfaces],
        )
        return across, across * sine + down * cosine, across * cosine - down * sine

    @property
    def weight_arm(self) -> Any:
        return self._arms[0]

    @property
    def shear_arm(self) -> Any:
        return self._arms[1]

    @property
    def normal_arm(self) -> Any:
        return self._arms[2]

    @property
    def least_arm(self) -> Any:
        return self.shear_arm.min(axis=0)

    @property
    def clears_body(self) -> Any:
        if self.section.body is None:
            return np.True_
        xs, ys = self.section.body[:, :, None]
        below = self._base(np.repeat(xs, len(self.start), axis=1)) <= ys + 1e-4
        return (below & (self.start <= xs + 1e-4) & (xs <= self.end + 1e-4)).all(axis=0)

    @property
    def probe_level(self) -> Numbers:
        return self._base(np.full(len(self.start), self.probe))

    @property
    def start_level(self) -> Any:
        return self.levels[0]

    @property
    def end_level(self) -> Any:
        return self.levels[-1]

    @property
    def left_ground(self) -> Numbers:
        return level(self.section.ground, self.left + TOUCH)

    @property
    def right_ground(self) -> Numbers:
        return level(self.section.ground, self.sides[1:] - TOUCH)


def _means(values: Numbers) -> Numbers:
    means: Numbers = values[1:] + values[:-1]
    means *= 0.5
    return means
