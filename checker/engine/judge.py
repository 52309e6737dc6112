"""A check's outcome for every row, and the verdict over all checks."""

from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..language.graph import Check, Comparison
from ..wording import Text, say
from .arrays import FALSE, UNKNOWN, Array, Mask, both, choose, compare, either, holds, is_unknown, some
from .evaluator import Evaluator
from .hazards import unread, unread_reasons
from .states import State, states_of

SLIGHT = 1e-9  # in utilization: a state that differs by less is no worse


class Status(IntEnum):
    NOT_APPLICABLE = 0
    PASS = 1
    REVIEW = 2
    WARN = 3
    UNKNOWN = 4
    FAIL = 5


class Verdict(IntEnum):
    PASS = 0
    INCOMPLETE = 1
    FAIL = 2


class Outcome(NamedTuple):
    status: Any
    value: Array = UNKNOWN
    limit: Array = UNKNOWN
    utilization: Array = UNKNOWN
    comparison: Any = 0  # which end of a range is reported
    override: Any = -1  # which of the check's overrides settled it
    state: Any = 0  # which of its states, from 1, is worse than the design as it is given

    def has(self, status: Status) -> Mask:
        found: Mask = self.status == status.value  # With the enum itself, numpy would widen the array first.
        return found


NOT_APPLICABLE = Outcome(np.int8(Status.NOT_APPLICABLE))


def judge(check: Check, evaluator: Evaluator) -> Outcome:
    """In the worst of its states."""
    outcome = _in_one_state(check, evaluator)
    if evaluator.count > 1:  # A single wall's working is printed.
        evaluator.shed()
    for number, state in enumerate(states_of(check, evaluator) if check.aways else (), 1):
        found = _in_one_state(check, state.evaluator)
        state.evaluator.shed()
        if found is NOT_APPLICABLE:
            continue
        parts = zip(found._replace(state=number), NOT_APPLICABLE, strict=True)
        other = Outcome(*(evaluator.spread(state.rows, part, elsewhere) for part, elsewhere in parts))
        ratio = choose(both(outcome.has(Status.PASS), is_unknown(outcome.utilization)), FALSE, outcome.utilization)
        is_higher = (other.status == outcome.status) & (other.utilization > ratio + SLIGHT)
        if some(worse := (other.status > outcome.status) | is_higher):
            outcome = Outcome(*(choose(worse, *pair) for pair in zip(other, outcome, strict=True)))
    return outcome


def state_of(check: Check, outcome: Outcome, evaluator: Evaluator) -> State | None:
    """For one design, the state that gave the outcome, unless that is the design as it is given."""
    number = np.asarray(outcome.state).item()
    return [*states_of(check, evaluator)][number - 1] if number else None


def _in_one_state(check: Check, evaluator: Evaluator) -> Outcome:
    applies = evaluator.value(check.when)
    if check.unread:
        masks: list[Mask] = [np.False_, *unread(check, evaluator).values()]
        applies = choose(reduce(either, masks), applies, FALSE)
    subset = evaluator.subset(applies != 0)
    if subset is None:
        return NOT_APPLICABLE
    parts = zip(_outcome(check, subset), NOT_APPLICABLE, strict=True)
    outcome = Outcome(*(part if part is other else evaluator.spread(subset, part, other) for part, other in parts))
    # A person can tell whether a clause applies, so doubt leaves a review standing.
    doubt = Status.REVIEW if check.level == "review" else Status.UNKNOWN
    outcome = outcome._replace(status=choose(is_unknown(applies), np.int8(doubt), outcome.status))
    if check.unless_shown and some(unknown := outcome.has(Status.UNKNOWN)):
        shown = both(unknown, evaluator.value(check.unless_shown) == 1)
        return outcome._replace(status=choose(shown, np.int8(Status.REVIEW), outcome.status))
    return outcome


def may_fail(check: Check, evaluator: Evaluator) -> bool:
    """False if no row fails. It costs less than judging."""
    subset = evaluator.subset(evaluator.value(check.when) == 1)
    return subset is not None and (bool(check.overrides) or some(subset.value(check.require) == 0))


