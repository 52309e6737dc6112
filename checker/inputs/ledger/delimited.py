"""CSV and its kin. polars reads the blocks that are well formed, and the csv module the rest, row by row."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

import numpy as np
import polars as pl

from ...problems import Place
from ...wording import say
from .header_rows import TITLE_ROWS, find_header, require_header
from .sheet import Frame, Record, Score, Sheet, frames_of, schema, without_blank_rows
from .text import encoding_of, open_as_utf8

DELIMITERS = ",\t;|"
BLOCK = 15_000_000  # bytes, roughly
LONE_RETURN = re.compile(rb"\r(?!\n)")


def read_delimited(path: Path, score: Score) -> Sheet:
    encoding, found = encoding_of(path), {}
    for delimiter in DELIMITERS:
        with open_as_utf8(path, encoding) as read:
            rows = [[cell or "" for cell in cells] for _, cells, _ in _Reader(read, delimiter).first(TITLE_ROWS)]
        found[delimiter] = find_header(rows, score)
    delimiter = max(found, key=lambda candidate: found[candidate].score)
    best, index, headers = found[delimiter]
    require_header(best, Place(str(path)))

    def frames() -> Iterator[Frame]:
        with open_as_utf8(path, encoding) as read:
            reader = _Reader(read, delimiter)
            reader.first(index + 1)
            yield from reader.frames(len(headers))

    return Sheet(Place(str(path), index + 1), headers, frames(), comma_if_in_doubt=delimiter == ";")


class _Reader:
    def __init__(self, read: Callable[[int], bytes], delimiter: str) -> None:
        self.read, self.delimiter = read, delimiter
        self.waiting: deque[bytes] = deque()  # lines taken from the file and not yet read as cells
        self.number = 0  # of the last row read. A row may span lines, as it does in a spreadsheet.
        mark = re.escape(delimiter)
        self.quoted = re.compile(rf'"(?<![^{mark}\n]")(?:[^"]|"")*+"(?![^{mark}\r\n])'.encode())

    def first(self, count: int) -> list[Record]:
        return list(islice(iter(self._record, None), count))

    def frames(self, width: int) -> Iterator[Frame]:
        while block := b"".join(self.waiting) + self.read(BLOCK):
            self.waiting.clear()
            if (cells := self._in_bulk(block.rstrip(b"\x1a"), width)) is not None:
                numbers = np.arange(1, cells.height + 1) + self.number
                self.number += cells.height
                yield without_blank_rows(Frame(cells, numbers, {}))
            else:
                self.waiting.extend(block.splitlines(keepends=True))
                yield from frames_of(iter(lambda: self._record() if self.waiting else None, None), width)

    def _in_bulk(self, data: bytes, width: int) -> pl.DataFrame | None:
        bare = self.quoted.sub(b"", data) if b'"' in data else data
        if b'"' in bare or LONE_RETURN.search(bare):
            return None
        header = f"{self.delimiter.join(schema(width))}\n".encode()
        try:
            cells = pl.read_csv(header + data, separator=self.delimiter, schema=schema(width))
        except pl.exceptions.PolarsError:
            return None
        return cells if cells.height == bare.count(b"\n") + (not bare.endswith(b"\n")) else None

    def _line(self) -> bytes:
        if not self.waiting:
            self.waiting.extend(self.read(0).splitlines(keepends=True))
        return self.waiting.popleft() if self.waiting else b""

    def _record(self) -> Record | None:
        taken: list[bytes] = []

        def lines() -> Iterator[str]:
            while line := self._line():
                taken.append(line)
                yield line.rstrip(b"\x1a").decode()

        self.number += 1
        try:
            cells = next(csv.reader(lines(), delimiter=self.delimiter, strict=True, skipinitialspace=True), None)
        except csv.Error:  # A quote that never closes must not swallow the rows after it.
            self.waiting.extendleft(reversed(taken[1:]))
            return self.number, taken[0].decode().rstrip("\r\n").split(self.delimiter), say("ledgers.open_quote")
        return None if cells is None else (self.number, cells, None)
