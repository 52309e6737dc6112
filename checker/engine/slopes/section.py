"""The ground in section: its surface, layers, bedrock, water table and loads, and a body that slips must pass below."""

from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..polylines import Polyline

Numbers = NDArray[np.float64]

TOUCH = 1e-6  # m. Lines closer than this coincide.
BELOW = 0.1  # m. A layer this close under a body is the one that it rests on.
MOST_BREAKS = 24
MOST_MARKS = 40


def level(line: Polyline, x: Any) -> Numbers:
    """Beyond its ends a line runs on level."""
    if np.ndim(x) == 2 and len(sloping := np.flatnonzero(np.diff(line[1]))) == 1:
        (x1, x2), (y1, y2) = line[:, sloping[0] : sloping[0] + 2]
        if x2 > x1:  # One even slope, the commonest ground, needs no looking up.
            ramp: Numbers = np.clip(x, x1, x2)
            np.subtract(ramp, x1, out=ramp)
            np.multiply(ramp, (y2 - y1) / (x2 - x1), out=ramp)
            np.add(ramp, y1, out=ramp)
            return ramp
    found: Numbers = np.interp(x, line[0], line[1])
    return found


def _along(line: Polyline) -> Numbers:
    return np.concatenate([[0], np.hypot(*np.diff(line)).cumsum()])


