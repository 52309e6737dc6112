"""Which of two profiles' differing rules change an item.

Each is tried alone: the second profile is evaluated with that one value taken from the first.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from operator import or_
from typing import Any

import numpy as np

from ..engine import judge
from ..engine.arrays import Mask
from ..engine.evaluator import Evaluator
from ..engine.states import states_of
from ..language.graph import Check, Reference, Term
from ..language.meaning import check_meaning
from ..wording import Text

SLIGHT = 1e-4  # of a utilization


def upstream(terms: Sequence[Term], evaluator: Evaluator, seen: set[Term | str] | None = None) -> Iterator[str]:
    """The names of the values that the terms consult for any of the rows."""
    seen = set() if seen is None else seen
    for term in terms:
        key = term.name if isinstance(term, Reference) else term
        if key not in seen:
            seen.add(key)
            if isinstance(key, str):
                yield key
            yield from upstream([step.term for step in evaluator.steps(term)], evaluator, seen)


def causes_of(item: str, first: Evaluator, second: Evaluator, candidates: Sequence[str]) -> dict[str, Mask]:
    """For each cause, the rows where it is one. The item's own name stands for a difference in the check itself.

    The causes are those that alone bring the first profile's status back. Where none does, they are all that move
    the item.
    """
    checks = [evaluator.program.graph.checks.get(item) for evaluator in (first, second)]
    if checks[0] is None or checks[1] is None:
        return {item: np.ones(first.count, bool)}
    wanted, found = judge.judge(checks[0], first), judge.judge(checks[1], second)
    consulted = set(upstream([step.term for step in second.check_steps(checks[1])], second))
    deciding: dict[str, Any] = {}
    moving: dict[str, Any] = {}
    for name in (name for name in candidates if name in consulted):
        if tried := _borrowing(name, first, second, checks[1]):
            deciding[name] = tried.status == wanted.status
            moving[name] = (tried.status != found.status) | (np.abs(tried.utilization - found.utilization) > SLIGHT)
    nowhere = np.zeros(first.count, bool)
    undecided = ~reduce(or_, deciding.values(), nowhere)
    causes = {name: deciding[name] | (undecided & moving[name]) for name in deciding}
    own = check_meaning(checks[0], first.program.graph) != check_meaning(checks[1], second.program.graph)
    causes[item] = undecided & (own or ~reduce(or_, causes.values(), nowhere))
    return {name: mask for name, mask in causes.items() if mask.any()}


def untried_state(item: str, first: Evaluator, second: Evaluator) -> tuple[Text | None, bool]:
    """Of one design: the state that governs under the second profile, if the first never tries it.

    Also whether that alone accounts for the difference.
    """
    theirs, ours = (evaluator.program.graph.checks.get(item) for evaluator in (first, second))
    state = theirs and ours and judge.state_of(ours, judge.judge(ours, second), second)
    if not (theirs and ours and state) or state.label in (one.label for one in states_of(theirs, first)):
        return None, False
    return state.label, bool(judge.judge(ours._replace(aways=()), second).status == judge.judge(theirs, first).status)


def _borrowing(name: str, first: Evaluator, second: Evaluator, check: Check) -> judge.Outcome | None:
    quantities = [evaluator.program.graph.quantities[name] for evaluator in (first, second)]
    if quantities[0].axes or quantities[1].axes:
        return None
    theirs, ours = first.value(quantities[0].term), second.value(quantities[1].term)
    if np.allclose(theirs, ours, rtol=1e-9, atol=0, equal_nan=True):
        return None
    trial = Evaluator(second.program, second.columns, second.count)
    trial.suppose(name, theirs)
    return judge.judge(check, trial)
