"""The form for the section in hand, or for the inputs that the sections share."""

from typing import Any

from ..engine.program import Profile, Summary
from ..inputs.application import COMMON
from ..inputs.profiles import known_profiles
from ..language.graph import Graph
from ..problems import excerpt
from ..wording import say
from .form import Form
from .question import Question
from .uploads import examples
from .views import fragment


def form(question: Question) -> dict[str, Any]:
    """Of the profile and structure asked for, or else of the first that there are."""
    language, profiles = question.language, [one for one in known_profiles() if one.summary.covers]
    profile = next((one for one in profiles if one.summary.id == question.profile_id), profiles[0])
    summary, section, application = profile.summary, question.section, question.application
    structure = section.structure if section.structure in summary.covers else summary.covers[0]
    graph = profile.program(structure, illustrated=True).graph
    values = section.values if structure == section.structure else {}
    if question.about == COMMON:
        groups = Form(_of_all(graph, profile, question), summary, application.common, language).groups()
    else:
        others = [one.values.get("name", "") for one in application.sections if one is not section]
        groups = Form(graph, summary, values, language, application.common, list(filter(None, others))).groups()
    fields = {"name": None if question.about == COMMON else values.get("name", ""), "groups": groups}
    return {
        "profile": summary.id,
        "structure": structure,
        "profiles": {one.summary.id: one.summary.title.to(language) for one in profiles},
        "covers": {one.summary.id: one.summary.covers for one in profiles},
        "structures": {name: summary.structures[name].to(language) for name in summary.covers},
        "examples": {name: one["name"] for name, one in examples().items() if one["structure"] in summary.covers},
        "example": graph.example,
        "notice": _substitution(question, summary, structure),
        "html": fragment("form", language, **fields),
    }


def _of_all(graph: Graph, profile: Profile, question: Question) -> Graph:
    """With the inputs that any section reads."""
    structures = dict.fromkeys(one.structure for one in question.application.sections)
    graphs = [
        graph,
        *(profile.program(one, illustrated=True).graph for one in structures if one in profile.summary.covers),
    ]
    every = {key: field for one in graphs for key, field in one.fields.items()}
    read = {key: field for one in graphs for key, field in one.fields.items() if field.is_read}
    return graph._replace(fields=every | read, example={})


def _substitution(question: Question, summary: Summary, structure: str) -> str:
    """Says so if the form is not the one asked for, since its verdict could be taken for that one's."""
    if question.profile_id not in ("", summary.id):
        return say("page.profile_gone", asked=excerpt(question.profile_id), shown=summary.title).to(question.language)
    if question.section.structure not in ("", structure):
        asked, shown = (
            summary.structures.get(question.section.structure, excerpt(question.section.structure)),
            summary.structures[structure],
        )
        return say("page.structure_gone", profile=summary.title, asked=asked, shown=shown).to(question.language)
    return ""
