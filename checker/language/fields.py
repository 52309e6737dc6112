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
    return Field(label, entry.text("help"), form, unit, least, most, choices, "", means_none, step, more_is_cheaper)


def _defaults_to_nothing(entry: Entry) -> bool:
    """A default of 0, such as level ground, says that there is none."""
    default = entry.get("default")
    return bool((default[-1].get("then") if isinstance(default, list) and default else default) == "0")
