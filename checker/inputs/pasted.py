"""Sections as a spreadsheet copies them: a row of headers, then a row for each."""

import csv
import io

from ..engine.program import Profile
from ..language.graph import Field
from ..problems import Fault, excerpt
from .application import MOST_SECTIONS
from .cells import DASH
from .folding import fold
from .headers import Header, Headers, own_column
from .structures import read_name, read_structure

NAMES = ("name", "id")


def read_sections(text: str, profile: Profile, otherwise: str) -> list[tuple[str, dict[str, str]]]:
    """Each one's structure, which is `otherwise` if the table gives none, and its values. No column is passed over."""
    rows = [row for row in csv.reader(io.StringIO(text.replace("\0", "")), delimiter="\t") if any(map(str.strip, row))]
    if not 2 <= len(rows) <= MOST_SECTIONS + 1:
        raise Fault("application.not_a_table", limit=MOST_SECTIONS)
    sections: list[tuple[str, dict[str, str]]] = []
    above: dict[str, str] = {}
    for number, row in enumerate(rows[1:], 2):
        if any(map(str.strip, row[len(rows[0]) :])) or len(set(rows[0])) < len(rows[0]):
            raise Fault("application.no_header", row=number)
        # A cell that says "not known" is kept, so that it is refused and no common value stands in for it.
        filled = ((header, cell) for header, cell in zip(rows[0], row, strict=False) if not DASH.fullmatch(fold(cell)))
        cells = {header: cell.strip() for header, cell in filled}
        above = cells = {
            header: above.get(header, cell) if cell in ("〃", "同上") else cell for header, cell in cells.items()
        }
        sections.append(_section(cells, profile, otherwise))
    return sections


def _section(cells: dict[str, str], profile: Profile, otherwise: str) -> tuple[str, dict[str, str]]:
    own = {own_column(header): cell for header, cell in cells.items()}
    structure = read_structure(written := own.get("structure", otherwise), profile.summary)
    if structure not in profile.summary.covers:
        raise Fault("application.not_covered", structure=excerpt(written), profile=profile.summary.title)
    headers, values = Headers(profile.fields[structure]), dict(read_name(written, profile.summary).implies)
    if name := next(filter(None, map(own.get, NAMES)), None):
        values["name"] = name
    for header, cell in cells.items():
        if own_column(header) not in (*NAMES, "structure"):
            if (found := headers.find(header)) is None:
                raise Fault("application.unknown_header", header=excerpt(header), hint=headers.hint(header))
            values[found.key] = _with_unit(cell, found, profile.fields[structure].get(found.key))
    return structure, values


def _with_unit(cell: str, header: Header, own: Field | None) -> str:
    """A header's unit goes with a bare number, if it is not the input's own."""
    unit = header.notation or (header.field.unit.name if own is None or header.field.unit != own.unit else "")
    return f"{cell} {unit}".strip() if cell[-1].isdigit() else cell
