"""The memory that a batch of rows may hold."""

import math


class OverBudget(MemoryError):
    pass


class Meter:
    """Counts the bytes that a batch remembers."""

    def __init__(self, budget: float = math.inf) -> None:
        self.budget, self.used = budget, 0

    def spend(self, size: int) -> None:
        self.foresee(size)
        self.used += size

    def foresee(self, size: int) -> None:
        if self.used + size > self.budget:
            raise OverBudget
