"""A figure as people write it: with a unit, as a batter, in the field's notation, or as a range."""

import math
import re
from typing import Any

from ..language.graph import Field
from ..language.units import ANGLE, Unit, parse_unit
from ..problems import Fault, excerpt
from ..wording import Text, say
from . import vocabulary
from .folding import fold

NUMBER = re.compile(r"([+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d{1,3})?) *(.*)", re.ASCII)
RATIO = re.compile(r"1(?:\.0*)? *: *(.+)")
TIME = re.compile(r"(0\d:\d\d|\d:0\d|\d+:\d\d:\d\d)(\.\d+)?( ?[ap]m)?")
LONGEST = 60  # letters of a text in which notation is looked for
NOTATIONS = {"batter": ("number", "ratio", "batter"), "slope": ("number", "ratio", "slope")}


class OpenEnded(Fault):
    """Only the better end is given, as in 3m以上 for a height. It can show a failure, but never a pass."""

    number: float


def read_number(text: str, field: Field) -> float:
    try:
        number = _plain(fold(text), text, field)
    except Fault as fault:
        if fault.code in ("designs.time", "designs.decimal_comma") or len(text) > LONGEST:
            raise
        return _in_notation(text, field, fault)
    return _checked(number, text, field)


def is_plausible(number: Any, field: Field) -> Any:
    """Of one number, or of each in an array."""
    return (number >= max(field.least - 1e-12, -1e300)) & (number <= min(field.most + 1e-12, 1e300))


def is_time(number: Any, field: Field) -> Any:
    """A spreadsheet stores 1:0.5 as a minute and half a second, which is 0.0007 days."""
    return (field.form == "batter") & (number > 0) & (number < 0.001)


def _in_notation(text: str, field: Field, unread: Fault) -> float:
    def figure(part: str) -> float | None:
        try:
            return _plain(vocabulary.respelt(part, NOTATIONS.get(field.form, ("number",))), text, field)
        except Fault:
            return None

    typed = re.sub(r"(?<=[~:-])\n|\n(?=\D)", " ", fold(text))
    if (number := figure(typed)) is not None:
        return _checked(number, text, field)
    pair = vocabulary.parts_in(typed, "ranges")
    ends = [figure(end) for end in _alike(*pair)] if pair else []
    if ends and None not in ends:
        if field.worse not in ("higher", "lower"):
            raise Fault("designs.range", value=excerpt(text))
        return (max if field.worse == "higher" else min)(_checked(end or 0, text, field) for end in ends)
    for kind, unbounded in (("at_least", "higher"), ("at_most", "lower")):
        if (bound := vocabulary.parts_in(typed, kind)) and (number := figure(bound[0])) is not None:
            is_turned = field.form in NOTATIONS  # 3分以上 may mean steeper or flatter.
            if field.worse in ("higher", "lower") and field.worse != unbounded and not is_turned:
                return _checked(number, text, field)
            fault = OpenEnded("designs.open_ended", value=excerpt(text))
            fault.number = _checked(number, text, field)
            raise fault if field.worse == unbounded and not is_turned else Fault("designs.range", value=excerpt(text))
    raise unread


def _alike(first: str, second: str) -> tuple[str, str]:
    """The `1:` of 1:0.3~0.5 and the unit of 200~350cm hold for both ends."""
    if RATIO.fullmatch(first):
        return first, second if ":" in second else f"1:{second}"
    unit = re.fullmatch(r"[\d.]+ *([^\d.].*)", second)
    return first + (unit[1] if unit and first[-1:].isdigit() else ""), second


def _checked(number: float, text: str, field: Field) -> float:
    if is_time(number, field):
        raise Fault("designs.time", value=excerpt(text))
    if not is_plausible(number, field):
        least, most = (f"{field.unit.show(bound):g}" for bound in (field.least, field.most))
        unit = f" {field.unit.name}".rstrip()
        hint = _unit_hint(text, number, field)
        raise Fault("designs.implausible", value=excerpt(text), least=least, most=most, unit=unit, hint=hint)
    return number


def _plain(typed: str, text: str, field: Field) -> float:
    if field.form in NOTATIONS and TIME.fullmatch(typed):
        raise Fault("designs.time", value=excerpt(text))
    ratio = RATIO.fullmatch(typed) if field.form in NOTATIONS else None
    found = NUMBER.fullmatch(ratio[1] if ratio else typed)
    if found and re.match(r",\d", found[2]):
        raise Fault("designs.decimal_comma", value=excerpt(text))
    if not found or re.match(r"[\d.:^/_+~-]", found[2]) or (ratio and found[2]):
        raise Fault("designs.not_a_batter" if field.form == "batter" else "designs.not_a_number", value=excerpt(text))
    number = float(found[1].replace(",", ""))
    if ratio and field.form == "slope":
        return math.degrees(math.atan2(1, number))
    return _in_unit(number, found[2], text, field) if found[2] else number * field.unit.scale


def _in_unit(number: float, written: str, text: str, field: Field) -> float:
    try:
        unit: Unit | None = parse_unit(written)
    except Fault:
        unit = None
    if field.form == "batter":  # A flatter angle may have been taken from the vertical.
        if unit is None or unit.dimension != ANGLE or not 45 <= number <= 90:
            raise Fault("designs.not_a_batter", value=excerpt(text))
        return round(math.tan(math.radians(90 - number)), 14)
    if field.form == "slope" and written == "%":
        return math.degrees(math.atan(number / 100))
    if unit is None or unit.dimension != field.unit.dimension:
        if re.match(r"(t|kg)/", written):
            raise Fault("designs.mass_for_force", value=excerpt(text), unit=field.unit.name)
        code = "designs.wrong_unit" if field.unit.name else "designs.takes_no_unit"
        raise Fault(code, value=excerpt(text), unit=field.unit.name)
    return float(f"{number * unit.scale:.15g}")


def _unit_hint(text: str, number: float, field: Field) -> Text:
    """The commonest slip is millimetres for metres, or the reverse."""
    other = {"m": "mm", "mm": "m"}.get(field.unit.name)
    if other and fold(text)[-1].isdigit() and is_plausible(field.unit.show(number) * parse_unit(other).scale, field):
        return say("designs.other_unit", unit=other, value=excerpt(text))
    return say("designs.batter_notation") if field.form == "batter" else Text.same("")
