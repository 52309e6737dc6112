"""What the workbooks that are written have in common."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from ...problems import Place, excerpt, refusal
from .terminal import width

LONGEST = 32_767  # letters in a cell
A4 = 9  # the paper's code
FILLS = {
    "pass": "#D8EFDF",
    "fail": "#F8D3D0",
    "incomplete": "#FCEBC0",
    "unknown": "#FCEBC0",
    "warn": "#FCEBC0",
    "review": "#D9E7F6",
    "invalid": "#D5D9DE",
}
HEADER = {
    "bold": True,
    "bg_color": "#E4E9EF",
    "border": 1,
    "border_color": "#B8C0CA",
    "text_wrap": True,
    "valign": "top",
}


@contextmanager
def new_workbook(file: BinaryIO) -> Iterator[Any]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        yield book
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None


def headed_sheet(book: Any, name: str, headers: Sequence[str], widths: Mapping[int, float]) -> Any:
    """A column is as wide as its header needs, or as `widths` asks if that is more."""
    sheet, style = book.add_worksheet(name), book.add_format(HEADER)
    sheet.freeze_panes(1, 1)
    sheet.set_row(0, 45)
    for column, header in enumerate(headers):
        # A label wraps onto a second line. A key would break in the middle of a word.
        heading = width(header) if header.isascii() and " " not in header else width(header) / 2
        sheet.set_column(column, column, max(min(max(heading, 10) + 4, 50), widths.get(column, 0)))
        write_text(sheet, 0, column, header, style)
    return sheet


def write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Never `write`, which makes a formula of `=1`. And xlsxwriter takes `<r>…</r>` for its own markup."""
    if len(text) >= LONGEST and len(text) + text.startswith("<r>") > LONGEST:
        raise refusal(Place(), "ledgers.too_long_for_xlsx", text=excerpt(text, 20), limit=LONGEST)
    sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, style)
