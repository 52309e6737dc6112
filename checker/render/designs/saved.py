"""A design as YAML, from the text of each input."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any

PLAIN = re.compile(r"[\w.+-][\w.+/°²³-]*( [\w/°²³%]+)?|\[(\[[-\d.e]+, ?[-\d.e]+\],? ?)+\]", re.ASCII)
NULLS = ("null", "-")


def design_yaml(values: Mapping[str, str]) -> str:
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
        if isinstance(value, str):
            yield f"{_scalar(key)}: {_scalar(value)}"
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
