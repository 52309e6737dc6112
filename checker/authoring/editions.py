"""A profile in its other editions."""

from datetime import date

from ..engine.program import Profile
from ..language.profiles import read_date


def first_edition(profile: Profile) -> Profile:
    if len(profile.stack.editions) < 2 and profile.stack.own == 1:
        return profile
    return Profile(profile.stack.path, read_date(profile.stack.header.get("edition")) or date.min)


def edition_of(profile: Profile, day: object) -> Profile:
    return Profile(f"{profile.stack.path}@{day}")


def each_edition(profile: Profile) -> list[Profile]:
    first = first_edition(profile)
    return [first, *(edition_of(profile, day) for day in profile.stack.editions if day != first.stack.edition)]
