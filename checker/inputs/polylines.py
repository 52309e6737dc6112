"""A polyline as a person types it: [[0, 5], [10, 5]], in a cell 0 5; 10 5, or a spreadsheet's two columns."""

import re
from collections.abc import Callable
from itertools import pairwise

from ..problems import Fault, excerpt

MOST_POINTS = 500
BRACKETED = re.compile(r"[\[(]([^\[\]()]*)[\])]")


def read_polyline(typed: str, coordinate: Callable[[str], float]) -> list[tuple[float, float]]:
    """Its points may run either way, and one may stand above the last."""
    bracketed = BRACKETED.findall(typed)
    pairs = [
        point.split("," if "," in point else None) for point in bracketed or re.split(r"[;\n]\s*", typed.strip("; \n"))
    ]
    stray = bracketed and BRACKETED.sub("", typed).strip("[](),; \n\t")
    if stray or not 2 <= len(pairs) <= MOST_POINTS or any(len(pair) != 2 for pair in pairs):
        raise Fault("designs.not_a_line", value=excerpt(typed), limit=MOST_POINTS)
    points = [(coordinate(x), coordinate(y)) for x, y in pairs]
    way = 1 if points[-1][0] > points[0][0] else -1
    for number, (before, after) in enumerate(pairwise(points), 2):
        turns_back = (
            number > 2
            and points[number - 3][0] == before[0] == after[0]
            and (before[1] - points[number - 3][1]) * (after[1] - before[1]) < 0
        )
        if way * (after[0] - before[0]) < 0 or turns_back or points[0][0] == points[-1][0]:
            raise Fault("designs.doubles_back", number=number, x=f"{after[0]:g}", y=f"{after[1]:g}")
    distinct = [point for point, other in zip(points, [None, *points], strict=False) if point != other]
    return distinct[::way]
