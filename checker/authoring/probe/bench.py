"""Many designs of one structure as the rows of a matrix, and what its rules make of them."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...engine import judge
from ...engine.batches import Batches
from ...engine.columns import Columns
from ...engine.evaluator import Evaluator
from ...engine.judge import Status, Verdict
from ...engine.lists import split_number
from ...engine.polylines import Polylines
from ...engine.program import Program
from ...inputs.loaded_design import impossibilities
from ...inputs.values import as_typed
from ...language.graph import Reference, Term

Designs = NDArray[np.float64]  # a row for each design and a column for each key; NaN is left out
Flags = NDArray[np.bool_]


class Judged(NamedTuple):
    possible: Flags
    passes: Flags
    statuses: NDArray[np.int8]  # a column for each item


class Bench:
    def __init__(self, program: Program, keys: Iterable[str], polylines: Polylines) -> None:
        self.graph, self.polylines, self.keys = program.graph, polylines, list(keys)
        self.names = [split_number(key)[0] for key in self.keys]
        self.fields = [self.graph.fields[name] for name in self.names]
        self.items = [
            name for name, check in self.graph.checks.items() if check.level == "mandatory" and not check.refuses
        ]
        self.tried = 0
        self._batches = Batches(program)
        self._batches.fitting = 500
        self._failures = np.zeros(len(self.items), int)

    def judge(self, designs: Designs) -> Judged:
        self.tried += len(designs)
        if not len(designs):
            return Judged(np.zeros(0, bool), np.zeros(0, bool), np.zeros((0, len(self.items)), np.int8))
        judged = Judged(*map(np.concatenate, zip(*self._map(self._judge, designs), strict=True)))
        self._failures += (judged.statuses == Status.FAIL).sum(axis=0)
        return judged

    def passes(self, designs: Designs) -> Flags:
        """It costs less than judging, since a design is dropped at the first item that it does not meet."""
        self.tried += len(designs)
        return np.concatenate([np.zeros(0, bool), *self._map(self._passes, designs)])

    def utilizations(self, designs: Designs) -> NDArray[np.float64]:
        """A column for each item. An impossible design has none."""
        self.tried += len(designs)
        return np.concatenate([np.zeros((0, len(self.items))), *self._map(self._utilizations, designs)])

    def value(self, term: Term, designs: Designs) -> NDArray[np.float64]:
        parts = self._map(lambda evaluator: np.broadcast_to(evaluator.value(term), evaluator.count), designs)
        return np.concatenate([np.zeros(0), *parts])

    def in_effect(self, column: int, designs: Designs) -> NDArray[np.float64]:
        """The value given, or else the one that stands in for it."""
        key, given = self.keys[column], designs[:, column]
        if key not in self.graph.quantities or not np.isnan(given).any():
            return given.copy()
        return self.value(Reference(key), designs)

    def under(self, prefix: str) -> Flags:
        return np.array([f"{key}.".startswith(f"{prefix}.") for key in self.keys])

    def written(self, design: Designs) -> dict[str, str]:
        given = zip(self.keys, design.tolist(), self.fields, strict=True)
        return {key: text for key, number, field in given if (text := as_typed(number, field, self.polylines))}

    def _map(self, job: Callable[[Evaluator], Any], designs: Designs) -> list[Any]:
        used = np.flatnonzero(~np.isnan(designs).all(axis=0))
        columns = Columns({self.keys[column]: designs[:, column].copy() for column in used}, self.polylines)
        return [found for _, found in self._batches.map(job, columns, len(designs))]

    def _judge(self, evaluator: Evaluator) -> Judged:
        checks, possible = [self.graph.checks[name] for name in self.items], self._possible(evaluator)
        outcomes = [judge.judge(check, evaluator) for check in checks]
        passes = possible & (judge.verdict(zip(checks, outcomes, strict=True)) == Verdict.PASS)
        return Judged(possible, passes, _stacked((outcome.status for outcome in outcomes), evaluator))

    def _passes(self, evaluator: Evaluator) -> Flags:
        rows, is_open, left = np.arange(evaluator.count), np.ones(evaluator.count, bool), evaluator
        passes = np.zeros(evaluator.count, bool)
        for item in np.argsort(-self._failures, kind="stable")[: np.count_nonzero(self._failures)].tolist():
            is_open &= judge.judge(self.graph.checks[self.items[item]], left).status < Status.UNKNOWN
            if is_open.mean() < 0.7:
                if (fewer := left.subset(is_open)) is None:
                    return passes
                rows, is_open, left = rows[is_open], is_open[is_open], fewer
        kept = evaluator.subset(np.isin(np.arange(evaluator.count), rows))
        assert kept is not None
        passes[rows] = self._judge(kept.afresh()).passes
        return passes

    def _utilizations(self, evaluator: Evaluator) -> NDArray[np.float64]:
        checks = (self.graph.checks[name] for name in self.items)
        found = (judge.judge(check, evaluator).utilization if check.comparisons else np.nan for check in checks)
        return np.where(self._possible(evaluator)[:, None], _stacked(found, evaluator), np.nan)

    def _possible(self, evaluator: Evaluator) -> Flags:
        possible = np.ones(evaluator.count, bool)
        possible[[row for row, _, _ in impossibilities(evaluator)]] = False
        return possible


def _stacked(columns: Iterable[Any], evaluator: Evaluator) -> Any:
    return np.column_stack([np.broadcast_to(column, evaluator.count) for column in columns])
