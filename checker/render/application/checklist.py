"""An application as a workbook: every item with its decision, and the sections by items."""

import io
from collections.abc import Sequence
from typing import Any

from ...applications.review import Review
from ...derivation.result import Result
from ...problems import printable
from ...wording import Language, say
from ..document import Cell, row
from ..formats.xlsx import A4, FILLS, headed_sheet, new_workbook, write_text
from ..mathematics.typesetting import RELATIONS
from ..result.text import item_headings
from ..result.words import figures, own_reason
from .tables import items_table
from .words import remark_of, standing_cell, status_cell

WIDTHS = {0: 18, 2: 40, 8: 30, 9: 50, 11: 40}


def checklist(review: Review, labelled: Sequence[Result], language: Language) -> bytes:
    """`labelled` are the sections' results with labels in place of keys."""
    file, points = io.BytesIO(), {(one.section, one.id): one for one in review.points}
    codes = ("application.reason", "application.decision", "application.remark", "application.by", "application.date")
    headings = [
        say("application.section").to(language),
        *item_headings(language),
        *(say(one).to(language) for one in codes),
    ]
    rows: list[list[Cell | float | None]] = []
    for result in labelled:
        for item in (item for item in result.items if item.status != "not_applicable"):
            point = points.get((result.name, item.id))
            decided = row(standing_cell(point, language), remark_of(point, language)) if point else row("", "")
            decided += row(point.decision.by, point.decision.date) if point and point.decision else row("", "")
            lacks = say("report.comma").to(language).join(result.values[key].label for key in item.missing)
            reason = own_reason(item, language) or (lacks and say("results.lacks", keys=lacks).to(language))
            relation, unit = row(RELATIONS.get(figures(item)[1], ""), item.unit)
            named = row(result.name, status_cell(item, language), item.label)
            rows.append(
                [*named, item.value, relation, item.limit, unit, item.utilization, *row(item.clause, reason), *decided]
            )
    by_items = items_table(labelled, language)
    with new_workbook(file) as book:
        _sheet(book, say("application.checklist").to(language), headings, rows, WIDTHS)
        names = [say("results.heading_item").to(language), *(printable(one.name) for one in labelled)]
        _sheet(book, say("application.by_items").to(language), names, by_items.rows, {0: 44})
    return file.getvalue()


def _sheet(
    book: Any, name: str, headings: Sequence[str], rows: Sequence[Sequence[Cell | float | None]], widths: dict[int, int]
) -> None:
    sheet, usual = headed_sheet(book, name, headings, widths), {"valign": "top", "text_wrap": True}
    styles = {tone: book.add_format(usual | {"bg_color": fill}) for tone, fill in FILLS.items()}
    plain, figure = book.add_format(usual), book.add_format(usual | {"num_format": "0.000"})
    for number, cells in enumerate(rows, 1):
        for column, cell in enumerate(cells):
            if isinstance(cell, Cell):
                write_text(sheet, number, column, printable(cell.text), styles.get(cell.tone, plain))
            elif cell is not None:
                sheet.write_number(number, column, cell, figure)
    sheet.autofilter(0, 0, len(rows), len(headings) - 1)
    sheet.set_paper(A4)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(0)
