"""A calculation report: the cover, the results, the conditions, the working, and what is left."""

from collections.abc import Iterator

from ...derivation.calculation import Calculation
from ...derivation.conditions import conditions_of
from ...problems import printable
from ...wording import Language, Text, say
from ..document import Banner, Block, Bullets, Contents, Document, Heading, Paragraph
from ..result.claims import claim_blocks
from ..result.labels import Labels
from ..result.words import remarks
from .conditions import ConditionWriter
from .front import cover, method_blocks, profile_facts, profile_line
from .notation import Notation
from .results import result_blocks
from .working import Numbering, WorkingWriter


def calculation_report(calculation: Calculation, language: Language) -> Document:
    result, title = calculation.result, say("report.title")
    facts = {say("report.structure"): calculation.graph.title.to(language), **profile_facts(result.profile, language)}
    blocks: list[Block] = [
        cover(title, result.name, calculation.design.project, facts, language),
        *warnings(calculation, language),
        Paragraph(say("results.disclaimer").to(language), "faint"),
        Contents(say("report.contents").to(language)),
        *chapters(calculation, language),
    ]
    footer = profile_line(result.profile, language)
    return Document(title.to(language), printable(result.name), footer, language, blocks)


def warnings(calculation: Calculation, language: Language) -> Iterator[Block]:
    """A report on a form's example values must not be taken for one on a design."""
    if calculation.design.unconfirmed():
        yield Banner(say("report.draft").to(language), say("report.draft_why").to(language), "warn")


def chapters(calculation: Calculation, language: Language) -> Iterator[Block]:
    labels = Labels(calculation.graph, calculation.profile.groups, language)
    result, numbering = labels.applied(calculation.result), Numbering()
    conditions = conditions_of(calculation)
    notation = Notation(conditions.defined, list(calculation.passages()), calculation.graph)
    used = {line for entry in notation.passages for line in notation.named_in(entry)}

    def heading(title: Text, level: int = 1) -> Heading:
        return numbering.heading(title.to(language), level)

    yield from (heading(say("report.results")), *result_blocks(result, language))
    yield from (heading(say("report.conditions")), heading(say("methods.heading"), 2))
    yield from method_blocks(calculation, result, language)
    yield from [Paragraph(say("report.how_to_read").to(language), "faint")] if used else []
    yield heading(say("report.figures"), 2)
    yield from ConditionWriter(calculation, notation, used, language).blocks(conditions.rows)
    yield from WorkingWriter(notation, labels, numbering, {item.group for item in result.items if item.group}).blocks()
    for title, lines in remarks(result, language, with_keys=False).items():
        yield from (numbering.heading(title, 1), Bullets(lines))
    for block in claim_blocks(result, language, with_keys=False):
        yield numbering.heading(block.text, 1) if isinstance(block, Heading) else block


def item_working(calculation: Calculation, item: str, language: Language) -> list[Block]:
    """One item's working by itself, from its inputs on."""
    seen: set[object] = set()
    passages, conditions = list(calculation.working(item, seen)), conditions_of(calculation)
    notation = Notation([line for line in conditions.defined if line in seen], passages, calculation.graph)
    rows = [line for line in conditions.rows if line in seen]
    table = [ConditionWriter(calculation, notation, set(rows), language).table(rows)] if rows else []
    labels = Labels(calculation.graph, calculation.profile.groups, language)
    return [*table, *WorkingWriter(notation, labels, Numbering()).blocks()]
