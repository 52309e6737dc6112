"""Inputs that run from one value to another along a wall."""

import re
import unicodedata

from ..language.graph import Field
from .design import Setting, Settings
from .keys import Keys

ARROW, TILDE = re.compile("→|->"), re.compile("[~〜]")
ENDS = (("from", "to"), ("x", "y"))  # A pair of numbers has been read as a point.


def with_arrows(settings: Settings, fields: dict[str, Field], *, is_section: bool) -> Settings:
    """Each run as the text `2 → 3.5`. In a design by itself a range is a doubt, and counts at its worse end."""
    known, found = Keys(fields).known, dict(settings)
    for folded, key in known.items():
        if fields[key].form not in ("number", "batter", "slope"):
            continue
        for ends in ([f"{folded}.{end}" for end in pair] for pair in ENDS):
            if folded not in found and all(end in found for end in ends):
                first, last = map(found.pop, ends)
                found[folded] = Setting(f"{first.value} → {last.value}", first.place)
        if is_section and fields[key].runs and folded in found:
            parts = TILDE.split(unicodedata.normalize("NFKC", str(found[folded].value)))
            if len(parts) == 2 and all(re.search(r"\d", part) for part in parts):
                unit = re.sub(r".*\d", "", parts[1]) if parts[0].strip()[-1].isdigit() else ""  # 2000～3500 mm
                found[folded] = found[folded]._replace(value=f"{parts[0].strip()}{unit} → {parts[1].strip()}")
    return found


def ends_of(settings: Settings, fields: dict[str, Field], *, is_section: bool) -> list[Settings]:
    """The settings at the start and at the end, or just themselves if nothing runs."""
    known, settings = Keys(fields).known, with_arrows(settings, fields, is_section=is_section)
    split = {key: ARROW.split(str(one.value)) for key, one in settings.items() if key in known}
    runs = {key: parts for key, parts in split.items() if len(parts) == 2 and all(map(str.strip, parts))}
    runs = {key: parts for key, parts in runs.items() if fields[known[key]].form in ("number", "batter", "slope")}
    ends = [{key: settings[key]._replace(value=parts[end].strip()) for key, parts in runs.items()} for end in (0, 1)]
    return [settings | end for end in ends] if runs else [settings]
