"""The sheets of a workbook that hold walls, whichever kind of file it is."""

import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import takewhile
from pathlib import Path

from ...problems import Fault, InputError, Place, excerpt, refusal, suggestion
from ...wording import Text, say
from ..folding import fold
from .grid import Grid
from .header_rows import TITLE_ROWS, HeaderRows, find_header, require_header
from .merges import spread
from .sheet import Record, Score, Sheet, frames_of

MAX_UNPACKED = 4_000_000_000
MAX_PACKING = 500  # Real sheets pack about tenfold.


def read_workbook(path: Path, score: Score, wanted: str | None, *, is_old: bool) -> list[Sheet]:
    place = Place(str(path))
    with _refusing(place):
        grids = _grids(path, is_old)
        if wanted is not None:
            grids = [_named(grids, wanted, place)._replace(is_hidden=False)]
        elif any(grid.name in say("ledgers.sheet_results") for grid in grids):  # an earlier audit's workbook
            added = (*say("ledgers.sheet_summary"), *say("ledgers.sheet_visits"))
            grids = [grid for grid in grids if grid.name not in added]
        tops = [_top_of(grid) for grid in grids]
    found = [find_header(top, score) for top in tops]
    least = min(max((one.score for grid, one in zip(grids, found, strict=True) if not grid.is_hidden), default=0), 2)
    require_header(least, place)
    sheets: list[Sheet] = []
    notes: list[Text] = []
    for grid, top, header in zip(grids, tops, found, strict=True):
        if grid.is_hidden:
            notes += [say("ledgers.sheet_hidden", name=grid.name)] * (header.score > 1)
        elif header.score >= least:
            sheets.append(_sheet(path, grid, top, header, is_alone=len(grids) == 1))
            notes += [say("ledgers.sheet_read", name=grid.name)] * (len(grids) > 1)
            notes += [say("ledgers.sheet_comments", name=grid.name)] * grid.has_comments
        elif any(map(any, top)):
            notes.append(say("ledgers.sheet_skipped", name=grid.name))
    return [sheets[0]._replace(notes=tuple(notes)), *sheets[1:]]


def _grids(path: Path, is_old: bool) -> list[Grid]:
    if is_old:
        from .xls import xls_grids

        return xls_grids(path)
    with zipfile.ZipFile(path) as archive:
        unpacked, members = sum(member.file_size for member in archive.infolist()), archive.namelist()
    if unpacked > min(MAX_UNPACKED, MAX_PACKING * path.stat().st_size):
        raise Fault("ledgers.unpacks_too_far")
    if "content.xml" in members:
        from .ods import ods_grids

        return ods_grids(path)
    from .xlsx import xlsx_grids

    return xlsx_grids(path)


def _named(grids: list[Grid], wanted: str, place: Place) -> Grid:
    if found := [grid for grid in grids if fold(grid.name) == fold(wanted)]:
        return found[0]
    names = [grid.name for grid in grids]
    hint = suggestion(wanted, names)
    raise refusal(place, "ledgers.no_sheet", name=excerpt(wanted), hint=hint, known=", ".join(names))


def _top_of(grid: Grid) -> list[list[str]]:
    rows = dict(takewhile(lambda row: row[0] <= TITLE_ROWS, grid.rows()))
    return [rows.get(number, []) for number in range(1, max(rows, default=0) + 1)]


def _sheet(path: Path, grid: Grid, top: list[list[str]], header: HeaderRows, *, is_alone: bool) -> Sheet:
    place, last = Place(str(path) if is_alone else f"{path} [{grid.name}]"), header.last + 1
    width = max(number for row in (header.headers, *top[header.last :]) for number, cell in enumerate(row, 1) if cell)
    headers = [*header.headers, *[""] * width][:width]
    with _refusing(place):
        merges = grid.merges()
    shared = {
        merge.left - 1: [at for at in range(merge.left, min(merge.right, width)) if not headers[at].strip()]
        for merge in merges
        if header.first < merge.top <= last and merge.left <= width
    }

    def records() -> Iterator[Record]:
        with _refusing(place):
            yield from ((number, cells, None) for number, cells in grid.rows() if number > last)

    frames = frames_of(spread(records(), merges, headers), width)
    return Sheet(place._replace(line=last), headers, frames, top=top[:last], shared=shared, name=grid.name)


@contextmanager
def _refusing(place: Place) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except Fault as fault:
        raise InputError([fault.at(place)]) from None
    except Exception as error:  # A damaged file can fail in the zip, XML or workbook layer, each in its own way.
        raise refusal(place, "ledgers.not_a_workbook") from error
