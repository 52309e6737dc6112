"""The name of a structure, as a design or a survey gives it, to the structures that it may mean."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

from ..engine.program import Summary
from ..problems import Fault, excerpt, suggestion
from ..wording import Text
from . import vocabulary
from .folding import fold
from .values import listed, read_choice

PUNCTUATION = re.compile(r"[\s・、,./+()\[\]「」-]")
LONGEST = 60  # letters


class StructureName(NamedTuple):
    meanings: tuple[str, ...]
    implies: dict[str, str]  # the inputs that the name gives, where the design does not


def read_structure(text: str | None, summary: Summary) -> str:
    """For a design, which has to settle it."""
    meanings = read_name(text, summary).meanings
    if meanings[1:]:
        raise Fault("designs.open_type", value=excerpt(text), known=titles_of(meanings, summary))
    return meanings[0]


def read_name(text: str | None, summary: Summary) -> StructureName:
    if text is None:
        raise Fault("designs.no_structure", known=titles_of(summary.covers, summary))
    for alias, name in summary.aliases.items():
        if fold(alias) == fold(text):
            return StructureName((name,), summary.implied.get(alias, {}))
    try:
        return StructureName((read_choice(text, summary.structures),), {})
    except Fault as fault:
        found = _in_the_fields_words(text)
        if found is None or not summary.structures.keys() >= set(found.meanings):
            known = titles_of(summary.covers, summary)
            hint = suggestion(text, summary.structures) if text.isascii() else ""
            raise Fault("designs.not_a_choice", value=excerpt(text), hint=hint, known=known) from fault
        return found


def titles_of(names: Iterable[str], summary: Summary) -> Text:
    return listed({name: summary.structures[name] for name in names})


def stand_in(summary: Summary) -> str | None:
    """The structure for a wall whose type is not known, if the profile covers it."""
    name: str = vocabulary.load("types")["not_known"]
    return name if name in summary.covers else None


def _in_the_fields_words(text: str) -> StructureName | None:
    unknown = StructureName((vocabulary.load("types")["not_known"],), {})
    if vocabulary.says(text, "not_known"):
        return unknown
    pattern, parts = _parts()
    typed = PUNCTUATION.sub("", fold(text))
    found = pattern.findall(typed) if len(typed) <= LONGEST else []
    if not found or "".join(found) != typed:
        return None
    telling = [parts[word] for word in found if parts[word]]
    telling = [part for part in telling if not part.get("yields")] or telling
    telling = [part for part in telling if part.get("decides")][:1] or telling
    first = min((part["means"] for part in telling), key=len, default=())
    meanings = tuple(name for name in first if all(name in part["means"] for part in telling))
    implies = {key: given for part in telling for key, given in part.get("implies", {}).items()}
    return StructureName(meanings, implies) if meanings else unknown  # as for RC+練積, which is two walls


@cache
def _parts() -> tuple[re.Pattern[str], dict[str, Any]]:
    types = vocabulary.load("types")
    parts: dict[str, Any] = dict.fromkeys(map(fold, types["fillers"]))
    parts |= {fold(word): part for part in types["parts"] for word in part["words"]}
    return re.compile("|".join(map(re.escape, sorted(parts, key=len, reverse=True)))), parts
