"""Every change of one operator that can be made in formulas/."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from yoheki.language.document import Mapping
from yoheki.language.entries import DEFINITIONS, written_entries
from yoheki.language.rulebook import Rulebook
from yoheki.language.units import SIMPLE

REPORT_FOLDERS = {"drawings", "outline"}
PAIRS = [("+", "-"), ("*", "/"), ("min", "max"), ("sin", "cos"), ("<", ">"), ("<=", ">="), ("and", "or")]
OPPOSITE = dict(PAIRS) | {other: one for one, other in PAIRS}
EXPRESSIONS = {"formula", "value", "default", "absent", "cases", "then", "when", "require", "except", "with", "using"}
EXPRESSIONS |= {"min", "max", "sum", "pick", "where", "axis", "from", "to", "step", "points"}

_UNIT = "(?:" + "|".join(sorted(SIMPLE, key=len, reverse=True)) + r")[234²³⁴]?(?![\w.(])"
_TOKEN = re.compile(rf""""[^"]*"|'[^']*'|\d[\d.]*(?:e-?\d+)?(?: ?{_UNIT}(?:[/·]{_UNIT})*)?|[\w.]+|[<>=!]=|\*\*|\S""")
_BEFORE_A_SIGN = {"", "(", ",", "^", "==", "!=", *OPPOSITE}


class Expression(str):
    """Text that can be told, by identity, from the same text in another rule."""


class Mutant(NamedTuple):
    path: Path
    line: int
    rule: str  # with its block, if it is in one
    change: str  # the operator between its neighbours; with the rule, it outlasts edits elsewhere
    original: Expression
    text: str | None  # None where the rule's own `min:` or `max:` is what changes


def find_mutants(rulebook: Rulebook) -> list[Mutant]:
    """Also marks the expressions in the parsed files, which every rulebook of this process shares."""
    found: list[Mutant] = []
    repeats: Counter[tuple[str, str]] = Counter()
    for layer, document in rulebook.files:
        path = Path(document.place.file)
        if layer or path.parent.name in REPORT_FOLDERS:
            continue
        for block, name, holder in written_entries(document):
            if any(DEFINITIONS.get(key) in ("shape", "exhibit") for key in holder[name]):
                continue
            rule = f"{block}.{name}" if block else name
            for key, line, expression in _mark(holder[name]):
                whole = [(f"[{key} → {OPPOSITE[key]}]:", None)] if key in ("min", "max") else []
                for change, text in [*whole, *_changes(expression)]:
                    repeats[rule, change] += 1
                    suffix = f" ({repeats[rule, change]})" if repeats[rule, change] > 1 else ""
                    found.append(Mutant(path, line, rule, change + suffix, expression, text))
    return found


def _mark(mapping: Mapping, *, any_key: bool = False) -> Iterator[tuple[str, int, Expression]]:
    for key in mapping if any_key else [key for key in mapping if key in EXPRESSIONS]:
        holder: Any = mapping[key] if isinstance(mapping[key], list) else mapping
        for slot in [key] if holder is mapping else range(len(holder)):
            if isinstance(holder[slot], Mapping):
                yield from _mark(holder[slot], any_key=key in ("with", "using"))
            elif isinstance(holder[slot], str):
                if not isinstance(holder[slot], Expression):  # A YAML alias brings the same mapping again.
                    holder[slot] = Expression(holder[slot])
                yield "" if any_key else key, mapping.at(key).line or 0, holder[slot]


def _changes(text: str) -> Iterator[tuple[str, str]]:
    tokens = list(_TOKEN.finditer(text))
    operands = [token for token in tokens if token[0] not in "(),[]"]
    for number, token in enumerate(tokens):
        if token[0] not in OPPOSITE:
            continue
        is_sign = token[0] == "-" and (tokens[number - 1][0] if number else "") in _BEFORE_A_SIGN
        at = operands.index(token)
        before = text[operands[max(at - 1, 0)].start() : token.start()]
        after = text[token.end() : operands[min(at + 1, len(operands) - 1)].end()]
        change = " ".join(f"{before}[{token[0]} → {OPPOSITE[token[0]]}]{after}".split())
        # The language has no plus sign, so a minus sign is undone by another.
        yield change, text[: token.start()] + ("--" if is_sign else OPPOSITE[token[0]]) + text[token.end() :]
