"""Look up a table for every row at once."""

from collections.abc import Sequence
from functools import reduce
from operator import add, and_, or_

import numpy as np

from ..language.graph import Interval, Table
from .arrays import UNKNOWN, Array, Mask, choose, holds

EVERYWHERE = np.True_


def look_up(table: Table, column: str | None, keys: Sequence[Array]) -> Array:
    """A column's value, unknown where no row fits. With no column, whether a row fits."""
    values = (1.0,) * len(table.keys) if column is None else table.columns[column]
    found: Array = np.float64(0) if column is None else UNKNOWN
    if table.interpolate:
        points = [row[0].bounds[0][1] for row in table.keys if isinstance(row[0], Interval)]
        within = holds(keys[0], ">=", points[0]) & holds(keys[0], "<=", points[-1])
        found = choose(within, np.interp(keys[0], points, values), found)
    else:
        for row, value in zip(table.keys, values, strict=True):
            found = choose(reduce(and_, map(_fits, keys, row)), np.float64(value), found)
    result: Array = choose(np.isnan(reduce(add, keys)), UNKNOWN, found)
    return result


def _fits(key: Array, cell: Interval | frozenset[float]) -> Mask:
    if isinstance(cell, Interval):
        return reduce(and_, (holds(key, relation, bound) for relation, bound in cell.bounds), EVERYWHERE)
    return reduce(or_, (key == code for code in cell), ~EVERYWHERE)
