"""What an audit keeps of a batch of rows: the verdict, the item that governs, and sets of names."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from itertools import compress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine import judge
from ..engine.arrays import UNKNOWN, Array, Mask, anywhere, both, choose, either, some, take
from ..engine.causes import Cause, Causes, Missing
from ..engine.evaluator import Evaluator
from ..engine.judge import Outcome, Status
from ..inputs.loaded_design import impossibilities
from ..language.graph import Check
from ..wording import Text
from .concerns import weigh


class Sets(NamedTuple):
    """A set of names for each row. Rows share few distinct sets, so each is kept once."""

    codes: NDArray[np.integer]
    members: list[tuple[Any, ...]]


class Remark(NamedTuple):
    """Something to say of a row: an item for review, an assumed input, or why an item is unknown."""

    kind: str
    subject: str | Text


class Weight(NamedTuple):
    points: Array
    concerns: Sets
    shown: Array


class Findings(NamedTuple):
    verdict: NDArray[np.int8]
    governing: Sets
    utilization: NDArray[np.float64]
    failed: Sets
    missing: Sets
    remarks: Sets
    faults: dict[int, list[tuple[str, Text]]]  # by row: the input to blame, and why
    statuses: dict[str, Any]
    weight: Weight | None


def find(evaluator: Evaluator, checks: Mapping[str, Check], set_here: Mapping[str, Mask], *, ranked: bool) -> Findings:
    outcomes = {name: judge.judge(check, evaluator) for name, check in checks.items()}
    verdict = judge.verdict(zip(checks.values(), outcomes.values(), strict=True))
    outcomes = {name: outcome for name, outcome in outcomes.items() if outcome is not judge.NOT_APPLICABLE}
    causes = _causes(evaluator, checks, outcomes)
    remarks: dict[Hashable, Mask] = {Remark("set", key): mask for key, mask in set_here.items()}
    remarks |= {Remark("default", key): mask for key, mask in evaluator.defaults_taken().items()}
    remarks |= {Remark("reason", cause): mask for cause, mask in causes.items() if not isinstance(cause, Missing)}
    remarks |= {Remark("review", name): outcome.has(Status.REVIEW) for name, outcome in outcomes.items()}
    for name in (name for name in outcomes if checks[name].unless_shown):
        remark = Remark("reason", judge.declaration_of(checks[name], evaluator))
        remarks[remark] = either(remarks.get(remark, np.False_), outcomes[name].has(Status.REVIEW))
    faults: dict[int, list[tuple[str, Text]]] = {}
    for row, key, text in impossibilities(evaluator):
        faults.setdefault(row, []).append((key, text))
    weighed = weigh(evaluator, outcomes) if ranked else None
    return Findings(
        np.broadcast_to(verdict, evaluator.count),
        *_governing(outcomes, evaluator.count),
        gather({name: outcome.has(Status.FAIL) for name, outcome in outcomes.items()}, evaluator.count),
        gather({cause.key: mask for cause, mask in causes.items() if isinstance(cause, Missing)}, evaluator.count),
        gather(remarks, evaluator.count),
        faults,
        {name: outcome.status for name, outcome in outcomes.items()},
        weighed and Weight(weighed.points, gather(weighed.concerns, evaluator.count), weighed.shown),
    )


def gather(masks: Mapping[Any, Mask], count: int) -> Sets:
    """The names whose mask is true, for each row."""
    masks = {name: mask for name, mask in masks.items() if some(mask)}
    varying = {name: mask for name, mask in masks.items() if mask.size > 1 and not mask.all()}
    if not varying:
        return Sets(np.zeros(count, np.uint8), [tuple(masks)])
    codes, sample = _patterns(list(varying.values()), count)
    table = np.ones((len(sample), len(masks)), bool)
    for column, name in enumerate(masks):
        if name in varying:
            table[:, column] = take(varying[name], sample)
    return Sets(codes, [tuple(compress(masks, row)) for row in table.tolist()])


def _patterns(masks: Sequence[Mask], count: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Number the combinations of masks that occur: each row's number, and a row that has each number."""
    bits: NDArray[Any] = np.zeros(count, np.uint16 if len(masks) <= 16 else np.int64)
    span = 1
    for mask in masks:  # A bit for each mask, renumbered before the bits run out.
        if span >= 1 << 61:
            distinct, bits = np.unique(bits, return_inverse=True)
            span = len(distinct)
        bits += bits
        bits += mask
        span *= 2
    if span > 1 << 16:
        distinct, bits = np.unique(bits, return_inverse=True)
        span = len(distinct)
    codes, sample = bits.astype(np.intp, copy=False), np.full(span, -1)
    sample[codes] = np.arange(count)
    return (np.cumsum(sample >= 0) - 1).take(codes), sample[sample >= 0]


def _causes(evaluator: Evaluator, checks: Mapping[str, Check], outcomes: Mapping[str, Outcome]) -> dict[Cause, Mask]:
    causes = Causes()
    found: dict[Cause, Mask] = {}
    for name, outcome in outcomes.items():
        if some(unknown := outcome.has(Status.UNKNOWN)):
            for cause, mask in _causes_of(checks[name], outcome, evaluator, causes):
                found[cause] = either(found.get(cause, np.False_), both(mask, unknown))
    return found


def _causes_of(check: Check, outcome: Outcome, evaluator: Evaluator, causes: Causes) -> Iterable[tuple[Cause, Mask]]:
    yield from judge.remarks_on(check, outcome, evaluator)
    for step in evaluator.check_steps(check):
        for cause, mask in causes.of(step.term, step.evaluator, check.label).items():
            yield cause, both(anywhere(evaluator.spread(step.evaluator, mask, False)), step.where)


def _governing(outcomes: Mapping[str, Outcome], count: int) -> tuple[Sets, NDArray[np.float64]]:
    """The failing item that is farthest over its limit, or with none failing, the passing one that is nearest."""
    sound: Mask = np.True_
    for outcome in outcomes.values():
        sound = both(sound, ~outcome.has(Status.FAIL))
    best, index = np.float64(-1), np.zeros(count, np.int32)
    for number, outcome in enumerate(outcomes.values(), 1):
        failed = outcome.has(Status.FAIL)
        if some(eligible := either(failed, both(sound, outcome.has(Status.PASS)))):
            higher = both(eligible, outcome.utilization > best)
            best = choose(higher, outcome.utilization, best)
            # A failure without a ratio governs until one with a ratio is found.
            np.maximum(index, either(higher, both(failed, index == 0)) * np.int32(number), out=index)
    return Sets(index, [(), *((name,) for name in outcomes)]), np.broadcast_to(choose(best < 0, UNKNOWN, best), count)
