"""A ledger, in whatever form it was saved, to a header and frames of text."""

from pathlib import Path

from ...problems import Place, refusal
from .sheet import Score, Sheet

OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"  # also how an encrypted one begins


def open_ledger(path: Path, score: Score, sheet: str | None = None) -> Sheet:
    place = Place(str(path))
    try:
        if path.is_dir():
            start = b""
        else:
            with path.open("rb") as file:
                start = file.read(4)
    except FileNotFoundError:
        raise refusal(place, "files.not_found") from None
    except (OSError, ValueError) as error:
        raise refusal(place, "files.unreadable", cause=getattr(error, "strerror", error)) from None
    if start == OLD_WORKBOOK:
        raise refusal(place, "ledgers.not_a_workbook")
    if start == b"PK\x03\x04":
        from .workbook import read_workbook

        return read_workbook(path, score, sheet)
    if sheet is not None:
        raise refusal(place, "ledgers.has_no_sheets")
    if path.is_dir() or path.suffix.lower() in (".jsonl", ".ndjson"):
        from .records import read_folder, read_json_lines

        return read_folder(path) if path.is_dir() else read_json_lines(path)
    from .delimited import read_delimited

    return read_delimited(path, score)
