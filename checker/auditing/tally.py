"""What an audit comes to as a whole: counts, the items that fail most, the worst walls, what to measure next."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ..language.graph import Check, Field
from ..wording import Text
from .result_columns import VERDICTS, ResultColumns, SetColumn
from .row_judge import RowJudge

LISTED = 10
# Upper ends. A ratio of exactly 1 meets its limit.
BANDS = (0.5, 0.8, 1.0, 1.2, 1.5, 2.0, np.inf)


class Wall(NamedTuple):
    number: int
    name: str
    group: tuple[str, str]
    governing: str
    utilization: float | None
    failures: int
    cells: tuple[Any, ...]


class Tally:
    def __init__(self, name: str, row_judge: RowJudge, settings: Mapping[str, str], notes: list[Text]) -> None:
        self.name, self.row_judge, self.settings, self.notes = name, row_judge, settings, notes
        self.rows = 0
        self.verdicts: Counter[str] = Counter()
        self.failures: Counter[tuple[tuple[str, str], str]] = Counter()  # by profile and structure, and item
        self.needed: Counter[str] = Counter()  # among the incomplete walls
        self.settles: Counter[str] = Counter()  # those of them that lack nothing else
        self.assumed: Counter[tuple[str, str]] = Counter()  # by `set` or `default`, and key
        self.passes_to_review = 0
        self.bands = np.zeros(len(BANDS), int)
        self.failures_without_ratio = 0
        self.worst: list[Wall] = []
        self.invalid: list[str] = []

    @property
    def verdict(self) -> str:
        return max(+self.verdicts, key=VERDICTS.index)

    def add(self, table: pl.DataFrame, numbers: NDArray[np.int64], found: ResultColumns) -> None:
        self.rows += len(numbers)
        self.verdicts.update(dict(zip(VERDICTS, np.bincount(found.verdict, minlength=4).tolist(), strict=True)))
        has = {verdict: found.verdict == code for code, verdict in enumerate(VERDICTS)}
        for (group, failed), count in _combinations(has["fail"], found.group, found.failed):
            self.failures.update({(group, name): count for name in failed})
        for (missing,), count in _combinations(has["incomplete"], found.missing):
            self.needed.update(dict.fromkeys(missing, count))
            self.settles.update(dict.fromkeys(missing if len(missing) == 1 else (), count))
        for (remarks,), count in _combinations(~has["invalid"], found.remarks):
            self.assumed.update({remark: count for remark in remarks if remark.kind in ("set", "default")})
        for (remarks,), count in _combinations(has["pass"], found.remarks):
            self.passes_to_review += count * any(remark.kind == "review" for remark in remarks)
        # An incomplete wall would look safe by the few items that it could be judged on.
        ratios = found.utilization[~np.isnan(found.utilization) & ~has["incomplete"]]
        self.bands += np.bincount(np.searchsorted(BANDS, ratios), minlength=len(BANDS))
        self.failures_without_ratio += int(np.isnan(found.utilization[has["fail"]]).sum())
        self.invalid += table["message"].gather(sorted(found.faults)[: LISTED - len(self.invalid)]).to_list()
        self._rank(table, numbers, np.flatnonzero(has["fail"]), found)

    def check(self, group: tuple[str, str], name: str) -> Check:
        return self.row_judge.plans[group].checks[name]

    def field(self, key: str) -> Field | None:
        programs = (plan.batches.program for plan in self.row_judge.plans.values())
        return next((program.graph.fields[key] for program in programs if key in program.graph.fields), None)

    def _rank(
        self, table: pl.DataFrame, numbers: NDArray[np.int64], failing: NDArray[Any], found: ResultColumns
    ) -> None:
        ratios = np.nan_to_num(found.utilization[failing], nan=1)
        named, groups = self.row_judge.layout.own.get("name", 0), list(found.group.members)
        for row in failing[np.argsort(-ratios, kind="stable")[:LISTED]].tolist():
            added, cells = table.row(row, named=True), table.row(row)
            failures = len(added["failed"].split())
            name, group = cells[named] or "", groups[found.group.codes[row]]
            self.worst.append(
                Wall(int(numbers[row]), name, group, added["governing"], added["utilization"], failures, cells)
            )
        self.worst = sorted(self.worst, key=lambda wall: -(wall.utilization or 1))[:LISTED]


def _combinations(where: NDArray[np.bool_], *columns: SetColumn) -> Iterator[tuple[tuple[Any, ...], int]]:
    members = [list(column.members) for column in columns]
    shape = tuple(map(len, members))
    flat = np.ravel_multi_index([column.codes[where] for column in columns], shape)
    distinct, counts = np.unique(flat, return_counts=True)
    for count, *codes in zip(counts.tolist(), *np.unravel_index(distinct, shape), strict=True):
        yield tuple(known[code] for known, code in zip(members, codes, strict=True)), count
