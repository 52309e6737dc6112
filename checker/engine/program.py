"""A profile, compiled for each structure when it is first needed, and cached."""

from collections.abc import Iterator
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from ..language.graph import Field, Graph
from ..language.profiles import ProfileName, digest, load_stack
from ..problems import InputError
from ..wording import Text, say
from .cache import cached

if TYPE_CHECKING:
    from ..language.exhibits import Outline
    from ..language.rulebook import Rulebook
    from .trees import Node


class Program(NamedTuple):
    graph: Graph
    code: dict[str, str]  # numpy code by the formula's text
    trees: "dict[str, Node]"  # by the same; empty unless illustrated
    outline: "Outline"  # likewise
    missed: list[Any] | None = None  # If it is a list, axes are cut down to their peaks. See peaks.py.


class Summary(NamedTuple):
    id: str
    title: Text
    source: Text
    edition: Text
    covers: list[str]
    structures: dict[str, Text]  # every structure known, covered or not
    aliases: dict[str, str]  # other names that people give a structure
    implied: dict[str, dict[str, str]]  # by such a name, the inputs that it gives
    groups: dict[str, Text]  # headings, by the first word of the input keys under them


class Profile:
    """Imports sympy and jsonschema only when the cache has no answer."""

    def __init__(self, name: ProfileName, as_of: date | None = None) -> None:
        self.stack, self.as_of = load_stack(name, as_of), as_of
        self._layers = self.stack.layers
        self.notices = [say("rules.undated", date=as_of)] if as_of and self.stack.edition is None else []
        self.digest = digest(self._layers)
        self.lineage = [str(layer.header.get("id")) for layer in self._layers if layer.header is not None]
        # Places are compiled in, so the same rules in another folder are another program.
        self._key = "\0".join([self.digest, *(str(path) for layer in self._layers for path in layer.files)])

    @cached_property
    def summary(self) -> Summary:
        return cached(self._key, self._summarize)

    @cached_property
    def fields(self) -> dict[str, dict[str, Field]]:
        """Each covered structure's inputs, without the cost of compiling it."""
        return cached(self._key_of(), self._declare)

    def require_usable(self) -> None:
        """Raises InputError if its files are not sound. Faults in one structure's rules show when that is compiled."""
        assert self.summary

    def program(self, structure: str, *, illustrated: bool = False) -> Program:
        """An illustrated program also has what it takes to show the working, and is slower to load."""
        return cached(self._key_of(structure, illustrated), lambda: self._compile(structure, illustrated))

    def trees(self, structure: str) -> "dict[str, Node]":
        """Those of the plain program's formulas, without the cost of linking it again with its exhibits."""
        return cached(self._key_of(structure, "trees"), lambda: _trees(self.program(structure).graph))

    def compiled(self) -> Iterator[tuple[str, object]]:
        """All that the cache can hold of it, by key."""
        yield from ((self._key, self.summary), (self._key_of(), self.fields))
        for structure in self.summary.covers:
            yield self._key_of(structure, "trees"), self.trees(structure)
            for illustrated in (False, True):
                yield self._key_of(structure, illustrated), self.program(structure, illustrated=illustrated)

    def _key_of(self, *parts: object) -> str:
        return f"{self._key}\0{parts}"

    @cached_property
    def rulebook(self) -> "Rulebook":
        from ..language.rulebook import Rulebook

        return Rulebook(self._layers)

    def _summarize(self) -> Summary:
        from ..language.entries import read_text

        rulebook, header = self.rulebook, self.stack.header
        if rulebook.problems:
            raise InputError(rulebook.problems)
        edition = read_text(str(self.stack.edition or "") or header["edition"]) or Text.same("")
        title = read_text(header["title"]) or Text.same(header["id"])
        source = read_text(header.get("source")) or title
        structures = {name: structure.title for name, structure in rulebook.structures.items()}
        aliases = {alias: name for name, structure in rulebook.structures.items() for alias in structure.aliases}
        implied = {alias: given for one in rulebook.structures.values() for alias, given in one.implies.items()}
        written = {name: text for _, file in rulebook.files for name, text in file.get("groups", {}).items()}
        groups = {name: read_text(text) or Text.same(name) for name, text in written.items()}
        return Summary(header["id"], title, source, edition, rulebook.covers, structures, aliases, implied, groups)

    def _declare(self) -> dict[str, dict[str, Field]]:
        from ..language.linker import Linker

        return {name: Linker(self.rulebook, name, fields_only=True).fields for name in self.rulebook.covers}

    def _compile(self, structure: str, illustrated: bool) -> Program:
        from ..language.link import link
        from .codegen import numpy_code

        graph, outline = link(self.rulebook, structure, illustrated=illustrated)
        trees = _trees(graph) if illustrated else {}
        return Program(graph, {text: numpy_code(text) for text in graph.formulas}, trees, outline)


def _trees(graph: Graph) -> "dict[str, Node]":
    from .codegen import plain_tree

    return {text: plain_tree(text) for text in graph.formulas}
