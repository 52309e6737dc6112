"""YAML or JSON to plain data that remembers its lines.

Every scalar stays text. YAML's own typing reads the batter 1:0.5 as 60.5, 0450 as 296 and `no` as false,
so what a scalar means is left to whoever knows its key.
"""

import json
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from ..problems import Place, Problem, excerpt, refusal
from ..wording import Loader, say
from .decoding import decode

MAX_BYTES = 1_000_000
MAX_DEPTH = 20
MAX_VALUES = 50_000  # counted with every alias expanded

NULLS = {"", "~", "null", "Null", "NULL"}
INDENT = re.compile(r"^[ \t\u3000\xa0]+", re.MULTILINE)
KEY_COLON = re.compile(r"^( *[\w.]+) *(?:：|:[\u3000\xa0]|(?<=[a-z]):(?=\d))", re.MULTILINE)
SURROGATE_PAIR = re.compile(r"\\ud[89ab]\w\w\\ud[c-f]\w\w", re.IGNORECASE)


class Mapping(dict[str, Any]):
    """A mapping with the place of itself and of each key."""

    def __init__(self, place: Place) -> None:
        super().__init__()
        self.place = place
        self.places: dict[str, Place] = {}

    def at(self, key: str) -> Place:
        return self.places.get(key, self.place)


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except FileNotFoundError:
        raise refusal(place, "files.not_found") from None
    except (OSError, ValueError) as error:
        # Path.is_dir would itself raise on a name that is too long.
        code = "files.is_folder" if os.path.isdir(path) else "files.unreadable"  # noqa: PTH112
        raise refusal(place, code, cause=getattr(error, "strerror", error)) from None
    if len(data) > MAX_BYTES:
        raise refusal(place, "files.too_large", limit=MAX_BYTES)
    return data


def parse(data: bytes, file: str, problems: list[Problem]) -> Mapping:
    """The file's top mapping. Faults that reading can go past are added to `problems`; others raise."""
    try:
        text = _mend(decode(data, file))
        top = _Builder(yaml.parse(text, Loader), file, problems).document()
    except yaml.MarkedYAMLError as error:
        marks = [mark.line + 1 for mark in (error.context_mark, error.problem_mark) if mark]
        place = Place(file, marks[-1] if marks else None)
        raise refusal(place, "files.syntax", cause=error.problem, start=marks[0] if marks else 1) from None
    except yaml.YAMLError:
        raise refusal(Place(file), "files.encoding") from None
    if not isinstance(top, Mapping):
        raise refusal(Place(file, 1), "files.not_a_mapping")
    return top


def _mend(text: str) -> str:
    """Undo what a Japanese input method does to indents and colons, which the eye cannot see, and part `height:3`."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    text = INDENT.sub(lambda found: found[0].replace("\u3000", "  ").replace("\xa0", " ").expandtabs(4), text)
    if text.lstrip().startswith("{"):  # JSON writes rare kanji as a pair of escapes, which YAML lacks.
        return SURROGATE_PAIR.sub(_join_pair, text)
    return KEY_COLON.sub(r"\1: ", text)


def _join_pair(found: re.Match[str]) -> str:
    try:
        return str(json.loads(f'"{found[0]}"'))
    except ValueError:
        return found[0]


class _Builder:
    def __init__(self, events: Iterator[Any], file: str, problems: list[Problem]) -> None:
        self.events = events
        self.file = file
        self.problems = problems
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def document(self) -> Any:
        top = None
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                found = self.value(event, ())
                if top is not None and found is not None:
                    raise refusal(self.place(event), "files.several_documents")
                top = top if found is None else found
        return top

    def place(self, event: Any) -> Place:
        return Place(self.file, event.start_mark.line + 1)

    def value(self, event: Any, path: tuple[str, ...]) -> Any:
        if len(path) > MAX_DEPTH:
            raise refusal(self.place(event), "files.too_deep", limit=MAX_DEPTH)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise refusal(self.place(event), "files.unknown_alias", name=excerpt(event.anchor))
            value, size = self.anchors[event.anchor]
            self.tally(size, event)
            return value
        if event.tag and not event.tag.endswith((":str", ":int", ":float", ":bool", ":map", ":seq")):
            raise refusal(self.place(event), "files.tag", name=excerpt(event.tag))
        before = self.count
        self.tally(1, event)
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.value(item, (*path, "")) for item in self.until(yaml.SequenceEndEvent)]
        else:
            value = self.mapping(event, path)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - before)
        return value

    def mapping(self, start: Any, path: tuple[str, ...]) -> Mapping:
        mapping = Mapping(self.place(start))
        merged: list[Mapping] = []
        for event in self.until(yaml.MappingEndEvent):
            place = self.place(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise refusal(place, "files.key_not_text")
            key = event.value
            value = self.value(next(self.events), (*path, key))
            sources = value if isinstance(value, list) else [value]
            if key == "<<" and all(isinstance(source, Mapping) for source in sources):
                merged += sources
            elif key in mapping:
                name = excerpt(".".join(filter(None, (*path, key))))
                self.problems.append(Problem(place, name, say("files.duplicate", line=mapping.at(key).line)))
            else:
                mapping[key], mapping.places[key] = value, place
        for source in merged:
            for key in source:
                mapping.setdefault(key, source[key])
                mapping.places.setdefault(key, source.at(key))
        return mapping

    def until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def tally(self, size: int, event: Any) -> None:
        self.count += size
        if self.count > MAX_VALUES:
            raise refusal(self.place(event), "files.too_many_values", limit=MAX_VALUES)
