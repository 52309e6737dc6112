"""A sheet as a calculation report: the verdict, the conditions, the working, and what is left."""

from collections.abc import Iterator

from ...derivation.calculation import Calculation
from ...derivation.result import Result
from ...derivation.trace import Line
from ...problems import printable
from ...wording import Language, say
from ..document import Banner, Block, Bullets, Cell, Document, Heading, Paragraph, Table, row
from ..mathematics.typesetting import RELATIONS
from ..result.claims import claim_blocks
from ..result.text import item_cells, item_headings
from ..result.words import own_reason, remarks, verdict_words
from .conditions import condition_blocks
from .notation import Notation, named_in
from .working import WorkingWriter, capitalized


def calculation_report(calculation: Calculation, language: Language) -> Document:
    result, passages = calculation.result, list(calculation.passages())
    conditions = list(dict.fromkeys([*calculation.inputs(), *calculation.constants()]))
    notation = Notation(conditions, passages)
    used = {line for entry in passages for line in named_in(entry)}
    working = WorkingWriter(notation, language, {item.group for item in result.items if item.group})
    blocks: list[Block] = [
        *_front_page(calculation, language),
        Heading(f"1  {say('report.conditions').to(language)}", new_page=True),
        *condition_blocks(calculation, conditions, notation, used, language),
        *_methods(result, language),
        *([Paragraph(say("report.how_to_read").to(language), "faint")] if used else []),
        *working.blocks(passages),
    ]
    for title, lines in remarks(result, language).items():
        blocks += [Heading(title), Bullets(lines)]
    blocks += claim_blocks(result, language)
    footer = say("results.profile", **result.profile._asdict()).to(language)
    return Document(say("report.title").to(language), printable(result.name), footer, language, blocks)


def item_working(calculation: Calculation, item: str, language: Language) -> list[Block]:
    """One item's working by itself, from its inputs on."""
    seen: set[Line] = set()
    passages = list(calculation.working(item, seen))
    conditions = [line for line in dict.fromkeys([*calculation.inputs(), *calculation.constants()]) if line in seen]
    notation = Notation(conditions, passages)
    table = [next(condition_blocks(calculation, conditions, notation, seen, language))] if conditions else []
    return [*table, *WorkingWriter(notation, language).blocks(passages)]


def _front_page(calculation: Calculation, language: Language) -> Iterator[Block]:
    result, profile = calculation.result, calculation.result.profile
    facts = {
        say("report.structure"): calculation.graph.title.to(language),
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


def _methods(result: Result, language: Language) -> Iterator[Block]:
    if result.methods:
        headings = (say("methods.subject"), say("methods.method"), say("results.heading_clause"))
        assumed = say("results.assumed").to(language)
        rows = [row(one.title, capitalized(one.label), Cell(one.clause or assumed, "note")) for one in result.methods]
        yield Heading(say("methods.heading").to(language), 2)
        yield Table([text.to(language) for text in headings], rows, "<**")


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
