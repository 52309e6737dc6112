"""An audited ledger as CSV, TSV or JSON Lines. No cell of the first two can become a formula."""

import codecs
import re
from collections.abc import Iterable, Sequence
from itertools import count
from typing import BinaryIO

import polars as pl

# A spreadsheet runs what begins so, unless it is a number or a lone dash.
FORMULA_START = r"^\s*[=+\-@＝＋－＠]|^[\t\r]"
MAY_BE_FORMULA = r"^[\s=+\-@＝＋－＠]"  # quicker to look for
SAFE_RANGE = re.compile(r"[0-9]{2}|[A-Za-z]{2}")
HARMLESS = r"^\s*[+\-－][\-－\d.,\s]*$"


def write_delimited(file: BinaryIO, headers: Sequence[str], frames: Iterable[pl.DataFrame], delimiter: str) -> None:
    """With a byte-order mark, without which Japanese Excel reads UTF-8 as cp932."""

    def write(frame: pl.DataFrame) -> None:
        frame = pl.DataFrame([_defused(column) for column in frame])
        frame.write_csv(file, include_header=False, separator=delimiter, line_terminator="\r\n")

    file.write(codecs.BOM_UTF8)
    write(
        pl.DataFrame(
            {str(number): pl.Series([header or None], dtype=pl.String) for number, header in enumerate(headers)}
        )
    )
    for frame in frames:
        write(frame)


def distinct_names(headers: Sequence[str]) -> list[str]:
    """An object cannot hold a key twice."""
    names: dict[str, None] = {}
    for header in headers:
        spellings = (f"{header} ({number})" if number > 1 else header for number in count(1))
        names[next(name for name in spellings if name not in names)] = None
    return list(names)


def write_json_lines(file: BinaryIO, headers: Sequence[str], frames: Iterable[pl.DataFrame]) -> None:
    for frame in frames:
        frame = frame.clone()
        frame.columns = distinct_names(headers)
        frame.write_ndjson(file)


def _defused(column: pl.Series) -> pl.Series:
    if column.dtype != pl.String or not _may_hold_formula(column):
        return column
    risky = (column.str.contains(FORMULA_START) & ~column.str.contains(HARMLESS)).fill_null(False)
    return ("'" + column).zip_with(risky, column).alias(column.name)


def _may_hold_formula(column: pl.Series) -> bool:
    """If the least and the greatest text both begin with a digit, or both with a letter, so do all between."""
    ends = f"{str(column.min())[:1]}{str(column.max())[:1]}"
    return not SAFE_RANGE.fullmatch(ends) and column.str.contains(MAY_BE_FORMULA).any()
