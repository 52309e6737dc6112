"""Arrows: one for a force, and a row of them for a pressure."""

import math
from collections.abc import Iterator
from itertools import pairwise

from .styles import RED
from .svg import Spot, path

APART, SHORTEST = 11.0, 4.0  # in points


def arrow(tip: Spot, tail: Spot, weight: float = 1.2) -> Iterator[str]:
    size, head = math.dist(tip, tail), 2 + 3.3 * weight
    dx, dy = (tip[0] - tail[0]) / size * head, (tip[1] - tail[1]) / size * head
    neck = (tip[0] - dx, tip[1] - dy)
    yield path([tail, neck], stroke=RED, stroke_width=weight)
    barbs = [(neck[0] - side * dy, neck[1] + side * dx) for side in (0.38, -0.38)]
    yield path([tip, *barbs], closed=True, fill=RED, stroke="none")


def row_of_arrows(outline: list[Spot]) -> Iterator[str]:
    """The first half of the outline runs along the tips, and the second back along the tails."""
    yield path(outline, closed=True, fill=RED, fill_opacity=0.07, stroke=RED, stroke_width=0.5)
    for near, far in pairwise(zip(outline[: len(outline) // 2], reversed(outline), strict=False)):
        steps = round(math.dist(near[0], far[0]) / APART)
        for step in range(steps + 1) if steps else ():
            tip, tail = (_between(near[end], far[end], step / steps) for end in (0, 1))
            yield from arrow(tip, tail, 0.5) if math.dist(tip, tail) > SHORTEST else ()


def _between(start: Spot, end: Spot, share: float) -> Spot:
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share
