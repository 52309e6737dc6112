"""CSV and its kin. polars reads the blocks that are well formed, and the csv module the rest, row by row."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterator
from itertools import islice
from pathlib import Path

import numpy as np
import polars as pl

from ...problems import Place, refusal
from ...wording import say
from ..folding import fold
from .header_rows import TITLE_ROWS, find_header, require_header
from .sheet import MAX_COLUMNS, Frame, Record, Score, Sheet, frames_of, schema, without_blank_rows
from .text import MAX_LINE, encoding_of, open_as_utf8

DELIMITERS = ",\t;|"
BLOCK = 15_000_000  # bytes, roughly
LONE_RETURN = re.compile(rb"\r(?!\n)")


def read_delimited(path: Path, score: Score) -> Sheet:
    encoding, tops, found = encoding_of(path), {}, {}
    for delimiter in DELIMITERS:
        with open_as_utf8(path, encoding) as read:
            records = _Reader(read, delimiter).first(TITLE_ROWS)
        tops[delimiter] = [[cell or "" for cell in cells] for _, cells, _ in records]
        found[delimiter] = find_header(tops[delimiter], score)
    delimiter = max(found, key=lambda candidate: found[candidate].score)
    best, _, index, headers = found[delimiter]
    if not best and any(len(row) > MAX_COLUMNS for rows in tops.values() for row in rows):
        raise refusal(Place(str(path)), "ledgers.too_many_columns", limit=MAX_COLUMNS)
    require_header(best, Place(str(path)))

    def frames() -> Iterator[Frame]:
        with open_as_utf8(path, encoding) as read:
            reader = _Reader(read, delimiter)
            reader.first(index + 1)
            yield from reader.frames(len(headers))

    top, below = tops[delimiter][: index + 1], tops[delimiter][index + 1 :]
    place, shared = Place(str(path), index + 1), _ranges_in_three_cells(headers, below)
    return Sheet(place, headers, frames(), comma_if_in_doubt=delimiter == ";", top=top, shared=shared)


def _ranges_in_three_cells(headers: list[str], rows: list[list[str]]) -> dict[int, list[int]]:
    """A CSV has lost the merging of the header over 2.0, ～ and 3.5."""
    nameless = [at for at in range(1, len(headers) - 1) if not (headers[at] + headers[at + 1]).strip()]
    return {at - 1: [at, at + 1] for at in nameless if any(fold("".join(row[at : at + 1])) == "~" for row in rows)}


class _Reader:
    def __init__(self, read: Callable[[int], bytes], delimiter: str) -> None:
        self.read, self.delimiter = read, delimiter
        self.waiting: deque[bytes] = deque()  # lines taken from the file and not yet read as cells
        self.number = 0  # of the last row read. A row may span lines, as it does in a spreadsheet.
        self.width = 0  # of the header, once it is known
        mark = re.escape(delimiter)
        self.quoted = re.compile(rf'"(?<![^{mark}\n]")(?:[^"]|"")*+"(?![^{mark}\r\n])'.encode())

    def first(self, count: int) -> list[Record]:
        return list(islice(iter(self._record, None), count))

    def frames(self, width: int) -> Iterator[Frame]:
        self.width = width
        while block := b"".join(self.waiting) + self.read(BLOCK):
            self.waiting.clear()
            if cut := self._cut_short(block):
                block = block[: -len(cut)]
            if (cells := self._in_bulk(block.rstrip(b"\x1a"), width)) is not None:
                numbers = np.arange(1, cells.height + 1) + self.number
                self.number += cells.height
                yield without_blank_rows(Frame(cells, numbers, {}))
            else:
                self.waiting.extend(block.splitlines(keepends=True))
                yield from frames_of(iter(lambda: self._record() if self.waiting else None, None), width)
            if cut:
                self.waiting.append(cut)
                number, written, _ = self.first(1)[0]
                yield from frames_of([(number, written, say("ledgers.cut_short"))], width)

    def _cut_short(self, block: bytes) -> bytes:
        """The last line, if it has no end and fewer cells than both the header and the line above."""
        if block.endswith((b"\n", b"\r", b"\x1a")):
            return b""
        *before, last = block[-MAX_LINE:].splitlines()
        above = before[-1].count(self.delimiter.encode()) if before else self.width
        is_short = last.count(self.delimiter.encode()) < min(above, self.width - 1)
        return last if is_short and last.strip(f"{self.delimiter} ".encode()) and not last.count(b'"') % 2 else b""

    def _holds_a_row(self, cell: str) -> bool:
        """Two stray quotes make one cell of all that lies between them."""
        return "\n" in cell and cell.count(self.delimiter) >= self.width - 1 > 1

    def _in_bulk(self, data: bytes, width: int) -> pl.DataFrame | None:
        bare = self.quoted.sub(b"", data) if b'"' in data else data
        if not data or b'"' in bare or LONE_RETURN.search(bare):
            return None
        spans_lines = bare is not data and bare.count(b"\n") < data.count(b"\n")
        if spans_lines and any(self._holds_a_row(cell.decode()) for cell in self.quoted.findall(data)):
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
            if taken[1:] and any(map(self._holds_a_row, cells or ())):
                raise csv.Error
        except csv.Error:  # A quote that never closes must not swallow the rows after it.
            self.waiting.extendleft(reversed(taken[1:]))
            return self.number, taken[0].decode().rstrip("\r\n").split(self.delimiter), say("ledgers.open_quote")
        return None if cells is None else (self.number, cells, None)
