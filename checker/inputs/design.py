"""A design file or mapping to columns of one row. Every fault is collected, so that one run reports them all."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..engine.arrays import Array
from ..language import document
from ..language.graph import Field
from ..problems import Fault, InputError, Place, Problem, excerpt, refusal, suggestion
from ..wording import Text, say
from .values import fold, read_choice, read_value

FORMAT = "1"
HEADER_KEYS = ("format", "name", "structure")

DesignSource = str | os.PathLike[str] | Mapping[str, Any]


class Setting(NamedTuple):
    value: Any
    place: Place


class Design:
    def __init__(self, source: DesignSource) -> None:
        self.problems: list[Problem] = []
        self.settings: dict[str, Setting] = {}  # by dotted key
        if isinstance(source, Mapping):
            self.place, top = Place(), source
        else:
            self.place = Place(os.fspath(source))
            top = document.parse(document.read_bytes(Path(source)), self.place.file, self.problems)
        self._count = 0
        for key, setting in self._flatten(top, "", 0):
            if key in self.settings:
                line = self.settings[key].place.line
                text = say("files.duplicate", line=line) if line else say("files.duplicate_in_mapping")
                self._note(setting.place, key, text)
            self.settings.setdefault(key, setting)
        self._check_format()
        self.name = self._text("name") or Path(self.place.file).stem

    def structure(self, known: dict[str, Text]) -> str:
        """The structure that the design names. Nothing more can be read without it, so a fault raises."""
        written = self._text("structure")
        try:
            if written is None:
                raise Fault("designs.no_structure", known=", ".join(known))
            return read_choice(written, known)
        except Fault as fault:
            raise InputError([*self.problems, fault.at(self.place_of("structure"), "structure")]) from None

    def columns(self, fields: dict[str, Field]) -> dict[str, Array]:
        keys = {key.casefold(): key for key in fields}
        groups = {key[:end] for key in keys for end, letter in enumerate(key) if letter == "."}
        columns: dict[str, Array] = {}
        for key, (value, place) in self.settings.items():
            if key in HEADER_KEYS or (key in groups and value is None):
                continue
            try:
                if key not in keys:
                    raise _unknown_key(key, keys, groups)
                if (text := self._text(key)) is not None:
                    columns[keys[key]] = np.float64(read_value(text, fields[keys[key]]))
            except Fault as fault:
                self._note(place, key, fault.text)
                if key in keys:
                    columns[keys[key]] = np.float64("inf")
        return columns

    def place_of(self, key: str) -> Place:
        setting = self.settings.get(key.casefold())
        return setting.place if setting else self.place

    def _flatten(self, mapping: Mapping[str, Any], prefix: str, depth: int) -> Iterator[tuple[str, Setting]]:
        self._count += len(mapping)
        if depth > document.MAX_DEPTH:
            raise refusal(self.place, "files.too_deep", limit=document.MAX_DEPTH)
        if self._count > document.MAX_VALUES:
            raise refusal(self.place, "files.too_many_values", limit=document.MAX_VALUES)
        for written, value in mapping.items():
            key = prefix + fold(str(written))
            if isinstance(value, Mapping) and value:
                yield from self._flatten(value, f"{key}.", depth + 1)
            else:
                place = mapping.at(written) if isinstance(mapping, document.Mapping) else self.place
                yield key, Setting(None if isinstance(value, Mapping) else value, place)

    def _text(self, key: str) -> str | None:
        value, place = self.settings.get(key, (None, self.place))
        if isinstance(value, list | tuple | set):
            self._note(place, key, say("designs.not_one_value"))
            return None
        return None if value is None else str(value).strip() or None

    def _check_format(self) -> None:
        written = self._text("format")
        if written is None:
            self._note(self.place, "format", say("designs.no_format", format=FORMAT))
        elif fold(written).removesuffix(".0") != FORMAT:
            text = say("designs.other_format", value=excerpt(written), format=FORMAT)
            raise InputError([Problem(self.place_of("format"), "format", text)])

    def _note(self, place: Place, key: str, text: Text) -> None:
        self.problems.append(Problem(place, excerpt(key), text))


def _unknown_key(key: str, keys: dict[str, str], groups: set[str]) -> Fault:
    if key in groups:
        inside = (other.removeprefix(f"{key}.") for other in keys if other.startswith(f"{key}."))
        members = dict.fromkeys(other.partition(".")[0] for other in inside)
        return Fault("designs.is_a_group", known=", ".join(members))
    if ":" in key or "," in key:
        return Fault("designs.punctuation")
    if key.rpartition(".")[2][:1].isdigit():
        return Fault("designs.split_number")
    if key.rpartition(".")[0] in keys:
        return Fault("designs.not_one_value")
    # The right word under the wrong heading is a likelier slip than a wrong word that looks similar.
    last = key.rpartition(".")[2]
    moved = [other for other in keys.values() if other.rpartition(".")[2] == last]
    nearest = suggestion(key, [*keys.values(), *groups, *HEADER_KEYS])
    hint = say("files.did_you_mean", word=moved[0]) if len(moved) == 1 else nearest
    return Fault("designs.unknown_key", hint=hint)
