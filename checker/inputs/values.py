"""One value, as a person types it, to the engine's number."""

import math
import re

from ..engine.polylines import Polylines, polyline_text
from ..language.graph import Field, word_code
from ..problems import Fault, excerpt, suggestion
from ..wording import Text
from . import vocabulary
from .folding import fold
from .numbers import is_plausible, read_number


def read_value(text: str, field: Field, polylines: Polylines | None = None) -> float:
    """NaN where it says that there is none of something that may be left out.

    A polyline's points are kept in `polylines`. Without that, the text is only tried.
    """
    if field.form == "choice":
        return word_code(read_choice(text, field.choices, field.key))
    if field.form == "flag":
        return float(read_flag(text, field.key))
    if field.form == "line":
        from .polylines import read_polyline

        points = read_polyline(fold(text), lambda part: read_number(part, field._replace(form="number")))
        return (polylines or Polylines()).add(points)
    try:
        return read_number(text, field)
    except Fault:
        if vocabulary.says(text, "none"):  # No weep hole is one of no diameter.
            return 0.0 if not field.means_none and is_plausible(0, field) else math.nan
        if (spelling := vocabulary.spelling_of(text, field.key)) and spelling.means != vocabulary.NOT_KNOWN:
            return read_number(spelling.means, field)
        raise


def read_flag(text: str, key: str = "") -> bool:
    if (typed := fold(text)) in ("true", "false"):
        return typed == "true"
    if (spelling := vocabulary.spelling_of(text, key)) and spelling.means != vocabulary.NOT_KNOWN:
        return spelling.means == "true"
    if spelling or not any(vocabulary.says(text, kind) for kind in ("yes", "no", "none")):
        raise Fault("designs.not_a_flag", value=excerpt(text))
    return vocabulary.says(text, "yes")


def as_typed(number: float, field: Field, polylines: Polylines) -> str:
    """The text that reads as this number. One that was given as not known has a text that is refused."""
    if not math.isfinite(number):
        return "" if math.isnan(number) else "?"
    if field.form == "choice":
        return next(word for word in field.choices if word_code(word) == number)
    if field.form == "flag":
        return "true" if number else "false"
    return polyline_text(polylines.get(number)) if field.form == "line" else f"{field.unit.show(number):.12g}"


def read_choice(text: str, choices: dict[str, Text], key: str = "") -> str:
    """A choice by its word, by its label in either language, or by the field's word for it."""
    spellings = {fold(spelling): word for word, label in choices.items() for spelling in (*label, word)}
    typed = fold(text)
    for spelling in (typed, typed.replace(" ", ""), re.sub("[ -]", "_", typed), typed.removesuffix(".0")):
        if spelling in spellings:
            return spellings[spelling]
    if key and (found := vocabulary.spelling_of(text, key)) and found.means in choices:
        return found.means
    # Japanese names that look alike are often different things, so only a slip of the keyboard gets a hint.
    hint = suggestion(text, choices) if text.isascii() else Text.same("")
    raise Fault("designs.not_a_choice", value=excerpt(text), hint=hint, known=listed(choices))


def listed(choices: dict[str, Text]) -> Text:
    return Text("、".join(label.ja for label in choices.values()), ", ".join(choices))
