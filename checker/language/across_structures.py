"""What a profile's structures have between them, for telling a misspelt name from another structure's."""

from functools import lru_cache
from typing import NamedTuple

from ..problems import Place
from .blocks import namespace_of
from .rulebook import Rulebook


class AcrossStructures(NamedTuple):
    values: dict[str, list[str]]  # the structures that define each
    names: set[str]  # of everything that can be amended
    amendments: set[Place]  # the entries that amend an earlier one in some structure


@lru_cache(maxsize=4)
def across_structures(rulebook: Rulebook) -> AcrossStructures:
    found = AcrossStructures({}, set(), set())
    for structure in rulebook.covers:
        names = namespace_of(rulebook.select(structure))
        defined = [name for name, entry in names.values.items() if entry.definition]
        for name in defined:
            found.values.setdefault(name, []).append(structure)
        found.names.update(defined, names.checks, names.placements)
        found.amendments.update(names.amendments)
    return found
