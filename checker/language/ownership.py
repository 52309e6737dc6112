"""Keep a profile's own names apart from those that were shipped after format 1, and follow names that have moved.

Where both define a name, the profile keeps it and the shipped rules go on under another, so neither sees the other's.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from ..problems import Fault, Place
from .entries import Entry
from .names import ASIDE, Key, Scope, join, prefixes
from .released import Known

MAX_MOVES = 20  # of one name


class Clashes(NamedTuple):
    """The shipped names that make way, each with the place of the profile's own."""

    entries: dict[Key, Place]
    holders: dict[str, Place]  # placements and lists, which take what is under them along


class Ownership:
    def __init__(self, known: Callable[[str], Known] | None, clashes: Clashes) -> None:
        """`known` gives the released names of a block. It is None if no user's profile takes part."""
        self.known, self.clashes = known, clashes
        self.moves: dict[str, str] = {}
        self._shipped: dict[Key, bool] = {}  # whether each is public
        self._holders: set[str] = set()
        self._own: dict[Key, Place] = {}
        self._above_own: dict[str, Place] = {}
        self._replaced: set[str] = set()
        self._own_groups: set[str] = set()
        self._shipped_groups: set[str] = set()
        self._later_uses: dict[tuple[Key, Place], str] = {}  # by users' rules, with the name as it was written

    def name_for(self, full: str, *, shipped: bool, is_check: bool = False) -> str:
        """The name under which the rule is kept that a shipped file, or a user's, calls `full`."""
        current = full if is_check else self._moved(full)
        if not (shipped or current != full) or not any(self.clashes):
            return current
        for prefix in prefixes(current):
            if prefix in self.clashes.holders and not (is_check and prefix == current):
                return self.name_for(prefix + ASIDE + current.removeprefix(prefix), shipped=True, is_check=is_check)
        return current + ASIDE if Key(is_check, current) in self.clashes.entries else current

    def note(self, path: str, name: str, entry: Entry) -> None:
        """Take note of an entry as it is written, in the block placed at `path`."""
        if self.known is None:
            return
        key = Key(entry.kind == "check", join(path, name))
        if entry.shipped:
            key = key._replace(name=self.name_for(key.name, shipped=True, is_check=key.is_check))
            self._shipped[key] = self._shipped.get(key, False) or entry.is_public
            self._shipped_groups.update(() if key.is_check else prefixes(key.name))
            if entry.kind == "placement" or entry.get("input", {}).get("form") == "list":
                self._holders.add(key.name)
        elif entry.own:
            self._own[key] = entry.place
            self._own_groups.update(() if key.is_check else prefixes(key.name))
            unreleased = (prefix for prefix in prefixes(name) if prefix not in self.known(entry.block).groups)
            self._above_own |= {join(path, one): entry.place for one in unreleased if one != name or not key.is_check}
        else:
            self._replaced.update([key.name] if entry.replaces else [])
            self.note_use(key, name, Scope(path, entry.block, entry.place))

    def note_use(self, key: Key, name: str, scope: Scope) -> None:
        if self.known and scope.place and not (scope.shipped or self._is_released(name, scope)):
            self._later_uses[key, scope.place] = name

    def new_clashes(self) -> Clashes:
        entries = {key: at for key, at in self._own.items() if key in self._shipped and key.name not in self._replaced}
        holders = {
            name: at for name, at in self._above_own.items() if name in self._holders and name not in self._replaced
        }
        return Clashes(entries, holders)

    def candidates(self, name: str, scope: Scope) -> Iterable[str]:
        """What a name may mean: the block's own if it has one, else the top level's."""
        if scope.place is None:
            return [name]
        inner = self.name_for(join(scope.path, name), shipped=scope.shipped)
        outer = self.name_for(name, shipped=scope.shipped)
        return [outer] if inner == outer or self._would_capture(name, inner, outer, scope) else [inner, outer]

    def members(self, group: str, keys: tuple[str, ...], scope: Scope) -> tuple[str, ...]:
        """The inputs of a group. Of one that was not released, each side sees its own."""
        if self.known is None or scope.place is None or self.known("").has(group):
            return keys
        return tuple(key for key in keys if self.is_own(key) != scope.shipped) or keys

    def former_names(self, names: Iterable[str]) -> dict[str, str]:
        """The names by which these were known before they moved, each with today's."""
        former: dict[str, list[str]] = {}
        for old in self.moves:
            former.setdefault(self.name_for(old, shipped=True), []).append(old)
        pairs = ((new, name) for name in names for new in prefixes(name) if new in former)
        return {old + name.removeprefix(new): name for new, name in pairs for old in former[new]}

    def is_own(self, name: str) -> bool:
        return Key(False, name) in self._own and name not in self._replaced

    def is_later(self, key: Key) -> bool:
        """Whether it was shipped after format 1."""
        return self.known is not None and key in self._shipped and key not in self.known("").keys

    def is_public(self, key: Key) -> bool:
        return self._shipped.get(key, False)

    def internal_uses(self) -> Iterator[tuple[Place, str]]:
        """Where users' rules read, replace or bind a name that is not promised to stay."""
        return ((at, name) for (key, at), name in self._later_uses.items() if self._shipped.get(key) is False)

    def _is_released(self, name: str, scope: Scope) -> bool:
        assert self.known is not None
        return self.known(scope.block).has(name) or self.known("").has(name)

    def _would_capture(self, name: str, inner: str, outer: str, scope: Scope) -> bool:
        """Whether a block's name would hide a top-level one from a side that cannot have known of the block's."""
        if self.known is None:
            return False
        was_released = self.known("").has(name)
        if scope.shipped:
            is_only_own = inner in self._own_groups and not (inner in self._shipped_groups or inner in self._replaced)
            return is_only_own and outer in self._shipped_groups and not was_released
        is_meant = inner in self._own_groups or inner in self._replaced or self.known(scope.block).has(name)
        return not is_meant and (was_released or outer in self._own_groups)

    def _moved(self, full: str) -> str:
        for _ in range(MAX_MOVES):
            if self.moves.keys().isdisjoint(steps := prefixes(full)):
                return full
            old = next(prefix for prefix in steps if prefix in self.moves)
            full = self.moves[old] + full.removeprefix(old)
        raise Fault("rules.cycle", names=full)
