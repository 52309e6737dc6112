"""What an audit comes to as a whole: counts, the walls to visit, the faults by cause, what to measure next."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..inputs.ledger.sheet import Frame
from ..language.graph import Check
from ..wording import Text
from .column_words import ColumnWords, row_in
from .flaws import Flaw
from .result_columns import PASS, VERDICTS, ResultColumns, SetColumn

LISTED = 10
MOST_VALUES = 200  # that are kept of one cause
# Upper ends. A ratio of exactly 1 meets its limit.
BANDS = (0.5, 0.8, 1.0, 1.2, 1.5, 2.0, np.inf)


class Wall(NamedTuple):
    urgency: int
    row: Text
    group: tuple[str, ...]  # its profile and structure; empty if it has none
    verdict: str
    shown: float
    reason: str
    cells: tuple[Any, ...]


@dataclass
class FaultGroup:
    """The rows that have one kind of flaw in one column."""

    first: Flaw
    row: Text  # the first
    count: int = 0
    values: Counter[str] = field(default_factory=Counter)


class Tally:
    def __init__(self, name: str, words: ColumnWords, settings: Mapping[str, str], visits: int | None) -> None:
        self.name, self.words, self.row_judge, self.settings = name, words, words.row_judge, settings
        self.most_visits = visits
        self.notes: list[Text] = []
        self.rows = 0
        self.verdicts: Counter[str] = Counter()
        self.failures: Counter[tuple[tuple[str, str], str]] = Counter()  # by profile and structure, and item
        self.needed: Counter[str] = Counter()  # among the incomplete walls
        self.settles: Counter[str] = Counter()  # those of them that lack nothing else
        self.assumed: Counter[tuple[str, str]] = Counter()  # by `set` or `default`, and key
        self.passes_to_review = 0
        self.bands = np.zeros(len(BANDS), int)
        self.failures_without_ratio = 0
        self.visits: list[Wall] = []  # by rank
        self.faults: dict[tuple[str, str | Text], FaultGroup] = {}  # by column and cause
        self.skipped: list[tuple[Text, str]] = []  # rows that are no walls
        self.shared: Iterable[list[int]] = ()  # the columns that lie under another's header
        self.filled: set[int] = set()  # the columns that hold anything

    @property
    def verdict(self) -> str:
        return max(+self.verdicts, key=VERDICTS.index)

    def add(self, frame: Frame, found: ResultColumns, urgency: NDArray[np.int64]) -> None:
        self.rows += len(frame.numbers)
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
        unseen = ((at, column) for at, column in enumerate(frame.cells) if at not in self.filled)
        self.filled |= {at for at, column in unseen if str(column.max() or "").strip()}
        self._group_faults(frame, found.flaws)
        self._list_visits(frame, found, urgency)

    def check(self, group: tuple[str, str], name: str) -> Check:
        return self.row_judge.plans[group].checks[name]

    def _group_faults(self, frame: Frame, flaws: SetColumn) -> None:
        members, rows = list(flaws.members), np.flatnonzero(flaws.codes)
        found = np.unique(flaws.codes[rows], return_index=True, return_counts=True)
        for code, first, count in sorted(zip(*(part.tolist() for part in found), strict=True), key=lambda one: one[1]):
            for flaw in members[code]:
                row = row_in(frame.sheet, frame.numbers[rows[first]])
                group = self.faults.setdefault((flaw.column, flaw.cause), FaultGroup(flaw, row))
                group.count += count
                if flaw.value and (len(group.values) < MOST_VALUES or flaw.value in group.values):
                    group.values[flaw.value] += count

    def _list_visits(self, frame: Frame, found: ResultColumns, urgency: NDArray[np.int64]) -> None:
        is_full = len(self.visits) == self.most_visits and self.visits
        rows = np.flatnonzero((found.verdict != PASS) & (urgency > self.visits[-1].urgency if is_full else True))
        rows = rows[np.argsort(-urgency[rows], kind="stable")[: self.most_visits]]
        groups, (codes, reasons) = list(found.group.members), self.words.reasons(found, rows)
        self.visits += [
            Wall(
                int(urgency[row]), row_in(frame.sheet, frame.numbers[row]), groups[found.group.codes[row]],
                VERDICTS[found.verdict[row]], float(found.shown[row]), reasons[code], cells,
            )
            for row, code, cells in zip(rows.tolist(), codes.tolist(), frame.cells[rows].rows(), strict=True)
        ]  # fmt: skip
        self.visits = sorted(self.visits, key=lambda wall: -wall.urgency)[: self.most_visits]


def _combinations(where: NDArray[np.bool_], *columns: SetColumn) -> Iterator[tuple[tuple[Any, ...], int]]:
    members = [list(column.members) for column in columns]
    shape = tuple(map(len, members))
    flat = np.ravel_multi_index([column.codes[where] for column in columns], shape)
    distinct, counts = np.unique(flat, return_counts=True)
    for count, *codes in zip(counts.tolist(), *np.unravel_index(distinct, shape), strict=True):
        yield tuple(known[code] for known, code in zip(members, codes, strict=True)), count
