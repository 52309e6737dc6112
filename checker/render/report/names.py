"""What a report calls a quantity."""

from collections.abc import Collection

from ...language.graph import Quantity
from ...wording import Language, say
from ..result.words import capitalized


def spoken(quantity: Quantity, said: Collection[str], language: Language) -> str:
    """Its label as one phrase, without what headings have `said`, or what the rest of it says anyway."""
    joint, of = say("results.grouped", group="", label="").to(language), say("report.of").to(language)
    parts = [label.to(language) for label in quantity.within]
    words = quantity.label.to(language).removeprefix("".join(part + joint for part in parts))
    known = {title.casefold() for title in said}
    parts = [part for part in parts if part.casefold() not in known and part.casefold() not in words.casefold()]
    for title in said:
        words, *parts = (text.removeprefix(title + of) for text in (words, *parts))
    if not parts:
        return capitalized(words)
    # In Japanese only two short nouns join well. Otherwise the context follows in brackets.
    joins = language == "en" or not (parts[1:] or of in words or words[:2] in parts[0] or _ends_in_kana(parts[0]))
    context = say("report.comma").to(language).join(parts)
    return capitalized(
        of.join([*parts, words]) if joins else say("report.within", words=words, whole=context).to(language)
    )


def _ends_in_kana(words: str) -> bool:
    return words.endswith(("る", "で", "い", "た"))
