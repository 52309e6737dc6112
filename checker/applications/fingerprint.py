"""A short digest of what one item rests on, by which a decision is known to lapse.

It takes the inputs that the item consulted and the values of the rules that cite a clause or state an assumption.
Steps in between are left out, so that a release which only renames them lapses nothing.
"""

import hashlib
from collections.abc import Sequence

import numpy as np

from ..engine.evaluator import Evaluator
from ..engine.hazards import accounts
from ..engine.judge import judge, state_of
from ..engine.lists import split_number
from ..engine.polylines import polyline_text
from ..language import graph
from ..language.graph import Check, Term

LENGTH = 12  # letters
FIGURES = 8  # so that another machine's last bits do not count


def fingerprint(item: str, evaluators: Sequence[Evaluator]) -> str:
    """Of a wall whose height runs, at both its ends."""
    facts = [sorted(_facts_of(evaluator.program.graph.checks[item], evaluator)) for evaluator in evaluators]
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:LENGTH]


def _facts_of(check: Check, evaluator: Evaluator) -> set[str]:
    outcome, rules = judge(check, evaluator), evaluator.program.graph
    facts = {rules.structure, check.level, check.source.clause, check.reason.ja if check.reason else ""}
    facts.add(_figures(np.array([outcome.status, outcome.value, outcome.limit], float)))
    state = state_of(check, outcome, evaluator)
    for one in (evaluator, *([state.evaluator] if state else [])):
        seen: set[object] = set()
        for term in (*(step.term for step in one.check_steps(check)), *map(graph.Reference, check.shows)):
            _follow(term, one, facts, seen)
    if check.unless_shown:
        _follow(check.unless_shown, evaluator, facts, set())
    facts.update(fact for key in check.about for fact in _given(key, evaluator))
    return facts | {fact for key in check.unread for fact in _given(key, evaluator) if _is_unread(key, evaluator)}


def _follow(term: Term, evaluator: Evaluator, facts: set[str], seen: set[object]) -> None:
    if (key := term.name if isinstance(term, graph.Reference) else term) in seen:
        return
    seen.add(key)
    for step in evaluator.steps(term):
        _follow(step.term, evaluator, facts, seen)
        facts.update([step.source.clause] if step.source else [])
    if isinstance(term, graph.Lookup):
        facts.add(f"{term.table}={_figures(evaluator.value(term))}")
    elif isinstance(term, graph.Reference):
        quantity = evaluator.program.graph.quantities[term.name]
        if quantity.is_polyline or (isinstance(quantity.term, graph.Input) and quantity.axes):
            facts.update(_given(term.name, evaluator))
        elif isinstance(quantity.term, graph.Input):
            facts.add(f"{term.name}={_figures(evaluator.value(term))}")
        elif any(quantity.source) and not quantity.axes:
            facts.add(f"{term.name}={_figures(evaluator.value(term))} {quantity.source.clause}")


def _given(key: str, evaluator: Evaluator) -> list[str]:
    """As the design gives it, and for each entry if it is of a list."""
    columns, is_line = evaluator.columns, evaluator.program.graph.fields[key].form == "line"
    own = {name: column for name, column in columns.items() if split_number(name)[0] == key}
    return [
        f"{name}={polyline_text(columns.polylines.get(float(column))) if is_line else _figures(column)}"
        for name, column in own.items()
    ]


def _is_unread(key: str, evaluator: Evaluator) -> bool:
    return key in accounts(evaluator).unread


def _figures(values: object) -> str:
    return " ".join(f"{value + 0:.{FIGURES}g}" for value in np.ravel(np.asarray(values, float)))
