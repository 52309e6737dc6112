"""Look up a table for every row at once."""

from collections.abc import Sequence
from functools import cache, partial, reduce
from operator import add, call
from typing import Any

import numpy as np

from ..language.graph import Interval, LookupTable
from .arrays import UNKNOWN, Array, Mask, both, choose, either, holds, some

EVERYWHERE: Mask = np.True_


def look_up(table: LookupTable, column: str | None, keys: Sequence[Array]) -> Array:
    """A column's value, unknown where no row fits. With no column, whether a row fits."""
    unknown = np.isnan(reduce(add, keys))
    if unknown.all():
        return UNKNOWN
    values = (1.0,) * len(table.keys) if column is None else table.columns[column]
    otherwise = np.float64(0) if column is None else UNKNOWN
    if table.interpolate:
        points = [row[0].bounds[0][1] for row in table.keys if isinstance(row[0], Interval)]
        within = holds(keys[0], ">=", points[0]) & holds(keys[0], "<=", points[-1])
        found: Array = choose(within, np.interp(keys[0], points, values), otherwise)
    else:
        found = np.array([otherwise, *values]).take(_row_numbers(table, keys))
    result: Array = choose(unknown, UNKNOWN, found)
    return result


def _row_numbers(table: LookupTable, keys: Sequence[Array]) -> Any:
    """The last of the table's rows that fits, counted from 1, or else 0."""
    fits = [cache(partial(_fits, key)) for key in keys]  # The same cell recurs in many rows.
    small = np.min_scalar_type(len(table.keys)).type
    found = small(0)
    for number, row in enumerate(table.keys, 1):
        if some(mask := reduce(both, map(call, fits, row))):
            found = np.maximum(found, mask * small(number))
    return found


def _fits(key: Array, cell: Interval | frozenset[float]) -> Mask:
    if isinstance(cell, Interval):
        return reduce(both, (holds(key, relation, bound) for relation, bound in cell.bounds), EVERYWHERE)
    return reduce(either, (key == code for code in cell), ~EVERYWHERE)
