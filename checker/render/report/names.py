"""What a report calls a quantity."""

from collections.abc import Collection

from ...language.graph import Quantity
from ...wording import Language, say
from ..result.words import capitalized


def spoken(quantity: Quantity, said: Collection[str], language: Language) -> str:
    """Its label as one phrase, without what headings have `said`, or what the rest of it says anyway."""
    parts = [label.to(language) for label in quantity.within]
    joint = say("results.grouped", group="", label="").to(language)
    words = quantity.label.to(language).removeprefix("".join(part + joint for part in parts))
    known = {title.casefold() for title in said}
    for part in reversed(parts):
        if part.casefold() not in known and part.casefold() not in words.casefold():
            words = say("report.part_of", whole=part, part=words).to(language)
    for title in said:
        words = words.removeprefix(say("report.part_of", whole=title, part="").to(language))
    return capitalized(words)
