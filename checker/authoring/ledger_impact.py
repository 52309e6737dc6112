"""The walls of a ledger whose verdict differs between two profiles, and the rule that changes each."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..auditing.ledger_run import LedgerRun, Options, judge_frame
from ..auditing.result_columns import INVALID, VERDICTS, ResultColumns
from ..auditing.row_judge import ColumnAt, RowJudge
from ..derivation.deciding_rules import causes_of
from ..engine.judge import Status
from ..engine.program import Profile
from ..language.meaning import differing
from ..wording import Language

AT_ONCE = 2000


class ChangedWall(NamedTuple):
    row: int
    name: str
    before: str
    after: str
    items: list[str]
    rules: list[str]


class Impact(NamedTuple):
    rows: int
    invalid: int  # under both
    walls: list[ChangedWall]


def impact(ledger: Path, first: Profile, second: Profile, options: Options, language: Language) -> Impact:
    """Every row is judged under both, whatever a `profile` column says."""
    audits = [LedgerRun(ledger, profile, options, language) for profile in (first, second)]
    for audit in audits:
        audit.row_judge.items, audit.row_judge.ranked = True, False
        audit.layout.own.pop("profile", None)
    row_judges, named = [audit.row_judge for audit in audits], audits[1].layout.own.get("name", 0)
    rows, invalid = 0, 0
    walls: list[ChangedWall] = []
    for frame, cells in audits[1].read():
        before, after = (judge_frame(frame, cells, row_judge) for row_judge in row_judges)
        rows, invalid = (
            rows + len(frame.numbers),
            invalid + int((np.minimum(before.verdict, after.verdict) == INVALID).sum()),
        )
        changed = {
            row: ChangedWall(
                int(frame.numbers[row]),
                frame.cells[row, named] or "",
                VERDICTS[before.verdict[row]],
                VERDICTS[after.verdict[row]],
                [],
                [],
            )
            for row in np.flatnonzero(before.verdict != after.verdict).tolist()
        }
        for row, item, rule in _causes(row_judges, cells, before, after):
            changed[row].items.extend({item} - {*changed[row].items})
            changed[row].rules.extend({rule} - {*changed[row].rules})
        walls += changed.values()
    return Impact(rows, invalid, walls)


def _causes(
    row_judges: list[RowJudge], cells: ColumnAt, before: ResultColumns, after: ResultColumns
) -> Iterator[tuple[int, str, str]]:
    """Each row, an item that changes its verdict, and a rule that changes that item."""
    worse = np.maximum(before.verdict, after.verdict)
    changed = (before.verdict != after.verdict) & (worse != INVALID)
    for (*_, structure), code in ((group, code) for group, code in after.group.members.items() if group):
        index = np.flatnonzero(changed & (after.group.codes == code))
        for part in (index[start : start + AT_ONCE] for start in range(0, len(index), AT_ONCE)):
            first, second = (row_judge.evaluator_of(cells, structure, part) for row_judge in row_judges)
            candidates = differing(first.program.graph, second.program.graph)
            deciding = np.where(worse[part] == VERDICTS.index("fail"), Status.FAIL.value, Status.UNKNOWN.value)
            for item in before.statuses | after.statuses:
                matters = _has(before, item, part, deciding) != _has(after, item, part, deciding)
                for rule, mask in causes_of(item, first, second, candidates).items() if matters.any() else ():
                    yield from ((row, item, rule) for row in part[matters & mask].tolist())


def _has(verdicts: ResultColumns, item: str, rows: NDArray[np.intp], status: NDArray[np.int64]) -> NDArray[np.bool_]:
    found: NDArray[np.bool_] = verdicts.statuses[item][rows] == status if item in verdicts.statuses else rows < 0
    return found
