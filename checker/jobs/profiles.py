"""Which profiles there are, and which structures each covers."""

from ..engine.program import Profile, Program, Summary
from ..inputs.values import fold, read_choice
from ..language.profiles import built_in_ids
from ..problems import InputError, Place, Problem
from ..wording import say


def known_profiles() -> list[Profile]:
    """Each after those that it extends."""
    return sorted(
        (Profile(name) for name in built_in_ids()), key=lambda profile: (profile.lineage[0], len(profile.lineage))
    )


def built_in_profiles() -> list[Summary]:
    return [profile.summary for profile in known_profiles()]


def program_for(profile: Profile, structure: str, place: Place, *, illustrated: bool = False) -> Program:
    summary = profile.summary
    if structure in summary.covers:
        return profile.program(structure, illustrated=illustrated)
    others = ", ".join(other.id for other in built_in_profiles() if structure in other.covers)
    code = "designs.not_covered" if others else "designs.covered_by_none"
    text = say(code, profile=summary.id, structure=structure, others=others, covers=", ".join(summary.covers))
    raise InputError([Problem(place, "structure", text)])


def profile_named(name: str) -> Profile:
    """A profile by its id or title, for names that come from a ledger or a request and so may not be paths."""
    if fold(name) in built_in_ids():
        return Profile(fold(name))
    titles = {summary.id: summary.title for summary in built_in_profiles()}
    return Profile(read_choice(name, titles))
