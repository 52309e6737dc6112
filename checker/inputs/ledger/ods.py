"""An OpenDocument spreadsheet. Its cells keep the text that they show, and all its sheets are in one part."""

import re
import zipfile
from functools import partial
from pathlib import Path

from ...problems import Fault
from .grid import Grid, Row, XmlStream, put
from .merges import Merge
from .number_formats import digits

MAX_SIZE = 400_000_000  # about the bytes that its cells may take
CELLS = ("table-cell", "covered-table-cell")
ASIDES = ("annotation", "frame", "ruby-text")
FIGURE = re.compile(r"-?\d[\d,]*(?:\.\d+)?")


def ods_grids(path: Path) -> list[Grid]:
    content = _Content()
    with zipfile.ZipFile(path) as archive, archive.open("content.xml") as file:
        list(content.blocks(file))
    return content.grids


class _Content(XmlStream):
    def __init__(self) -> None:
        super().__init__()
        self.grids: list[Grid] = []
        self._hidden: set[str] = set()  # styles
        self._rows: list[Row] = []
        self._merges: set[Merge] = set()
        self._cells: list[str] = []
        self._cell: dict[str, str] = {}
        self._style = ""
        self._number = self._column = self._repeats = self._size = self._asides = 0

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag, given = self.local[name], {self.local[key]: value for key, value in attributes.items()}
        self._asides += tag in ASIDES
        if tag == "annotation" and self.grids:
            self.grids[-1] = self.grids[-1]._replace(has_comments=True)
        if self._asides:
            self.collects = False
        elif tag in CELLS:
            self._cell, self.text = given, ""
        elif tag in ("p", "line-break", "s", "tab"):
            self.collects = True
            self.add(" " if tag in ("s", "tab") else "\n" if self.text else "")
        elif tag == "table-row":
            self._cells, self._column, self._repeats = [], 0, int(given.get("number-rows-repeated", 1))
        elif tag == "table":
            self._rows, self._merges, self._number = [], set(), 1
            is_hidden = given.get("style-name") in self._hidden
            self.grids.append(Grid(given.get("name", ""), is_hidden, partial(iter, self._rows), self._merges.copy))
        elif tag == "style":
            self._style = given.get("name", "")
        elif tag == "table-properties" and given.get("display") == "false":
            self._hidden.add(self._style)

    def end(self, name: str) -> None:
        tag = self.local[name]
        if self._asides:
            self._asides -= tag in ASIDES
            self.collects = tag == "ruby-text" and not self._asides
        elif tag == "p":
            self.collects = False
        elif tag in CELLS:
            self._end_cell()
        elif tag == "table-row":
            if self._cells:
                self._size += self._repeats * (150 + sum(80 + 2 * len(cell) for cell in self._cells))
                if self._size > MAX_SIZE:
                    raise Fault("ledgers.unpacks_too_far")
                self._rows += [(self._number + more, self._cells) for more in range(self._repeats)]
            self._number += self._repeats

    def _end_cell(self) -> None:
        cell, first = self._cell, self._column
        self._column += int(cell.get("number-columns-repeated", 1))
        across, down = (int(cell.get(f"number-{way}-spanned", 1)) for way in ("columns", "rows"))
        if across * down > 1:
            self._merges.add(Merge(first + 1, self._number, first + across, self._number + down - 1))
        if text := self._shown():
            for column in range(first, self._column):
                put(self._cells, column, text)

    def _shown(self) -> str:
        cell, text = self._cell, self.text
        if cell.get("value-type") != "float" or "value" not in cell:
            kept = (cell.get(f"{kind}value") for kind in ("", "string-", "date-", "time-", "boolean-"))
            has_no_result = "formula" in cell and "value-type" not in cell
            return text or next(filter(None, kept), "=" if has_no_result else "")
        value = float(cell["value"])
        for figure in reversed(list(FIGURE.finditer(text))):  # The figure that is shown may have been rounded.
            places, number = len(figure[0].partition(".")[2]), float(figure[0].replace(",", ""))
            if number == value:
                return text.replace(figure[0], figure[0].replace(",", ""))
            if abs(number - value) <= 0.5001 * 10**-places:
                return text[: figure.start()] + digits(value) + text[figure.end() :]
        is_decimal_comma = re.fullmatch(r"-?[\d.]+,\d+", text)
        return text if value >= 0 and re.search(r"\d", text) and not is_decimal_comma else digits(value)
