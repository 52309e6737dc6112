"""The rows of a printed ledger that are no walls, the second tables among them, and its ditto marks."""

import re
from collections.abc import Iterator, Sequence

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ...problems import InputError, excerpt, refusal
from .. import vocabulary
from ..cells import is_blank
from ..folding import squeezed
from ..headers import own_positions
from .sheet import Frame, Reader, Sheet
from .units_row import gives_units

FIRST_COLUMNS = 3  # in which a row may say that it is a total


def walls_only(sheet: Sheet, reader: Reader) -> Sheet:
    return sheet._replace(frames=_with_dittos_filled(_Sifter(sheet, reader).frames()))


class _Sifter:
    def __init__(self, sheet: Sheet, reader: Reader) -> None:
        self.sheet, self.reader = sheet, reader
        self.structure = own_positions(list(map(reader.meant, sheet.headers))).get("structure")
        self.inputs = [at for at, header in enumerate(sheet.headers) if reader.names_input(header)]
        rows = [_carried(row, len(sheet.headers)) for row in (*sheet.top, sheet.headers)]
        self.above = [set(column) for column in zip(*rows, strict=True)]
        self.order: list[int | None] | None = None  # under a second table's header, where each column lies

    def frames(self) -> Iterator[Frame]:
        for frame in self.sheet.frames:
            rest: Frame | None = frame
            while rest is not None:
                walls, rest = self._until_another_table(rest)
                yield walls

    def _until_another_table(self, frame: Frame) -> tuple[Frame, Frame | None]:
        order, cells = self.order, self._reordered(frame.cells)
        skipped, end = self._totals(cells), cells.height
        for row in self._without_figures(cells).tolist():
            written = [cell or "" for cell in frame.cells.row(row)]
            if row not in skipped and self._is_stray(written, frame, row):
                skipped.add(row)
                if self.order != order:
                    end = row + 1
                    break
        if order is None and not skipped:
            return frame, None
        gone = sorted(row for row in skipped if row < end)
        kept = np.setdiff1d(np.arange(end), gone)
        lost = [at for at in range(cells.width) if order is not None and at not in order]
        if any(frame.cells.to_series(at).gather(kept).str.contains(r"\S").any() for at in lost):
            raise self._other_table(int(frame.numbers[0]) - 1)
        texts = (" ".join(dict.fromkeys(filter(None, frame.cells.row(row)))) for row in gone)
        said = tuple(zip(frame.numbers[gone].tolist(), map(excerpt, texts), strict=True))
        walls = frame._replace(cells=cells).take(kept)._replace(skipped=said)
        return walls, frame.take(np.arange(end, cells.height)) if end < cells.height else None

    def _reordered(self, cells: pl.DataFrame) -> pl.DataFrame:
        if self.order is None:
            return cells
        empty = pl.repeat(None, cells.height, dtype=pl.String, eager=True)
        columns = (empty if at is None else cells.to_series(at) for at in self.order)
        return pl.DataFrame(dict(zip(cells.columns, columns, strict=True)))

    def _totals(self, cells: pl.DataFrame) -> set[int]:
        pattern = vocabulary.load("notation")["totals"]
        columns = {*range(min(FIRST_COLUMNS, cells.width)), self.structure or 0}
        return {row for at in columns for row in cells.to_series(at).str.contains(pattern).arg_true().to_list()}

    def _without_figures(self, cells: pl.DataFrame) -> NDArray[np.int64]:
        """The rows that name no structure, and have no number under any input."""
        rows = pl.int_range(cells.height, eager=True)
        if self.structure is not None:
            names = cells.to_series(self.structure)
            known = [name for name in names.drop_nulls().unique() if self.reader.names_structure(name)]
            rows = rows.filter(~names.is_in(known).fill_null(False))
        for at in self.inputs:
            rows = rows.filter(cells.to_series(at).gather(rows).cast(pl.Float64, strict=False).is_null())
        return rows.to_numpy()

    def _is_stray(self, cells: list[str], frame: Frame, row: int) -> bool:
        """A header sets the order of the columns below it."""
        number, filled = int(frame.numbers[row]), {cell for cell in cells if not is_blank(cell)}
        is_header = len(filled) > 1 and self.reader.score(cells) >= max(2, len(filled) / 2)
        if number in frame.faults:
            if is_header:
                raise self._other_table(number)
            return False
        pairs = [(_unnumbered(cell), above) for cell, above in zip(cells, self.above, strict=False) if cell in filled]
        if any(text for text, _ in pairs) and all(text in above for text, above in pairs):
            self.order = None if is_header else self.order
            return True
        if is_header:
            self.order = self._order_under(cells, number)
            return True
        if filled and gives_units(self.sheet.headers, cells, self.reader):
            raise self._other_table(number)
        return 0 < len(filled) <= 3 and all(vocabulary.says(cell, "titles") for cell in filled)

    def _order_under(self, cells: list[str], number: int) -> list[int | None]:
        theirs = {squeezed(cell): at for at, cell in enumerate(cells) if cell.strip()}
        ours = [squeezed(header) for header in self.sheet.headers]
        if len(theirs) < sum(bool(cell.strip()) for cell in cells) or not theirs.keys() <= set(ours):
            raise self._other_table(number)
        return [theirs.pop(header, None) for header in ours]

    def _other_table(self, number: int) -> InputError:
        return refusal(self.sheet.place._replace(line=number), "ledgers.other_table")


def _carried(row: Sequence[str], width: int) -> list[str]:
    """A group's heading holds for the columns to its right."""
    cells = [*map(_unnumbered, row), *[""] * width][:width]
    for at in range(1, width):
        cells[at] = cells[at] or cells[at - 1]
    return cells


def _unnumbered(cell: str) -> str:
    """A title is the same on each page but for its number."""
    return re.sub(r"\d", "", squeezed(cell[:200]))


def _with_dittos_filled(frames: Iterator[Frame]) -> Iterator[Frame]:
    marks = [f"{space}{mark}" for mark in vocabulary.load("notation")["ditto"] for space in ("", " ", "\u3000")]
    above: pl.DataFrame | None = None
    for frame in frames:
        cells = frame.cells
        for column in (column for column in cells if not str(column.max()).isascii()):
            if (is_mark := column.is_in(marks).fill_null(False)).any():
                first = above[column.name] if above is not None else column.filter(is_mark).head(1)
                sources = np.maximum.accumulate(np.where(is_mark, 0, np.arange(1, len(column) + 1)))
                cells = cells.with_columns(pl.concat([first, column]).gather(sources))
        above = cells.tail(1) if cells.height else above
        yield frame._replace(cells=cells)
