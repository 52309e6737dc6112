"""A sheet as a calculation report: the verdict, the conditions, the working, and what is left."""

from collections.abc import Iterator

from ...jobs.result import Result
from ...jobs.sheet import Sheet
from ...jobs.trace import Line
from ...problems import printable
from ...wording import Language, say
from ..claims import claim_blocks
from ..document import Banner, Block, Bullets, Cell, Document, Heading, Paragraph, Table, row
from ..mathematics import RELATIONS
from ..text import item_cells, item_headings
from ..verdicts import own_reason, remarks, verdict_words
from .conditions import condition_blocks
from .notation import Notation, named_in
from .working import Working, capitalized


def calculation_report(sheet: Sheet, language: Language) -> Document:
    result, entries = sheet.result, list(sheet.entries())
    conditions = list(dict.fromkeys([*sheet.inputs(), *sheet.constants()]))
    notation = Notation(conditions, entries)
    used = {line for entry in entries for line in named_in(entry)}
    working = Working(notation, language, {item.group for item in result.items if item.group})
    blocks: list[Block] = [
        *_front_page(sheet, language),
        Heading(f"1  {say('report.conditions').to(language)}", new_page=True),
        *condition_blocks(sheet, conditions, notation, used, language),
        *([Paragraph(say("report.how_to_read").to(language), "faint")] if used else []),
        *working.blocks(entries),
    ]
    for title, lines in remarks(result, language).items():
        blocks += [Heading(title), Bullets(lines)]
    blocks += claim_blocks(result, language)
    footer = say("results.profile", **result.profile._asdict()).to(language)
    return Document(say("report.title").to(language), printable(result.name), footer, language, blocks)


def item_working(sheet: Sheet, item: str, language: Language) -> list[Block]:
    """One item's working by itself, from its inputs on."""
    seen: set[Line] = set()
    entries = list(sheet.working(item, seen))
    conditions = [line for line in dict.fromkeys([*sheet.inputs(), *sheet.constants()]) if line in seen]
    notation = Notation(conditions, entries)
    table = [next(condition_blocks(sheet, conditions, notation, seen, language))] if conditions else []
    return [*table, *Working(notation, language).blocks(entries)]


def _front_page(sheet: Sheet, language: Language) -> Iterator[Block]:
    result, profile = sheet.result, sheet.result.profile
    facts = {
        say("report.structure"): sheet.graph.title.to(language),
        say("report.profile"): f"{profile.title} ({profile.id})",
        say("report.edition"): profile.edition,
        say("report.digest"): profile.digest,
    }
    yield Table([], [row(Cell(name.to(language), "faint"), fact) for name, fact in facts.items()], "<*")
    yield Banner(*verdict_words(result, language), result.verdict)
    yield _items(result, language)
    groups = dict.fromkeys(item.group for item in result.items if item.group)
    applied = {item.group for item in result.items if item.status != "not_applicable"}
    if idle := [group for group in groups if group not in applied]:
        yield Paragraph(
            say("report.not_applied", groups=say("report.comma").to(language).join(idle)).to(language), "faint"
        )
    yield Paragraph(say("results.disclaimer").to(language), "faint")


def _items(result: Result, language: Language) -> Table:
    rows: list[list[Cell]] = []
    group: str | None = ""
    items = [item for item in result.items if item.status != "not_applicable"]
    for item in sorted(items, key=lambda item: (not item.group, not item.group and item.status == "review")):
        if item.group != group:
            group = item.group
            rows.append(row(group or say("results.other_items").to(language)))
        status, label, value, relation, *rest, clause = item_cells(item, language)
        figures = (value, RELATIONS.get(relation, ""), *rest)
        rows.append(row(Cell(status, item.status), capitalized(label), *figures, Cell(clause, "note")))
        if item.status != "review" and (reason := own_reason(item, language)):
            rows.append([Cell(reason, "faint")])
    return Table(item_headings(language), rows, "<*><><>*").without_empty_columns()
