"""A workbook in the binary format of Excel 97 to 2003."""

import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import xlrd

from .grid import Grid, Row
from .merges import Merge
from .number_formats import BUILT_IN, shown, shown_text


def xls_grids(path: Path) -> list[Grid]:
    book = xlrd.open_workbook(
        file_contents=path.read_bytes(), formatting_info=True, ragged_rows=True, logfile=io.StringIO()
    )
    keys = (style.format_key for style in book.xf_list)
    formats = [BUILT_IN.get(key) or getattr(book.format_map.get(key), "format_str", None) or "" for key in keys]
    return [
        Grid(
            sheet.name,
            sheet.visibility != 0,
            partial(_rows, sheet, formats, book.datemode == 1),
            partial(_merges, sheet),
            bool(sheet.cell_note_map),
        )
        for sheet in book.sheets()
    ]


def _rows(sheet: Any, formats: list[str], from_1904: bool) -> Iterator[Row]:
    def text(cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return shown(float(cell.value), formats[cell.xf_index], from_1904)
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return str(xlrd.error_text_from_code.get(cell.value, "#N/A"))
        written = cell.value.encode("utf-8", "replace").decode()
        return shown_text(written, formats[cell.xf_index]) if written else ""

    return ((number, list(map(text, cells))) for number, cells in enumerate(sheet.get_rows(), 1))


def _merges(sheet: Any) -> set[Merge]:
    return {Merge(left + 1, top + 1, right, bottom) for top, bottom, left, right in sheet.merged_cells}
