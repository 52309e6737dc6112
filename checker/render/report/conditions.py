"""The design conditions as tables: each value, and where it came from."""

import math
from collections.abc import Iterator, Sequence

from ...derivation.calculation import Calculation
from ...derivation.trace import Line, is_constant, is_figure
from ...wording import Language, Text, say
from ..document import Block, Cell, Heading, Paragraph, Table
from ..mathematics.typesetting import literal, row, symbol
from ..result.words import value_words
from .names import spoken
from .notation import Notation, is_anonymous


class ConditionWriter:
    def __init__(self, calculation: Calculation, notation: Notation, used: set[Line], language: Language) -> None:
        """`used` are the lines that some formula prints."""
        self.calculation, self.notation, self.used = calculation, notation, used
        self.language: Language = language
        self.cases = {item.group for item in calculation.result.items if item.group}

    def blocks(self, lines: Sequence[Line]) -> Iterator[Block]:
        language, fields = self.language, self.calculation.graph.fields
        yield self.table(lines) if lines else Paragraph(say("report.no_conditions").to(language))
        polylines = [(line.quantity.label.to(language), line) for line in lines if line.quantity.is_polyline]
        for name, field in fields.items():
            members = [key for key, other in fields.items() if other.within == name]
            if field.form == "list" and (columns := _list_columns(self.calculation, name, members)):
                yield from (Heading(field.label.to(language), 3), _list_table(columns, language))
                polylines += [
                    (f"{line.quantity.label.to(language)} {number}", line)
                    for column in columns
                    for number, line in enumerate(column, 1)
                    if line.quantity.is_polyline and _points(line)
                ]
        if polylines:
            yield Heading(say("report.coordinates").to(language), 3)
        for title, line in polylines:
            points = "  ".join(f"({x:.10g},\u00a0{y:.10g})" for x, y in _points(line))
            yield Paragraph(f"{title}: {points}", "remark")

    def table(self, lines: Sequence[Line]) -> Table:
        codes = ("report.quantity", "report.symbol", "report.value", "report.origin", "results.heading_clause")
        rows = list(dict.fromkeys(map(self._cells, lines)))  # Load cases and members repeat a limit.
        return Table([say(code).to(self.language) for code in codes], rows, "*<<<*").without_empty_columns()

    def _cells(self, line: Line) -> tuple[Cell, ...]:
        named = is_figure(line) and not is_anonymous(line) and (line.quantity.symbol or line in self.used)
        value = Cell(_words(line, self.language), "" if is_figure(line) else "words")
        if is_constant(line) and (pieces := literal(line.value, line.quantity.unit)[0])[0][0] == "fraction":
            value = Cell(f"{pieces[0][1][1]}/{pieces[0][2][1]}")
        return (
            Cell(
                spoken(
                    line.quantity, self.cases if line.origin == "rule" and not is_constant(line) else (), self.language
                )
            ),
            Cell(math=row(self.notation.symbol(line)[0]) if named else None),
            value,
            Cell(_origin(line).to(self.language), "warn" if line.source.assumed else ""),
            Cell(line.source.clause, "note"),
        )


def _points(line: Line) -> list[list[float]]:
    return [] if line.polyline is None else line.polyline.T.tolist()


def _words(line: Line, language: Language) -> str:
    """A line may have hundreds of points, so they are listed below the tables."""
    if not line.quantity.is_polyline:
        return value_words(line, language)
    return say("report.points", count=len(_points(line))).to(language) if _points(line) else ""


def _origin(line: Line) -> Text:
    if line.origin == "given":
        return say("report.given")
    if line.expression and is_figure(line) and not (is_constant(line) or line.table or line.source.assumed):
        return say("report.computed")
    if line.source.assumed or not line.source.clause:
        return say("results.assumed") if line.source.assumed else say("report.by_definition")
    return say("report.from_table" if line.table else "report.from_standard")


def _list_columns(calculation: Calculation, name: str, members: list[str]) -> list[list[Line]]:
    tracer = calculation.tracer
    members = [key for key in members if key in calculation.result.values and key in calculation.graph.quantities]
    count = len(tracer.along(calculation.graph.quantities[name].term, name)) if members else 0
    columns = [[tracer.line(key, ((name, index),)) for index in range(count)] for key in members]
    return [
        column for column in columns if not all(math.isnan(line.value) or line.origin == "absent" for line in column)
    ]


def _list_table(columns: list[list[Line]], language: Language) -> Table:
    def cell(line: Line) -> Cell:
        words = "" if math.isnan(line.value) else _words(line, language)
        marked = words and line.origin == "default" and any(line.source)
        return Cell(f"{words} ({_origin(line).to(language)})" if marked else words, "" if is_figure(line) else "words")

    rows = [[Cell(str(number)), *map(cell, lines)] for number, lines in enumerate(zip(*columns, strict=True), 1)]
    headings = [Cell()] + [
        Cell(quantity.label.to(language), math=row(symbol(quantity.symbol)[0]) if quantity.symbol else None)
        for quantity in (column[0].quantity for column in columns)
    ]
    return Table(headings, rows, ">" * len(headings))
