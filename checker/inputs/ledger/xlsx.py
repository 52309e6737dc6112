"""An xlsx workbook, transitional or strict, each cell as the text that a person sees in it.

The libraries lose things: an error cell, a number's format, an escaped line break, a whole strict file.
"""

import datetime
import posixpath
import re
import zipfile
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring

from ...problems import Fault
from .grid import Grid, Row, XmlStream, put
from .merges import Merge
from .number_formats import BUILT_IN, shown, shown_text

MAX_PART = 20_000_000  # bytes, of those that are read whole
MAX_TEXT = 400_000_000  # about the bytes that the shared texts may take
ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?ref=["']([A-Z]+)(\d+):([A-Z]+)(\d+)["']""")


class Book(NamedTuple):
    texts: list[str]
    formats: dict[str | None, str]  # by style
    from_1904: bool
    awaits_calculation: bool  # A program that sets this may write 0 for every result. A spreadsheet clears it.


def xlsx_grids(path: Path) -> list[Grid]:
    with zipfile.ZipFile(path) as archive:
        main = next(target for kind, target in _links(archive, "").values() if kind == "officeDocument")
        root, links = _part(archive, main), _links(archive, main)
        parts = dict(links.values())
        linked = {member: dict(_links(archive, member).values()) for _, member in links.values()}
        commented, texts = {member for member, kinds in linked.items() if "comments" in kinds}, _Texts()
        if "sharedStrings" in parts:
            with archive.open(parts["sharedStrings"]) as file:
                list(texts.blocks(file))
        formats = _formats(_part(archive, parts["styles"])) if "styles" in parts else {}
    book = Book(
        texts.found, formats, _is_set(root, "workbookPr", "date1904"), _is_set(root, "calcPr", "fullCalcOnLoad")
    )
    grids = []
    for sheet in root.iterfind("{*}sheets/{*}sheet"):
        kind, member = next(links[link] for name, link in sheet.items() if name.endswith("}id"))
        rows, merges = partial(_rows, path, member, book), partial(_merges, path, member)
        name, is_hidden = _unescaped(sheet.get("name", "")), sheet.get("state", "visible") != "visible"
        grids += [Grid(name, is_hidden, rows, merges, member in commented)] if kind == "worksheet" else []
    return grids


class _Texts(XmlStream):
    def __init__(self) -> None:
        super().__init__()
        self.found: list[str] = []
        self._size, self._is_ruby = 0, False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = self.local[name]
        self._is_ruby |= tag == "rPh"
        self.collects = tag == "t" and not self._is_ruby

    def end(self, name: str) -> None:
        tag, self.collects = self.local[name], False
        self._is_ruby &= tag != "rPh"
        if tag == "si":
            self.found.append(_unescaped(self.text))
            self._size, self.text = self._size + 2 * len(self.text) + 80, ""
            if self._size > MAX_TEXT:
                raise Fault("ledgers.unpacks_too_far")


class _Cells(XmlStream):
    def __init__(self, book: Book) -> None:
        super().__init__()
        self.book = book
        self.rows: list[Row] = []
        self._number, self._column = 0, -1
        self._cells: list[str] = []
        self._cell: dict[str, str] = {}
        self._formula: str | None = None
        self._has_value = self._is_ruby = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        tag = self.local[name]
        if tag == "c":
            self._cell, self._formula, self._has_value, self.text = attributes, None, False, ""
            self._column = _column(attributes["r"].rstrip("0123456789")) if "r" in attributes else self._column + 1
        elif tag == "v" or (tag == "t" and not self._is_ruby):
            self.collects = self._has_value = True
        elif tag == "f":
            self.collects = True
        elif tag == "row":
            self._number, self._column, self._cells = int(attributes.get("r", self._number + 1)), -1, []
        elif tag == "rPh":
            self._is_ruby = True

    def end(self, name: str) -> None:
        tag, self.collects = self.local[name], False
        if tag == "c":
            if text := self._shown():
                put(self._cells, self._column, text)
        elif tag == "f":
            self._formula, self.text = self.text, ""
        elif tag == "row" and self._cells:
            self.rows.append((self._number, self._cells))
        elif tag == "rPh":
            self._is_ruby = False

    def _shown(self) -> str:
        text, kind, book = self.text, self._cell.get("t", "n"), self.book
        if self._formula is not None:  # One that was never worked out must not read as empty.
            is_blank = text in ("", "0") if book.awaits_calculation else not text
            if not self._has_value or (is_blank and kind == "n"):
                return f"={self._formula}"
        if not text:
            return ""
        code = book.formats.get(self._cell.get("s", "0"), "")
        if kind == "n":
            return shown(float(text), code, book.from_1904) if code or len(text) > 15 or "." in text else text
        if kind == "b":
            return "TRUE" if text in ("1", "true") else "FALSE"
        if kind == "d":
            moment = datetime.datetime.fromisoformat(text if "-" in text else f"1899-12-30T{text.lstrip('T')}")
            days = (moment.replace(tzinfo=None) - datetime.datetime(1899, 12, 30)) / datetime.timedelta(1)
            return shown(days, code or BUILT_IN[14], False)
        return shown_text(book.texts[int(text)] if kind == "s" else _unescaped(text), code)


def _rows(path: Path, member: str, book: Book) -> Iterator[Row]:
    cells = _Cells(book)
    with zipfile.ZipFile(path) as archive, archive.open(member) as file:
        for _ in cells.blocks(file):
            yield from cells.rows
            cells.rows.clear()


def _merges(path: Path, member: str) -> set[Merge]:
    """They come after the rows, and looking for them is many times quicker than parsing the sheet twice."""
    found: set[tuple[bytes, ...]] = set()
    with zipfile.ZipFile(path) as archive, archive.open(member) as file:
        tail = b""
        while block := file.read(1 << 20):
            text, tail = tail + block, block[-200:]
            found.update(MERGE.findall(text) if b"mergeCell" in text else ())
    return {Merge(_column(a.decode()) + 1, int(top), _column(b.decode()) + 1, int(end)) for a, top, b, end in found}


def _part(archive: zipfile.ZipFile, member: str) -> Element:
    if archive.getinfo(member).file_size > MAX_PART:
        raise Fault("ledgers.unpacks_too_far")
    if b"<!DOCTYPE" in (data := archive.read(member)):
        raise Fault("ledgers.not_a_workbook")
    return fromstring(data)


def _links(archive: zipfile.ZipFile, member: str) -> dict[str, tuple[str, str]]:
    """By id, the kind of each part that a part links to, and its place in the archive."""
    folder, name = posixpath.split(member)
    if (listing := posixpath.join(folder, "_rels", f"{name}.rels")) not in archive.namelist():
        return {}
    return {
        link.attrib["Id"]: (
            link.attrib["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link.attrib["Target"])).lstrip("/"),
        )
        for link in _part(archive, listing)
    }


def _formats(styles: Element) -> dict[str | None, str]:
    own = {int(one.attrib["numFmtId"]): one.get("formatCode", "") for one in styles.iterfind("{*}numFmts/{*}numFmt")}
    ids = (int(style.get("numFmtId", 0)) for style in styles.iterfind("{*}cellXfs/{*}xf"))
    return {str(style): own.get(number, BUILT_IN.get(number, "")) for style, number in enumerate(ids)}


def _is_set(root: Element, tag: str, flag: str) -> bool:
    return any(element.get(flag) in ("1", "true") for element in root.iterfind(f"{{*}}{tag}"))


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters))) - 1


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    plain = ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
