"""An application at a glance: its sections, sections by items, what is open, what was decided and what changed."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...applications.resubmission import Answered, Resubmission
from ...applications.review import Point, Review
from ...derivation.result import Item, Result
from ...problems import excerpt, printable
from ...wording import Language, Text, say
from ..document import Block, Cell, Heading, Paragraph, Table, row
from ..mathematics import numbers
from ..report.results import WORST_FIRST
from ..result.words import capitalized, own_label
from .words import compared, label_of, remark_of, standing_cell, status_cell


def section_table(review: Review, language: Language) -> Table:
    rows = []
    for number, (result, _, inputs, _) in enumerate(review.checked, 1):
        verdict = Cell(say(f"results.verdict_{result.verdict}").to(language), result.verdict)
        still_open = sum(one.is_open and one.section == result.name for one in review.points)
        facts = (inputs[key][1].to(language) for key in ("structure", "profile"))
        rows.append(row(str(number), printable(result.name), *facts, verdict, str(still_open)))
    codes = ("application.section", "report.structure", "report.profile", "questions.verdict", "application.open_count")
    return Table(["", *_headings(codes, language)], rows, ">***<>")


def items_table(results: Sequence[Result], language: Language) -> Table:
    """A row for each check, whatever the load case, and a column for each section."""
    found: dict[str, list[list[Item]]] = {}
    for column, result in enumerate(results):
        counts = Counter(own_label(item.label, item.group, language) for item in result.items if item.group)
        first_case = f"{result.items[0].id.partition('.')[0]}." if result.items and result.items[0].group else "."
        for item in (item for item in result.items if item.status != "not_applicable"):
            own = own_label(item.label, item.group, language)
            label = own if counts[own] > 1 or item.id.startswith(first_case) else item.label
            found.setdefault(capitalized(label), [[] for _ in results])[column].append(item)
    ordered = sorted(found.items(), key=lambda pair: all(one.status == "review" for items in pair[1] for one in items))
    rows = [row(label, *(_worst(items, language) for items in columns)) for label, columns in ordered]
    headings = [say("results.heading_item").to(language), *(excerpt(one.name, 12) for one in results)]
    return Table(headings, rows, "*" + ">" * len(results))


def _worst(items: list[Item], language: Language) -> Cell:
    if not items:
        return Cell("―", "faint")
    item = min(items, key=lambda one: (WORST_FIRST.index(one.status), -(one.utilization or 0)))
    status, ratio = status_cell(item, language).text, numbers.ratio(item.utilization)
    return Cell(ratio if item.status == "pass" and ratio else f"{status} {ratio}".strip(), item.status)


def point_table(points: Sequence[Point], language: Language) -> Table:
    """What was computed beside what was decided."""
    rows: list[list[Cell]] = []
    for at, point in enumerate(points):
        rows += [row(printable(point.section))] if not at or points[at - 1].section != point.section else []
        by = (printable(point.decision.by), printable(point.decision.date)) if point.decision else ("", "")
        computed = (status_cell(point.item, language), compared(point.item))
        rows.append(
            row(label_of(point, language), *computed, standing_cell(point, language), remark_of(point, language), *by)
        )
    codes = ("application.computed", "application.figures", "application.decision", "application.remark")
    headings = _headings(("results.heading_item", *codes, "application.by", "application.date"), language)
    return Table(headings, rows, "*<<<*<<", may_break=True).without_empty_columns()


def open_blocks(review: Review, language: Language) -> Iterator[Block]:
    points = [one for one in review.points if one.is_open]
    yield point_table(points, language) if points else Paragraph(say("application.none_open").to(language))


def resubmission_blocks(found: Resubmission, language: Language) -> Iterator[Block]:
    comma = say("report.comma").to(language)
    for code, names in (("application.added", found.added), ("application.removed", found.removed)):
        yield from [Paragraph(say(code, names=printable(comma.join(names))).to(language))] if names else []
    rows = [
        row(
            printable(one.section),
            *(excerpt((text or Text.same("―")).to(language)) for text in (one.label, one.before, one.after)),
        )
        for one in found.inputs
    ]
    headings = _headings(
        ("application.section", "report.quantity", "application.before", "application.after"), language
    )
    yield Table(headings, rows, "<***") if rows else Paragraph(say("application.unchanged").to(language))
    if found.answers:
        yield Heading(say("application.answers").to(language), 3)
        codes = ("application.section", "results.heading_item", "application.before", "application.after")
        yield Table([*_headings(codes, language), ""], [_answer(one, language) for one in found.answers], "<*<<<")
    if found.new:
        yield from (Heading(say("application.new_points").to(language), 3), point_table(found.new, language))


def _answer(answer: Answered, language: Language) -> list[Cell]:
    before, after = (
        f"{status_cell(one, language).text} {compared(one)}".strip() for one in (answer.point.item, answer.item)
    )
    if answer.is_met:
        word, tone = say("application.met"), "pass"
    elif answer.item and answer.item.status == "review":
        word, tone = say("application.to_see"), "review"
    elif answer.item is None or answer.item.status == "not_applicable":
        word, tone = say("application.dropped"), "warn"
    else:
        word, tone = say("application.unmet"), "fail"
    return row(
        printable(answer.point.section), label_of(answer.point, language), before, after, Cell(word.to(language), tone)
    )


def _headings(codes: Sequence[str], language: Language) -> list[str]:
    return [say(code).to(language) for code in codes]
