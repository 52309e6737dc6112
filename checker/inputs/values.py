"""One value, as a person types it, to the engine's number."""

import math
import re
import unicodedata
from typing import Any

from ..engine.polylines import Polylines, polyline_text
from ..engine.program import Summary
from ..language.graph import Field, word_code
from ..language.units import parse_unit
from ..problems import Fault, excerpt, suggestion
from ..wording import Text, say

YES = {"true", "yes", "y", "on", "1", "はい", "あり", "有り", "有", "○"}
NO = {"false", "no", "n", "off", "0", "いいえ", "なし", "無し", "無", "×"}

NUMBER = re.compile(r"([+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?) *(.*)", re.ASCII)
RATIO = re.compile(r"1(?:\.0*)? *: *(.+)")
TIME = re.compile(r"(0\d:\d\d|\d:0\d|\d+:\d\d:\d\d)(\.\d+)?( ?[ap]m)?")
BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "−": "-", "\u200b": ""})


def fold(text: str) -> str:
    """Text without the differences of width and letter case."""
    if not text.isascii():  # NFKC alone would turn 10³ into 103, and 3① into 31.
        text = "".join(f"^{letter}" if unicodedata.category(letter) == "No" else letter for letter in text)
    return unicodedata.normalize("NFKC", text.translate(BEFORE_NFKC)).strip().casefold()


def read_value(text: str, field: Field, polylines: Polylines | None = None) -> float:
    """A polyline's points are kept in `polylines`. Without that, the text is only tried."""
    if field.form == "choice":
        return word_code(read_choice(text, field.choices))
    if field.form == "flag":
        if fold(text) not in YES | NO:
            raise Fault("designs.not_a_flag", value=excerpt(text))
        return float(fold(text) in YES)
    if field.form == "line":
        from .polylines import read_polyline

        points = read_polyline(fold(text), lambda part: read_value(part, field._replace(form="number")))
        return (polylines or Polylines()).add(points)
    number = _read_number(text, field)
    if is_time(number, field):
        raise Fault("designs.time", value=excerpt(text))
    if not is_plausible(number, field):
        least, most = (f"{field.unit.show(bound):g}" for bound in (field.least, field.most))
        unit = f" {field.unit.name}".rstrip()
        hint = _unit_hint(text, number, field)
        raise Fault("designs.implausible", value=excerpt(text), least=least, most=most, unit=unit, hint=hint)
    return number


def as_typed(number: float, field: Field, polylines: Polylines) -> str:
    """The text that reads as this number. One that was given as not known has a text that is refused."""
    if not math.isfinite(number):
        return "" if math.isnan(number) else "?"
    if field.form == "choice":
        return next(word for word in field.choices if word_code(word) == number)
    if field.form == "flag":
        return "true" if number else "false"
    return polyline_text(polylines.get(number)) if field.form == "line" else f"{field.unit.show(number):.12g}"


def read_choice(text: str, choices: dict[str, Text]) -> str:
    """A choice by its word or by its label in either language."""
    spellings = {fold(spelling): word for word, label in choices.items() for spelling in (*label, word)}
    typed = fold(text)
    for spelling in (typed, typed.replace(" ", ""), re.sub("[ -]", "_", typed), typed.removesuffix(".0")):
        if spelling in spellings:
            return spellings[spelling]
    hint = suggestion(text, [*choices, *(label.ja for label in choices.values())])
    raise Fault("designs.not_a_choice", value=excerpt(text), hint=hint, known=_listed(choices))


def _listed(choices: dict[str, Text]) -> Text:
    labelled = (word if label.ja == word else f"{word}（{label.ja}）" for word, label in choices.items())
    return Text("、".join(labelled), ", ".join(choices))


def read_structure(text: str | None, summary: Summary) -> str:
    if text is None:
        raise Fault("designs.no_structure", known=_listed({name: summary.structures[name] for name in summary.covers}))
    aliases = {fold(alias): name for alias, name in summary.aliases.items()}
    return aliases.get(fold(text)) or read_choice(text, summary.structures)


def implied_by(text: str | None, summary: Summary) -> dict[str, str]:
    """The inputs that a structure's name gives, where the design does not."""
    return next((given for alias, given in summary.implied.items() if fold(alias) == fold(text or "")), {})


def is_time(number: Any, field: Field) -> Any:
    """A spreadsheet stores 1:0.5 as a minute and half a second, which is 0.0007 days."""
    return (field.form == "batter") & (number > 0) & (number < 0.001)


def _read_number(text: str, field: Field) -> float:
    typed = fold(text)
    if field.form in ("batter", "slope") and TIME.fullmatch(typed):
        raise Fault("designs.time", value=excerpt(text))
    ratio = RATIO.fullmatch(typed) if field.form in ("batter", "slope") else None
    found = NUMBER.fullmatch(ratio[1] if ratio else typed)
    if found and re.match(r",\d", found[2]):
        raise Fault("designs.decimal_comma", value=excerpt(text))
    if not found or re.match(r"[\d.:^/_+~〜-]", found[2]) or (ratio and found[2]):
        raise Fault("designs.not_a_batter" if field.form == "batter" else "designs.not_a_number", value=excerpt(text))
    number = float(found[1].replace(",", ""))
    if ratio and field.form == "slope":
        return math.degrees(math.atan2(1, number))
    if not found[2]:
        return number * field.unit.scale
    try:
        unit = parse_unit(found[2])
    except Fault:
        unit = None
    if unit is None or unit.dimension != field.unit.dimension:
        if re.match(r"(t|kg)/", found[2]):
            raise Fault("designs.mass_for_force", value=excerpt(text), unit=field.unit.name)
        code = "designs.wrong_unit" if field.unit.name else "designs.takes_no_unit"
        raise Fault(code, value=excerpt(text), unit=field.unit.name)
    return float(f"{number * unit.scale:.15g}")


def is_plausible(number: Any, field: Field) -> Any:
    """Of one number, or of each in an array."""
    return (number >= max(field.least - 1e-12, -1e300)) & (number <= min(field.most + 1e-12, 1e300))


def _unit_hint(text: str, number: float, field: Field) -> Text:
    """The commonest slip is millimetres for metres, or the reverse."""
    other = {"m": "mm", "mm": "m"}.get(field.unit.name)
    if other and fold(text)[-1].isdigit() and is_plausible(field.unit.show(number) * parse_unit(other).scale, field):
        return say("designs.other_unit", unit=other, value=excerpt(text))
    return Text.same("")
