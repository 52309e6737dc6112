"""An xlsx workbook, each cell as the text that a person sees in it.

openpyxl rather than a faster reader: those give an error cell as empty, and a default would then fill it.
"""

import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice, repeat
from pathlib import Path
from typing import Any

from openpyxl.reader.excel import ExcelReader

from ...problems import InputError, Place, excerpt, refusal, suggestion
from ...wording import Text, say
from ..values import fold
from .header_rows import TITLE_ROWS, find_header, require_header
from .merges import merges_in, spread
from .sheet import MAX_COLUMNS, Record, Score, Sheet, frames_of

MAX_UNPACKED = 4_000_000_000
MAX_PACKING = 500  # Real sheets pack about tenfold.
UNCOMPUTED = re.compile(rb"(?:</f>|<f [^>]*/>)(?:<v ?/>|<v></v>|</c>)")
PLACEHOLDER = re.compile(UNCOMPUTED.pattern + rb"|</f><v>0</v>")


def read_workbook(path: Path, score: Score, wanted: str | None) -> Sheet:
    place = Place(str(path))
    with _opened(path, formulas=False) as reader:
        book = reader.wb
        names = [sheet.title for sheet in book.worksheets if wanted or sheet.sheet_state == "visible"]
        hidden = [sheet.title for sheet in book.worksheets if sheet.title not in names]
        if wanted is None and not set(names).isdisjoint(say("ledgers.sheet_results")):  # an earlier audit's workbook
            names = [name for name in names if name not in say("ledgers.sheet_summary")]
        chosen = [name for name in names if wanted is None or fold(name) == fold(wanted)]
        if wanted is not None and not chosen:
            hint = suggestion(wanted, names)
            raise refusal(place, "ledgers.no_sheet", name=excerpt(wanted), hint=hint, known=", ".join(names))
        tops = {
            name: [list(map(_text, row)) for row in islice(_rows(book[name]), TITLE_ROWS)] for name in chosen + hidden
        }
    found = {name: find_header(rows, score) for name, rows in tops.items()}
    ledgers = [name for name in chosen if found[name].score > 1] or [name for name in chosen if found[name].score]
    require_header(len(ledgers), place)
    if len(ledgers) > 1:  # Reading one alone would leave walls out unseen.
        raise refusal(place, "ledgers.several_sheets", known=", ".join(ledgers))
    name = ledgers[0]
    _, index, named = found[name]
    width = max(number for row in (named, *tops[name][index:]) for number, cell in enumerate(row, 1) if cell)
    headers = [*named, *[""] * width][:width]
    frames = frames_of(_records(path, name, index + 1, headers), width)
    notes: tuple[Text, ...] = (say("ledgers.sheet_read", name=name),) if len(names) > 1 else ()
    notes += tuple(say("ledgers.sheet_hidden", name=other) for other in hidden if found[other].score > 1)
    return Sheet(Place(str(path), index + 1), headers, frames, notes=notes)


def _records(path: Path, name: str, skipped: int, headers: list[str]) -> Iterator[Record]:
    with _opened(path, formulas=False) as shown, _opened(path, formulas=True) as written:
        member = next(link.target for sheet, link in shown.parser.find_sheets() if sheet.name == name)
        with shown.archive.open(member) as source:
            merges = merges_in(source)
        yield from spread(islice(_texts(path, shown.wb[name], written.wb[name]), skipped, None), merges, headers)


def _texts(path: Path, sheet: Any, written: Any) -> Iterator[Record]:
    # A program that writes formulas may leave them without results. They must not read as empty.
    stale = _awaits_calculation(path)
    formulas = _rows(written) if _has(PLACEHOLDER if stale else UNCOMPUTED, path) else repeat(())
    no_result = ("", "0") if stale else ("",)
    for number, (row, sources) in enumerate(zip(_rows(sheet), formulas, strict=False), 1):
        cells = list(map(_text, row))
        for index, source in enumerate(sources):
            if source.data_type == "f" and cells[index] in no_result and row[index].data_type == "n":
                cells[index] = source.value if isinstance(source.value, str) else "="
        yield number, cells, None


@contextmanager
def _opened(path: Path, *, formulas: bool) -> Iterator[Any]:
    """The reader behind `load_workbook`, which also knows where in the archive each sheet lies."""
    try:
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(member.file_size for member in archive.infolist())
        if unpacked > min(MAX_UNPACKED, MAX_PACKING * path.stat().st_size):
            raise refusal(Place(str(path)), "ledgers.unpacks_too_far")
        with path.open("rb") as file, warnings.catch_warnings(action="ignore", category=UserWarning):
            reader = ExcelReader(file, read_only=True, data_only=not formulas)
            reader.read()
            yield reader
    except InputError:
        raise
    except Exception as error:  # A damaged file can fail in the zip, XML or workbook layer, each in its own way.
        raise refusal(Place(str(path)), "ledgers.not_a_workbook") from error


def _rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # Some programs state them wrongly, and rows would be lost.
    return (row[:MAX_COLUMNS] for row in sheet.iter_rows())


def _awaits_calculation(path: Path) -> bool:
    """A program that sets this flag may write 0 for every formula's result. A spreadsheet clears it on saving."""
    with zipfile.ZipFile(path) as archive:
        return "xl/workbook.xml" in archive.namelist() and b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")


def _has(pattern: re.Pattern[bytes], path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        for member in (name for name in archive.namelist() if "worksheets/" in name):
            with archive.open(member) as file:
                tail = b""
                while block := file.read(1 << 20):
                    if pattern.search(tail + block):
                        return True
                    tail = block[-200:]
    return False


def _text(cell: Any) -> str:
    match value := cell.value:
        case None:
            return ""
        case bool():
            return str(value).upper()
        case int() | float():
            style = cell.number_format or ""
            if style.endswith("0%"):
                return f"{value * 100:.13g}%"
            digits = str(value) if isinstance(value, int) else f"{value:.15g}"
            return digits.zfill(len(style) if set(style) == {"0"} else 0)  # 00101, kept as a number
        case datetime.datetime() if value.time() == datetime.time():
            return value.date().isoformat()
    return str(value)
