"""Conditions that no design can meet."""

from collections.abc import Callable
from functools import cache

from ..engine.columns import Columns
from ..engine.evaluator import Evaluator
from ..engine.program import Program
from ..language.graph import Given, Input, Logic, Reference, Stated, Term
from ..language.reach import parts_of


def never_holds(program: Program) -> Callable[[Term], bool]:
    """Tells whether a condition is false by the profile's own values, whatever a design says."""
    evaluator, quantities = Evaluator(program, Columns(), 1), program.graph.quantities

    @cache
    def is_fixed(term: Term) -> bool:
        if isinstance(term, Input | Given | Stated):
            return False
        return all(map(is_fixed, [quantities[term.name].term] if isinstance(term, Reference) else parts_of(term)))

    def never(term: Term) -> bool:
        if is_fixed(term):
            return bool((evaluator.value(term) == 0).all())
        if isinstance(term, Logic) and term.operator != "not":
            return (any if term.operator == "and" else all)(map(never, term.parts))
        return isinstance(term, Reference) and never(quantities[term.name].term)

    return never
