"""Place the blocks: one flat namespace of entries, and how a name written inside a block finds its entry."""

import re
from dataclasses import replace

from ..problems import Fault, InputError, Place, Problem, suggestion
from .entries import Entries, Entry, Written
from .names import Key, Scope, join, prefixes
from .ownership import Clashes, Ownership
from .released import MAX_NESTING
from .rulebook import Selection

MAX_ENTRIES = 50_000
BARE_NAME = re.compile(r"(?!(?:true|false|pi)$)[A-Za-z]\w*(\.[A-Za-z]\w*)*", re.ASCII)


def namespace_of(selection: Selection) -> "Namespace":
    """Which shipped names clash with a profile's own is known only once the blocks are placed."""
    names = Namespace(selection, Clashes({}, {}))
    for _ in range(MAX_NESTING):
        found, (entries, holders) = names.ownership.new_clashes(), names.ownership.clashes
        if not any(found):
            break
        names = Namespace(selection, Clashes(entries | found.entries, holders | found.holders))
    return names


class Namespace:
    def __init__(self, selection: Selection, clashes: Clashes) -> None:
        self.ownership = Ownership(selection.known, clashes)
        self.blocks = selection.blocks
        self.entries = Entries()
        self.aliases: dict[str, Written] = {}  # a block's name that is bound to another name
        self.placements: dict[str, Entry] = {}
        self.collections: dict[str, dict[str, Entry]] = {}  # the same, by the name that they lie directly under
        self.bound_in: dict[str, int] = {}  # the layer that bound each name
        self.amendments: set[Place] = set()  # the entries that found an earlier one to amend
        self.overruled: dict[str, tuple[Entry, Entry]] = {}  # a block's entry, and an earlier profile's in its place
        self.problems: list[Problem] = list(selection.problems)
        self.dropped = set(selection.dropped)
        self._fill("", selection.written, {}, ())
        self.values = self._of_kind("quantity", "table")
        self.checks, self.shapes, self.exhibits = map(self._of_kind, ("check", "shape", "exhibit"))
        self.exceptions, self.aways = self._of_kind("exception"), self._of_kind("away")
        self.groups = {prefix for name in (*self.values, *self.aliases) for prefix in prefixes(name)}

    def resolve(self, name: str, scope: Scope) -> str:
        """The full name of a value or group: the block's own if it has one, else the top level's."""
        found = self._find(name, scope, 0)
        if found is None and not self.dropped.isdisjoint(prefixes(name)):
            raise InputError([])
        if found is None:
            local = [known.removeprefix(f"{scope.path}.") for known in self.values]
            raise Fault("rules.unknown_name", name=name, hint=suggestion(name, local))
        self.ownership.note_use(Key(False, found), name, scope)
        return found

    def enclosing(self, name: str) -> list[Entry]:
        """The placements around a name, outermost first."""
        return [self.placements[prefix] for prefix in prefixes(name) if prefix != name and prefix in self.placements]

    def contents(self, block: str) -> list[tuple[str, Entry]]:
        """A block's entries, with those of the blocks that it includes."""
        return self._contents(block, (), set())

    def _of_kind(self, *kinds: str) -> dict[str, Entry]:
        return {name: entry for name, entry in self.entries if entry.kind in kinds}

    def _find(self, name: str, scope: Scope, hops: int) -> str | None:
        if hops > 5 * MAX_NESTING:
            raise Fault("rules.cycle", names=name)
        for full in self.ownership.candidates(name, scope):
            if self.aliases.keys().isdisjoint(steps := prefixes(full)):
                found = full if full in self.groups else None
            else:
                bound = next(prefix for prefix in steps if prefix in self.aliases)
                alias = self.aliases[bound]
                found = self._find(alias.value + full.removeprefix(bound), alias.scope, hops + 1)
                if found is None and bound == full:  # A misspelt binding must not fall back to the top level.
                    raise Fault("rules.bad_binding", name=alias.value, place=alias.place)
            if found is not None:
                return found
        return None

    def _fill(
        self, path: str, written: list[tuple[str, Entry]], bindings: dict[str, Written], within: tuple[str, ...]
    ) -> None:
        """Add a block's entries under `path`. Nested blocks go in first, so that their entries can be replaced."""
        moves = {join(path, name): join(path, entry.get("moved")) for name, entry in written if entry.kind == "move"}
        self.ownership.moves |= moves
        written = [(name, entry) for name, entry in written if entry.kind != "move"]
        for name, entry in written:
            self.ownership.note(path, name, entry)
        placed = Entries()
        names = {self._name_for(path, name, entry) for name, entry in written if entry.kind == "placement"}
        others: list[tuple[str, Entry]] = []
        for name, entry in written:
            if names and entry.kind != "check" and (full := self._name_for(path, name, entry)) in names:
                self._add(placed, full, entry)
            else:
                others.append((name, entry))
        for full, entry in ((full, entry) for full, entry in placed if entry.kind == "placement"):
            try:
                self._place(full, entry.within(path), within)
            except Fault as fault:
                self.problems.append(fault.at(entry.place, name := full.removeprefix(f"{path}.")))
                self.dropped.add(name)
        for name, entry in others:
            full = self._name_for(path, name, entry)  # Again, now that the nested blocks' moves are known.
            # A later profile's binding outranks what an earlier one put in its place.
            outranked = self.bound_in.get(full, 0) > entry.layer
            if not (outranked and entry.definition and entry.kind == "quantity"):
                self._put(full, entry.within(path))
        for name, binding in bindings.items():
            self._bind(path, name, binding)

    def _name_for(self, path: str, name: str, entry: Entry) -> str:
        """An amendment is to the check of its name, if there is one that it fits."""
        try:
            if entry.definition:
                return self.ownership.name_for(join(path, name), shipped=entry.shipped, is_check=entry.kind == "check")
            as_check = self.ownership.name_for(join(path, name), shipped=entry.shipped, is_check=True)
            is_check = self.entries.key_for(as_check, entry).is_check
            return as_check if is_check else self.ownership.name_for(join(path, name), shipped=entry.shipped)
        except Fault as fault:
            raise InputError([fault.at(entry.place, name)]) from None

    def _place(self, name: str, entry: Entry, within: tuple[str, ...]) -> None:
        if stray := next(entry.strays(), None):
            raise Fault("rules.stray", name=stray, definition="block")
        block = entry.get("block")
        if block in within or len(within) > MAX_NESTING:
            raise Fault("rules.cycle", names=" → ".join((*within, block)))
        if len(self.entries.named) + len(self.placements) > MAX_ENTRIES:
            raise InputError([Fault("rules.too_many_entries", limit=MAX_ENTRIES).at(entry.place, name)])
        self.placements[name] = self.collections.setdefault(name.rpartition(".")[0], {})[name] = entry
        self._fill(name, self.contents(block), entry.bindings, (*within, block))

    def _contents(self, name: str, within: tuple[str, ...], done: set[str]) -> list[tuple[str, Entry]]:
        if name not in self.blocks:
            raise Fault("rules.unknown_block", name=name, hint=suggestion(name, self.blocks))
        if name in within:
            raise Fault("rules.cycle", names=" → ".join((*within, name)))
        if name in done:
            return []
        block = self.blocks[name]
        included = [item for other in block.includes for item in self._contents(other, (*within, name), done)]
        done.add(name)
        # A later profile has the last word, even over the block that includes the one it amends.
        return sorted(included + block.written, key=lambda item: item[1].layer)

    def _bind(self, path: str, name: str, binding: Written) -> None:
        full = self.ownership.name_for(join(path, name), shipped=binding.scope.shipped)
        self.ownership.note_use(Key(False, full), join(path, name), binding.scope)
        declared = self.entries.named.get(Key(False, full))
        self.bound_in[full] = binding.layer
        if declared is None and full not in self.aliases:
            known = [other.removeprefix(f"{path}.") for other, _ in self.entries if other.startswith(f"{path}.")]
            fault = Fault("rules.not_in_block", name=name, hint=suggestion(name, known))
            self.problems.append(fault.at(binding.place, path))
        elif BARE_NAME.fullmatch(binding.value):
            self.aliases[full] = binding
        else:
            self._put(full, Entry(binding.place, {"formula": binding}, layer=self.placements[path].layer))

    def _put(self, name: str, entry: Entry) -> None:
        if entry.definition and entry.kind != "check":
            self.aliases.pop(name, None)
        old = self.entries.named.get(self.entries.key_for(name, entry))
        if old and entry.definition is None:
            entry = replace(entry, layer=max(entry.layer, old.layer))
        elif old and old.definition:
            self._note_overruled(name, old, entry)
        self._add(self.entries, name, entry)

    def _note_overruled(self, name: str, old: Entry, entry: Entry) -> None:
        """A rule for one placement stands even when a later profile rewrites the block, which is easily missed."""
        latest, _ = self.overruled.pop(name, (old, entry))
        if latest.layer > entry.layer:
            self.overruled[name] = latest, entry

    def _add(self, entries: Entries, name: str, entry: Entry) -> None:
        if (old := entries.named.get(entries.key_for(name, entry))) and old.definition:
            self.amendments.add(entry.place)
        try:
            entries.add(name, entry)
        except Fault as fault:
            self.problems.append(fault.at(entry.place, name))
