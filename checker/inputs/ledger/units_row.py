"""A row of units under the header, which is read as part of it."""

from itertools import chain

from ...problems import InputError, Problem, excerpt
from ...wording import say
from ..cells import DASH
from ..folding import fold
from ..headers import own_column, with_unit
from ..numbers import NUMBER
from .sheet import Frame, Reader, Sheet

CAPTIONS = {"", "-", "単位", "unit", "units"}  # what such a row may have in place of a structure


def with_units_row(sheet: Sheet, reader: Reader) -> Sheet:
    first = next((frame for frame in sheet.frames if len(frame.numbers)), None)
    if first is None:
        return sheet
    number, cells = int(first.numbers[0]), [cell or "" for cell in first.cells.row(0)]
    if number in first.faults or not gives_units(sheet.headers, cells, reader):
        return sheet._replace(frames=chain([first], sheet.frames))
    headers, problems = [], []
    for header, cell in zip(sheet.headers, cells, strict=True):
        joined = with_unit(header, cell)
        if joined is None and reader.names_input(header):
            text = say("ledgers.bad_units_row", text=excerpt(cell))
            problems.append(Problem(sheet.place._replace(line=number), excerpt(header), text))
        headers.append(header if own_column(header) else joined or header)
    if problems:
        raise InputError(problems)
    rest = Frame(first.cells.slice(1), first.numbers[1:], first.faults)
    top = [*sheet.top, cells]
    notes = (*sheet.notes, say("ledgers.units_row", row=number))
    return sheet._replace(headers=headers, frames=chain([rest], sheet.frames), notes=notes, top=top)


def gives_units(headers: list[str], cells: list[str], reader: Reader) -> bool:
    """A row with a number or a structure is a wall, whatever else it has."""
    if all(DASH.fullmatch(fold(cell)) or with_unit("", cell) for cell in cells):
        return True
    pairs = list(zip(headers, cells, strict=True))
    inputs = [cell for header, cell in pairs if reader.names_input(header)]
    return (
        any(with_unit("", cell) for cell in inputs)
        and not any(NUMBER.match(fold(cell)) and with_unit("", cell) is None for cell in inputs)
        and all(fold(cell).strip("()[]") in CAPTIONS for header, cell in pairs if own_column(header) == "structure")
    )
