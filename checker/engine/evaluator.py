"""The evaluator. A single design is a batch of one row.

A term is computed when something asks for it, and only on the rows that ask: a branch or a check
that applies to some rows is evaluated on a `subset` of them.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..language import graph
from ..language.graph import Term
from ..language.reach import parts_of, resting_on
from .arrays import (
    UNKNOWN,
    Array,
    Mask,
    anywhere,
    both,
    choose,
    compact,
    compare,
    either,
    finite,
    has_unknown,
    is_unknown,
    some,
    take,
    truth,
)
from .axes import Points, around, lay_out, misses_peak, pick_along, reduce_along
from .columns import ROW, Columns
from .functions import can_be_infinite, function_of, plus
from .lists import count_entries, split_number, stack_entries
from .lookup import look_up
from .memory_budget import MemoryBudget
from .program import Program

ZERO, ONE = np.float64(0), np.float64(1)
SEARCH_BYTES = 5_000_000  # about what one row's search keeps


class Step(NamedTuple):
    """A term that another one consults: on which rows, and where among the other's own rows it counts."""

    term: Term
    evaluator: "Evaluator"
    where: Mask = np.True_
    source: graph.Source | None = None


class Evaluator:
    """Use it within `interpreter.evaluating()`."""

    def __init__(self, program: Program, columns: Columns, count: int, memory: MemoryBudget | None = None) -> None:
        self.program = program
        self.columns = columns
        self.count = count
        self._quantities = program.graph.quantities
        self._memory = memory or MemoryBudget()
        self._parent: tuple[Evaluator, NDArray[np.intp]] | None = None
        self._lender: tuple[Evaluator, Callable[[Term], bool]] | None = None  # and which terms it cannot lend
        self._values: dict[Term, Array] = {}
        self._wide: list[Term] = []  # those of them that vary along several axes
        self._points: dict[str, Points] = {}
        self._positions: dict[Term, Any] = {}  # where along its axis each extreme lies
        self._subsets: dict[bytes, Evaluator] = {}
        self._kernels: dict[Term, list[Any]] = {}
        self._fixed: set[Term] = set()  # Their values stand in place of their rules, in every subset too.
        self.supposed: dict[str, Array] = {}
        self.accounts: Any = None  # kept for hazards.py
        self.states: dict[Any, Any] = {}  # and for states.py

    def value(self, term: Term) -> Array:
        while type(term) is graph.Reference and term not in self._fixed:
            term = self._quantities[term.name].term
        found = self._values.get(term)
        if found is None and (found := self._known(term)) is None:
            found = self._values[term] = _EVALUATORS[type(term)](self, term)
            if found.ndim:
                self._memory.spend(found.nbytes)
                if found.ndim > 2 and sum(length > 1 for length in found.shape[:-1]) > 1:
                    self._wide.append(term)
        return found

    def suppose(self, name: str, values: Array) -> None:
        """Give a quantity a value in place of its rule, before anything that rests on it is asked for."""
        self._values[self._quantities[name].term] = self.supposed[name] = values
        self._fixed.add(self._quantities[name].term)

    def afresh(self) -> "Evaluator":
        """The same rows with nothing worked out, so that other values can be supposed."""
        root, rows = self, np.arange(self.count)
        while parent := root._parent:
            root, rows = parent[0], parent[1][rows]
        fresh = Evaluator(self.program, self.columns if root is self else self.columns.of_rows(rows), self.count)
        fresh._memory = self._memory
        for name, values in root.supposed.items():
            fresh.suppose(name, take(values, rows))
        return fresh

    def borrow(self, lender: "Evaluator", differs: Callable[[Term], bool]) -> None:
        """Take what the same rows have worked out elsewhere, except the terms that differ here."""
        self._lender = lender, differs

    def kernel(self, term: graph.Kernel) -> list[Any]:
        if term not in self._kernels:
            self._memory.spend(SEARCH_BYTES * self.count if term.name == "search" else 0)
            self._kernels[term] = _kernels().run_kernel(term, self)
        return self._kernels[term]

    def has_searched(self) -> bool:
        return any(isinstance(term, graph.Kernel) and term.name == "search" for term in self._kernels)

    def alone(self, row: int) -> "Evaluator":
        if self._parent:
            return self._parent[0].alone(int(self._parent[1][row]))
        if self.count == 1:
            return self
        own = {key: np.ravel(one)[0] for key, one in self.columns.of_rows([row]).items()}
        return Evaluator(self.program, self.columns.changed(own), 1)

    def varying(self, names: list[str]) -> Callable[[list[Array]], "Evaluator"]:
        """Makes rows from this one row and values for some quantities. They share all that does not rest on those."""
        varied = [self._quantities[name].term for name in names]
        is_affected = resting_on(varied, self._quantities)
        last = [self]

        def make(values: list[Array]) -> Evaluator:
            evaluator = Evaluator(self.program, self.columns, values[0].size)
            evaluator._values = {term: value for term, value in last[0]._values.items() if not is_affected(term)}
            evaluator._kernels = {term: found for term, found in last[0]._kernels.items() if not is_affected(term)}
            evaluator._values |= zip(varied, values, strict=True)
            evaluator._fixed = self._fixed.union(varied)
            if last[0] is not self:
                last[0].forget()
            evaluator._points, last[0] = self._points, evaluator
            return evaluator

        return make

    def subset(self, mask: Mask) -> "Evaluator | None":
        """The rows where the mask is true anywhere along its axes; None if there are none."""
        if mask.ndim == 0:
            return self if mask else None
        mask = anywhere(mask)
        count = np.count_nonzero(mask)
        if count in (0, mask.size):
            return self if count else None
        key = np.packbits(mask).tobytes()
        if key not in self._subsets:
            index = np.flatnonzero(mask)
            self._subsets[key] = Evaluator(self.program, self.columns, len(index), self._memory)
            self._subsets[key]._parent, self._subsets[key]._fixed = (self, index), self._fixed
        return self._subsets[key]

    def spread(self, subset: "Evaluator", values: Any, elsewhere: Any) -> Any:
        """A subset's values, in their places among these rows."""
        if subset is self:
            return values
        assert subset._parent is not None
        whole = np.full((*np.shape(values)[:-1], self.count), elsewhere)
        whole[subset._parent[1] if whole.ndim == 1 else (..., subset._parent[1])] = values
        return whole

    def steps(self, term: Term) -> Iterator[Step]:
        """What the value of a term rests on. A branch that no row takes is not among it."""
        match term:
            case graph.Reference():
                yield Step(self._quantities[term.name].term, self)
            case graph.Formula():
                yield from (Step(operand, self) for operand in term.operands)
            case graph.Comparison():
                yield from (Step(term.left, self), Step(term.right, self))
            case graph.Lookup():
                yield from (Step(key, self) for key in term.keys)
            case graph.Axis():
                yield from (Step(part, self) for part in term.span + term.points)
            case graph.Logic():
                yield from self._parts(term)
            case graph.Cases():
                yield from self._branches(term)
            case graph.Least() | graph.Total():
                yield from self._candidates(term)
            case graph.Input(default=Term() as default):
                absent = is_unknown(self.column(term.key))
                if evaluator := self.subset(absent):
                    yield Step(default, evaluator, absent)
            case graph.Reduction():
                yield Step(self._quantities[term.axis].term, self)
                yield Step(term.where, self)
                yield Step(term.of, self, self._included(term))
            case graph.Pick():
                yield from (Step(term.at, self), Step(term.of, self, self._included(term.at)))
            case graph.Kernel() | graph.Output():
                yield from (Step(part, self) for part in parts_of(term))

    def check_steps(self, check: graph.Check) -> Iterator[Step]:
        """The terms on which a check's outcome rests."""
        yield Step(check.when, self)
        still_open: Mask = self.value(check.when) != 0
        for override in check.overrides:
            if (subset := self.subset(still_open)) is None:
                return
            yield Step(override.when, subset, still_open)
            still_open = both(still_open, self.spread(subset, subset.value(override.when) != 1, False))
        if subset := self.subset(still_open):
            yield Step(check.require, subset, still_open)

    def stated(self, hazards: Mapping[str, graph.Hazard]) -> dict[str, Mask]:
        """The rows on which each input tells of danger, if there are any."""
        present, found = _plain_keys(tuple(self.columns)), {}
        for key, (when, given) in hazards.items():
            rows = np.True_ if given is None else self.value(given) == 1 if key in present else np.False_
            if subset := self.subset(rows):
                found[key] = anywhere(both(rows, self.spread(subset, subset.value(when) != 0, False)))
        return {key: mask for key, mask in found.items() if some(mask)}

    def column(self, key: str) -> Array:
        if self._parent:
            column: Array = take(self._parent[0].column(key), self._parent[1])
            return column
        if within := self.program.graph.fields[key].within:
            return stack_entries(self.columns, within, key, self._axis(within).values)
        return self.columns.get(key, UNKNOWN)

    def defaults_taken(self) -> dict[str, Mask]:
        """The inputs for which a profile's default has stood in so far, and on which rows."""
        found: dict[str, Mask] = {}
        for term, values in self._values.items():
            if type(term) is graph.Input and type(term.default) is graph.Cases:
                found[term.key] = anywhere(both(is_unknown(self.column(term.key)), ~is_unknown(values)))
        for subset in self._subsets.values():
            for key, mask in subset.defaults_taken().items():
                if some(mask):
                    found[key] = either(found.get(key, np.False_), self.spread(subset, mask, False))
        return found

    def forget(self) -> None:
        """Free the values now. Rows and their subsets refer to each other, so they would wait for the collector."""
        for subset in self._subsets.values():
            subset.forget()
        for state in filter(None, self.states.values()):
            state.evaluator.forget()
        self.states.clear()
        self._values.clear()
        self._subsets.clear()
        self._kernels.clear()

    def shed(self) -> None:
        """Free what varies along several axes. What was reduced from it stays, so it is seldom worked out again."""
        for subset in self._subsets.values():
            subset.shed()
        for term in self._wide:
            self._memory.used -= self._values.pop(term, ZERO).nbytes
        self._wide.clear()

    def _known(self, term: Term) -> Array | None:
        found = self._values.get(term)
        if found is None and self._parent and (whole := self._parent[0]._known(term)) is not None:
            if not whole.ndim:
                return whole
            found = self._values[term] = take(whole, self._parent[1])
            self._memory.spend(found.nbytes)
        elif found is None and self._lender and not self._lender[1](term):
            return self._lender[0]._known(term)
        return found

    def _formula(self, term: graph.Formula) -> Array:
        operands, is_wide = list(map(self.value, term.operands)), False
        for operand in operands:
            if operand.ndim:
                is_wide = is_wide or operand.ndim > 2
            elif operand != operand:
                return UNKNOWN
        if is_wide:  # Too large a result must be refused before it is made.
            self._memory.foresee(8 * math.prod(np.broadcast_shapes(*(operand.shape for operand in operands))))
        result = function_of(code := self.program.code[term.text])(*operands)
        if type(result) is not np.ndarray:
            return finite(np.float64(result))
        return finite(compact(result)) if can_be_infinite(code) else compact(result)

    def _input(self, term: graph.Input) -> Array:
        values = finite(self.column(term.key))
        for step in self.steps(term) if term.default else ():
            values = self._merge(step, step.evaluator.value(step.term), values)
        return values

    def _given(self, term: graph.Given) -> Array:
        if len(term.keys) == 1:
            return truth(~is_unknown(self.column(term.keys[0])))
        present = _plain_keys(tuple(self.columns)).intersection(term.keys)
        masks: list[Mask] = [np.False_, *(anywhere(~is_unknown(self.column(key))) for key in present)]
        return truth(reduce(either, masks))

    def _stated(self, term: graph.Stated) -> Array:
        masks: list[Mask] = [np.False_, *self.stated(term.hazards).values()]
        return truth(reduce(either, masks))

    def _parts(self, term: graph.Logic) -> Iterator[Step]:
        """Each part in turn, on the rows that the earlier ones left open."""
        deciding = float(term.operator == "or")
        still_open: Mask = np.True_
        for part in term.parts:
            if (evaluator := self.subset(still_open)) is None:
                return
            yield Step(part, evaluator, still_open)
            if part is not term.parts[-1]:
                still_open = both(still_open, self.spread(evaluator, evaluator.value(part) != deciding, False))

    def _logic(self, term: graph.Logic) -> Array:
        """`false and unknown` is false, and `true or unknown` is true."""
        if term.operator == "not":
            return 1 - self.value(term.parts[0])
        deciding = np.float64(term.operator == "or")
        result: Array = 1 - deciding
        for one in term.parts:  # While all rows agree there are no subsets to keep track of.
            if (found := self.value(one)).ndim:
                break
            if found == deciding:
                return deciding
            result = found if found != found else result
        else:
            return result
        result = 1 - deciding
        for number, step in enumerate(self._parts(term)):
            part = step.evaluator.value(step.term)
            if number and has_unknown(result):  # An unknown part stays in force unless a later one decides.
                part = self.spread(step.evaluator, part, UNKNOWN)
                result = choose(step.where & (part != 1 - deciding), part, result)
            else:
                result = self._merge(step, part, result)
        return result

    def _branches(self, term: graph.Cases) -> Iterator[Step]:
        """Conditions, and outcomes with their source. A row whose condition is unknown takes no branch."""
        still_open: Mask = np.True_
        for branch in term.branches:
            if (evaluator := self.subset(still_open)) is None:
                return
            yield Step(branch.when, evaluator, still_open)
            condition = evaluator.value(branch.when)
            taken = both(still_open, self.spread(evaluator, condition == 1, False))
            if takers := self.subset(taken):
                yield Step(branch.then, takers, taken, branch.source)
            still_open = both(still_open, self.spread(evaluator, condition == 0, False))

    def _cases(self, term: graph.Cases) -> Array:
        for branch in term.branches:  # While all rows agree there are no subsets to keep track of.
            if (condition := self.value(branch.when)).ndim:
                break
            if condition != 0:
                return self.value(branch.then) if condition == 1 else UNKNOWN
        result: Array = UNKNOWN
        for step in self._branches(term):
            if step.source is not None:
                result = self._merge(step, step.evaluator.value(step.term), result)
        return result

    def _candidates(self, term: graph.Least | graph.Total) -> Iterator[Step]:
        for branch in term.branches:
            yield Step(branch.when, self)
            holds = self.value(branch.when) == 1
            if subset := self.subset(holds):
                yield Step(branch.then, subset, holds, branch.source)

    def _least(self, term: graph.Least) -> Array:
        result: Array = np.float64("inf")
        for step in self._candidates(term):
            values = step.evaluator.value(step.term)
            # A condition in doubt, times zero, leaves the result unknown.
            result = (
                result + 0 * values if step.source is None else np.minimum(result, self._merge(step, values, result))
            )
        return finite(result)

    def _total(self, term: graph.Total) -> Array:
        result: Array = ZERO
        for step in self._candidates(term):
            values = step.evaluator.value(step.term)
            if step.source is not None:
                result = plus(result, self._merge(step, values, ZERO))
            elif has_unknown(values):
                result = result + 0 * values
        return result

    def _merge(self, step: Step, values: Array, others: Array) -> Array:
        """The step's values where it counts, and the others elsewhere."""
        if step.evaluator is self or max(step.where.ndim, others.ndim, values.ndim) > 1:
            merged: Array = choose(step.where, self.spread(step.evaluator, values, UNKNOWN), others)
            return merged
        whole: Array = self.spread(step.evaluator, values, others)
        return whole

    def _axis(self, name: str) -> Points:
        """Laid out once for all rows, so that every subset sees the same number of points."""
        if name not in self._points:
            axis, slot = self._quantities[name].term, self.program.graph.slots.get(name, 1)
            assert isinstance(axis, graph.Axis)
            if peak := self._peak_of(name):
                self._points[name] = around(
                    list(map(self.value, axis.span)), self.value(graph.Reference(peak.at)), slot
                )
            elif self._lender and not self._lender[1](axis):
                self._points[name] = self._lender[0]._axis(name)
            elif self._parent:
                self._points[name] = Points(*(take(part, self._parent[1]) for part in self._parent[0]._axis(name)))
            else:
                span, listed = ([self.value(part) for part in parts] for parts in (axis.span, axis.points))
                span = span if span or listed else [ONE, count_entries(self.columns, name), ONE]
                self._points[name] = lay_out(span, listed, slot)
        return self._points[name]

    def _peak_of(self, name: str) -> graph.Peak | None:
        return None if self.program.missed is None else getattr(self._quantities[name].term, "peak", None)

    def _row_numbers(self) -> Any:
        return take(self._parent[0]._row_numbers(), self._parent[1]) if self._parent else self.columns[ROW]

    def _included(self, term: graph.Reduction) -> Mask:
        included: Mask = self._axis(term.axis).real & (self.value(term.where) == 1)
        return included

    def _reduction(self, term: graph.Reduction) -> Array:
        points = self._axis(term.axis)
        undecided = (is_unknown(self.value(term.where)) & points.real) | is_unknown(points.values)
        slot = self.program.graph.slots[term.axis]
        included = self._included(term)
        reduced, self._positions[term] = reduce_along(term.operator, self.value(term.of), included, undecided, slot)
        if self.program.missed is not None and self._peak_of(term.axis):
            is_max = term.operator == "max"
            misses = misses_peak(reduced, self._positions[term], included, undecided) if is_max else np.True_
            self.program.missed.append(self._row_numbers()[np.broadcast_to(misses, self.count)].astype(np.intp))
        return _trimmed(reduced)

    def _output(self, term: graph.Output) -> Any:
        if self._parent and self._parent[0]._has_run(term.kernel):
            return take(self._parent[0].value(term), self._parent[1])
        return _kernels().output(term, self)

    def _has_run(self, kernel: Term) -> bool:
        return kernel in self._kernels or (self._parent is not None and self._parent[0]._has_run(kernel))

    def _pick(self, term: graph.Pick) -> Array:
        at, slot = term.at, self.program.graph.slots[term.at.axis]
        extreme = self.value(at)
        if at not in self._positions:  # The extreme is known from a larger set of rows.
            self._reduction(at)
        picked = pick_along(self.value(term.of), self._positions[at], slot)
        return _trimmed(choose(is_unknown(extreme), UNKNOWN, picked))


