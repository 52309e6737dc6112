"""A ledger, in whatever form it was saved, to a header and frames of text."""

from pathlib import Path

from ...problems import InputError, Place, refusal
from ...wording import say
from .header_rows import TITLE_ROWS
from .joining import joined
from .sheet import Reader, Score, Sheet, within_limits
from .stray_rows import walls_only
from .units_row import with_units_row

OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"  # also how an encrypted one begins
ARCHIVE = b"PK\x03\x04"


def open_ledger(path: Path, reader: Reader, sheet: str | None = None, *, any_header: bool = False) -> Sheet:
    """With `any_header`, where no header is understood, the fullest row of words is taken for it."""
    try:
        return _opened(path, reader, reader.score, sheet)
    except InputError as error:
        if not any_header or error.problems[0].text != say("ledgers.no_header", limit=TITLE_ROWS):
            raise
    return _opened(path, reader, lambda row: len({cell for cell in row if cell.strip()[:1].isalpha()}), sheet)


def _opened(path: Path, reader: Reader, score: Score, sheet: str | None) -> Sheet:
    start = _start_of(path)
    if start in (OLD_WORKBOOK, ARCHIVE):
        from .workbook import read_workbook

        sheets = read_workbook(path, score, sheet, is_old=start == OLD_WORKBOOK)
    elif sheet is not None:
        raise refusal(Place(str(path)), "ledgers.has_no_sheets")
    elif path.is_dir() or path.suffix.lower() in (".jsonl", ".ndjson"):
        from .records import read_folder, read_json_lines

        return within_limits(read_folder(path) if path.is_dir() else read_json_lines(path))
    else:
        from .delimited import read_delimited

        sheets = [read_delimited(path, score)]
    return joined([walls_only(with_units_row(within_limits(one), reader), reader) for one in sheets], reader)


def _start_of(path: Path) -> bytes:
    try:
        if path.is_dir():
            return b""
        with path.open("rb") as file:
            return file.read(4)
    except FileNotFoundError:
        raise refusal(Place(str(path)), "files.not_found") from None
    except (OSError, ValueError) as error:
        raise refusal(Place(str(path)), "files.unreadable", cause=getattr(error, "strerror", error)) from None
