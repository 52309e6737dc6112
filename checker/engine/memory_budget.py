"""The memory that a batch of rows may hold."""

import math


class OverBudget(MemoryError):
    pass


class MemoryBudget:
    """Counts the bytes that a batch remembers."""

    def __init__(self, limit: float = math.inf) -> None:
        self.limit, self.used, self.peak = limit, 0, 0

    def spend(self, size: int) -> None:
        self.foresee(size)
        self.used += size
        self.peak = max(self.peak, self.used)

    def foresee(self, size: int) -> None:
        if self.used + size > self.limit:
            raise OverBudget
