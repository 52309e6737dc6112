"""What a mark of a drawing says."""

import math

from ...derivation.illustrations import Mark
from ...derivation.trace import Line
from ...language.units import LENGTH
from ...wording import Language
from ..mathematics.typesetting import legible
from ..result.words import value_words
from .lettering import Words

BLANK = "{}"


def caption_of(mark: Mark, language: Language) -> Words:
    """Its label, then each value with its symbol. A label with blanks takes the bare figures instead: D22@250."""
    label = mark.shape.label.to(language) if mark.shape.label else ""
    if BLANK in label:
        for line in mark.shows:
            label = label.replace(BLANK, bare_figure(line, language), 1)
        return [("", label)]
    words = [("", f"{label} ")] if label else []
    shown = [line for line in mark.shows if not math.isnan(line.value)]
    for line in shown:
        symbol, value = legible(line.quantity.symbol), value_words(line, language)
        value = f"−{value[1:]}" if value.startswith("-") else value  # A hyphen is easily lost among the lines.
        words.append((symbol, f"{' = ' if symbol else ''}{value}{'' if line is shown[-1] else ', '}"))
    return words


def bare_figure(line: Line, language: Language) -> str:
    if math.isnan(line.value):
        return "―"
    return millimetres(line.value) if line.quantity.unit.dimension == LENGTH else value_words(line, language)


def millimetres(metres: float) -> str:
    return f"{metres * 1000:.0f}"
