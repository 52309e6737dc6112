"""An audited ledger as points on a map."""

import json
import re
from collections.abc import Iterable, Sequence
from typing import BinaryIO

import polars as pl

from ...auditing.layout import Layout
from ...auditing.tally import Tally
from ...inputs.folding import fold
from ...problems import refusal
from ...wording import say
from ..formats.tabular import distinct_names

FIGURE = r"(\d+(?:\.\d+)?)"
DEGREES = re.compile(
    rf"(?:北緯|東経|[ne])? ?(-)?{FIGURE}(?: ?[°度:] ?(?:{FIGURE} ?['′分:]? ?(?:{FIGURE} ?(?:\"|′′|''|秒)?)?)?)? ?[ne]?"
)


def require_coordinates(layout: Layout) -> None:
    if not {"latitude", "longitude"} <= layout.own.keys():
        raise refusal(layout.place, "ledgers.no_coordinates")


def write_geojson(file: BinaryIO, headers: Sequence[str], frames: Iterable[pl.DataFrame], tally: Tally) -> None:
    """A wall whose place cannot be read is kept, with no geometry."""
    own, names, unplaced = tally.row_judge.layout.own, distinct_names(headers), 0
    file.write(b'{"type": "FeatureCollection", "features": [')
    for number, cells in enumerate(cells for frame in frames for cells in frame.iter_rows()):
        point = [_degrees(cells[own["longitude"]], 180), _degrees(cells[own["latitude"]], 90)]
        geometry = None if None in point or not any(point) else {"type": "Point", "coordinates": point}
        unplaced += geometry is None
        properties = {name: None if cell == float("inf") else cell for name, cell in zip(names, cells, strict=True)}
        feature = {"type": "Feature", "geometry": geometry, "properties": properties}
        file.write(f"{',' if number else ''}\n{json.dumps(feature, ensure_ascii=False)}".encode())
    file.write(b"\n]}\n")
    tally.notes += [say("ledgers.unplaced", count=unplaced)] if unplaced else []


def _degrees(cell: str | None, most: float) -> float | None:
    if not (found := DEGREES.fullmatch(fold(cell or ""))):
        return None
    degrees, minutes, seconds = (float(part or 0) for part in found.groups()[1:])
    angle = round(degrees + minutes / 60 + seconds / 3600, 8)
    return (-angle if found[1] else angle) if angle <= most and max(minutes, seconds) < 60 else None
