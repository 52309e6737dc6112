"""The design conditions: what the working starts from, and the value that came to count where a rule bounds one."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..language.graph import Reference
from .algebra import bare
from .calculation import Calculation
from .trace import Line, is_constant, used_by


class Conditions(NamedTuple):
    rows: list[Line]
    defined: list[Line]  # those that have no step of their own


def conditions_of(calculation: Calculation) -> Conditions:
    successors: dict[Line, list[Line]] = {}
    for line in calculation.needed:
        is_bound = line.expression is not None and line.expression.datum in ("min", "max")
        if line.expression and is_bound and line.quantity.symbol and not (line.quantity.axes or math.isnan(line.value)):
            for other in used_by(bare(line.expression)):
                if other.quantity.symbol == line.quantity.symbol:
                    successors.setdefault(other, []).append(line)

    def final(line: Line) -> list[Line]:
        return [last for later in successors[line] for last in final(later)] if line in successors else [line]

    constants = (line for line in calculation.needed if is_constant(line) and line.origin in ("rule", "absent"))
    rows: dict[Line, None] = {}
    for line in _inputs(calculation):
        counted = {one.value: one for one in reversed(final(line)) if not math.isclose(one.value, line.value)}
        rows |= dict.fromkeys([*([] if counted and _has_step(line) else [line]), *counted.values()])
    rows |= dict.fromkeys(constants)
    return Conditions(list(rows), [line for line in rows if not _has_step(line)])


def _has_step(line: Line) -> bool:
    return line.expression is not None and not is_constant(line)


def _inputs(calculation: Calculation) -> Iterator[Line]:
    """Those that the result used and that have a value, but for lists. One left out to mean none is no news."""
    graph, tracer = calculation.graph, calculation.tracer
    groups = [*dict.fromkeys(key.partition(".")[0] for key in (*graph.example, *graph.fields))]
    for key in sorted(graph.fields, key=lambda key: groups.index(key.partition(".")[0])):
        if key in calculation.result.values and key in graph.quantities and not graph.quantities[key].axes:
            line = tracer.line(key)
            if line.origin != "absent" and not math.isnan(line.value):
                yield calculation.simplified(tracer.node(Reference(key))).datum
