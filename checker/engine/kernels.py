"""Run a kernel on some rows, and hand its results back as the evaluator's arrays."""

from collections.abc import Callable
from typing import Any, Protocol, Self

import numpy as np

from ..language.graph import Kernel, Output, Reference, Term
from .arrays import UNKNOWN, Array, finite, retain_memory, take
from .columns import Columns
from .program import Program
from .slopes.gap import Gap
from .slopes.search import Objective, Search
from .slopes.section import Numbers, Section
from .slopes.slices import Slices

BY_LAYER = ("tops", "unit_weights", "saturated_weights")
LISTS = (*BY_LAYER, "load_starts", "load_ends", "loads", "body_xs", "body_ys", "xs", "ys", "other_xs", "other_ys")
# Rows that differ only in these are cut in one go.
CIRCLE = ("center_x", "center_y", "radius")
CIRCLES_AT_ONCE = 5000
POLYLINES = ("ground", "bedrock", "water", "tops", "line", "other_line")


class Caller(Protocol):
    """What a kernel needs of the evaluator that runs it."""

    program: Program
    columns: Columns
    count: int

    def value(self, term: Term) -> Array: ...
    def kernel(self, term: Kernel) -> list[Any]: ...
    def alone(self, row: int) -> Self: ...
    def varying(self, names: list[str]) -> Callable[[list[Array]], Self]: ...


def run_kernel(term: Kernel, evaluator: Caller) -> list[Any]:
    """One result for all rows, or one for each. None stands for that of a row that lacks an argument."""
    values = {
        key: [evaluator.value(part) for part in parts] for key, parts in term.arguments.items() if key != "section"
    }
    sections = evaluator.kernel(_section_of(term, evaluator)) if "section" in term.arguments else []
    others = [value for key, parts in values.items() if key not in CIRCLE for value in parts]
    alike = len(sections) < 2 and all(np.shape(value)[-1:] in ((), (1,)) for value in others)
    if term.name == "search":  # What it minimizes may differ from row to row in ways that it cannot see.
        alike = evaluator.count == 1
    results = []
    for row in [None] if alike else range(evaluator.count):
        # A row with fewer layers than the longest is padded with unknowns, while its axis repeats its last number.
        layers = int(_of_row(evaluator.value(Reference(term.axis)), row)[-1]) if term.name == "section" else None
        arguments: dict[str, Any] = {key: _argument(key, parts, row, layers) for key, parts in values.items()}
        known = not any(
            np.isnan(value).all() if key in CIRCLE else np.isnan(value).any() for key, value in arguments.items()
        )
        if sections:
            arguments["section"] = sections[min(row or 0, len(sections) - 1)]
        results.append(_run(term, evaluator, row or 0, arguments) if known and arguments.get("section", True) else None)
    return results


def found(term: Kernel, evaluator: Caller) -> Any:
    return _side_by_side(
        [UNKNOWN if one is None else np.asarray(one.found, np.float64) for one in evaluator.kernel(term)]
    )


def output(term: Output, evaluator: Caller) -> Array:
    results = evaluator.kernel(term.kernel)
    values = _side_by_side([getattr(one, term.name) if one and np.any(one.found) else UNKNOWN for one in results])
    if term.of is not None:
        values = _by_layer(evaluator.value(term.of), values)
    sound = evaluator.value(term.kernel)
    if np.ndim(values) > 1:
        values = values.reshape(len(values), *[1] * (evaluator.program.graph.slots.get(term.kernel.axis, 1) - 1), -1)
    elif sound.ndim:  # Along the axis, a surface that is none has its own unknowns.
        values = np.where(sound == 1, values, UNKNOWN)
    return (
        finite(np.asarray(values, np.float64)[()])
        if term.kernel.name == "search"
        else np.asarray(values, np.float64)[()]
    )


def objective(term: Kernel, evaluator: Caller, row: int) -> Objective:
    """Evaluates the rules with circles as rows."""
    retain_memory()
    least, where = (Reference(term.names[key]) for key in ("least", "where"))
    varied = [term.names[key] for key in CIRCLE]
    trials = evaluator.alone(row).varying(varied)

    def evaluate(*circles: Numbers) -> Numbers:
        values = np.empty(len(circles[0]))
        for start in range(0, len(values), CIRCLES_AT_ONCE):
            part = slice(start, start + CIRCLES_AT_ONCE)
            trial = trials([column[part] for column in circles])
            counts = trial.value(where)
            values[part] = np.where(counts == 0, np.inf, trial.value(least) * counts)
        return values

    return evaluate


def _run(term: Kernel, evaluator: Caller, row: int, arguments: dict[str, Any]) -> Any:
    points = evaluator.columns.polylines.get
    for key in arguments.keys() & POLYLINES:
        arguments[key] = list(map(points, arguments[key])) if key in LISTS else points(arguments[key])
    if term.name == "section":
        return Section(**arguments)
    if term.name == "gap":
        return Gap(**arguments)
    count = evaluator.value(Reference(term.axis)).size
    return (
        Slices(count, **arguments)
        if term.name == "slices"
        else Search(count, objective(term, evaluator, row), **arguments)
    )


def _section_of(term: Kernel, evaluator: Caller) -> Kernel:
    (name,) = term.arguments["section"]
    assert isinstance(name, Reference)
    section = evaluator.program.graph.quantities[name.name].term
    assert isinstance(section, Kernel)
    return section


def _of_row(values: Array, row: int | None) -> Numbers:
    return np.ravel(values if row is None else take(values, slice(row, row + 1)))


def _argument(key: str, parts: list[Array], row: int | None, layers: int | None) -> Any:
    values = [_of_row(part, row)[: layers if key in BY_LAYER else None] for part in parts]
    return np.concatenate(values) if key in LISTS else values[0] if key in CIRCLE else values[0].item()


def _side_by_side(parts: list[Any]) -> Any:
    if len(parts) == 1:
        return np.asarray(parts[0])[()]
    return np.concatenate(np.broadcast_arrays(*np.atleast_1d(*parts)), axis=-1)


def _by_layer(values: Array, layer: Any) -> Any:
    table = np.reshape(values, (np.shape(values)[0] if values.ndim > 1 else 1, -1))
    index = np.nan_to_num(layer).astype(np.intp) if layer.dtype.kind == "f" else layer
    if table.shape[1] > 1:
        return table[np.minimum(index, len(table) - 1), np.arange(table.shape[1])]
    return table[0, 0] if (table == table[0, 0]).all() else table[:, 0].take(index, mode="clip")
