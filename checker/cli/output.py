"""Write to a terminal, a pipe or a file, whatever its encoding and whether or not anyone still reads it."""

import codecs
import errno
import json
import os
import sys
import time
import unicodedata
from contextlib import suppress
from typing import TextIO

from ..problems import Place, refusal
from ..render.formats.terminal import width

# Where the letter's decomposition is no help. Most keep their width, so that columns stay aligned.
STAND_INS = {"·": "*", "≤": "<=", "≥": ">=", "→": "->", "°": "deg", "−": "-", "–": "-", "—": "-", "×": "x"}


def write_text(text: str) -> None:
    _write(sys.stdout, text, None)


def write_json(data: object) -> None:
    _write(sys.stdout, json.dumps(data, ensure_ascii=False, allow_nan=False, indent=2) + "\n", "utf-8")


def complain(message: str, end: str = "\n") -> None:
    with suppress(ValueError):  # With standard error unusable, only the exit code is left to tell.
        _write(sys.stderr, message + end, None)


def wants_colour() -> bool:
    if sys.stdout is None or not sys.stdout.isatty() or os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return sys.platform != "win32" or "WT_SESSION" in os.environ  # The older console prints the escapes.


class Progress:
    """A line on standard error that appears only if the work takes long: in place on a terminal, else now and then."""

    def __enter__(self) -> "Progress":
        self.live = sys.stderr is not None and sys.stderr.isatty()
        self.due, self.shown = time.monotonic() + (1 if self.live else 5), ""
        return self

    def show(self, line: str) -> None:
        if time.monotonic() >= self.due:
            self.due, self.shown = time.monotonic() + (0.2 if self.live else 5), line
            complain(line, end="\r" if self.live else "\n")

    def __exit__(self, *_: object) -> None:
        if self.live and self.shown:
            complain(" " * width(self.shown), end="\r")


def _write(stream: TextIO | None, text: str, encoding: str | None) -> None:
    if stream is None:
        return
    data = text.replace("\n", os.linesep).encode(encoding or stream.encoding, "yoheki.stand_in")
    try:
        stream.buffer.write(data)
        stream.buffer.flush()
    except OSError as error:
        # Python flushes again as it exits, and failing then would replace the exit code.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # EINVAL is how Windows tells of a closed pipe.
            raise refusal(Place(), "commands.unwritable", cause=error.strerror) from None


def _stand_in(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    letter = error.object[error.start]
    plain = STAND_INS.get(letter) or unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode()
    return plain or "?" * width(letter), error.start + 1


codecs.register_error("yoheki.stand_in", _stand_in)
