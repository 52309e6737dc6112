"""Open a text file of any size in the encoding that it was saved in."""

import codecs
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...language.decoding import candidates
from ...problems import Place, refusal
from .sheet import MAX_CELL

BLOCK = 1 << 22
MAX_LINE = 2 * BLOCK  # bytes


def encoding_of(path: Path) -> str:
    """The whole file is decoded once beforehand, since its first rows may be plain ASCII in any encoding."""
    with path.open("rb") as file:
        encodings = candidates(file.read(4096))
    lines = []
    for encoding in encodings:
        if (line := _first_bad_line(path, encoding)) is None:
            return encoding
        lines.append(line)
    raise refusal(Place(str(path), max(lines)), "files.encoding")


@contextmanager
def open_as_utf8(path: Path, encoding: str) -> Iterator[Callable[[int], bytes]]:
    """A function that reads about so many bytes, and then on to the end of the line."""
    if encoding.startswith("utf-8"):  # Decoding it only to encode it again would take as long as parsing it.
        with path.open("rb") as data:
            data.seek(len(codecs.BOM_UTF8) if encoding == "utf-8-sig" else 0)
            yield lambda size: data.read(size) + data.readline()
    else:
        with path.open(encoding=encoding, newline="") as text:
            yield lambda size: (text.read(size) + text.readline()).encode()


def _first_bad_line(path: Path, encoding: str) -> int | None:
    decoder, unbroken = codecs.getincrementaldecoder(encoding)(), 0
    with path.open("rb") as file:
        while True:
            block = file.read(BLOCK)
            try:
                decoder.decode(block, final=not block)
            except UnicodeError as error:
                return _line_at(path, file.tell() - len(block) + getattr(error, "start", 0))
            if not block:
                return None
            unbroken = 0 if b"\n" in block or b"\r" in block else unbroken + len(block)
            if unbroken >= BLOCK:
                raise refusal(Place(str(path), _line_at(path, file.tell())), "ledgers.long_cell", limit=MAX_CELL)


def _line_at(path: Path, position: int) -> int:
    with path.open("rb") as file:
        return 1 + sum(file.read(min(BLOCK, position - start)).count(b"\n") for start in range(0, position, BLOCK))
