"""Why a value is unknown: the inputs it lacks, or the reason that its method does not hold."""

from typing import Any, NamedTuple

import numpy as np

from ..language import graph
from ..language.graph import Term
from ..wording import Text, say
from .arrays import Mask, anywhere, both, either, has_unknown, is_unknown, some
from .evaluator import Evaluator


class Missing(NamedTuple):
    key: str


Cause = Missing | Text


class Causes:
    """Found after the fact, by following unknown values back, so that known values cost nothing extra."""

    def __init__(self) -> None:
        self._found: dict[tuple[Evaluator, Term], dict[Cause, Mask]] = {}

    def of(self, term: Term, evaluator: Evaluator, label: Text) -> dict[Cause, Mask]:
        """Each cause with the rows that it affects. `label` names the term if it is itself the cause."""
        if (evaluator, term) not in self._found:
            self._found[evaluator, term] = self._search(term, evaluator, label)
        return self._found[evaluator, term]

    def _search(self, term: Term, evaluator: Evaluator, label: Text) -> dict[Cause, Mask]:
        if not has_unknown(values := evaluator.value(term)):
            return {}
        unknown = is_unknown(values)
        if isinstance(term, graph.Reference):
            label = evaluator.program.graph.quantities[term.name].label
        found: dict[Cause, Mask] = {}
        unexplained: Mask = unknown
        for step in evaluator.steps(term):
            for cause, mask in self.of(step.term, step.evaluator, label).items():
                mask = both(
                    _across(term, evaluator, both(evaluator.spread(step.evaluator, mask, False), step.where)), unknown
                )
                if some(mask):
                    found[cause] = either(found.get(cause, np.False_), mask)
                    unexplained = both(unexplained, ~mask)
        if isinstance(term, graph.Input):
            return {Missing(term.key): unknown} | _inherited(found)
        if isinstance(term, graph.Unknown):
            return _stated_causes(term, evaluator)
        if some(unexplained):
            cause = _own_cause(term, evaluator, label)
            found[cause] = either(found.get(cause, np.False_), unexplained)
        return found


def _inherited(found: dict[Cause, Mask]) -> dict[Cause, Mask]:
    """An input whose default has no branch for this design is simply missing."""
    return {cause: mask for cause, mask in found.items() if not isinstance(cause, _NoBranch)}


class _NoBranch(Text):
    __slots__ = ()


def _stated_causes(term: graph.Unknown, evaluator: Evaluator) -> dict[Cause, Mask]:
    absent: dict[Cause, Mask] = {Missing(key): is_unknown(evaluator.column(key)) for key in term.needs}
    causes = {cause: mask for cause, mask in absent.items() if some(mask)}
    if term.reason:
        causes[term.reason] = np.True_
    return causes


def _own_cause(term: Term, evaluator: Evaluator, label: Text) -> Cause:
    if isinstance(term, graph.Lookup):
        table = evaluator.program.graph.tables[term.table]
        return say("results.no_row", table=table.label)
    if isinstance(term, graph.Cases):
        return _NoBranch(*say("results.no_case", label=label))
    return say("results.not_computable", label=label)


def _across(term: Term, evaluator: Evaluator, mask: Any) -> Any:
    """A cause at any point of an axis is a cause for what reduces that axis."""
    if isinstance(term, graph.Kernel | graph.Output):
        return anywhere(mask)
    reduction = term.at if isinstance(term, graph.Pick) else term
    if not isinstance(reduction, graph.Reduction):
        return mask
    slot = evaluator.program.graph.slots[reduction.axis]
    if mask.ndim > slot:
        mask = mask.any(axis=-1 - slot, keepdims=True)
    while mask.ndim > 1 and len(mask) == 1:
        mask = mask[0]
    return mask
