"""Lay a profile's files over those it extends, and keep what concerns one structure."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from ..problems import Fault, Place, Problem, excerpt, suggestion
from ..wording import Text, say
from .authors import Authors
from .csv_rows import read_rows
from .document import Mapping
from .entries import DEFINITIONS, FALLBACKS, SOURCES, Entries, Entry, is_for, read_text, written_entries
from .methods import read_choices, read_library
from .names import Scope
from .overlays import Overlaid
from .profiles import SHEET, Layer
from .released import Known
from .schema import read_rules

DEFAULT_ORDER = 50


class Structure(NamedTuple):
    title: Text
    families: frozenset[str]
    example: dict[str, str]
    aliases: tuple[str, ...]
    implies: dict[str, dict[str, str]]  # by alias, the inputs that the name itself gives


@dataclass
class WrittenBlock:
    includes: dict[str, Place] = field(default_factory=dict)
    written: list[tuple[str, Entry]] = field(default_factory=list)


class Selection(NamedTuple):
    """The top-level entries and the blocks that apply to one structure, lower layers first."""

    written: list[tuple[str, Entry]]
    blocks: dict[str, WrittenBlock]
    problems: list[Problem]
    dropped: set[str]  # the faulty entries, whose users are not to be blamed as well
    known: Callable[[str], Known] | None  # the released names, by block; None if every layer is shipped


class Rulebook:
    """Faults are collected and their entries left out, so that one run can report them all."""

    def __init__(self, layers: list[Layer]) -> None:
        self.problems: list[Problem] = []
        self.dropped: set[str] = set()
        self._sheets: dict[Path, bytes] = {}
        files = list(self._read(layers))
        self.library = read_library(document for layer, document in files if not layer)
        self.choices = read_choices(self.library, files, self.problems)
        self._overlaid = Overlaid(layers, files, self.library, self.choices)
        self.layers, self.files = self._overlaid.layers, self._overlaid.files
        self.structures = {
            found["id"]: Structure(
                read_text(found["title"]) or Text.same(found["id"]),
                frozenset([found["id"], *found.get("families", ())]),
                dict(found.get("example", {})),
                tuple(found.get("aliases", ())),
                {alias: dict(inputs) for alias, inputs in found.get("implies", {}).items()},
            )
            for _, document in self.files
            if (found := document.get("structure"))
        }
        for name, inputs in (pair for _, document in self.files for pair in document.get("examples", {}).items()):
            if name in self.structures:
                self.structures[name].example.update(inputs)
        self.covers = list(dict.fromkeys(name for _, document in self.files for name in document.get("covers", ())))
        self.problems += [*self._unknown_structures(), *self._unsourced()]
        self.covers = [name for name in self.covers if name in self.structures]
        families = {name: structure.families for name, structure in self.structures.items()}
        self.authors = Authors(self.layers, self.files, families)
        self.problems += self._overlaid.narrowed({name: families[name] for name in self.covers})

    def select(self, structure: str) -> Selection:
        own_families = self.structures[structure].families
        shipped_families = self.authors.shipped_families(structure, own_families)
        known = self.authors.known_to(shipped_families | own_families)
        selection = Selection([], {}, list(self.problems), set(self.dropped), known)
        seen: dict[tuple[object, ...], Place] = {}
        withdrawn, offered = self._overlaid.withdrawn(shipped_families), self._overlaid.offered()
        by_profiles: set[tuple[str, str]] = set()
        for layer, document in self.files:
            shipped = self.layers[layer].built_in
            families = shipped_families if shipped else own_families
            if not is_for(document, families):
                continue
            block_named = partial(self.authors.block_named, shipped=shipped)
            order = int(document.get("order", DEFAULT_ORDER))
            for name, body in document.get("blocks", {}).items():
                block = selection.blocks.setdefault(block_named(name), WrittenBlock())
                block.includes |= dict.fromkeys(map(block_named, body.get("include", ())), body.at("include"))
            for owner, name, holder in written_entries(document):
                if not is_for(holder[name], families) or layer in withdrawn.get((owner, name), ()):
                    continue
                if self.layers[layer].owner:
                    by_profiles.update([(owner, name)] if holder[name].keys() & DEFINITIONS else [])
                elif "value" in holder[name] and (owner, name) in by_profiles:
                    continue  # A method's usual figure never displaces a standard's own.
                try:
                    entry = Entry.read(holder[name], Scope("", owner, holder.at(name), shipped), layer, order)
                    narrows = shipped and entry.settings.keys() == {"absent"}  # for the structures of its own file
                    first = seen.setdefault((layer, owner, Entries().key_for(name, entry), narrows), entry.place)
                    if first != entry.place:
                        raise Fault("rules.defined_twice", place=first)
                    self._load_rows(entry)
                except Fault as fault:
                    selection.problems.append(fault.at(holder.at(name), name))
                    selection.dropped.add(name)
                    continue
                if placing := entry.settings.get("block"):
                    entry.settings["block"] = placing._replace(value=block_named(placing.value))
                if not shipped and layer >= offered.get((owner, name), len(self.layers)):
                    entry = replace(entry, replaces=True)
                if not shipped and self.authors.is_own(document, owner, name, holder, entry):
                    entry = replace(entry, own=True)
                (selection.blocks[block_named(owner)].written if owner else selection.written).append((name, entry))
        return selection

    def _read(self, layers: list[Layer]) -> Iterator[tuple[int, Mapping]]:
        for number, layer in enumerate(layers):
            for position, (path, data) in enumerate(layer.files.items()):
                if path.suffix.lower() == SHEET:
                    self._sheets[path] = data
                    continue
                # No author writes the formulas, and the project's tests hold them to the schema.
                is_header = position == 0 and layer.header is not None
                document, faults, dropped = read_rules(path, data, is_header, trusted=number == 0)
                self.problems += faults
                self.dropped |= dropped
                yield number, document

    def _load_rows(self, entry: Entry) -> None:
        if (written := entry.settings.get("table")) and isinstance(name := written.value["rows"], str):
            if (path := Path(written.place.file).parent / name) not in self._sheets:
                raise Fault("rules.csv_missing", file=excerpt(name))
            rows = read_rows(self._sheets[path], str(path), written.value)
            entry.settings["table"] = written._replace(value=written.value | {"rows": rows})

    def _unknown_structures(self) -> Iterator[Problem]:
        families = {family for structure in self.structures.values() for family in structure.families}
        for _, document in self.files:
            lists = [(document, "covers", set(self.structures)), (document, "structures", families)]
            lists += [(document, "examples", set(self.structures))]
            lists += [(holder[name], "structures", families) for _, name, holder in written_entries(document)]
            for holder, key, known in lists:
                for name in set(holder.get(key, ())) - known:
                    text = say("rules.unknown_structure", name=name, hint=suggestion(name, known))
                    yield Problem(holder.at(key), key, text)

    def _unsourced(self) -> Iterator[Problem]:
        """A profile's numbers come from a clause, or are owned up to as assumed."""
        for layer, document in self.files:
            for _, name, holder in written_entries(document) if self.layers[layer].owner else ():
                body = holder[name]
                has_number = body.keys() & {"value", "table"} or isinstance(body.get(FALLBACKS[0]), str)
                if has_number and not any(map(body.get, SOURCES)):
                    yield Problem(holder.at(name), name, say("rules.no_clause"))
