"""Evaluate many rows in batches that fit in memory.

A row costs a few kilobytes, or megabytes where two axes meet, and which it is depends on its values.
So the size of a batch follows what the last one used, and one that outgrows the budget starts again, smaller.
"""

from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from .arrays import take
from .program import Program
from .rows import Columns, Meter, OverBudget, Rows

T = TypeVar("T")

BUDGET = 250_000_000  # bytes of remembered values
FIRST = 2_000
LARGEST = 24_000  # Beyond this the arrays leave the processor's cache and nothing is gained.


class Batches:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.size = FIRST

    def map(self, job: Callable[[Rows], T], columns: Columns, count: int) -> Iterator[tuple[slice, T]]:
        start = 0
        while start < count:
            pieces = -(-(count - start) // self.size)
            part = slice(start, start + -(-(count - start) // pieces))
            size = part.stop - start
            meter = Meter(BUDGET if size > 1 else np.inf)
            sliced = {key: take(column, part) for key, column in columns.items()}
            rows = Rows(self.program, sliced, size, meter)
            try:
                with np.errstate(all="ignore"):
                    result = job(rows)
            except OverBudget:
                self.size = max(size // 3, 1)
                continue
            finally:
                rows.forget()
            self.size = min(int(0.7 * BUDGET * size / max(meter.used, 1)) + 1, 4 * self.size, LARGEST)
            yield part, result
            start = part.stop
