"""Workbooks: an audited ledger, and an empty one to fill in."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from tempfile import TemporaryDirectory
from typing import Any, BinaryIO

import polars as pl
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError
from xlsxwriter.utility import xl_col_to_name

from ...auditing.result_columns import COLUMNS
from ...engine.program import Summary
from ...language.graph import Field
from ...wording import Language, say
from ..document import Banner, Bullets, Cell, Document, Heading, Paragraph, Table, row
from ..formats.terminal import width

LAST_ROW = 1_048_575  # counted from 0
TEMPLATE_ROWS = 5000
NUMBER = re.compile(r"-?(0|[1-9]\d{0,10})(?:\.(\d{1,9}))?", re.ASCII)  # those that a cell can show just as typed
WIDTHS = {"governing": 24, "failed": 40, "missing": 40, "message": 80}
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
def _workbook(file: BinaryIO) -> Iterator[Any]:
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "tmpdir": scratch})
        yield book
        try:
            book.close()
        except FileCreateError as error:
            raise error.args[0] from None


def write_ledger(
    file: BinaryIO,
    headers: Sequence[str],
    frames: Iterable[pl.DataFrame],
    summary: Callable[[], Document],
    language: Language,
) -> None:
    """`summary` is called after the last frame. Rows beyond a sheet's limit go on in another."""
    first_added = len(headers) - 1 - headers[::-1].index(COLUMNS[0])
    coloured = {first_added, *range(first_added + len(COLUMNS), len(headers))}
    with _workbook(file) as book:
        fills = {word: book.add_format({"bg_color": colour}) for word, colour in FILLS.items()}
        places = [book.add_format({"num_format": f"{0:.{count}f}"}) for count in range(10)]
        title = say("ledgers.sheet_results").to(language)
        sheet, number = None, 0
        for cells in (cells for frame in frames for cells in frame.iter_rows()):
            if sheet is None or number == LAST_ROW:
                name = f"{title} {len(book.worksheets()) + 1}" if sheet else title
                sheet, number = _sheet(book, name, headers, cells), 0
            number += 1
            for column, cell in enumerate(cells):
                if isinstance(cell, float):
                    sheet.write_number(number, column, cell, places[3])
                elif cell and len(cell) < 16 and (typed := NUMBER.fullmatch(cell)):
                    sheet.write_number(number, column, float(cell), places[len(typed[2] or "")])
                elif cell:
                    _write_text(sheet, number, column, cell, fills.get(cell) if column in coloured else None)
        for sheet in book.worksheets():
            sheet.autofilter(0, 0, sheet.dim_rowmax, len(headers) - 1)
        _write_summary(book, summary())


def _write_summary(book: Any, summary: Document) -> None:
    sheet = book.add_worksheet(say("ledgers.sheet_summary").to(summary.language))
    sheet.hide_gridlines(2)
    sheet.set_column(0, 5, 30)
    bold, header = book.add_format({"bold": True}), book.add_format(HEADER)
    lines: list[tuple[Sequence[str | Cell], Any]] = [([f"{summary.title}: {summary.subtitle}"], bold)]
    for block in summary.blocks:
        match block:
            case Heading():
                lines += [([], None), ([block.text], bold)]
            case Paragraph():
                lines.append(([block.text], None))
            case Banner():
                lines += [([], None), ([f"{block.text} {block.detail}"], bold)]
            case Bullets():
                lines += [([entry], None) for entry in block.entries]
            case Table():
                lines += [(block.headings, header), *((cells, None) for cells in block.rows)]
    for number, (cells, style) in enumerate(lines):
        for column, cell in enumerate(row(*cells)):
            _write_text(sheet, number, column, cell.text, style)


def write_template(file: BinaryIO, fields: Mapping[str, Field], summary: Summary, language: Language) -> None:
    counts = Counter(field.label.to(language) for field in fields.values())
    own = [say(code).to(language).partition("|")[0] for code in ("ledgers.header_name", "ledgers.header_structure")]
    choices = {1: [summary.structures[name].to(language) for name in summary.covers]}
    headers = list(own)
    for key, field in fields.items():
        label = field.label.to(language)
        headers.append((key if counts[label] > 1 else label) + (f" ({field.unit.name})" if field.unit.name else ""))
        if field.form == "flag":
            choices[len(headers) - 1] = [say("results.yes").to(language), say("results.no").to(language)]
        elif field.choices:
            choices[len(headers) - 1] = [choice.to(language) for choice in field.choices.values()]
    with _workbook(file) as book:
        sheet = _sheet(book, say("ledgers.sheet_ledger").to(language), headers, [""] * len(headers))
        as_text = book.add_format({"num_format": "@"})  # so that 1:0.5 stays a batter, and 00101 keeps its zeros
        sheet.set_column(0, 0, 24, as_text)
        sheet.set_column(1, 1, 24)
        lists = book.add_worksheet("choices")
        lists.hide()
        for number, options in enumerate(choices.values()):  # A list written into the rule holds 255 letters only.
            for column, option in enumerate(options):
                _write_text(lists, number, column, option)
        for column, key in enumerate(["structure", *fields], 1):
            given = fields.get(key)
            hint = f"{key}\n{given.help.to(language) if given and given.help else ''}".strip()
            rule: dict[str, object] = {"validate": "any", "input_message": hint[:255]}
            if column in choices:
                number, end = list(choices).index(column) + 1, xl_col_to_name(len(choices[column]) - 1)
                source = f"=choices!$A${number}:${end}${number}"
                rule |= {"validate": "list", "source": source, "error_type": "warning"}
            sheet.data_validation(1, column, TEMPLATE_ROWS, column, rule)
            if given and given.form in ("batter", "slope"):
                sheet.set_column(column, column, 14, as_text)


def _sheet(book: Any, name: str, headers: Sequence[str], sample: Sequence[object]) -> Any:
    sheet, style = book.add_worksheet(name), book.add_format(HEADER)
    sheet.freeze_panes(1, 1)
    sheet.set_row(0, 45)
    for column, (header, cell) in enumerate(zip(headers, sample, strict=True)):
        # A label wraps onto a second line. A key would break in the middle of a word.
        heading = width(header) if header.isascii() and " " not in header else width(header) / 2
        fitting = min(max(heading, width(cell) if isinstance(cell, str) else 0, 10) + 4, 50)
        sheet.set_column(column, column, WIDTHS.get(header, fitting))
        _write_text(sheet, 0, column, header, style)
    return sheet


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    """Never `write`, which makes a formula of `=1`. And xlsxwriter takes `<r>…</r>` for its own markup."""
    sheet.write_string(row, column, f"{text} " if text.startswith("<r>") else text, style)