_EVALUATORS: dict[type, Callable[[Evaluator, Any], Array]] = {
    graph.Constant: lambda evaluator, term: np.float64(term.value),
    graph.Unknown: lambda evaluator, term: UNKNOWN,
    graph.Formula: Evaluator._formula,
    graph.Comparison: lambda evaluator, term: compare(
        evaluator.value(term.left), term.relation, evaluator.value(term.right)
    ),
    graph.Logic: Evaluator._logic,
    graph.Given: Evaluator._given,
    graph.Stated: Evaluator._stated,
    graph.Input: Evaluator._input,
    graph.Cases: Evaluator._cases,
    graph.Least: Evaluator._least,
    graph.Total: Evaluator._total,
    graph.Lookup: lambda evaluator, term: look_up(
        evaluator.program.graph.tables[term.table], term.column, [evaluator.value(key) for key in term.keys]
    ),
    graph.Axis: lambda evaluator, term: evaluator._axis(term.name).values,
    graph.Reduction: Evaluator._reduction,
    graph.Pick: Evaluator._pick,
    graph.Kernel: lambda evaluator, term: _kernels().found(term, evaluator),
    graph.Output: Evaluator._output,
}


def _kernels() -> Any:
    """Most designs need none, and a warm check should not wait for them."""
    from . import kernels

    return kernels


@lru_cache(64)
def _plain_keys(keys: tuple[str, ...]) -> frozenset[str]:
    return frozenset(split_number(key)[0] for key in keys)


def _trimmed(values: Array) -> Array:
    """Drop the leading dimensions that a reduction has left with one element."""
    while isinstance(values, np.ndarray) and values.shape[:1] == (1,):
        values = values[0]
    return values
