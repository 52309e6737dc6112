"""The page's questions about a design, put to the same jobs as the commands'."""

import re
from typing import Any

from ..derivation.calculation import Calculation
from ..derivation.illustrations import Drawing, illustrate
from ..derivation.items import result_of
from ..derivation.trace import Tracer
from ..engine.program import Summary
from ..inputs.loaded_design import LoadedDesign
from ..inputs.profiles import known_profiles
from ..jobs import compare as comparing
from ..jobs import size as sizing
from ..language.exhibits import Exhibit, Layers
from ..problems import Fault, InputError, excerpt
from ..render.answers.compare import comparison_blocks
from ..render.answers.size import sizing_blocks
from ..render.designs.saved import design_yaml
from ..render.figures.drawing import draw
from ..render.formats.html import render_html
from ..render.mathematics.typesetting import RELATIONS
from ..render.report.calculation import calculation_report, item_working
from ..render.report.front import profile_line
from ..render.result.claims import claim_blocks
from ..render.result.labels import Labels
from ..render.result.text import item_cells
from ..render.result.words import own_reason, shown_beside, verdict_words
from ..wording import Language, say
from .form import Form
from .question import Question
from .uploads import examples
from .views import blocks, fragment

LAST_STEPS = 12  # of an item's working. Those before them are folded away.


def form(question: Question) -> dict[str, Any]:
    """Of the profile and structure asked for, or else of the first that there are."""
    language, profiles = question.language, [one for one in known_profiles() if one.summary.covers]
    profile = next((one for one in profiles if one.summary.id == question.profile_id), profiles[0])
    summary = profile.summary
    structure = question.structure if question.structure in summary.covers else summary.covers[0]
    graph = profile.program(structure, illustrated=True).graph
    values = question.values if structure == question.structure else {}
    return {
        "profile": summary.id,
        "structure": structure,
        "profiles": {one.summary.id: one.summary.title.to(language) for one in profiles},
        "structures": {name: summary.structures[name].to(language) for name in summary.covers},
        "examples": {
            name: design["name"] for name, design in examples().items() if design["structure"] in summary.covers
        },
        "example": graph.example,
        "notice": _substitution(question, summary, structure),
        "html": fragment(
            "form", language, name=values.get("name", ""), groups=Form(graph, summary, values, language).groups()
        ),
    }


def check(question: Question) -> dict[str, Any]:
    language = question.language
    try:
        loaded = question.loaded()
        result = _labels(question).applied(result_of(loaded, language))
    except InputError as error:
        errors = _errors(error, question)
        verdict = fragment(
            "verdict", language, tone="invalid", word=say("page.has_errors").to(language), counts=[], failed=[]
        )
        return {"errors": errors, "verdict": verdict, "items": fragment("errors", language, errors=errors)}
    groups: dict[str, list[dict[str, Any]]] = {}
    for item in sorted(result.items, key=lambda item: (not item.group, not item.group and item.status == "review")):
        if item.status != "not_applicable":
            notes = [own_reason(item, language), *shown_beside(item, result, language)]
            row = {"item": item, "cells": item_cells(item, language), "notes": filter(None, notes)}
            groups.setdefault(item.group or say("results.other_items").to(language), []).append(row)
    word, tally = verdict_words(result, language)
    counts = re.split(r"(?<=、)|(?<=, )", tally)  # A line may break between counts, but not inside one.
    failed = [item for item in result.items if item.status == "fail"]
    claims = claim_blocks(result, language, with_keys=False)
    return {
        "errors": [],
        "verdict": fragment("verdict", language, tone=result.verdict, word=word, counts=counts, failed=failed),
        "items": fragment(
            "items",
            language,
            result=result,
            groups=groups,
            relations=RELATIONS,
            claims=claims,
            profile=profile_line(result.profile, language),
        ),
        **_drawing(loaded, question.about, language),
    }


def working(question: Question) -> dict[str, Any]:
    calculation = _calculation(question)
    found = (
        item_working(calculation, question.about, question.language) if question.about in calculation.judgements else []
    )
    return {"html": fragment("working", question.language, earlier=found[:-LAST_STEPS], last=found[-LAST_STEPS:])}


def compare(question: Question) -> dict[str, Any]:
    comparison = comparing.compare(question.design, [], question.language)
    return {"html": blocks(comparison_blocks(comparison, question.language, _labels(question)), question.language)}


def size(question: Question) -> dict[str, Any]:
    found = sizing.size(question.loaded(), question.about, sizing.Limits())
    best = found.best.value if found.best else None
    typed = f"{best:.12g}" if isinstance(best, float) else str(best).lower() if isinstance(best, bool) else best
    return {"html": blocks(sizing_blocks(found, question.language, with_keys=False), question.language), "value": typed}


def save(question: Question) -> bytes:
    return design_yaml(question.saved).encode("utf-8", "replace")


def report(question: Question) -> bytes:
    if question.about not in ("html", "pdf"):
        raise Fault("page.bad_request")
    document = calculation_report(_calculation(question), question.language)
    if question.about == "html":
        return render_html(document).encode("utf-8", "replace")
    from ..render.formats.pdf import render_pdf

    return render_pdf(document)


def _substitution(question: Question, summary: Summary, structure: str) -> str:
    """Says so if the form is not the one asked for, since its verdict could be taken for that one's."""
    if question.profile_id not in ("", summary.id):
        return say("page.profile_gone", asked=excerpt(question.profile_id), shown=summary.title).to(question.language)
    if question.structure not in ("", structure):
        asked, shown = (
            summary.structures.get(question.structure, excerpt(question.structure)),
            summary.structures[structure],
        )
        return say("page.structure_gone", profile=summary.title, asked=asked, shown=shown).to(question.language)
    return ""


def _calculation(question: Question) -> Calculation:
    loaded = question.loaded()
    return Calculation(loaded, result_of(loaded, question.language))


def _labels(question: Question) -> Labels:
    profile = question.profile
    return Labels(
        profile.program(question.structure, illustrated=True).graph, profile.summary.groups, question.language
    )


def _errors(error: InputError, question: Question) -> list[tuple[str, str]]:
    """A fault in a rule file is for its author, and keeps its keys."""
    language, is_covered = question.language, question.structure in question.profile.summary.covers
    if not is_covered or any(one.place.file for one in error.problems):
        return [
            (one.key, one.describe(language) if one.place.file else one.text.to(language)) for one in error.problems
        ]
    return [(one.key, _labels(question).within(one.text.to(language))) for one in error.problems]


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
