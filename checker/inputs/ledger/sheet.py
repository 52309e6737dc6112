"""What every form of ledger is read into."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ...problems import Place, excerpt, refusal
from ...wording import Text, say
from ..cells import Cells

FRAME_CELLS = 2_500_000
FRAME_LETTERS = 20_000_000
MAX_COLUMNS = 2000
MAX_CELL = 100_000  # letters

DECIMAL_COMMA = r"^\s*[+-]?(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+)\s*$"
DECIMAL_POINT = r"^\s*[+-]?(\d+\.(\d{1,2}|\d{4,})|0\.\d+|\d{1,3}(,\d{3})+\.\d+)\s*$"
POINTS_FOR_THOUSANDS = re.compile(r"\s*[1-9]\d{0,2}(\.\d{3})+(,\d+)?(\s*[^\d.,].*)?")

Score = Callable[[Sequence[str]], int]  # how many cells of a row name an input
Record = tuple[int, Sequence[str | None], Text | None]  # its row number, its cells, and what is wrong with it


class Reader(Protocol):
    """What the rules know, that it takes to tell a ledger's rows and columns apart."""

    def meant(self, header: str) -> str: ...
    def names_input(self, header: str) -> bool: ...
    def names_structure(self, text: str) -> bool: ...
    def score(self, row: Sequence[str]) -> int: ...


class Frame(NamedTuple):
    cells: pl.DataFrame  # all text
    numbers: NDArray[np.int64]  # each row's number in its file
    faults: dict[int, Text]  # by row number
    sheet: str = ""  # where several are read
    skipped: tuple[tuple[int, str], ...] = ()  # the number and the text of each row among these that is no wall

    def take(self, rows: NDArray[np.int64]) -> "Frame":
        numbers = self.numbers[rows]
        kept = set(numbers.tolist()) if self.faults else set()
        faults = {number: text for number, text in self.faults.items() if number in kept}
        return self._replace(cells=self.cells[rows], numbers=numbers, faults=faults)


class Sheet(NamedTuple):
    place: Place  # of the header
    headers: list[str]
    frames: Iterator[Frame]
    comma_if_in_doubt: bool = False  # whether 3,450 is 3.45 where no other number tells
    of_designs: bool = False  # A design file has no columns of its own: each key must be an input.
    notes: tuple[Text, ...] = ()
    top: Sequence[Sequence[str]] = ()  # the rows down to the header's last, which each printed page may repeat
    shared: Mapping[int, list[int]] = {}  # by column, the others that lie under its header
    name: str = ""
    origins: Sequence[set[int]] = ()  # of several sheets, those that have each column


def schema(width: int) -> dict[str, type[pl.String]]:
    return {f"c{number}": pl.String for number in range(width)}


def frames_of(records: Iterable[Record], width: int) -> Iterator[Frame]:
    for batch in _batches(records, FRAME_CELLS // 5 // width + 1):
        faults = {number: fault for number, _, fault in batch if fault}
        for number, cells, _ in batch:
            if extra := [cell for cell in cells[width:] if cell and cell.strip()]:
                faults.setdefault(number, say("ledgers.extra_cells", cells=excerpt(", ".join(extra), 2000)))
        columns = zip(*([*cells[:width], *[None] * (width - len(cells))] for _, cells, _ in batch), strict=True)
        table = pl.DataFrame(dict(zip(schema(width), columns, strict=True)), schema(width))
        yield without_blank_rows(Frame(table, np.array([number for number, _, _ in batch]), faults))


def _batches(records: Iterable[Record], most: int) -> Iterator[list[Record]]:
    batch, letters = list[Record](), 0
    for record in records:
        batch.append(record)
        letters += sum(map(len, filter(None, record[1])))
        if len(batch) == most or letters > FRAME_LETTERS:
            yield batch
            batch, letters = [], 0
    yield from [batch] if batch else ()


def within_limits(sheet: Sheet) -> Sheet:
    def frames() -> Iterator[Frame]:
        for frame in sheet.frames:
            for column in (column for column in frame.cells if (column.str.len_bytes() > MAX_CELL).any()):
                for row in (column.str.len_chars() > MAX_CELL).arg_true():
                    place = sheet.place._replace(line=int(frame.numbers[row]))
                    raise refusal(place, "ledgers.long_cell", limit=MAX_CELL)
            yield frame

    return sheet._replace(frames=frames())


def without_blank_rows(frame: Frame) -> Frame:
    blank = np.arange(frame.cells.height)
    for column in frame.cells:  # The first column or two leave few rows in question.
        cells = column if len(blank) == len(column) else column.gather(blank)
        blank = blank[(cells.str.strip_chars().fill_null("") == "").to_numpy()]
        if not len(blank):
            return frame
    keep = np.isin(frame.numbers, list(frame.faults))
    keep[np.setdiff1d(np.arange(len(keep)), blank)] = True
    return Frame(frame.cells.filter(keep), frame.numbers[keep], frame.faults)


def has_decimal_commas(columns: Iterable[pl.Series], if_in_doubt: bool) -> bool:
    """With both marks in use, the point is the decimal one, and each comma in its place is refused."""
    samples = [column.head(5000) for column in columns]
    if any(sample.str.contains(DECIMAL_POINT).any() for sample in samples):
        return False
    return if_in_doubt or any(sample.str.contains(DECIMAL_COMMA).any() for sample in samples)


def cells_from(column: pl.Series, decimal_comma: bool) -> Cells:
    if column.null_count() == len(column):
        return Cells()
    plain = column
    if decimal_comma:
        plain = column.str.replace(".", "?", literal=True).str.replace(",", ".", literal=True)
    numbers = plain.cast(pl.Float64, strict=False).to_numpy()
    is_number = np.isfinite(numbers)
    if is_number.sum() + column.null_count() == len(column):
        return Cells(numbers)
    words = column.set(pl.Series(is_number), None)
    texts = words.drop_nulls().unique(maintain_order=True)
    codes = words.cast(pl.Enum(texts)).to_physical().cast(pl.Int64).fill_null(-1).to_numpy()
    spelt = map(_with_point, texts) if decimal_comma else texts
    return Cells(np.where(is_number, numbers, np.nan), codes, tuple(spelt))


def _with_point(text: str) -> str:
    text = text.replace(".", "") if POINTS_FOR_THOUSANDS.fullmatch(text) else text
    return re.sub(r"(?<=\d),(?=\d)", ".", text)
