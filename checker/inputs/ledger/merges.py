"""A worksheet's merged cells. The file keeps the value in the first cell alone, but a person sees it in all."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from .sheet import Record


class Merge(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


def spread(records: Iterable[Record], merges: Iterable[Merge], headers: Sequence[str]) -> Iterator[Record]:
    """Repeat each merged value in the other cells that it covers, under columns that have a header."""
    waiting = sorted(merges, key=lambda merge: -merge.top)
    running: list[tuple[Merge, str | None]] = []
    for number, written, fault in records:
        cells = [*written, *[""] * (len(headers) - len(written))]
        running = [(merge, value) for merge, value in running if merge.bottom >= number]
        while waiting and waiting[-1].top <= number:
            if (merge := waiting.pop()).top == number and merge.left <= len(headers):
                running.append((merge, cells[merge.left - 1]))
        # A row with nothing of its own is only the lower half of a tall one.
        for merge, value in running if any(cells) else ():
            for column in range(merge.left - 1, min(merge.right, len(headers))):
                if headers[column].strip():
                    cells[column] = value
        yield number, cells, fault
