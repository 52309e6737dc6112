"""Evaluate many rows in batches that fit in memory.

A row costs a few kilobytes, or megabytes where two axes meet, and which it is depends on its values.
So the size of a batch follows what the last one used, and one that outgrows the budget starts again, smaller.
"""

import math
from collections.abc import Callable, Iterator
from typing import TypeVar

import numpy as np

from .arrays import retain_memory, take
from .meter import Meter, OverBudget
from .program import Program
from .rows import Columns, Rows

T = TypeVar("T")

BUDGET = 300_000_000  # bytes of remembered values
FIRST = 8_000
LARGEST = 60_000  # Beyond this the arrays leave the processor's cache.


class Batches:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.size = FIRST

    def map(self, job: Callable[[Rows], T], columns: Columns, count: int) -> Iterator[tuple[slice, T]]:
        retain_memory()
        start = 0
        while start < count:
            size = math.ceil((count - start) / math.ceil((count - start) / self.size))
            part = slice(start, start + size)
            meter = Meter(BUDGET if size > 1 else math.inf)
            rows = Rows(self.program, {key: take(column, part) for key, column in columns.items()}, size, meter)
            try:
                with np.errstate(all="ignore"):
                    result = job(rows)
            except OverBudget:
                self.size = max(size // 3, 1)
                continue
            finally:
                rows.forget()
            self.size = min(int(0.7 * BUDGET * size / max(meter.used, 1)) + 1, LARGEST)
            yield part, result
            start = part.stop
