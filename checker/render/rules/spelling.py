"""A rule's definition as lines of text, with full names."""

from collections.abc import Iterator
from pathlib import Path

from ...authoring.definitions import Definition, owner_of
from ...engine.program import Profile
from ...engine.trees import Node
from ...folders import data_folder
from ...language.graph import LookupTable
from ...problems import Place
from ...wording import Language, Text, say
from ..formats.terminal import align
from ..mathematics.typesetting import ATOM, Pieces, Typesetter, as_text, literal, row


def _leaf(node: Node) -> tuple[Pieces, int]:
    return literal(*node.datum) if node.kind == "number" else ([("text", node.datum.name)], ATOM)


def spelled(node: Node) -> str:
    text = as_text(row(Typesetter(_leaf, "*", stacks=False)(node))).strip()
    return text.replace("≦", "<=").replace("≧", ">=").replace("≠", "!=").replace(" = ", " == ")


def definition_lines(definition: Definition, language: Language) -> Iterator[str]:
    if isinstance(definition.rule, LookupTable):
        yield from align(definition.rule.written, "<" * len(definition.rule.written[0]))
    for role, outcome, when, _ in definition.lines:
        words = outcome.to(language) if isinstance(outcome, Text) else spelled(outcome)
        words = f"{role.to(language)}: {words}" if role else words
        yield say("authoring.case", when=spelled(when), then=words).to(language) if when else words


def origin(place: Place, profile: Profile) -> str:
    """The profile, file and line. A built-in file is named from its package folder."""
    path = Path(place.file)
    for folder in (data_folder("rules"), data_folder("formulas")):
        path = path.relative_to(folder.parent) if path.is_relative_to(folder) else path
    return f"{owner_of(place, profile)}, {Place(path.as_posix(), place.line)}"
