"""An application's file with other decisions. All else stays as it was typed, comments included."""

import json
from collections.abc import Sequence
from contextlib import suppress

from ...inputs.application import DECISIONS
from ...inputs.decisions import Decision
from ...inputs.folding import fold
from ...language import document
from ...language.decoding import decode
from ...problems import InputError, Place, refusal
from .saved import design_yaml


def decision_values(decisions: Sequence[Decision]) -> dict[str, str]:
    numbered = ((number, one._asdict()) for number, one in enumerate(decisions, 1))
    return {f"{DECISIONS}.{number}.{key}": text for number, fields in numbered for key, text in fields.items() if text}


def with_decisions(data: bytes, name: str, decisions: Sequence[Decision]) -> str:
    text, top = decode(data, name).replace("\r\n", "\n").replace("\r", "\n"), document.parse(data, name, [])
    others = {key: value for key, value in top.items() if fold(key) != DECISIONS}
    entries = [{key: words for key, words in one._asdict().items() if words} for one in decisions]
    wanted = others | ({DECISIONS: entries} if entries else {})
    if text.lstrip().startswith("{"):
        return json.dumps(wanted, ensure_ascii=False, indent=2) + "\n"
    lines = text.rstrip("\n").split("\n")
    starts = sorted((place.line or 1) - 1 for place in top.places.values())
    first = next(((top.at(key).line or 1) - 1 for key in top if key not in others), len(lines))
    last = next((start for start in starts if start > first), len(lines))
    while last > first and lines[last - 1].strip()[:1] in ("", "#"):  # Such lines belong to what follows.
        last -= 1
    indent = lines[starts[0]].removesuffix(lines[starts[0]].lstrip())
    block = [indent + line for line in design_yaml(decision_values(decisions)).split("\n") if line]
    rewritten = "\n".join([*lines[:first], *block, *lines[last:]]) + "\n"
    with suppress(InputError):
        if document.parse(rewritten.encode("utf-8", "replace"), name, []) == wanted:
            return rewritten
    raise refusal(Place(name), "application.not_rewritable")
