"""An audited ledger as a workbook: its rows, the list of visits to print, and the summary."""

import math
import re
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO

import polars as pl

from ...auditing.column_words import ColumnWords
from ...auditing.layout import COLUMNS
from ...auditing.result_columns import STATUSES, VERDICTS
from ...auditing.tally import Tally
from ...wording import Language, say
from ..document import Banner, Bullets, Cell, Document, Heading, Paragraph, Table, row
from ..formats.terminal import width
from ..formats.xlsx import A4, FILLS, HEADER, LONGEST, headed_sheet, new_workbook, write_text
from .summary import audit_summary
from .visits import visit_table

LAST_ROW = 1_048_575  # counted from 0
NUMBER = re.compile(r"-?(0|[1-9]\d{0,10})(?:\.(\d{1,9}))?", re.ASCII)  # those that a cell can show just as typed
WIDTHS = {"governing": 24, "failed": 40, "missing": 40, "message": 80, "rank_reason": 60}
LINE = 15  # its height in points


def write_ledger(
    file: BinaryIO, headers: Sequence[str], frames: Iterable[pl.DataFrame], words: ColumnWords, tally: Tally
) -> None:
    """Rows beyond a sheet's limit go on in another."""
    first_added = len(headers) - 1 - headers[::-1].index(words.headings()[0])
    coloured = {first_added, *range(first_added + len(COLUMNS), len(headers))}
    added = {first_added + COLUMNS.index(name): size for name, size in WIDTHS.items()}
    with new_workbook(file) as book:
        said = (*zip(VERDICTS, words.verdicts, strict=True), *zip(STATUSES, words.statuses, strict=True))
        fills = {word: book.add_format({"bg_color": FILLS[name]}) for name, word in said if name in FILLS}
        places = [book.add_format({"num_format": f"{0:.{count}f}"}) for count in range(10)]
        title = say("ledgers.sheet_results").to(words.language)
        sheet, number = None, 0
        for cells in (cells for frame in frames for cells in frame.iter_rows()):
            if sheet is None or number == LAST_ROW:
                name = f"{title} {len(book.worksheets()) + 1}" if sheet else title
                fitting = {at: min(width(cell) + 4, 50) for at, cell in enumerate(cells) if isinstance(cell, str)}
                sheet, number = headed_sheet(book, name, headers, fitting | added), 0
            number += 1
            for column, cell in enumerate(cells):
                if not isinstance(cell, str):
                    if cell is not None and math.isfinite(cell):
                        sheet.write_number(number, column, cell, places[3 * isinstance(cell, float)])
                elif len(cell) < 16 and (typed := NUMBER.fullmatch(cell)):
                    sheet.write_number(number, column, float(cell), places[len(typed[2] or "")])
                elif cell:
                    text = cell[: LONGEST - 1] if column > first_added else cell
                    write_text(sheet, number, column, text, fills.get(cell) if column in coloured else None)
        for sheet in book.worksheets():
            sheet.autofilter(0, 0, sheet.dim_rowmax, len(headers) - 1)
        _write_summary(book, audit_summary(tally, words.language, visits=0))
        if tally.visits:
            _write_visits(book, visit_table(tally, words.language, LAST_ROW), words.language)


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
            write_text(sheet, number, column, cell.text[: LONGEST - 1], style)


def _write_visits(book: Any, table: Table, language: Language) -> None:
    sheet = book.add_worksheet(say("ledgers.sheet_visits").to(language))
    sheet.set_paper(A4)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
    sheet.freeze_panes(1, 0)
    sheet.set_footer("&C&P / &N")
    widths = [*(26 if side == "*" else 12 for side in table.sides[:-1]), 60]
    plain = {"border": 1, "border_color": HEADER["border_color"], "text_wrap": True, "valign": "top"}
    styles = {tone: book.add_format(plain | {"bg_color": FILLS[tone]}) for tone in VERDICTS}
    styles |= {"": book.add_format(plain), "heading": book.add_format(HEADER)}
    for column, size in enumerate(widths):
        sheet.set_column(column, column, size)
    for number, cells in enumerate([[Cell(cell.text, "heading") for cell in row(*table.headings)], *table.rows]):
        lines = max(math.ceil(width(cell.text) / (size - 2)) for cell, size in zip(cells, widths, strict=True))
        sheet.set_row(number, LINE * max(lines, 1) + 3)
        for column, cell in enumerate(cells):
            if table.sides[column] == ">" and NUMBER.fullmatch(cell.text):
                sheet.write_number(number, column, float(cell.text), styles[cell.tone])
            else:
                write_text(sheet, number, column, cell.text, styles[cell.tone])
