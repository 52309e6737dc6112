"""Which blocks, structures and entries of users' profiles are their own, and which mean the shipped ones."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial

from ..problems import Place
from .document import Mapping
from .entries import Entry, is_for, written_entries
from .names import ASIDE, Key
from .profiles import Layer
from .released import Known, Part, Released


class Authors:
    def __init__(
        self, layers: list[Layer], files: list[tuple[int, Mapping]], structures: dict[str, frozenset[str]]
    ) -> None:
        self.structures = structures
        self.users = [document for layer, document in files if not layers[layer].built_in]
        shipped = [document for layer, document in files if layers[layer].built_in]
        self._owners = list(dict.fromkeys(layer.owner or "formulas" for layer in layers if layer.built_in))
        self._shipped_blocks = _blocks(shipped)
        self._moves: dict[str, str] = {name: body["moved"] for name, body in self._shipped_blocks if "moved" in body}
        written = _blocks(self.users)
        self._own_blocks = {name for name, _ in written if name not in self.released.blocks} - _marked(
            written, "replaces"
        )
        declared = [(found["id"], found) for document in self.users if (found := document.get("structure"))]
        self._own_structures = {name for name, _ in declared} - _marked(declared, "replaces")

    @cached_property
    def released(self) -> Released:
        return Released(self._owners, [part for document in self.users for part in _parts(document)])

    def known_to(self, families: frozenset[str]) -> Callable[[str], Known] | None:
        return partial(self.released.known, families) if self.users else None

    def shipped_families(self, structure: str, families: frozenset[str]) -> frozenset[str]:
        """The families by which shipped rules apply. A user's structure does not fall into one that came later."""
        return families & self.released.families if structure in self._own_structures else families

    def block_named(self, name: str, *, shipped: bool) -> str:
        current = self._moves.get(name, name)
        return current + ASIDE if (shipped or current != name) and current in self._own_blocks else current

    def is_own(self, document: Mapping, block: str, name: str, holder: Mapping, entry: Entry) -> bool:
        """One that replaces a released rule in any of its structures replaces it in all."""
        is_taken = holder is document.get("blocks", {}).get(block, {}).get("takes")
        if entry.replaces or not (entry.definition or is_taken):
            return False
        key = Key(entry.kind == "check", name)
        applying = (one for one in self.structures.values() if is_for(document, one) and is_for(holder[name], one))
        return not any(key in self.released.known(families, block).keys for families in applying)

    def internal_blocks(self) -> Iterator[tuple[Place, str]]:
        """Where users' rules amend, include or place a block that is not promised to stay."""
        internal = {name for name, _ in self._shipped_blocks} - self.released.blocks - self._own_blocks
        internal -= _marked(self._shipped_blocks, "public")
        for document in self.users:
            uses = [(holder.at(name), holder[name].get("block")) for _, name, holder in written_entries(document)]
            for name, body in document.get("blocks", {}).items():
                uses += [
                    (document["blocks"].at(name), name),
                    *((body.at("include"), one) for one in body.get("include", ())),
                ]
            yield from ((place, name) for place, name in uses if name in internal)


def _blocks(documents: list[Mapping]) -> list[tuple[str, Mapping]]:
    return [pair for document in documents for pair in document.get("blocks", {}).items()]


def _marked(written: list[tuple[str, Mapping]], mark: str) -> set[str]:
    return {name for name, body in written if body.get(mark) == "true"}


def _parts(document: Mapping) -> Iterator[Part]:
    structures = frozenset(document.get("structures", ()))
    for name, body in document.get("blocks", {}).items():
        yield Part(name, structures, includes=tuple(body.get("include", ())))
    for block, name, holder in written_entries(document):
        if "block" in (body := holder[name]):
            yield Part(block, frozenset(body.get("structures", structures)), places=((name, body["block"]),))
