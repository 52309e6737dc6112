"""The names that format 1 released, from rules/released/.

A profile replaces one of them by writing it. Any other name that it defines is its own, whatever a later release
has come to call by that name, unless it says `replaces: true`.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ..wording import Loader
from .catalogue import released_names
from .names import Key, join, prefixes

MAX_NAMES = 50_000  # Faulty blocks may nest without end. The namespace says what is wrong with them.
MAX_NESTING = 12


class Part(NamedTuple):
    """What some files wrote in one block, or at the top level, for some families of structures."""

    block: str
    structures: frozenset[str]  # empty for all
    names: tuple[Key, ...] = ()
    includes: tuple[str, ...] = ()
    places: tuple[tuple[str, str], ...] = ()  # each placement's name, and its block


class Known(NamedTuple):
    """The released names that could be written in one block, or at the top level."""

    keys: frozenset[Key]
    values: frozenset[str]  # without the placements
    groups: frozenset[str]  # every leading part of a name

    def has(self, name: str) -> bool:
        """A name may also lie under one that is bound to a group."""
        return name in self.groups or not self.values.isdisjoint(prefixes(name))


class Released:
    def __init__(self, owners: Iterable[str], own_parts: list[Part]) -> None:
        """`own_parts` are what the users' profiles include and place, which puts released names under new ones."""
        records = [_record(released_names(owner)) for owner in owners]
        self.parts = [_part(written) for record in records for written in record.get("names", ())]
        self.blocks = {part.block for part in self.parts} - {""}
        self.structures = {
            name: frozenset(families.split())
            for record in records
            for name, families in record.get("structures", {}).items()
        }
        self.families = frozenset[str]().union(*self.structures.values())
        self._own_parts = own_parts
        self._known: dict[frozenset[str], dict[str, Known]] = {}

    def known(self, families: frozenset[str], block: str) -> Known:
        if families not in self._known:
            self._known[families] = _Expansion(self.parts, self._own_parts, families).known()
        return self._known[families].get(block) or Known(frozenset(), frozenset(), frozenset())


class _Expansion:
    """Places the blocks as the namespace would, with names alone."""

    def __init__(self, released: list[Part], own: list[Part], families: frozenset[str]) -> None:
        self.parts: dict[str, list[tuple[Part, bool]]] = defaultdict(list)
        for parts, is_released in ((released, True), (own, False)):
            for part in parts:
                if not part.structures or part.structures & families:
                    self.parts[part.block].append((part, is_released))
        self.names: dict[str, set[tuple[Key, bool]]] = defaultdict(set)  # with whether each is a placement
        self.count = 0

    def known(self) -> dict[str, Known]:
        self._place("", set(), 0)
        for block in self.parts.keys() - self.names.keys():
            self._place(block, set(), 0)
        return {
            block: Known(
                frozenset(key for key, _ in names),
                frozenset(key.name for key, is_placement in names if not (is_placement or key.is_check)),
                frozenset(prefix for key, _ in names if not key.is_check for prefix in prefixes(key.name)),
            )
            for block, names in self.names.items()
        }

    def _place(self, block: str, from_outside: set[tuple[Key, bool]], depth: int) -> set[tuple[Key, bool]]:
        together = dict.fromkeys(self._included(block, set()))
        parts = [pair for name in together for pair in self.parts.get(name, ())]
        names = from_outside | {(key, False) for part, _ in parts for key in part.names}
        for part, is_released in parts if depth <= MAX_NESTING and self.count < MAX_NAMES else ():
            for name, inner in part.places:
                under = {
                    (key._replace(name=key.name.removeprefix(f"{name}.")), is_placement)
                    for key, is_placement in names
                    if key.name.startswith(f"{name}.")
                }
                placed = self._place(inner, under, depth + 1)
                names |= {(key._replace(name=join(name, key.name)), is_placement) for key, is_placement in placed}
                names |= {(Key(False, name), True)} if is_released else set()
        self.count += len(names) + 1
        for name in together:
            self.names[name] |= names
        return names

    def _included(self, block: str, seen: set[str]) -> Iterator[str]:
        if block not in seen:
            seen.add(block)
            yield block
            for part, _ in self.parts.get(block, ()):
                for other in part.includes:
                    yield from self._included(other, seen)


@cache
def _record(path: Path) -> dict[str, Any]:
    """A profile that came after format 1 has none."""
    record: dict[str, Any] = yaml.load(path.read_bytes(), Loader) if path.exists() else {}
    return record


def _part(written: dict[str, str]) -> Part:
    def words(key: str) -> list[str]:
        return written.get(key, "").split()

    names = (*(Key(False, name) for name in words("values")), *(Key(True, name) for name in words("checks")))
    places = tuple((name, block) for name, _, block in (pair.partition("=") for pair in words("places")))
    return Part(written.get("block", ""), frozenset(words("structures")), names, tuple(words("include")), places)
