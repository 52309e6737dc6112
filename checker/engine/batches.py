"""Evaluate many rows in batches that fit in memory.

A row costs a few kilobytes, or megabytes where two axes meet, and which it is depends on its values.
So the size of a batch follows what the last one used, and one that outgrows the budget starts again, smaller.
"""

import math
import os
from collections.abc import Callable, Iterator
from functools import partial
from itertools import pairwise
from typing import TypeVar

import numpy as np

from .arrays import retain_memory
from .columns import Columns
from .evaluator import Evaluator
from .memory_budget import MemoryBudget, OverBudget
from .program import Program

T = TypeVar("T")

BUDGET = 300_000_000  # bytes of remembered values
FIRST = 8_000
LARGEST = 60_000  # Beyond this the arrays leave the processor's cache.


class Batches:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.fitting = FIRST  # rows that are expected to fit in the budget

    def map(self, job: Callable[[Evaluator], T], columns: Columns, count: int) -> Iterator[tuple[slice, T]]:
        retain_memory()
        start = 0
        while start < count:
            parts = self._next(start, count)
            size = parts[-1].stop - start
            run = partial(self._run, job, columns, BUDGET / len(parts) if size > 1 else math.inf)
            try:
                done = _side_by_side(run, parts)
            except OverBudget:
                self.fitting = max(size // 3, 1)
                continue
            self.fitting = int(0.82 * BUDGET * size / max(sum(used for _, used in done), 1)) + 1
            yield from zip(parts, (result for result, _ in done), strict=True)
            start += size

    def _next(self, start: int, count: int) -> list[slice]:
        """Two batches at once where they are long, for numpy then works mostly outside the interpreter's lock."""
        left = count - start
        paired = min(self.fitting, left) >= 2 * LARGEST and (os.cpu_count() or 1) > 1
        size = math.ceil(left / math.ceil(left / min(self.fitting, 4 * LARGEST if paired else LARGEST)))
        cuts = (start, start + size // 2, start + size) if paired else (start, start + size)
        return [slice(*ends) for ends in pairwise(cuts)]

    def _run(self, job: Callable[[Evaluator], T], columns: Columns, budget: float, part: slice) -> tuple[T, int]:
        memory, own = MemoryBudget(budget), columns.of_rows(part)
        evaluator = Evaluator(self.program, own, part.stop - part.start, memory)
        try:
            with np.errstate(all="ignore"):
                return job(evaluator), memory.peak
        finally:
            evaluator.forget()


def _side_by_side(run: Callable[[slice], T], parts: list[slice]) -> list[T]:
    if len(parts) == 1:
        return [run(parts[0])]
    from concurrent.futures import ThreadPoolExecutor  # A warm check should not wait for it.

    with ThreadPoolExecutor(1) as pool:
        second = pool.submit(run, parts[1])
        return [run(parts[0]), second.result()]
