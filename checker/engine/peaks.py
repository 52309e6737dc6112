"""A shortcut for many rows: where the rules say about where a maximum lies, only the points next to it are tried.

The results are the same, since a row whose maximum is not found between lesser values is worked out again in full.
"""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from ..language.graph import Axis, Reference
from .batches import Batches
from .columns import ROW, Columns
from .evaluator import Evaluator
from .program import Program

T = TypeVar("T")
Rows = NDArray[np.intp] | slice

FEWEST = 300  # rows for which it pays
RARE = 0.1  # of the rows


class PeakBatches:
    def __init__(self, program: Program) -> None:
        self.program = program
        axes = (quantity.term for quantity in program.graph.quantities.values())
        self._conditions = {axis.peak.when for axis in axes if isinstance(axis, Axis) and axis.peak}
        self._whole, self._short = Batches(program), Batches(program)

    def map(self, job: Callable[[Evaluator], T], columns: Columns, count: int) -> Iterator[tuple[Rows, T]]:
        """Some rows may come a second time, and that result counts."""
        if count < FEWEST or not self._conditions:
            yield from self._whole.map(job, columns, count)
            return
        evaluator, short = Evaluator(self.program, columns, count), np.ones(count, bool)
        for name in self._conditions:
            short &= evaluator.value(Reference(name)) == 1
        evaluator.forget()
        missed: list[NDArray[np.intp]] = []
        self._short.program = self.program._replace(missed=missed)
        run = partial(_some, job, columns.changed({ROW: np.arange(count, dtype=np.float64)}))
        yield from run(self._short, _rare_last(np.flatnonzero(short), columns))
        for rows in missed:
            short[rows] = False
        yield from run(self._whole, np.flatnonzero(~short))


def _rare_last(rows: NDArray[np.intp], columns: Columns) -> NDArray[np.intp]:
    """An input that few rows give would otherwise bring its working into every batch."""
    is_rare = np.zeros(len(rows), bool)
    for column in (column for column in columns.values() if np.ndim(column) == 1):
        if 0 < np.count_nonzero(given := column == column) < RARE * len(given):
            is_rare |= given[rows]
    return np.concatenate([rows[~is_rare], rows[is_rare]])


def _some(
    job: Callable[[Evaluator], T], columns: Columns, batches: Batches, rows: NDArray[np.intp]
) -> Iterator[tuple[Rows, T]]:
    yield from ((rows[part], found) for part, found in batches.map(job, columns.of_rows(rows), len(rows)))
