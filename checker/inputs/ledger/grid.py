"""A worksheet as text, and the streaming of XML that the readers of workbooks share."""

from collections.abc import Callable, Iterator
from typing import IO, NamedTuple
from xml.parsers import expat

from ...problems import Fault
from .merges import Merge
from .sheet import MAX_CELL, MAX_COLUMNS

BLOCK = 1 << 16
MAX_TAG = 1 << 22  # bytes

Row = tuple[int, list[str]]  # its number, from 1, and each cell as a person sees it


class Grid(NamedTuple):
    name: str
    is_hidden: bool
    rows: Callable[[], Iterator[Row]]
    merges: Callable[[], set[Merge]]
    has_comments: bool = False


class _LocalNames(dict[str, str]):
    def __missing__(self, name: str) -> str:
        return self.setdefault(name, name.rpartition(":")[2]) if len(self) < 1000 else name.rpartition(":")[2]


class XmlStream:
    """A subclass gives `start` and `end`, and finds the text between them in `text` while it `collects`."""

    def __init__(self) -> None:
        self.local = _LocalNames()  # Some programs put a prefix on every tag.
        self.text = ""
        self.collects = False

    def start(self, name: str, attributes: dict[str, str]) -> None:
        raise NotImplementedError

    def end(self, name: str) -> None:
        raise NotImplementedError

    def add(self, text: str) -> None:
        if self.collects:
            self.text += text
            if len(self.text) > MAX_CELL:
                raise Fault("ledgers.long_cell", limit=MAX_CELL)

    def blocks(self, file: IO[bytes]) -> Iterator[None]:
        """Stops after each block, so that what it gave can be taken."""
        parser, size = expat.ParserCreate(), 0
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = self.add, _refuse_entities
        while block := file.read(BLOCK):
            parser.Parse(block, False)
            if (size := size + len(block)) - parser.CurrentByteIndex > MAX_TAG:
                raise Fault("ledgers.long_cell", limit=MAX_CELL)
            yield
        parser.Parse(b"", True)
        yield


def put(cells: list[str], column: int, text: str) -> None:
    if column >= MAX_COLUMNS:
        raise Fault("ledgers.too_many_columns", limit=MAX_COLUMNS)
    if column != len(cells):
        cells += [""] * (column - len(cells))
    cells[column : column + 1] = [text]


def _refuse_entities(*_: object) -> None:
    raise Fault("ledgers.not_a_workbook")
