"""The states that a design can be in: with and without each load that can be away."""

from collections.abc import Callable, Iterator
from functools import reduce
from itertools import combinations
from typing import NamedTuple

import numpy as np

from ..language.graph import Away, Axis, Check, Reference, Term
from ..language.reach import parts_of, resting_on
from ..wording import Text
from .arrays import Array, both, some
from .evaluator import Evaluator
from .program import Program

MOST_WALKED = 64

_walked: dict[tuple[Term, ...], Callable[[Term], bool]] = {}  # Every batch asks the same of the same graph.


class State(NamedTuple):
    without: tuple[Away, ...]
    rows: Evaluator  # those that have all these loads, as a subset of the design's own
    evaluator: Evaluator  # the same rows without them

    @property
    def label(self) -> Text:
        return Text(*map(str.join, ("、", "; "), zip(*(away.label for away in self.without), strict=True)))


def states_of(check: Check, evaluator: Evaluator) -> Iterator[State]:
    """Those other than the design as it is given. Checks share them, and so all that is worked out in them."""
    present = [away for away in check.aways if some(evaluator.value(away.when) == 1)]
    for without in (chosen for count in range(len(present)) for chosen in combinations(present, count + 1)):
        if without not in evaluator.states:
            evaluator.states[without] = _state(without, evaluator)
        if state := evaluator.states[without]:
            yield state


def _state(without: tuple[Away, ...], evaluator: Evaluator) -> State | None:
    rows = evaluator.subset(reduce(both, (evaluator.value(away.when) == 1 for away in without)))
    if rows is None:
        return None
    fresh = rows.afresh()
    if rows.count > 1:  # A single wall's state is printed, and has to hold its own working.
        fresh.borrow(rows, _resting_on(evaluator.program, without))
    fixed = set(fresh.supposed)
    for away in sorted(without, key=lambda away: away.entry is not None):
        for name in set(away.names) - fixed:
            fresh.suppose(name, _without_entry(name, *away.entry, fresh) if away.entry else np.float64(0))
    return State(without, rows, fresh)


def _resting_on(program: Program, without: tuple[Away, ...]) -> Callable[[Term], bool]:
    quantities = program.graph.quantities
    terms = tuple(quantities[name].term for away in without for name in away.names)
    if terms not in _walked:
        while len(_walked) >= MOST_WALKED:
            _walked.pop(next(iter(_walked)), None)
        _walked[terms] = resting_on(list(terms), quantities, _parts_and_peak)
    return _walked.get(terms) or resting_on(list(terms), quantities, _parts_and_peak)


def _parts_and_peak(term: Term) -> list[Term]:
    """An axis that is cut down to its peak moves with it."""
    return parts_of(term) + ([Reference(term.peak.at)] if type(term) is Axis and term.peak else [])


def _without_entry(name: str, axis: str, number: int, evaluator: Evaluator) -> Array:
    return np.where(evaluator.value(Reference(axis)) == number, 0.0, evaluator.value(Reference(name)))
