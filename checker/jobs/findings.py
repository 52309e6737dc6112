"""What an audit keeps of a batch of rows: the verdict, the item that governs, and sets of names."""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine import judge
from ..engine.arrays import Mask, anywhere, both, either, some, take
from ..engine.causes import Cause, Causes, Missing
from ..engine.judge import Outcome, Status
from ..engine.rows import Rows
from ..language.graph import Check
from ..wording import Text
from .subject import impossibilities


class Sets(NamedTuple):
    """A set of names for each row. Rows share few distinct sets, so each is kept once."""

    codes: NDArray[np.intp]
    members: list[tuple[Any, ...]]


class Remark(NamedTuple):
    """Something to say of a row: an item for review, an assumed input, or why an item is unknown."""

    kind: str
    subject: str | Text


class Findings(NamedTuple):
    verdict: NDArray[np.int8]
    governing: Sets
    utilization: NDArray[np.float64]
    failed: Sets
    missing: Sets
    remarks: Sets
    faults: dict[int, list[tuple[str, Text]]]  # by row: the input to blame, and why
    statuses: dict[str, Any]


def find(rows: Rows, checks: Mapping[str, Check], set_here: Mapping[str, Mask]) -> Findings:
    outcomes = {name: judge.judge(check, rows) for name, check in checks.items()}
    verdict = judge.verdict(zip(checks.values(), outcomes.values(), strict=True))
    outcomes = {name: outcome for name, outcome in outcomes.items() if outcome is not judge.NOT_APPLICABLE}
    causes = _causes(rows, checks, outcomes)
    remarks: dict[Hashable, Mask] = {Remark("set", key): mask for key, mask in set_here.items()}
    remarks |= {Remark("default", key): mask for key, mask in rows.defaults_taken().items()}
    remarks |= {Remark("reason", cause): mask for cause, mask in causes.items() if not isinstance(cause, Missing)}
    remarks |= {Remark("review", name): outcome.has(Status.REVIEW) for name, outcome in outcomes.items()}
    faults: dict[int, list[tuple[str, Text]]] = {}
    for row, key, text in impossibilities(rows):
        faults.setdefault(row, []).append((key, text))
    return Findings(
        np.broadcast_to(verdict, rows.count),
        *_governing(outcomes, rows.count),
        gather({name: outcome.has(Status.FAIL) for name, outcome in outcomes.items()}, rows.count),
        gather({cause.key: mask for cause, mask in causes.items() if isinstance(cause, Missing)}, rows.count),
        gather(remarks, rows.count),
        faults,
        {name: outcome.status for name, outcome in outcomes.items()},
    )


def gather(masks: Mapping[Any, Mask], count: int) -> Sets:
    """The names whose mask is true, for each row."""
    masks = {name: mask for name, mask in masks.items() if some(mask)}
    varying = {name: mask for name, mask in masks.items() if mask.size > 1 and not mask.all()}
    codes, span = np.zeros(count, np.intp), 1
    for mask in varying.values():  # A bit for each mask, renumbered before the bits run out.
        if span >= 1 << 61:
            distinct, codes = np.unique(codes, return_inverse=True)
            span = len(distinct)
        codes += codes
        codes += mask
        span *= 2
    if span <= count:
        sample = np.full(span, -1)
        sample[codes] = np.arange(count)
        codes, sample = (np.cumsum(sample >= 0) - 1)[codes], sample[sample >= 0]
    else:
        _, sample, codes = np.unique(codes, return_index=True, return_inverse=True)
    names = np.fromiter(masks, object, len(masks))
    table = np.ones((len(sample), len(masks)), bool)
    for column, name in enumerate(masks):
        if name in varying:
            table[:, column] = take(varying[name], sample)
    return Sets(codes, [tuple(names[row]) for row in table])


def _causes(rows: Rows, checks: Mapping[str, Check], outcomes: Mapping[str, Outcome]) -> dict[Cause, Mask]:
    causes = Causes()
    found: dict[Cause, Mask] = {}
    for name, outcome in outcomes.items():
        if some(unknown := outcome.has(Status.UNKNOWN)):
            for cause, mask in _causes_of(checks[name], outcome, rows, causes):
                found[cause] = either(found.get(cause, np.False_), both(mask, unknown))
    return found


def _causes_of(check: Check, outcome: Outcome, rows: Rows, causes: Causes) -> Iterable[tuple[Cause, Mask]]:
    for number, override in enumerate(check.overrides):
        yield override.reason, np.equal(outcome.override, number)
    for step in judge.steps(check, rows):
        for cause, mask in causes.of(step.term, step.rows, check.label).items():
            yield cause, both(anywhere(rows.spread(step.rows, mask, False)), step.where)


def _governing(outcomes: Mapping[str, Outcome], count: int) -> tuple[Sets, NDArray[np.float64]]:
    """The failing item that is farthest over its limit, or with none failing, the passing one that is nearest."""
    best, index, utilization = np.full(count, -1.0), np.zeros(count, np.intp), np.full(count, np.nan)
    for number, outcome in enumerate(outcomes.values(), 1):
        failed = outcome.has(Status.FAIL)
        # A failure without a ratio ranks above every pass, and below every failure that has one.
        rank = np.fmax(outcome.utilization, -2) + 1000.0 * failed if some(failed) else outcome.utilization
        if some(better := both(rank > best, either(failed, outcome.has(Status.PASS)))):
            where = np.flatnonzero(better)
            index[where] = number
            best[where], utilization[where] = take(rank, where), take(outcome.utilization, where)
    return Sets(index, [(), *((name,) for name in outcomes)]), utilization
