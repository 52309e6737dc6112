"""The tables within the working: the rows of a search, and forces with their totals."""

import math
from collections.abc import Callable

from ...derivation.algebra import unwrapped
from ...derivation.sweeps import SweepTable
from ...derivation.totals import ROUNDING, Figures, Totals
from ...language.graph import Quantity
from ...language.units import Unit
from ...wording import Language, say
from ..document import Cell, Table
from ..mathematics import numbers
from ..mathematics.substitution import substituted
from ..mathematics.typesetting import length, operator, row, symbol
from .notation import Notation

LONGEST_CELL = 44  # letters of working, beyond which a cell is left to the steps before the table


def sweep_table(table: SweepTable, named: Callable[[Quantity], str]) -> Table:
    def heading(quantity: Quantity) -> Cell:
        unit = f"({quantity.unit.name})" if quantity.unit.name else ""
        return (
            Cell(unit, math=row(symbol(quantity.symbol)[0])) if quantity.symbol else Cell(f"{named(quantity)} {unit}")
        )

    columns = [_column([quantity.unit.show(value) for value in values]) for quantity, values in table.columns]
    rows = [
        [Cell(text, "strong" if (number, column) in table.governing else "") for column, text in enumerate(texts)]
        for number, texts in enumerate(zip(*columns, strict=True))
    ]
    if table.totals:
        blank = [Cell()] * (len(columns) - len(table.totals) - 1)
        rows.append([Cell("Σ", "strong"), *blank, *(Cell(numbers.working(one), "strong") for one in table.totals)])
    return Table([heading(quantity) for quantity, _ in table.columns], rows, ">" * len(columns))


def totals_table(totals: Totals, first_heading: str, notation: Notation, language: Language) -> Table:
    """A total bears the symbol by which the working goes on to use it."""
    headings, units = [first_heading], [column.unit for column in totals.columns]
    joint = "\n" if len(units) > 4 else " "
    headings += [
        f"{one.label.to(language)}{joint}({one.unit.name})".removesuffix(f"{joint}()") for one in totals.columns
    ]
    rows = [
        [Cell(one.label.to(language)), *(_cell(one, at, unit, bool(totals.sums)) for at, unit in enumerate(units))]
        for one in totals.rows
    ]
    if totals.sums:
        sums = [Cell(say("report.total").to(language), "strong")]
        for at, (value, unit) in enumerate(zip(totals.sums, units, strict=True)):
            name = row([*notation.symbol(totals.lines[at])[0], operator("=")]) if at in totals.lines else None
            sums.append(Cell(_figure(value, unit), "strong", name))
        rows.append(sums)
    return Table(headings, rows, "*" + ">" * len(units))


def _cell(figures: Figures, column: int, unit: Unit, is_summed: bool) -> Cell:
    value, node = figures.values[column], figures.working.get(column)
    if is_summed and abs(value) <= ROUNDING:
        return Cell()
    if node is None or unwrapped(node.parts[0] if node.kind == "negate" else node).kind in ("line", "number"):
        return Cell(_figure(value, unit))
    working = row([*substituted(node, f"{unit.show(value):.3f}", unit, stacks=False), operator("=")])
    return Cell(_figure(value, unit), math=working if length(working) <= LONGEST_CELL else None)


def _figure(value: float, unit: Unit) -> str:
    return "" if math.isnan(value) else f"{unit.show(value):z.3f}".replace("-", "−")


def _column(values: list[float]) -> list[str]:
    """To one number of decimals, so that they line up."""
    known = [value for value in values if not math.isnan(value)]
    places = min(max((len(numbers.working(value).partition(".")[2]) for value in known), default=0), 3)
    return ["" if math.isnan(value) else f"{value:z.{places}f}".replace("-", "−") for value in values]
