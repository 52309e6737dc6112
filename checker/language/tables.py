"""A table as written to a table that can be looked up: rows by category or by interval."""

import math
import re
from collections.abc import Iterator
from itertools import islice, pairwise
from typing import Any, NamedTuple, cast

from ..problems import Fault, excerpt
from ..wording import Text
from .entries import Entry
from .graph import Interval, LookupTable, Relation, word_code
from .halfwidth import halfwidth
from .units import Unit, parse_unit

NUMBER = r"-?\d+(?:\.\d+)?"
INTERVAL = re.compile(rf"(?:({NUMBER}) *(<=?) *)?[^\W\d]\w*(?: *([<>]=?) *({NUMBER}))?")
FLIPPED: dict[str, Relation] = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}

KeyCell = Interval | frozenset[float]


class ColumnKind(NamedTuple):
    unit: Unit
    words: tuple[str, ...] | None  # None for a column of numbers


class ReadTable(NamedTuple):
    table: LookupTable
    keys: list[ColumnKind]
    columns: dict[str, ColumnKind]


def overlaps(table: LookupTable) -> Iterator[tuple[int, int]]:
    """The number of each row that overlaps an earlier one, after that one's."""
    for second, other in enumerate(table.keys, 1):
        earlier = (first for first, one in enumerate(table.keys[: second - 1], 1) if all(map(_overlap, one, other)))
        yield from ((first, second) for first in islice(earlier, 1))


def read_table(name: str, entry: Entry) -> ReadTable:
    body = entry.get("table")
    rows, width = body["rows"], len(body["keys"])
    written = [*body["keys"].values(), *body["columns"].values()]
    for number, row in enumerate(rows, 1):
        if len(row) != len(written):
            raise Fault("rules.row_length", row=number, count=len(written))
    cells = list(zip(*rows, strict=True))
    # `any` matches every key, but in a column it is a word like another.
    named = [tuple(cell for cell in column if cell != "any") for column in cells[:width]] + cells[width:]
    headings = [_heading(heading, column) for heading, column in zip(written, named, strict=True)]
    keys = tuple(tuple(map(_key_cell, row[:width], headings)) for row in rows)
    columns = {
        title: tuple(_value_cell(cell, heading) for cell in column)
        for title, column, heading in zip(body["columns"], cells[width:], headings[width:], strict=True)
    }
    interpolate = body.get("interpolate") == "true"
    if interpolate:
        _require_points(keys, headings)
    titled = dict(zip(body["columns"], headings[width:], strict=True))
    units = {title: heading.unit for title, heading in titled.items() if heading.words is None}
    titles = [*body["keys"], *body["columns"]]
    heads = [f"{title} ({one.unit.name})".removesuffix(" ()") for title, one in zip(titles, headings, strict=True)]
    printed = (tuple(heads), *(tuple(", ".join(_words(cell)) for cell in row) for row in rows))
    table = LookupTable(
        entry.text("label") or Text.same(name), entry.source, keys, columns, interpolate, units, printed, entry.place
    )
    return ReadTable(table, headings[:width], titled)


def _heading(written: dict[str, Any], cells: tuple[Any, ...]) -> ColumnKind:
    words = tuple(dict.fromkeys(word for cell in cells for word in _words(cell)))
    return ColumnKind(parse_unit(written.get("unit", "")), words if written.get("category") == "true" else None)


def _words(cell: Any) -> list[str]:
    return cell if isinstance(cell, list) else [] if cell is None else [cell]


def _key_cell(cell: Any, heading: ColumnKind) -> KeyCell:
    if cell == "any":
        return Interval(())
    if heading.words is not None:
        return frozenset(map(word_code, _words(cell)))
    text = halfwidth(str(cell))
    if re.fullmatch(NUMBER, text):
        return Interval((("==", float(text) * heading.unit.scale),))
    found = INTERVAL.fullmatch(text)
    if not found or not (found[1] or found[4]):
        raise Fault("rules.bad_interval", text=excerpt(cell))
    bounds = [(FLIPPED[found[2]], found[1])] if found[1] else []
    bounds += [(cast(Relation, found[3]), found[4])] if found[4] else []
    interval = Interval(tuple((relation, float(bound) * heading.unit.scale) for relation, bound in bounds))
    if not _overlap(interval, interval):
        raise Fault("rules.bad_interval", text=excerpt(cell))
    return interval


def _value_cell(cell: Any, heading: ColumnKind) -> float:
    if cell is None:
        return math.nan
    if heading.words is not None and isinstance(cell, str):
        return word_code(cell)
    if not re.fullmatch(NUMBER, text := halfwidth(str(cell))):
        raise Fault("rules.not_a_number", text=excerpt(cell))
    return float(text) * heading.unit.scale


def _overlap(one: KeyCell, other: KeyCell) -> bool:
    if isinstance(one, frozenset) and isinstance(other, frozenset):
        return not one.isdisjoint(other)
    if isinstance(one, frozenset) or isinstance(other, frozenset):
        return True  # The other cell is `any`.
    bounds = one.bounds + other.bounds
    # An open end lies a hair inside its number.
    low = max(((bound, int(sign == ">")) for sign, bound in bounds if sign[0] != "<"), default=(-math.inf, 0))
    high = min(((bound, -int(sign == "<")) for sign, bound in bounds if sign[0] != ">"), default=(math.inf, 0))
    return low <= high


def _require_points(keys: tuple[tuple[KeyCell, ...], ...], headings: list[ColumnKind]) -> None:
    cells = [row[0] for row in keys if len(row) == 1]
    points = [cell.bounds[0] for cell in cells if isinstance(cell, Interval) and cell.bounds]
    rising = all(before[1] < after[1] for before, after in pairwise(points))
    numeric = all(heading.words is None for heading in headings)
    if len(points) < len(keys) or any(relation != "==" for relation, _ in points) or not rising or not numeric:
        raise Fault("rules.cannot_interpolate")
