"""Upright rectangles, by which the labels of a drawing keep clear of each other and of its lines."""

from .svg import Spot

Box = tuple[float, float, float, float]  # left, top, right, bottom


def bounds(points: list[Spot]) -> Box:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def overlap(one: Box, other: Box) -> bool:
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def crosses(edge: tuple[Spot, Spot], box: Box) -> bool:
    """It does if their bounds overlap and the box has corners on both sides of it."""
    (x0, y0), (x1, y1) = edge
    if not overlap((min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)), box):
        return False
    sides = [(x - x0) * (y1 - y0) - (y - y0) * (x1 - x0) for x in box[::2] for y in box[1::2]]
    return min(sides) < 0 < max(sides)
