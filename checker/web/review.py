"""The page's questions about the application as a whole."""

from typing import Any

from ..applications.resubmission import Resubmission, resubmission
from ..applications.review import Point, Review
from ..applications.sections import SectionResult
from ..derivation.result import Result
from ..inputs.decisions import decision_words
from ..inputs.pasted import read_sections
from ..jobs.review import point_named, review_of
from ..problems import Fault, InputError, printable
from ..render.application import checklist, report, tables
from ..render.application.papers import labelled, labels_of, letter_of
from ..render.application.words import (
    compared,
    decided,
    holders,
    label_of,
    mixed_in,
    overall,
    standing_cell,
    status_cell,
)
from ..render.designs.saved import design_yaml
from ..render.document import Document
from ..render.formats.html import render_html
from ..render.report.calculation import draft_warning
from ..render.result.words import own_reason
from ..wording import Language, say
from .question import Question
from .views import fragment

WHOLE = "whole"  # asks for the application's own screen too


def review(question: Question) -> dict[str, Any]:
    """A section with errors is marked, and keeps the whole from having a verdict."""
    sections, language = question.without_claims().sections(), question.language
    application, found = sections.application, {}
    errors = [one.text.to(language) for one in sections.problems()]
    for index, name in enumerate(application.names):
        try:
            found[index] = sections.result(index)
        except InputError:
            errors.append(say("page.section_has_errors", name=printable(name)).to(language))
    faulty = {name for index, name in enumerate(application.names) if index not in found}
    decisions = [one for one in application.decisions if one.section not in faulty]
    whole = Review(application.whole.name, list(found.values()), decisions) if found else None
    marks = [_mark(found.get(index), whole, language) for index in range(len(application.names))]
    if question.about != WHOLE:
        return {"marks": marks}
    facts: dict[str, Any] = {
        "errors": errors,
        "holders": holders(application.decisions).to(language) if application.decisions else "",
    }
    if whole:
        results = [labels_of(sections, index).applied(one.result) for index, one in found.items()]
        points = [
            _point(one, application.names, {result.name: result for result in results}, language)
            for one in whole.points
        ]
        facts |= {
            "verdict": (whole.verdict, *overall(whole, language)),
            "by_items": tables.items_table(results, language),
            "points": points,
            "draft": draft_warning(language) if application.is_draft(found) else None,
            "mixed": mixed_in(whole, language),
        }
        changes = None if errors else _changes(question, whole)
        facts["changes"] = list(tables.resubmission_blocks(changes, language)) if changes else []
    return {"marks": marks, "is_sound": not errors, "html": fragment("review", language, **{"verdict": None, **facts})}


def decision_facts(point: Point, index: int, language: Language) -> dict[str, Any]:
    """What the controls for deciding on it show."""
    choices = {word: text.to(language) for word, text in decision_words().items()}
    return {"section": index, "point": point, "standing": standing_cell(point, language), "choices": choices}


def decide(question: Question) -> dict[str, Any]:
    """All of a decision but what the reviewer types."""
    sections = question.without_claims().sections()
    point = point_named(sections, question.current, question.about)
    return decided(point, sections.basis(question.current, point.id), "", "", "")._asdict()


def paste(question: Question) -> dict[str, Any]:
    profile = question.sections().profile(question.current)
    found = read_sections(question.about, profile, question.section.structure)
    return {"sections": [{"structure": structure, "values": values} for structure, values in found]}


def save(question: Question) -> bytes:
    return design_yaml(question.application.written()).encode("utf-8", "replace")


def paper(question: Question) -> bytes:
    """Such as `report.pdf`: of the whole application."""
    kind, _, form = question.about.partition(".")
    sections = (question.without_claims() if kind == "checklist" else question).sections()
    whole = review_of(sections)
    if (kind, form) == ("checklist", "xlsx"):
        return checklist.checklist(whole, labelled(sections, whole), question.language)
    if kind == "report" and form in ("html", "pdf"):
        return rendered(report.report_of(sections, whole, _changes(question, whole)), form)
    if kind == "letter" and form in ("docx", "pdf"):
        return rendered(letter_of(sections, whole), form)
    raise Fault("page.bad_request")


def rendered(document: Document, form: str) -> bytes:
    if form == "html":
        return render_html(document).encode("utf-8", "replace")
    from ..render.formats.docx import render_docx
    from ..render.formats.pdf import render_pdf

    return render_pdf(document) if form == "pdf" else render_docx(document)


def _changes(question: Question, now: Review) -> Resubmission | None:
    if question.previous is None:
        return None
    earlier = question._replace(application=question.previous).without_claims()
    return resubmission(review_of(earlier.sections()), now)


def _mark(found: SectionResult | None, whole: Review | None, language: Language) -> dict[str, Any]:
    if found is None or whole is None:
        return {"tone": "invalid", "word": say("ledgers.verdict_invalid").to(language), "open": ""}
    count = sum(one.is_open and one.section == found.result.name for one in whole.points)
    word, still_open = say(f"results.verdict_{found.result.verdict}"), say("page.open_count", count=count)
    return {"tone": found.result.verdict, "word": word.to(language), "open": still_open.to(language) if count else ""}


def _point(point: Point, names: list[str], results: dict[str, Result], language: Language) -> dict[str, Any]:
    item = results[point.section].item(point.id) if point.item else None
    lacking = [results[point.section].values[key].label for key in item.missing] if item else []
    lacks = say("results.lacks", keys=say("report.comma").to(language).join(lacking)).to(language) if lacking else ""
    return decision_facts(point, names.index(point.section) if point.section in names else -1, language) | {
        "label": label_of(point, language),
        "status": status_cell(item, language),
        "figures": compared(item),
        "clause": item.clause if item else "",
        "reason": (own_reason(item, language) or lacks) if item else "",
    }
