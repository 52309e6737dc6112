"""An input's entry to the field that a design may fill."""

import math

from ..problems import Fault, excerpt
from ..wording import Text
from .entries import Entry, read_text
from .graph import Field, InputForm
from .halfwidth import halfwidth
from .units import parse_unit

MAX_ENTRIES = 100  # in a list


def read_field(entry: Entry, label: Text) -> Field:
    body = entry.get("input")
    unit = parse_unit(entry.get("unit", ""))
    listed = body.get("choices", {})
    written = listed if isinstance(listed, dict) else dict.fromkeys(listed)
    choices = {word: read_text(text) or Text.same(word) for word, text in written.items()}

    def bound(key: str, otherwise: float) -> float:
        try:
            return float(halfwidth(str(body.get(key, otherwise)))) * unit.scale
        except ValueError:
            raise Fault("rules.not_a_number", text=excerpt(body[key])) from None

    form: InputForm = "choice" if choices else body.get("form", "number")
    most = min(bound("max", math.inf), MAX_ENTRIES if form == "list" else math.inf)
    least, means_none = bound("min", -math.inf), "absent" in entry.settings or _defaults_to_nothing(entry)
    step, more_is_cheaper = bound("step", 0), body.get("cheapest") == "greatest"
    field = Field(label, entry.text("help"), form, unit, least, most, choices, "", means_none, step, more_is_cheaper)
    field = field._replace(runs=body.get("runs") == "true", supplied=tuple(body.get("supplied", ())))
    hazard = entry.get("hazard")
    return field._replace(hazard=hazard["kind"] if isinstance(hazard, dict) else hazard, worse=_worse(entry, field))


def _worse(entry: Entry, field: Field) -> str | tuple[str, ...] | None:
    written = entry.get("worse")
    if written is None or written == "neither":
        return None if written is None else "neither"
    if field.form == "choice" and isinstance(written, list):  # A profile may have taken some choices away.
        if stray := set(written) - field.choices.keys() if not entry.settings["worse"].scope.shipped else None:
            raise Fault("rules.not_among", value=", ".join(sorted(stray)), known=", ".join(field.choices))
        return tuple(word for word in written if word in field.choices)
    if field.form == "flag" and written in ("true", "false"):
        return ("false", "true") if written == "true" else ("true", "false")
    if field.form in ("number", "batter", "slope") and written in ("higher", "lower"):
        return str(written)
    if entry.settings["worse"].scope.shipped and not entry.shipped:  # A profile has given it another form.
        return "neither"
    raise Fault("rules.bad_worse")


def _defaults_to_nothing(entry: Entry) -> bool:
    """A default of 0, such as level ground, says that there is none."""
    default = entry.get("default")
    return bool((default[-1].get("then") if isinstance(default, list) and default else default) == "0")
