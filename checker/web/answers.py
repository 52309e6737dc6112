"""The page's questions about the section in hand, put to the same jobs as the commands'."""

import re
from collections.abc import Callable
from typing import Any

from ..applications.review import points_of
from ..applications.sections import Sections
from ..derivation.calculation import Calculation
from ..derivation.illustrations import Drawing, illustrate
from ..derivation.result import Item
from ..derivation.trace import Tracer
from ..inputs.design import CLAIMS
from ..inputs.folding import fold
from ..inputs.loaded_design import LoadedDesign
from ..jobs import compare as comparing
from ..jobs import mend as mending
from ..jobs import size as sizing
from ..language.exhibits import Exhibit, Layers
from ..problems import Fault, InputError
from ..render.answers.compare import comparison_blocks
from ..render.answers.mend import mending_blocks, offers_of
from ..render.answers.size import sizing_blocks
from ..render.application.papers import labels_of
from ..render.application.report import section_report
from ..render.figures.drawing import draw
from ..render.mathematics.typesetting import RELATIONS
from ..render.report.calculation import item_working
from ..render.report.front import profile_line
from ..render.report.names import spoken
from ..render.result.text import item_cells
from ..render.result.words import own_reason, shown_beside, verdict_words
from ..wording import Language, say
from .claims import claim_rows
from .question import Question
from .review import decision_facts, rendered
from .views import blocks, fragment

LAST_STEPS = 12  # of an item's working. Those before them are folded away.
MOST_NAMED = 3  # failures beside the verdict


def check(question: Question) -> dict[str, Any]:
    """A figure of the applicant's that cannot be read is marked in its row, and does not take the verdict away."""
    unread: set[str] = set()
    for _ in range(2):
        sections = question.without_claims(unread).sections()
        try:
            return _checked(question, sections, unread)
        except InputError as error:
            keys = {fold(one.key) for one in error.problems}
            unread = {key for key in question.section.values if key.startswith(f"{CLAIMS}.") and fold(key) in keys}
            errors = _errors(error, sections, question.current)
            if len(unread) < len(keys):
                break
    language, word = question.language, say("page.has_errors").to(question.language)
    verdict = fragment("verdict", language, tone="invalid", word=word, counts=[], failed=[], more=0)
    return {"errors": errors, "verdict": verdict, "items": fragment("errors", language, errors=errors)}


def working(question: Question) -> dict[str, Any]:
    stations = question.without_claims().sections().stations(question.current)
    calculation = Calculation(*stations.elsewhere.get(question.about, stations.worst)[:2])
    found = item_working(calculation, {question.about} & calculation.judgements.keys(), question.language)
    return {"html": fragment("working", question.language, earlier=found[:-LAST_STEPS], last=found[-LAST_STEPS:])}


def compare(question: Question) -> dict[str, Any]:
    sections, language = question.without_claims().sections(), question.language
    comparison = comparing.compare(sections.worst(question.current).design, [], language)
    return {"html": blocks(comparison_blocks(comparison, language, labels_of(sections, question.current)), language)}


def size(question: Question) -> dict[str, Any]:
    loaded = question.without_claims().sections().worst(question.current)
    found = sizing.size(loaded, question.about, sizing.Limits())
    best = found.best.value if found.best else None
    typed = f"{best:.12g}" if isinstance(best, float) else str(best).lower() if isinstance(best, bool) else best
    return {"html": blocks(sizing_blocks(found, question.language, with_keys=False), question.language), "value": typed}


def mend(question: Question) -> dict[str, Any]:
    """It is about the keys to hold, with commas between."""
    locked, language = list(filter(None, question.about.split(","))), question.language
    found = mending.mend_section(question.without_claims().sections(), question.current, locked)
    offers = [
        {"label": say("mend.apply", offer=title).to(language), "changes": offer.changes}
        for title, offer in offers_of(found).values()
        if offer.changes
    ]
    return {"html": blocks(mending_blocks(found, language), language), "offers": offers}


def report(question: Question) -> bytes:
    if question.about not in ("html", "pdf"):
        raise Fault("page.bad_request")
    return rendered(section_report(question.sections().stations(question.current), question.language), question.about)


def _checked(question: Question, sections: Sections, unread: set[str]) -> dict[str, Any]:
    index, language = question.current, question.language
    loaded, found = sections.stations(index).worst.loaded, sections.result(index)
    result, program = labels_of(sections, index).applied(found.result), loaded.evaluator.program
    points = {one.id: one for one in points_of([found], sections.application.decisions) if one.item}
    groups: dict[str, list[dict[str, Any]]] = {}
    for item in sorted(result.items, key=lambda item: (not item.group, not item.group and item.status == "review")):
        if item.status != "not_applicable":
            notes = [own_reason(item, language), *shown_beside(item, result, language)]
            row: dict[str, Any] = {"item": item, "cells": item_cells(item, language), "notes": filter(None, notes)}
            row["decision"] = decision_facts(points[item.id], index, language) if item.id in points else None
            groups.setdefault(item.group or say("results.other_items").to(language), []).append(row)
    word, tally = verdict_words(result, language)
    counts = re.split(r"(?<=、)|(?<=, )", tally)  # A line may break between counts, but not inside one.
    failed = sorted((item for item in result.items if item.status == "fail"), key=_gravity, reverse=True)
    verdict = {"tone": result.verdict, "word": word, "counts": counts, "failed": failed[:MOST_NAMED]}
    variables = (one.field.key for one in mending.variables_of(loaded))
    return {
        "errors": [],
        "verdict": fragment("verdict", language, **verdict, more=len(failed[MOST_NAMED:])),
        "items": fragment(
            "items",
            language,
            result=result,
            groups=groups,
            relations=RELATIONS,
            profile=profile_line(result.profile, language),
        ),
        "claims": fragment(
            "claims", language, rows=claim_rows(program, result, question.section.values, unread, language)
        ),
        "locks": {key: spoken(program.graph.quantities[key], (), language) for key in variables},
        **_drawing(loaded, question.about, language),
    }


def _gravity(item: Item) -> float:
    """A failure with no figure, such as a resultant outside the base, is past measuring."""
    return float("inf") if item.utilization is None else item.utilization


def _errors(error: InputError, sections: Sections, index: int) -> list[tuple[str, str]]:
    """A fault in a rule file is for its author, and keeps its keys."""
    language = sections.language
    try:
        put: Callable[[str], str] = labels_of(sections, index).within
    except InputError:
        put = str.strip
    return [
        (one.key, one.describe(language) if one.place.file else put(one.text.to(language))) for one in error.problems
    ]


def _drawing(loaded: LoadedDesign, wanted: str, language: Language) -> dict[str, Any]:
    """The figure asked for, or else the first, and the titles of all that apply."""
    tracer = Tracer(loaded.evaluator)
    exhibits = ((name, one) for name, one in loaded.evaluator.program.outline.items() if isinstance(one, Exhibit))
    figures = {name: one for name, one in exhibits if isinstance(one.content, Layers) and tracer.at(one.when, ()) == 1}
    chosen = wanted if wanted in figures else next(iter(figures), "")
    drawing = next(iter(illustrate(figures[chosen], tracer)), None) if chosen else None
    titles = {
        name: say("results.grouped", group=one.group, label=one.label) if one.group else one.label
        for name, one in figures.items()
    }
    return {
        "figure": chosen,
        "figures": {name: title.to(language) for name, title in titles.items()},
        "drawing": draw(drawing, language) if isinstance(drawing, Drawing) else "",
    }
