"""The field's words, which are kept in rules/vocabulary/. A file is read when it is first needed."""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any, NamedTuple

import yaml

from ..folders import data_folder
from ..wording import Loader
from .folding import fold

NOT_KNOWN = "?"


class Spelling(NamedTuple):
    pattern: re.Pattern[str]
    means: str
    implies: dict[str, str]  # other inputs


@cache
def load(file: str) -> Any:
    return yaml.load((data_folder("rules") / "vocabulary" / f"{file}.yaml").read_bytes(), Loader)


def says(text: str, kind: str) -> bool:
    """Whether a text is one of notation.yaml's ways to say yes, no, none, and so on."""
    return bool(_notation(kind).fullmatch(fold(text)))


def parts_in(typed: str, kind: str) -> tuple[str, ...] | None:
    found = (re.fullmatch(pattern, typed, re.DOTALL) for pattern in load("notation")[kind])
    return next((tuple(part.strip() for part in match.groups()) for match in found if match), None)


def respelt(typed: str, kinds: Iterable[str]) -> str:
    notation = load("notation")
    typed = typed.translate(str.maketrans(notation["numerals"]))
    for pattern, replacement in (pair for kind in kinds for pair in notation["respell"][kind]):
        typed = re.sub(pattern, replacement, typed)
    return typed.strip()


def spelling_of(text: str, key: str) -> Spelling | None:
    """What a word means for one input."""
    return next((one for one in _spellings().get(key, ()) if one.pattern.fullmatch(fold(text))), None)


def keys_that_imply() -> set[str]:
    return {key for key, spellings in _spellings().items() if any(one.implies for one in spellings)}


@cache
def _notation(kind: str) -> re.Pattern[str]:
    return _any_of(load("notation")[kind])


@cache
def _spellings() -> dict[str, list[Spelling]]:
    found: dict[str, list[Spelling]] = {}
    for entry in load("values"):
        own = [Spelling(_any_of(ways), means, entry.get("implies", {})) for means, ways in entry["words"].items()]
        for key in entry["inputs"]:
            found.setdefault(key, []).extend(own)
    return found


def _any_of(patterns: Iterable[str]) -> re.Pattern[str]:
    return re.compile("|".join(f"(?:{pattern})" for pattern in patterns), re.DOTALL)