class Section:
    found = True

    def __init__(
        self,
        *,
        ground: Polyline,
        bedrock: Polyline | None,
        water: Polyline | None,
        tops: list[Polyline | None],
        unit_weights: Numbers,
        saturated_weights: Numbers,
        load_starts: Numbers,
        load_ends: Numbers,
        loads: Numbers,
        has_body: float,
        body_xs: Numbers,
        body_ys: Numbers,
    ) -> None:
        self.ground, self.bedrock, self.water = ground, bedrock, water
        self.tops = [line for line in tops[1:] if line is not None]
        self.unit_weights, self.saturated_weights = unit_weights, saturated_weights
        self.left, self.right = ground[0, 0], ground[0, -1]
        self.highest = ground[1].max()
        self.relief = self.highest - ground[1].min()
        self.lowest = min(line[1].min() for line in self.lines)
        self.loads = [strip for strip in zip(load_starts, load_ends, loads, strict=True) if strip[2] != 0]
        self.body = np.array([body_xs, body_ys]) if has_body else None
        # The ground just outside the body, on either side.
        self.body_front, self.body_back = level(ground, [body_xs.min() - TOUCH, body_xs.max() + TOUCH])

    @property
    def lines(self) -> list[Polyline]:
        return [line for line in (self.ground, *self.tops, self.bedrock, self.water) if line is not None]

    @cached_property
    def breaks(self) -> Numbers:
        """Where a slice should end: at the ground's corners, the sharpest last."""
        turns = np.abs(np.diff(np.arctan2(np.diff(self.ground[1]), np.diff(self.ground[0]))))
        order = np.argsort(turns, kind="stable")
        corners: Numbers = self.ground[0, 1:-1][order][turns[order] > 1e-9][-MOST_BREAKS:]
        return corners

    @cached_property
    def boundaries(self) -> list[Polyline]:
        """The tops of the layers and of the bedrock, run on level past both ends of the ground."""
        return [
            np.column_stack(
                [(min(line[0, 0], self.left) - 1, line[1, 0]), line, (max(line[0, -1], self.right) + 1, line[1, -1])]
            )
            for line in (*self.tops, self.bedrock)
            if line is not None
        ]

    @cached_property
    def _features(self) -> Numbers:
        """How far along the ground the loads and the body start and end, and the boundaries come out."""
        along = _along(self.ground)
        edges = [edge for strip in self.loads for edge in strip[:2]]
        edges += [] if self.body is None else [self.body[0].min(), self.body[0].max()]
        found = [np.interp(edges, self.ground[0], along)]
        for line in self.boundaries:
            places = np.unique([*along, *np.interp(line[0], self.ground[0], along)])
            xs, ys = (np.interp(places, along, part) for part in self.ground)
            gap = ys - level(line, xs)
            (at,) = np.nonzero((gap[:-1] > TOUCH) != (gap[1:] > TOUCH))
            found.append(places[at] + np.diff(places)[at] * np.clip(gap[at] / (gap[at] - gap[at + 1]), 0, 1))
        return np.concatenate(found)

    @cached_property
    def along(self) -> Numbers:
        """The distance along the ground to each corner of the surface."""
        corners, features = _along(self.ground), np.unique(self._features)
        apart = np.abs(features[:, None] - corners).min(axis=1) > 1e-3
        return np.sort([*corners, *features[apart & (np.diff(features, prepend=-1) > 1e-3)]])

    @cached_property
    def surface(self) -> Polyline:
        """The ground line, with a corner too wherever a load ends or a boundary comes out."""
        return np.array([np.interp(self.along, _along(self.ground), part) for part in self.ground])

    @cached_property
    def marks(self) -> Numbers:
        """The places along the ground where a slip is likely to end. Corners that shape it most come first."""
        along, kept = _along(self.ground), [0, self.ground.shape[1] - 1]
        for _ in range(MOST_MARKS):
            known = sorted(kept)
            off = np.hypot(*(part - np.interp(along, along[known], part[known]) for part in self.ground))
            if off.max() < 1e-3:
                break
            kept.append(int(off.argmax()))
        corners = along[kept[2:]]
        return np.array(list(dict.fromkeys([*corners[:4], *self._features[:MOST_MARKS], *corners[4:]])))

    @property
    def body_layer(self) -> float:
        """The number of the layer just below the middle of the body's first two points; 0 for the bedrock."""
        if self.body is None:
            return np.nan
        x, y = self.body[:, :2].mean(axis=1) - (0, BELOW)
        if self.bedrock is not None and level(self.bedrock, x) >= y:
            return 0
        return 1 + int((np.minimum.accumulate([level(top, x) for top in self.tops]) >= y).sum())

    @cached_property
    def tailwater(self) -> float:
        """The lowest level to which water on the ground could drain."""
        lines = [self.ground] if self.water is None else [self.ground, self.water]
        return float(np.max([level(line, self._stations) for line in lines], axis=0).min())

    @cached_property
    def cumulative_load(self) -> Polyline:
        xs = np.unique(np.clip([edge for strip in self.loads for edge in strip[:2]], self.left, self.right))
        return np.array([xs, sum(load * np.clip(xs - start, 0, end - start) for start, end, load in self.loads)])

    @cached_property
    def crossing(self) -> float:
        """The number of the first layer whose top rises through that of the one before, underground; else 0."""
        for number, (upper, lower) in enumerate(pairwise(self.tops), 3):
            xs = self._stations[
                (self._stations >= max(upper[0, 0], lower[0, 0])) & (self._stations <= min(upper[0, -1], lower[0, -1]))
            ]
            if (np.minimum(level(lower, xs), level(self.ground, xs)) > level(upper, xs) + 1e-3).any():
                return number
        return 0

    @cached_property
    def _stations(self) -> Numbers:
        corners = np.concatenate([line[0] for line in self.lines])
        xs = np.concatenate([corners - TOUCH, corners + TOUCH, np.linspace(self.left, self.right, 200)])
        return np.unique(np.clip(xs, self.left, self.right))

    @cached_property
    def _labels(self) -> Numbers:
        """For each layer, a point where it is thick, and towards the high side."""
        xs = self.left + (self.right - self.left) * np.linspace(0.12, 0.88, 39)
        xs = xs if self.ground[1, 0] > self.ground[1, -1] else xs[::-1]
        floor = (
            np.full_like(xs, self.lowest - 0.1 * (self.right - self.left))
            if self.bedrock is None
            else level(self.bedrock, xs)
        )
        bounds = np.minimum.accumulate([*(level(line, xs) for line in (self.ground, *self.tops)), floor])
        bounds = np.maximum(bounds, bounds[-1].clip(floor))
        thickest = np.round(-np.diff(bounds, axis=0), 3).argmax(axis=1)
        return np.array([(xs[at], bounds[number : number + 2, at].mean()) for number, at in enumerate(thickest)])

    @property
    def label_x(self) -> Numbers:
        return self._labels[:, :1]

    @property
    def label_y(self) -> Numbers:
        return self._labels[:, 1:]
