"""A calculation report: the cover, the results, the conditions, the working, and what is left."""

from collections.abc import Iterable, Iterator

from ...derivation.calculation import Calculation
from ...derivation.conditions import conditions_of
from ...derivation.result import Result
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


def calculation_report(calculation: Calculation, language: Language, body: Iterable[Block] | None = None) -> Document:
    """`body` is its chapters, where they are more than the calculation's own."""
    result = calculation.result
    is_worked = any(line.expression and line.expression.parts for line in calculation.needed)
    title = say("report.title" if is_worked else "report.title_of_checks")
    facts = {say("report.structure"): calculation.graph.title.to(language), **profile_facts(result.profile, language)}
    blocks: list[Block] = [
        cover(title, result.name, calculation.design.project, facts, language),
        *([draft_warning(language)] if calculation.design.unconfirmed() else []),
        Paragraph(say("results.disclaimer").to(language), "faint"),
        Contents(say("report.contents").to(language)),
        *(body or chapters(calculation, language)),
    ]
    footer = profile_line(result.profile, language)
    return Document(title.to(language), printable(result.name), footer, language, blocks, has_header=False)


def draft_warning(language: Language) -> Banner:
    """A report on a form's example values must not be taken for one on a design."""
    return Banner(say("report.draft").to(language), say("report.draft_why").to(language), "warn")


def chapters(calculation: Calculation, language: Language, whole: Result | None = None) -> Iterator[Block]:
    """`whole` is the result to sum up, where that has items from other places along the wall."""
    labels = Labels(calculation.graph, calculation.profile.groups, language)
    result, numbering = labels.applied(whole or calculation.result), Numbering()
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


def item_working(calculation: Calculation, items: Iterable[str], language: Language) -> list[Block]:
    """Some items' working by itself, from their inputs on."""
    seen: set[object] = set()
    passages, conditions = (
        [one for item in items for one in calculation.working(item, seen)],
        conditions_of(calculation),
    )
    notation = Notation([line for line in conditions.defined if line in seen], passages, calculation.graph)
    rows = [line for line in conditions.rows if line in seen]
    table = [ConditionWriter(calculation, notation, set(rows), language).table(rows)] if rows else []
    labels = Labels(calculation.graph, calculation.profile.groups, language)
    return [
        *table,
        *WorkingWriter(
            notation, labels, Numbering(), {item.group for item in calculation.result.items if item.group}
        ).blocks(),
    ]
