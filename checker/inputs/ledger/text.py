"""Open a text file of any size in the encoding that it was saved in."""

import codecs
from pathlib import Path
from typing import TextIO

from ...language.decoding import candidates
from ...problems import Place, refusal

BLOCK = 1 << 22


def open_text(path: Path) -> TextIO:
    """The whole file is decoded once beforehand, since its first rows may be plain ASCII in any encoding."""
    with path.open("rb") as file:
        encodings = candidates(file.read(4096))
    lines = []
    for encoding in encodings:
        if (line := _first_bad_line(path, encoding)) is None:
            return path.open(encoding=encoding, newline="")
        lines.append(line)
    raise refusal(Place(str(path), max(lines)), "files.encoding")


def _first_bad_line(path: Path, encoding: str) -> int | None:
    decoder, line = codecs.getincrementaldecoder(encoding)(), 1
    with path.open("rb") as file:
        while True:
            block = file.read(BLOCK)
            try:
                decoder.decode(block, final=not block)
            except UnicodeError as error:
                return line + block.count(b"\n", 0, getattr(error, "start", 0))
            if not block:
                return None
            line += block.count(b"\n")
