"""A table of values for one design. Where a column has a total, its rows add up to it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..language.exhibits import Row, SummaryTable
from ..language.units import Unit
from ..wording import Text, say
from .trace import Point, Tracer

ROUNDING = 1e-9
FIRST_NUMBER, MOST_NUMBERS = ord("①"), 20


class Totals(NamedTuple):
    label: Text
    columns: tuple[tuple[Text, Unit], ...]
    rows: list[tuple[Text, list[float]]]
    numbers: dict[str, str]  # by a member's name, the number that its row, its shapes and its symbols carry


def totals(label: Text, table: SummaryTable, tracer: Tracer) -> Totals | None:
    """A row that adds nothing is left out."""
    adding = [at for at, total in enumerate(table.totals) if total] or range(len(table.columns))
    rows: list[tuple[Text, list[float]]] = []
    numbers: dict[str, str] = {}
    for row in table.rows:
        for words, cells in _filled(row, tracer):
            if any(abs(cells[at]) > ROUNDING for at in adding):
                if table.diagram and row.member and not row.over:
                    number = numbers[row.member] = _circled(len(numbers))
                    words = Text(*(f"{number} {one}" for one in words))
                rows.append((words, cells))
    if rows and any(table.totals):
        wanted = [tracer.at(total, ()) if total else math.nan for total in table.totals]
        # A profile may have replaced a sum with a formula of its own.
        rest = [total - _sum(cells[at] for _, cells in rows) for at, total in enumerate(wanted)]
        if any(abs(part) > ROUNDING * max(abs(total), 1) for part, total in zip(rest, wanted, strict=True)):
            rows.append((say("report.remainder"), rest))
        rows.append((say("report.total"), wanted))
    return Totals(label, table.columns, rows, numbers) if rows else None


def _filled(row: Row, tracer: Tracer) -> Iterator[tuple[Text, list[float]]]:
    count = len(tracer.along(row.when, row.over)) if row.over else 1
    for index in range(count):
        point: Point = ((row.over, index),) if row.over else ()
        if tracer.at(row.when, point) == 1:
            label = say("results.entry", label=row.label, number=index + 1) if row.over else row.label
            yield label, [tracer.at(cell, point) if cell else math.nan for cell in row.cells]


def _sum(cells: Iterator[float]) -> float:
    return sum(cell for cell in cells if not math.isnan(cell))


def _circled(index: int) -> str:
    return chr(FIRST_NUMBER + index) if index < MOST_NUMBERS else f"({index + 1})"
