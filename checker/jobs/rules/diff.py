"""The rules that differ between two profiles."""

from typing import NamedTuple

from ...authoring.definitions import Definition, definitions
from ...engine.program import Profile


class Change(NamedTuple):
    """A rule as each profile has it, if it does. A block's rule is one change, with a name for each placement."""

    before: Definition | None
    after: Definition | None
    names: list[str]
    structures: list[str]

    @property
    def rule(self) -> Definition:
        rule = self.after or self.before
        assert rule is not None
        return rule


def changes(first: Profile, second: Profile) -> list[Change]:
    """Over the structures that both cover."""
    found: dict[object, Change] = {}
    for structure in (name for name in first.summary.covers if name in second.summary.covers):
        before, after = definitions(first, structure), definitions(second, structure)
        for key in before | after:
            pair = before.get(key), after.get(key)
            if not (pair[0] and pair[1] and pair[0].essence == pair[1].essence) and not _only_follows(pair):
                places = (key[0], *(one and one.place for one in pair))
                change = found.setdefault(places, Change(*pair, [], []))
                change.names.extend({key[1]} - {*change.names})
                change.structures.extend({structure} - {*change.structures})
    return list(found.values())


def _only_follows(pair: tuple[Definition | None, Definition | None]) -> bool:
    """A formula or an input that only one profile reads is there because of some other difference."""
    return None in pair and all(one is None or one.kind in ("formula", "input") for one in pair)
