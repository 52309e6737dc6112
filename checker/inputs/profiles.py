"""Which profiles there are, and which structures each covers."""

from collections import Counter
from datetime import date

from ..engine.program import Profile, Program
from ..language.catalogue import known_headers, own_folders
from ..problems import Fault, InputError, Place, Problem
from ..wording import say
from .folding import fold
from .values import read_choice


def known_profiles(as_of: date | None = None, faults: list[Problem] | None = None) -> list[Profile]:
    """Those with an id that can be used, each after those that it extends. What ails the others goes to `faults`."""
    found: list[Profile] = []
    if faults is not None:
        faults += [Problem(Place(str(path)), "", say("rules.no_folder")) for path in own_folders() if not path.is_dir()]
    for name in known_headers():
        try:
            profile = Profile(name, as_of)
            profile.require_usable()
            found.append(profile)
        except InputError as error:
            if faults is not None:
                faults += error.problems
    # The largest built-in family leads, since the first profile is the one that the page starts with.
    kin = Counter(one.lineage[0] for one in found if one.stack.layers[-1].built_in)
    return sorted(found, key=lambda one: (not one.stack.layers[-1].built_in, -kin[one.lineage[0]], one.lineage))


def program_for(profile: Profile, structure: str, place: Place, *, illustrated: bool = False) -> Program:
    summary = profile.summary
    if structure in summary.covers:
        return profile.program(structure, illustrated=illustrated)
    others = ", ".join(other.summary.id for other in known_profiles() if structure in other.summary.covers)
    code = "designs.not_covered" if others else "designs.covered_by_none"
    text = say(code, profile=summary.id, structure=structure, others=others, covers=", ".join(summary.covers))
    raise InputError([Problem(place, "structure", text)])


def profile_named(name: str, as_of: date | None = None) -> Profile:
    """A profile by its id or title, for names that come from a ledger or a request and so may not be paths."""
    known = fold(name)
    if known not in known_headers():
        known = read_choice(name, {profile.summary.id: profile.summary.title for profile in known_profiles()})
    try:
        profile = Profile(known, as_of)
        profile.require_usable()
    except InputError as error:
        raise Fault("files.quote", text=error.problems[0].text) from None
    return profile
