"""A design as YAML, from the text of each input."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

from ...inputs.application import SECTIONS, Application

PLAIN = re.compile(r"[\w.+-][\w.+/°²³-]*( [\w/°²³%]+)?|\[(\[[-\d.e]+, ?[-\d.e]+\],? ?)+\]", re.ASCII)
NULLS = ("null", "-")


def mended_yaml(application: Application, index: int, changes: Mapping[str, str]) -> str:
    """The whole file, with one section's inputs changed. A list has no place among the values, and was refused."""
    prefix = "" if application.is_single else f"{SECTIONS}.{index + 1}."
    written = {
        key: None if value in (None, []) else str(value) for key, (value, _) in application.whole.written.items()
    }
    return design_yaml(written | {f"{prefix}{key}".casefold(): text for key, text in changes.items()})


def design_yaml(values: Mapping[str, str | None]) -> str:
    tree: dict[str, Any] = {}
    for key, text in values.items():
        *groups, last = key.split(".")
        # A key under one that has a value of its own stays whole, for the reader to refuse.
        clashes = any(".".join(groups[: count + 1]) in values for count in range(len(groups)))
        holder = tree
        for group in () if clashes else groups:
            holder = holder.setdefault(group, {})
        holder[key if clashes else last] = text
    return "\n".join(_lines(tree)) + "\n"


def _lines(tree: Mapping[str, Any]) -> Iterator[str]:
    for key, value in tree.items():
        if not isinstance(value, dict):
            yield f"{_scalar(key)}: {'~' if value is None else _scalar(value)}"
            continue
        yield f"{_scalar(key)}:"
        numbers = [str(number + 1) for number in range(len(value))]
        if set(value) == set(numbers) and all(isinstance(entry, dict) for entry in value.values()):
            for number in numbers:
                yield from (f"  {'  ' if at else '- '}{line}" for at, line in enumerate(_lines(value[number])))
        else:
            yield from (f"  {line}" for line in _lines(value))


def _scalar(text: str) -> str:
    return text if PLAIN.fullmatch(text) and text.lower() not in NULLS else json.dumps(text, ensure_ascii=False)
