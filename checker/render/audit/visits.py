"""The walls to visit, in the order of their rank."""

import math

from ...auditing.column_words import VERDICT_WORDS
from ...auditing.concerns import shown_in
from ...auditing.tally import Tally, Wall
from ...problems import excerpt
from ...wording import Language, Text, say
from ..document import Cell, Table, row

LONGEST = 80  # letters of a name or an address


def visit_table(tally: Tally, language: Language, most: int | None = None) -> Table:
    rank, number, name, address, verdict, reason = say("ledgers.visit_headings").to(language).split("|")
    headings = [rank, number, name, address, _figure_heading(tally).to(language), verdict, reason]
    rows = [
        row(
            str(place),
            wall.row.to(language),
            name_of(wall, tally),
            _cell(wall, tally, "address"),
            "" if math.isnan(wall.shown) else f"{wall.shown:.2f}",
            Cell(say(VERDICT_WORDS[wall.verdict]).to(language), wall.verdict),
            wall.reason,
        )
        for place, wall in enumerate(tally.visits[:most], 1)
    ]
    return Table(headings, rows, ">>**><*").without_empty_columns()


def name_of(wall: Wall, tally: Tally) -> str:
    """With neither an id nor a name, its first cell."""
    given = " ".join(filter(None, (_cell(wall, tally, own) for own in ("id", "name"))))
    return given or excerpt(wall.cells[0] or "", LONGEST)


def _cell(wall: Wall, tally: Tally, own: str) -> str:
    position = tally.row_judge.layout.own.get(own)
    return "" if position is None else excerpt(wall.cells[position] or "", LONGEST)


def _figure_heading(tally: Tally) -> Text:
    for graph in (plan.batches.program.graph for plan in tally.row_judge.plans.values()):
        if name := shown_in(graph):
            quantity = graph.quantities[name]
            return Text(
                *(f"{label} ({quantity.unit.name})" if quantity.unit.name else label for label in quantity.label)
            )
    return Text.same("")