def remarks_on(check: Check, outcome: Outcome, evaluator: Evaluator) -> Iterator[tuple[Text, Mask]]:
    """What the check itself says of its outcome, and on which rows."""
    yield from unread_reasons(check, evaluator)
    for number, state in enumerate(states_of(check, evaluator) if some(np.not_equal(outcome.state, 0)) else (), 1):
        yield say("results.state", state=state.label), np.equal(outcome.state, number)
    for number, override in enumerate(check.overrides):
        yield override.reason, np.equal(outcome.override, number)
    missed = both(outcome.has(Status[check.miss.upper()]), np.equal(outcome.override, -1))
    if check.reason and (subset := evaluator.subset(missed)):
        unmet = evaluator.spread(subset, subset.value(check.require) == 0, False)
        yield check.reason, both(missed, either(unmet, np.not_equal(outcome.state, 0)))
    if check.unless_shown:
        label = evaluator.program.graph.quantities[check.unless_shown.name].label
        yield say("results.may_declare", label=label), outcome.has(Status.UNKNOWN)


def declaration_of(check: Check, evaluator: Evaluator) -> Text:
    assert check.unless_shown
    return say("results.declaration", label=evaluator.program.graph.quantities[check.unless_shown.name].label)


def verdict(outcomes: Iterable[tuple[Check, Outcome]]) -> Any:
    failed: Mask = np.False_
    unknown, computed = failed, failed
    for check, outcome in outcomes:
        if check.level == "mandatory":
            failed = either(failed, outcome.has(Status.FAIL))
            unknown = either(unknown, outcome.has(Status.UNKNOWN))
            computed = computed if check.miss_is_unknown else either(computed, outcome.has(Status.PASS))
    return np.maximum(failed * np.int8(Verdict.FAIL), either(unknown, ~computed) * np.int8(Verdict.INCOMPLETE))


def _outcome(check: Check, evaluator: Evaluator) -> Outcome:
    missed = np.int8(Status[check.miss.upper()])
    met = evaluator.value(check.require)
    status = choose(is_unknown(met), np.int8(Status.UNKNOWN), missed + (met == 1) * np.int8(Status.PASS - missed))
    outcome = Outcome(status)
    for number, comparison in enumerate(check.comparisons):
        other = _measure(comparison, evaluator, status, number)
        if number:
            broken = compare(other.value, comparison.relation, other.limit) == 0
            worse = broken | (other.utilization > outcome.utilization)
            other = Outcome(*(choose(worse, *pair) for pair in zip(other, outcome, strict=True)))
        outcome = other
    outcome = outcome._replace(utilization=UNKNOWN) if check.miss_is_unknown else outcome
    for number, override in reversed(list(enumerate(check.overrides))):
        applies = evaluator.value(override.when)
        if not some(applies != 0):
            continue
        forced = missed if override.status == "fail" else np.int8(Status[override.status.upper()])
        # Where the circumstance is in doubt, only a failure that stands either way is certain.
        certain = (outcome.status == missed) & (forced == missed)
        doubt = is_unknown(applies) & ~certain
        status = choose(doubt, np.int8(Status.UNKNOWN), outcome.status)
        unsettled = outcome._replace(status=status, override=choose(doubt, -1, outcome.override))
        settled = Outcome(forced, limit=outcome.limit, override=number)
        if override.status == "warn":  # The figure is sound, and only counts for less.
            settled = outcome._replace(status=forced, override=number)
        pairs = zip(settled, unsettled, strict=True)
        outcome = Outcome(*(choose(applies == 1, *pair) for pair in pairs))
    return outcome


def _measure(comparison: Comparison, evaluator: Evaluator, status: Any, number: int) -> Outcome:
    value, limit = evaluator.value(comparison.left), evaluator.value(comparison.right)
    demand, capacity = (value, limit) if comparison.relation[0] == "<" else (limit, value)
    ratio = np.maximum(demand / capacity, 0)
    if some(abs(ratio - 1) < 1e-8):
        ratio = choose(holds(value, "==", limit), np.float64(1), ratio)
    ratio = choose(holds(capacity, ">", 0), ratio, UNKNOWN)
    return Outcome(status, value, limit, UNKNOWN if comparison.relation in ("==", "!=") else ratio, number)
