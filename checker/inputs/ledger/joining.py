"""Several sheets as one, with the columns of them all."""

from collections import Counter
from collections.abc import Iterator

import polars as pl

from ...problems import refusal
from ..folding import squeezed
from ..headers import own_positions
from .sheet import MAX_COLUMNS, Frame, Reader, Sheet


def joined(sheets: list[Sheet], reader: Reader) -> Sheet:
    if len(sheets) == 1:
        return sheets[0]
    columns: dict[tuple[str, int], int] = {}
    places = [[columns.setdefault(one, len(columns)) for one in _identities(sheet, reader)] for sheet in sheets]
    if len(columns) > MAX_COLUMNS:
        raise refusal(sheets[0].place, "ledgers.too_many_columns", limit=MAX_COLUMNS)
    pairs = list(zip(sheets, places, strict=True))
    headers = {at: header for sheet, own in reversed(pairs) for at, header in zip(own, sheet.headers, strict=True)}

    def frames() -> Iterator[Frame]:
        for sheet, own in pairs:
            for frame in sheet.frames:
                empty = pl.repeat(None, frame.cells.height, dtype=pl.String, eager=True)
                placed = dict(zip(own, frame.cells, strict=True))
                cells = pl.DataFrame({f"c{at}": placed.get(at, empty) for at in range(len(columns))})
                yield frame._replace(cells=cells, sheet=sheet.name)

    return Sheet(
        sheets[0].place,
        [headers[at] for at in range(len(columns))],
        frames(),
        notes=tuple(note for sheet in sheets for note in sheet.notes),
        shared={own[at]: [own[one] for one in rest] for sheet, own in pairs for at, rest in sheet.shared.items()},
        origins=[{number for number, own in enumerate(places) if at in own} for at in range(len(columns))],
    )


def _identities(sheet: Sheet, reader: Reader) -> Iterator[tuple[str, int]]:
    """A column is the same as another sheet's if it has the same header. One with none is its own sheet's alone."""
    own = {at: f"\0{name}" for name, at in own_positions(list(map(reader.meant, sheet.headers))).items()}
    seen = Counter[str]()
    for at, header in enumerate(sheet.headers):
        name = own.get(at) or squeezed(header) or f"\0\0{sheet.name}"
        seen[name] += 1
        yield name, seen[name]
