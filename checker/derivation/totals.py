"""A table of values for one design. Where a column has a total, its rows add up to it."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from ..engine.trees import Node
from ..language.exhibits import Column, Row, SummaryTable
from ..wording import Text, say
from .trace import Line, Point, Tracer

ROUNDING = 1e-9
FIRST_NUMBER, MOST_NUMBERS = ord("①"), 20


class Figures(NamedTuple):
    """One row."""

    label: Text
    values: list[float]
    working: dict[int, Node]  # by column, for the cells that are worked


@dataclass(eq=False)
class Totals:
    label: Text
    columns: tuple[Column, ...]
    rows: list[Figures]
    sums: list[float]  # empty if no column has a total
    numbers: dict[str, str]  # by a member's name, the number that its row, its shapes and its symbols carry
    is_whole: bool  # Its own rows make up its totals, so it is their working.
    lines: dict[int, Line] = field(default_factory=dict)  # by column, the totals that it works

    def simplify(self, simplified: Callable[[Node], Node]) -> tuple[Node, ...]:
        """Returns the working of all its cells."""
        for row in self.rows:
            row.working.update({at: simplified(node) for at, node in row.working.items()})
        return tuple(node for row in self.rows for node in row.working.values())


def totals(label: Text, table: SummaryTable, tracer: Tracer) -> Totals | None:
    """A row that adds nothing is left out."""
    adding = [at for at, column in enumerate(table.columns) if column.total]
    rows: list[Figures] = []
    numbers: dict[str, str] = {}
    for row in table.rows:
        for figures in _filled(row, table.columns, tracer):
            if any(abs(figures.values[at]) > ROUNDING for at in adding or range(len(table.columns))):
                if table.diagram and row.member and not row.over:
                    number = numbers[row.member] = _circled(len(numbers))
                    figures = figures._replace(label=Text(*(f"{number} {one}" for one in figures.label)))
                rows.append(figures)
    sums = [tracer.at(column.total, ()) if column.total else math.nan for column in table.columns] if adding else []
    if not rows or any(math.isnan(sums[at]) for at in adding):  # Without its unknown rows it would mislead.
        return None
    # A profile may have replaced a sum with a formula of its own.
    rest = [total - _sum(row.values[at] for row in rows) for at, total in enumerate(sums)]
    has_rest = any(abs(part) > ROUNDING * max(abs(total), 1) for part, total in zip(rest, sums, strict=True))
    rows += [Figures(say("report.remainder"), rest, {})] if has_rest else []
    return Totals(label, table.columns, rows, sums, numbers, bool(sums) and not has_rest)


def _filled(row: Row, columns: tuple[Column, ...], tracer: Tracer) -> Iterator[Figures]:
    count = len(tracer.along(row.when, row.over)) if row.over else 1
    for index in range(count):
        point: Point = ((row.over, index),) if row.over else ()
        if tracer.at(row.when, point) != 1:
            continue
        found = [tracer.at(cell, point) if cell else math.nan for cell in row.cells]
        values = [
            math.nan if column.beside is not None and abs(found[column.beside]) <= ROUNDING else value
            for column, value in zip(columns, found, strict=True)
        ]
        working = {
            at: tracer.node(cell, point, column.unit)
            for at, (cell, column) in enumerate(zip(row.cells, columns, strict=True))
            if cell and (column.is_worked or row.is_worked) and abs(values[at]) > ROUNDING
        }
        label = say("results.entry", label=row.label, number=index + 1) if row.over else row.label
        yield Figures(label, values, working)


def _sum(cells: Iterator[float]) -> float:
    return sum(cell for cell in cells if not math.isnan(cell))


def _circled(index: int) -> str:
    return chr(FIRST_NUMBER + index) if index < MOST_NUMBERS else f"({index + 1})"
