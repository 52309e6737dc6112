"""The rows of an axis as a table: the trial wedges, the sections down a body, the slices."""

from typing import NamedTuple

from ..language.graph import Quantity
from .trace import Line, Sweep, Tracer, ancestry, is_figure, sweep_of, used_by

MOST_ROWS = 30  # Of a longer search for an extreme, or one over angles, only the rows around it are shown.
AROUND = 3
MOST_COLUMNS = {"max": 6, "min": 6, "sum": 13}


class SweepTable(NamedTuple):
    columns: list[tuple[Quantity, list[float]]]  # the axis first
    governing: set[tuple[int, int]]  # the row and column of each extreme, and of its point
    totals: list[float]  # of the last columns, if they are sums


def table_key(line: Line) -> object:
    """Reductions with the same key share one table."""
    sweep = sweep_of(line)
    return sweep and (
        line.name.rpartition(".")[0],
        sweep.reduction.axis,
        sweep.point,
        sweep.tracer,
        sweep.reduction.operator == "sum",
    )


def sweep_table(tracer: Tracer, lines: list[Line]) -> SweepTable:
    sweeps = [sweep for line in lines if (sweep := sweep_of(line))]
    (reduction, point, *_), quantities = sweeps[0], tracer.graph.quantities
    axis = quantities[reduction.axis]
    columns = [(axis, tracer.along(axis.term, reduction.axis, point))]
    reduced = [
        (line.quantity, tracer.along(sweep.reduction.of, reduction.axis, point))
        for line, sweep in zip(lines, sweeps, strict=True)
    ]
    # A sum's table is the whole working of its other rows, so nothing that varies may have been simplified away.
    traced = [tracer.line(line.name, line.point) if reduction.operator == "sum" else line for line in lines]
    for line in _shown_beside(traced, reduction.axis, MOST_COLUMNS[reduction.operator]):
        values = tracer.along(quantities[line.name].term, reduction.axis, point)
        if len(set(values)) > 1 and all(values != other for _, other in columns + reduced):
            columns.append((line.quantity, values))
    rows, places = _rows_shown(tracer, sweeps[0], columns[0][1]), columns[0][1]
    governing: set[tuple[int, int]] = set()
    for sweep, (quantity, values) in zip(sweeps, reduced, strict=True):
        # The least and the greatest of one quantity share its column.
        alike = (
            at for at, (other, theirs) in enumerate(columns) if other.symbol == quantity.symbol and theirs == values
        )
        if (column := next(alike, len(columns))) == len(columns):
            columns.append((quantity, values))
        governing |= {
            (at, one) for at, row in enumerate(rows) if places[row] == places[sweep.row] for one in (0, column)
        }
    totals = [line.quantity.unit.show(line.value) for line in lines if reduction.operator == "sum"]
    return SweepTable([(quantity, [values[row] for row in rows]) for quantity, values in columns], governing, totals)


def _rows_shown(tracer: Tracer, sweep: Sweep, places: list[float]) -> list[int]:
    """In order along the axis, and one for each place."""
    reduction = sweep.reduction
    counting = tracer.along(reduction.where, reduction.axis, sweep.point)
    rows = sorted(
        {places[row]: row for row, counts in enumerate(counting) if counts == 1}.values(), key=places.__getitem__
    )
    is_long = len(rows) > MOST_ROWS or tracer.graph.quantities[reduction.axis].unit.dimension.angle
    if reduction.operator == "sum" or not is_long:
        return rows
    middle = [places[row] for row in rows].index(places[sweep.row])
    return rows[max(middle - AROUND, 0) : middle + AROUND + 1]


def _shown_beside(lines: list[Line], axis: str, most: int) -> list[Line]:
    """The nearest lines along the same axes that have a symbol, in the order of their working."""
    axes = {axis, *lines[0].quantity.axes}
    nodes = [node for line in lines for node in line.nodes()]
    queue = used_by(*nodes)
    for line in queue:
        queue += [other for other in used_by(*line.nodes()) if other not in queue and axis in other.quantity.axes]
    fitting = [line for line in queue if axis in line.quantity.axes and line.quantity.axes <= axes]
    nearest = [
        line for line in fitting if line.quantity.symbol and is_figure(line) and line.varies and line.origin != "point"
    ][:most]
    return [line for line in ancestry(*nodes) if line in nearest]
