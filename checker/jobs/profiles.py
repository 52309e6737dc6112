"""Which profiles there are, and which structures each covers."""

from ..engine.program import Profile, Program, Summary
from ..language.profiles import built_in_ids
from ..problems import InputError, Place, Problem
from ..wording import say


def built_in_profiles() -> list[Summary]:
    return [Profile(name).summary for name in built_in_ids()]


def program_for(profile: Profile, structure: str, place: Place) -> Program:
    summary = profile.summary
    if structure in summary.covers:
        return profile.program(structure)
    others = ", ".join(other.id for other in built_in_profiles() if structure in other.covers)
    code = "designs.not_covered" if others else "designs.covered_by_none"
    text = say(code, profile=summary.id, structure=structure, others=others, covers=", ".join(summary.covers))
    raise InputError([Problem(place, "structure", text)])
