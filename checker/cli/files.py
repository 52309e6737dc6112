"""Output files appear whole or not at all, and never in place of an input."""

import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, BinaryIO

from ..problems import Place, refusal

if TYPE_CHECKING:
    from ..render.document import Document

REPORTS, LETTERS = (".html", ".pdf"), (".docx", ".pdf")

_drafts = count()


def suffix_of(name: str, known: Sequence[str]) -> str:
    if (suffix := Path(name).suffix.lower()) not in known:
        raise refusal(Place(name), "commands.suffix", known=", ".join(known))
    return suffix


def require_new(name: str) -> None:
    if os.path.lexists(name):
        raise refusal(Place(name), "commands.exists")


@contextmanager
def replacing(name: str, inputs: Iterable[str]) -> Iterator[BinaryIO]:
    """A draft beside the file, which takes its place only if all goes well."""
    for source in inputs:
        with suppress(OSError):
            if Path(name).samefile(source):
                raise refusal(Place(name), "commands.is_the_input")
    target = Path(os.path.realpath(name))
    _refuse_if_held(target, name)
    draft = target.with_name(f".yoheki-{os.getpid()}-{next(_drafts)}.part")
    try:
        with draft.open("wb") as file:
            yield file
        draft.replace(target)
    except OSError as error:
        raise refusal(Place(name), "commands.unwritable", cause=error.strerror or error) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _refuse_if_held(target: Path, name: str) -> None:
    """Windows cannot replace a file that is open, as in Excel. That is better learnt before the work than after."""
    if sys.platform == "win32" and target.is_file():
        try:
            target.open("r+b").close()
            target.rename(target)  # A reader that allows writing may still forbid this.
        except PermissionError:
            raise refusal(Place(name), "commands.held_open") from None


def create(name: str, text: str) -> None:
    require_new(name)
    with replacing(name, []) as file:
        file.write(_encoded(text))


def write(name: str, content: str | bytes) -> None:
    """With any folders that it needs."""
    with suppress(OSError):  # Writing then fails, and says why.
        Path(name).parent.mkdir(parents=True, exist_ok=True)
    with replacing(name, []) as file:
        file.write(_encoded(content) if isinstance(content, str) else content)


def _encoded(text: str) -> bytes:
    return text.replace("\n", os.linesep).encode("utf-8", "replace")


def write_report(name: str, document: "Document", inputs: Iterable[str]) -> None:
    suffix_of(name, REPORTS)
    content = rendered(document, name)
    with replacing(name, inputs) as file:
        file.write(content)


def rendered(document: "Document", name: str) -> bytes:
    if (suffix := suffix_of(name, (*REPORTS, LETTERS[0]))) == ".docx":
        from ..render.formats.docx import render_docx

        return render_docx(document)
    if suffix == ".pdf":
        from ..render.formats.pdf import render_pdf

        return render_pdf(document)
    from ..render.formats.html import render_html

    return render_html(document).encode("utf-8", "replace")
