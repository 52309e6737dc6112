"""The audit's columns for a number of rows, as they are filled in group by group."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..engine.judge import Status
from .findings import Findings, Sets
from .flaws import Flaw, Gravity

VERDICTS = ("pass", "incomplete", "fail", "invalid")  # by the engine's code
PASS, INCOMPLETE, FAIL, INVALID = range(4)
STATUSES = (*(status.name.lower() for status in Status), "")  # The last is for an item that a row does not have.
COMPUTED = ("governing", "failed", "missing", "remarks")


class SetColumn:
    def __init__(self, count: int) -> None:
        self.codes = np.zeros(count, np.int32)
        self.members: dict[Any, int] = {(): 0}

    def fill(self, where: Any, sets: Sets) -> None:
        known = np.array([self.members.setdefault(one, len(self.members)) for one in sets.members], np.int32)
        if len(self.members) > 1:  # Until then every row has none.
            self.codes[where] = known.take(sets.codes, mode="clip") if len(known) > 1 else known[0]

    def extend(self, where: Any, sets: Sets) -> None:
        """Adds to what the rows have."""
        pairs = combined(self.of(where), sets)
        self.fill(where, Sets(pairs.codes, [old + new for old, new in pairs.members]))

    def of(self, where: Any) -> Sets:
        return Sets(self.codes[where], list(self.members))


def combined(first: Sets, second: Sets) -> Sets:
    """The pairs that occur."""
    width = len(second.members)
    flat = first.codes.astype(np.intp) * width + second.codes
    if len(first.members) * width <= 1 << 20:
        occurs = np.bincount(flat) > 0
        distinct, codes = np.flatnonzero(occurs), (np.cumsum(occurs) - 1).take(flat)
    else:
        distinct, codes = np.unique(flat, return_inverse=True)
    return Sets(codes, [(first.members[pair // width], second.members[pair % width]) for pair in distinct.tolist()])


class ResultColumns:
    def __init__(self, count: int) -> None:
        self.verdict = np.full(count, INVALID, np.int8)
        self.utilization = np.full(count, np.nan)
        self.points = np.zeros(count, np.float32)
        self.shown = np.full(count, np.nan, np.float32)  # the figure that a list of visits gives
        self.group, self.governing, self.failed, self.missing, self.remarks = (SetColumn(count) for _ in range(5))
        self.concerns, self.flaws = SetColumn(count), SetColumn(count)
        self.statuses: dict[str, NDArray[np.int8]] = {}

    def record(self, where: Any, group: tuple[str, str], findings: Findings, items: Iterable[str]) -> None:
        self.verdict[where], self.utilization[where] = findings.verdict, findings.utilization
        self.group.fill(where, Sets(np.zeros(1, np.intp), [group]))
        for name in COMPUTED:
            getattr(self, name).fill(where, getattr(findings, name))
        if weight := findings.weight:
            self.points[where], self.shown[where] = weight.points, weight.shown
            self.concerns.fill(where, weight.concerns)
        for name in items:
            self._statuses_of(name)[where] = findings.statuses.get(name, Status.NOT_APPLICABLE)

    def adopt(self, rows: NDArray[np.intp], other: "ResultColumns") -> None:
        for name in ("verdict", "utilization", "points", "shown"):
            getattr(self, name)[rows] = getattr(other, name)[rows]
        for name in ("group", *COMPUTED, "concerns", "flaws"):
            getattr(self, name).fill(rows, getattr(other, name).of(rows))
        for name, statuses in other.statuses.items():
            self._statuses_of(name)[rows] = statuses[rows]

    def blame(self, rows: NDArray[np.intp], flaws: list[tuple[Flaw, ...]]) -> None:
        if flaws:
            self.flaws.extend(rows, Sets(np.arange(len(flaws)), flaws))

    def gravities(self) -> NDArray[np.int8]:
        table = [max((flaw.gravity for flaw in flaws), default=0) for flaws in self.flaws.members]
        return np.array(table, np.int8).take(self.flaws.codes)

    def settle(self) -> None:
        """Nothing that was computed for an invalid row is reported, but it keeps its place among the visits."""
        if len(self.flaws.members) == 1:
            return
        gravity = self.gravities()
        self.verdict[(gravity > 0) & (self.verdict == PASS)] = INCOMPLETE
        invalid = (gravity == Gravity.FATAL) | ((gravity == Gravity.UNREADABLE) & (self.verdict != FAIL))
        self.verdict[invalid], self.utilization[invalid] = INVALID, np.nan
        for name in COMPUTED:
            getattr(self, name).codes[invalid] = 0
        for statuses in self.statuses.values():
            statuses[invalid] = len(STATUSES) - 1

    def urgency(self) -> NDArray[np.int64]:
        """Higher is visited sooner: any wall before one that passes, then by points, failure and utilization."""
        points = np.rint(np.clip(self.points, -1e6, 1e6) * np.float64(100)).astype(np.int64)
        ratio = np.fmin(self.utilization, 500, where=~np.isnan(self.utilization), out=np.ones(len(points)))
        failing = (self.verdict == FAIL) * (1 << 19) + (ratio * 1000).astype(np.int64)
        found: NDArray[np.int64] = (self.verdict != PASS) * (1 << 50) + points * (1 << 20) + failing
        return found

    def _statuses_of(self, name: str) -> NDArray[np.int8]:
        if name not in self.statuses:
            self.statuses[name] = np.full(len(self.verdict), len(STATUSES) - 1, np.int8)
        return self.statuses[name]


def ranks_of(urgency: NDArray[np.int64]) -> NDArray[np.int32]:
    """From 1. Of two that are alike, the earlier row comes first."""
    ranks = np.empty(len(urgency), np.int32)
    ranks[np.argsort(-urgency, kind="stable")] = np.arange(1, len(urgency) + 1)
    return ranks
