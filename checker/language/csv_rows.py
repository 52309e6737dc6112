"""A table's rows from a CSV file, as a spreadsheet saves it. Its first row names the columns, in any order."""

import csv
import io
import re
from typing import Any

from ..problems import Fault, excerpt
from .decoding import decode
from .entries import read_text
from .halfwidth import halfwidth

UNIT = re.compile(r"\s*[(\[].*[)\]]$")
THOUSANDS = re.compile(r"-?\d{1,3}(,\d{3})+(\.\d+)?")
BLANKS = ("", "~", "-", "―", "—")


def read_rows(data: bytes, file: str, table: dict[str, Any]) -> list[list[Any]]:
    text = decode(data, file)
    delimiter = max(",\t;", key=text.lstrip().partition("\n")[0].count)
    try:
        records = [
            [cell.strip() for cell in row] for row in csv.reader(io.StringIO(text, newline=""), delimiter=delimiter)
        ]
    except csv.Error as error:
        raise Fault("rules.csv_broken", file=file, cause=error) from None
    first, *rows = [row for row in records if any(row)] or [[]]
    if not rows:
        raise Fault("rules.csv_empty", file=file)
    headings = [*table["keys"].items(), *table["columns"].items()]
    places = [_place(name, heading, first, file) for name, heading in headings]
    for number, row in enumerate(rows, 1):
        if any(cell and (at >= len(first) or not first[at]) for at, cell in enumerate(row)):
            raise Fault("rules.row_length", row=number, count=len(list(filter(None, first))))
    pairs = list(enumerate(zip(places, headings, strict=True)))
    return [
        [_cell("".join(row[at : at + 1]), heading, order < len(table["keys"])) for order, (at, (_, heading)) in pairs]
        for row in rows
    ]


def _place(name: str, heading: dict[str, Any], first: list[str], file: str) -> int:
    names = {_folded(one) for one in (name, *(read_text(heading.get("label")) or ()))}
    found = [at for at, cell in enumerate(first) if _folded(cell) in names]
    if len(found) != 1:
        raise Fault("rules.csv_column", file=file, name=name, found=excerpt(", ".join(filter(None, first)), 120))
    stated = UNIT.search(halfwidth(first[found[0]]))
    if stated and _unit(stated[0]) not in ("", _unit(heading.get("unit", ""))):
        raise Fault("rules.csv_unit", file=file, name=excerpt(first[found[0]]))
    return found[0]


def _folded(heading: str) -> str:
    return UNIT.sub("", halfwidth(heading)).strip().casefold()


def _unit(text: str) -> str:
    return text.translate(str.maketrans({"²": "2", "³": "3", "㎡": "m2", "㎥": "m3", "度": "°"})).strip(" ()[]-")


def _cell(text: str, heading: dict[str, Any], is_key: bool) -> str | list[str] | None:
    plain = halfwidth(text)
    if heading.get("category") == "true" and text not in BLANKS:
        words = re.split(r"\s*[,、]\s*", plain) if is_key else [plain]
        return words if words[1:] else plain
    plain = plain.removesuffix("%") if heading.get("unit") == "%" else plain
    return None if text in BLANKS else plain.replace(",", "") if THOUSANDS.fullmatch(plain) else plain
