"""Numbers that fall between the rows of a table."""

from collections.abc import Iterator
from itertools import islice, pairwise, product
from operator import eq, ge, gt, le, lt

from .graph import Interval, LookupTable

MEETS = {"<": lt, "<=": le, ">": gt, ">=": ge, "==": eq}
MOST_COMBINATIONS = 2000

KeyCell = Interval | frozenset[float]


def gaps(table: LookupTable) -> Iterator[tuple[int, int]]:
    """The numbers of two rows with a gap between them along one key, the other keys being the same."""
    columns = list(zip(*table.keys, strict=True))
    samples = list(map(_samples, columns))
    for key, cells in enumerate(columns):
        if not any(isinstance(cell, Interval) and cell.bounds and cell.bounds[0][0] != "==" for cell in cells):
            continue
        for fixed in islice(product(*samples[:key], [0.0], *samples[key + 1 :]), MOST_COMBINATIONS):
            rows = [
                (number, row[key])
                for number, row in enumerate(table.keys, 1)
                if all(_fits(value, cell) for at, (value, cell) in enumerate(zip(fixed, row, strict=True)) if at != key)
            ]
            hits = [next((number for number, cell in rows if _fits(value, cell)), None) for value in samples[key]]
            found = [(at, number) for at, number in enumerate(hits) if number]
            yield from ((first, second) for (at, first), (then, second) in pairwise(found) if then > at + 1)


def _samples(cells: tuple[KeyCell, ...]) -> list[float]:
    """Every category; or every bound, and a number on either side of each."""
    if words := {word for cell in cells if isinstance(cell, frozenset) for word in cell}:
        return sorted(words)
    bounds = sorted({bound for cell in cells if isinstance(cell, Interval) for _, bound in cell.bounds}) or [0.0]
    return sorted([bounds[0] - 1, *bounds, *((low + high) / 2 for low, high in pairwise(bounds)), bounds[-1] + 1])


def _fits(value: float, cell: KeyCell) -> bool:
    return (
        value in cell if isinstance(cell, frozenset) else all(MEETS[sign](value, bound) for sign, bound in cell.bounds)
    )
