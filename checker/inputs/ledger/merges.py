"""A worksheet's merged cells. The file keeps the value in the first cell alone, but a person sees it in all."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import IO, NamedTuple

from openpyxl.utils import range_boundaries

from .sheet import Record

MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")


class Merge(NamedTuple):
    left: int
    top: int
    right: int
    bottom: int


def merges_in(worksheet: IO[bytes]) -> set[Merge]:
    """openpyxl tells of them only if it holds the whole sheet in memory."""
    found: set[bytes] = set()
    tail = b""
    while block := worksheet.read(1 << 20):
        text = tail + block
        found |= {match[1] for match in MERGE.finditer(text) if match.end() < len(text)}
        tail = text[-200:]
    return {Merge(*range_boundaries(reference.decode())) for reference in found}


def spread(records: Iterable[Record], merges: Iterable[Merge], headers: Sequence[str]) -> Iterator[Record]:
    """Repeat each merged value in the other cells that it covers, under columns that have a header."""
    starting: dict[int, list[Merge]] = defaultdict(list)
    for merge in merges:
        starting[merge.top].append(merge)
    running: list[tuple[Merge, str | None]] = []
    for number, written, fault in records:
        cells = [*written, *[""] * (len(headers) - len(written))]
        running = [(merge, value) for merge, value in running if merge.bottom >= number]
        running += [(merge, cells[merge.left - 1]) for merge in starting.get(number, ()) if merge.left <= len(headers)]
        # A row with nothing of its own is only the lower half of a tall one.
        for merge, value in running if any(cells) else ():
            for column in range(merge.left - 1, min(merge.right, len(headers))):
                if headers[column].strip():
                    cells[column] = value
        yield number, cells, fault
