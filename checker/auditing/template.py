"""The columns of an empty ledger."""

from ..engine.program import Profile
from ..inputs import vocabulary
from ..language.graph import Field


def template_fields(profile: Profile) -> dict[str, Field]:
    """Every input that the profile's rules read, those of the structures' examples first. Lists are left out."""
    graphs = [profile.program(structure).graph for structure in profile.summary.covers]
    fields = {key: field for graph in graphs for key, field in graph.fields.items() if field.is_read}
    keys = dict.fromkeys([*(key for graph in graphs for key in graph.example if key in fields), *fields])
    return {key: fields[key] for key in keys if fields[key].form != "list" and not fields[key].within}


def survey_fields(profile: Profile) -> dict[str, Field]:
    """What can be seen of a wall from the street."""
    fields = {key: field for fields in profile.fields.values() for key, field in fields.items()}
    return {key: fields[key] for key in vocabulary.load("headers")["survey"] if key in fields}
