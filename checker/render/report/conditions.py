"""The design conditions: each value that the working starts from, and where it came from."""

import math
from collections.abc import Iterator, Sequence

from ...jobs.sheet import Sheet
from ...jobs.simplify import is_constant, is_figure
from ...jobs.trace import Line
from ...wording import Language, Text, say
from ..document import Block, Cell, Heading, Table
from ..mathematics import literal, row
from ..verdicts import value_words
from .notation import Notation, is_anonymous


def condition_blocks(
    sheet: Sheet, lines: Sequence[Line], notation: Notation, used: set[Line], language: Language
) -> Iterator[Block]:
    """`used` are the lines that some formula prints."""
    headings = [
        "",
        *(text.to(language) for text in (say("report.quantity"), say("report.symbol"), say("report.value"))),
        say("report.origin").to(language),
        say("results.heading_clause").to(language),
    ]

    def cells(line: Line) -> list[Cell]:
        named = is_figure(line) and not is_anonymous(line) and (line.quantity.symbol or line in used)
        value = Cell(value_words(line, language), "" if is_figure(line) else "words")
        if is_constant(line) and (pieces := literal(line.value, line.quantity.unit)[0])[0][0] == "fraction":
            value = Cell(f"{pieces[0][1][1]}/{pieces[0][2][1]}")
        return [
            Cell(str(notation.numbers[line]), "faint"),
            Cell(line.quantity.label.to(language)),
            Cell(math=row(notation.symbol(line)[0]) if named else None),
            value,
            Cell(_origin(line).to(language), "warn" if line.source.assumed else ""),
            Cell(line.source.clause),
        ]

    yield Table(headings, list(map(cells, lines)), ">*<<<*")
    for name, field in sheet.graph.fields.items():
        members = [key for key, other in sheet.graph.fields.items() if other.within == name]
        if field.form == "list" and (table := _list_table(sheet, name, members, language)):
            yield from (Heading(field.label.to(language), 2), table)


def _origin(line: Line) -> Text:
    if line.origin == "given":
        return say("report.given")
    if line.source.assumed or not line.source.clause:
        return say("results.assumed") if line.source.assumed else say("report.by_definition")
    return say("report.from_table" if line.table else "report.from_standard")


def _list_table(sheet: Sheet, name: str, members: list[str], language: Language) -> Table | None:
    tracer = sheet.tracer
    members = [key for key in members if key in sheet.result.values and key in sheet.graph.quantities]
    count = len(tracer.along(sheet.graph.quantities[name].term, name)) if members else 0
    columns = [[tracer.line(key, ((name, index),)) for index in range(count)] for key in members]
    columns = [
        column for column in columns if not all(math.isnan(line.value) or line.origin == "absent" for line in column)
    ]

    def cell(line: Line) -> Cell:
        words = "" if math.isnan(line.value) else value_words(line, language)
        marked = words and line.origin == "default" and any(line.source)
        return Cell(f"{words} ({_origin(line).to(language)})" if marked else words, "" if is_figure(line) else "words")

    rows = [[Cell(str(number)), *map(cell, lines)] for number, lines in enumerate(zip(*columns, strict=True), 1)]
    headings = ["", *(column[0].quantity.label.to(language) for column in columns)]
    return Table(headings, rows, ">" * len(headings)) if rows else None
