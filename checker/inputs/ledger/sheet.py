"""What every form of ledger is read into."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from ...problems import Place, excerpt
from ...wording import Text, say
from ..cells import Cells

FRAME_CELLS = 2_500_000
MAX_COLUMNS = 2000

DECIMAL_COMMA = r"^\s*[+-]?(\d+,(\d{1,2}|\d{4,})|0,\d+|\d{1,3}(\.\d{3})+,\d+)\s*$"
DECIMAL_POINT = r"^\s*[+-]?(\d+\.(\d{1,2}|\d{4,})|0\.\d+|\d{1,3}(,\d{3})+\.\d+)\s*$"
POINTS_FOR_THOUSANDS = re.compile(r"\s*[1-9]\d{0,2}(\.\d{3})+(,\d+)?(\s*[^\d.,].*)?")

Score = Callable[[Sequence[str]], int]  # how many cells of a row name an input
Record = tuple[int, Sequence[str | None], Text | None]  # its row number, its cells, and what is wrong with it


class Frame(NamedTuple):
    cells: pl.DataFrame  # all text
    numbers: NDArray[np.int64]  # each row's number in its file
    faults: dict[int, Text]  # by row number


class Sheet(NamedTuple):
    place: Place  # of the header
    headers: list[str]
    frames: Iterator[Frame]
    comma_if_in_doubt: bool = False  # whether 3,450 is 3.45 where no other number tells
    of_designs: bool = False  # A design file has no columns of its own: each key must be an input.
    notes: tuple[Text, ...] = ()


def schema(width: int) -> dict[str, type[pl.String]]:
    return {f"c{number}": pl.String for number in range(width)}


def frames_of(records: Iterable[Record], width: int) -> Iterator[Frame]:
    remaining = iter(records)
    while batch := list(islice(remaining, FRAME_CELLS // 5 // width + 1)):
        faults = {number: fault for number, _, fault in batch if fault}
        for number, cells, _ in batch:
            if extra := [cell for cell in cells[width:] if cell and cell.strip()]:
                faults.setdefault(number, say("ledgers.extra_cells", cells=excerpt(", ".join(extra), 2000)))
        columns = zip(*([*cells[:width], *[None] * (width - len(cells))] for _, cells, _ in batch), strict=True)
        table = pl.DataFrame(dict(zip(schema(width), columns, strict=True)), schema(width))
        yield without_blank_rows(Frame(table, np.array([number for number, _, _ in batch]), faults))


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
