"""The points that the rules give a wall toward the rank of a visit."""

from collections.abc import Iterable, Mapping
from fnmatch import fnmatchcase
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from ..engine.arrays import UNKNOWN, Array, Mask, both, choose, either, some
from ..engine.evaluator import Evaluator
from ..engine.judge import Outcome, Status
from ..language.graph import Graph, Reference
from ..wording import Text

MOST_UTILIZATION = 2  # beyond which a failure counts no more


class Weighed(NamedTuple):
    points: Array
    concerns: dict[Text, Mask]  # by label, the rows that have it
    shown: Array


def weigh(evaluator: Evaluator, outcomes: Mapping[str, Outcome]) -> Weighed:
    graph, evaluator = evaluator.program.graph, _without_the_unusable(evaluator)
    total: Array = np.float64(0)
    concerns: dict[Text, Mask] = {}
    for concern in graph.concerns.values():
        if not some(applies := evaluator.value(concern.when) == 1):
            continue
        points = evaluator.value(concern.points)
        if concern.failing:
            matching = (outcome for name, outcome in outcomes.items() if _is_among(name, concern.failing))
            points = points * _worst_failure(matching)
        if some(counts := both(applies, np.abs(points) > 0)):
            total = total + choose(counts, points, np.float64(0))
            concerns[concern.label] = either(concerns.get(concern.label, np.False_), counts)
    name = shown_in(graph)
    shown = evaluator.value(Reference(name)) / graph.quantities[name].unit.scale if name else UNKNOWN
    return Weighed(total, concerns, shown)


def shown_in(graph: Graph) -> str | None:
    """The quantity that a list of visits gives beside each wall."""
    return next((name for concern in graph.concerns.values() for name in concern.shows), None)


def _without_the_unusable(evaluator: Evaluator) -> Evaluator:
    """An unreadable height must not void the points for a bulge."""
    columns = evaluator.columns
    unusable = {key: mask for key, column in columns.items() if some(mask := np.isinf(column))}
    plain = {key: choose(mask, UNKNOWN, columns[key]) for key, mask in unusable.items()}
    return Evaluator(evaluator.program, columns.changed(plain), evaluator.count) if plain else evaluator


@cache
def _is_among(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def _worst_failure(outcomes: Iterable[Outcome]) -> Any:
    """0 where none fails, and 1 for a failure with no ratio."""
    worst: Any = 0
    for outcome in outcomes:
        if some(failed := outcome.has(Status.FAIL)):
            worst = np.maximum(worst, failed * np.minimum(np.fmax(outcome.utilization, 1), MOST_UTILIZATION))
    return worst
