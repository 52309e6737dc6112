"""The first law of a pass: a fact of danger whose value no calculation took keeps a design from passing.

A calculation is a mandatory check that applies. It takes a value by consulting it, on the branches that a row follows.
"""

from collections.abc import Iterator, KeysView
from typing import NamedTuple

import numpy as np

from ..language.graph import Check, Constant, Dismissal, Input, Reference, Term
from ..wording import Text, say
from .arrays import Mask, anywhere, both, either, is_unknown, some
from .evaluator import Evaluator

Facts = dict[str, Mask]  # by input key, the rows that state it


class Accounts(NamedTuple):
    unread: Facts
    dismissed: list[tuple[str, Dismissal, Facts]]


def accounts(evaluator: Evaluator) -> Accounts:
    if evaluator.accounts is None:
        graph = evaluator.program.graph
        left = evaluator.stated(graph.hazards)
        taking = _Taking(left.keys(), graph.hazards_under)
        for check in graph.checks.values():
            if not check.reads.isdisjoint(left):
                _strike(left, taking.by_check(check, evaluator))
        dismissed = []
        for name, dismissal in graph.dismissals.items():
            if keys := left.keys() & dismissal.keys:
                holds = evaluator.value(dismissal.when) == 1
                facts = {key: mask for key in left if key in keys and some(mask := both(left[key], holds))}
                dismissed += [(name, dismissal, facts)] if facts else []
                _strike(left, facts)
        evaluator.accounts = Accounts(left, dismissed)
    found: Accounts = evaluator.accounts
    return found


def unread(check: Check, evaluator: Evaluator) -> Facts:
    """Those that this check answers for. A check with a condition leaves the other rows to the one with none."""
    left = {key: mask for key, mask in accounts(evaluator).unread.items() if key in check.unread}
    if left and isinstance(check.when, Constant):
        for other in evaluator.program.graph.checks.values():
            if not (isinstance(other.when, Constant) or left.keys().isdisjoint(other.unread)):
                _strike(left, dict.fromkeys(other.unread, evaluator.value(other.when) != 0))
    return left


def unread_reasons(check: Check, evaluator: Evaluator) -> Iterator[tuple[Text, Mask]]:
    for key, mask in unread(check, evaluator).items() if check.unread else ():
        field = evaluator.program.graph.fields[key]
        is_denied = field.worse == ("true", "false")  # The danger is in the answer no.
        yield say("results.unread_denial" if is_denied else "results.unread", label=field.label), mask


def _strike(left: Facts, settled: Facts) -> None:
    for key in left.keys() & settled.keys():
        left[key] = both(left[key], ~settled[key])
        if not some(left[key]):
            del left[key]


class _Taking:
    def __init__(self, keys: KeysView[str], under: dict[str, frozenset[str]]) -> None:
        self.keys, self._under = keys, under  # The keys dwindle as they are settled, and the search with them.
        self._found: dict[tuple[Evaluator, Term], Facts] = {}

    def by_check(self, check: Check, evaluator: Evaluator) -> Facts:
        """One that is not worked out, and lets nothing pass meanwhile, might yet take all that it reads."""
        applies = evaluator.value(check.when)
        if not some(applies != 0):
            return {}
        may_be_declared = check.unless_shown is not None
        stuck, found = np.False_ if may_be_declared else is_unknown(applies), dict[str, Mask]()
        for step in evaluator.check_steps(check):
            if step.term is check.require and not may_be_declared:
                stuck = either(
                    stuck, evaluator.spread(step.evaluator, is_unknown(step.evaluator.value(step.term)), False)
                )
            elif any(step.term is one.when and one.status == "fail" for one in check.overrides):
                stuck = either(stuck, evaluator.spread(step.evaluator, step.evaluator.value(step.term) == 1, False))
            self._add(found, evaluator, step.evaluator, step.term)
        for override in () if may_be_declared else check.overrides:
            if override.status == "unknown" and isinstance(override.when, Constant):
                stuck = applies != 0
        return {key: either(stuck, both(found.get(key, np.False_), applies != 0)) for key in self.keys & check.reads}

    def _of(self, term: Term, evaluator: Evaluator) -> Facts:
        if type(term) is Reference and self.keys.isdisjoint(self._under.get(term.name, ())):
            return {}
        if (evaluator, term) not in self._found:
            found: Facts = {term.key: np.True_} if type(term) is Input and term.key in self.keys else {}
            for step in evaluator.steps(term):
                self._add(found, evaluator, step.evaluator, step.term)
            self._found[evaluator, term] = found
        return self._found[evaluator, term]

    def _add(self, found: Facts, whole: Evaluator, part: Evaluator, term: Term) -> None:
        for key, mask in self._of(term, part).items():
            if key in self.keys and found.get(key) is not np.True_:
                found[key] = either(found.get(key, np.False_), anywhere(whole.spread(part, mask, False)))
