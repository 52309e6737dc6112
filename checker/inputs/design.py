"""A design file or mapping to columns of one row. Every fault is collected, so that one run reports them all."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..engine.columns import Columns
from ..engine.lists import split_number
from ..engine.polylines import Polylines
from ..engine.program import Summary
from ..language import document
from ..language.graph import Field
from ..problems import Fault, InputError, Place, Problem, excerpt, refusal
from ..wording import Text, say
from .folding import fold
from .keys import HEADER_KEYS, NOTE_KEYS, PROJECT_FIELDS, UNCONFIRMED, Keys
from .structures import read_name, read_structure
from .values import read_value

FORMAT = "1"
CLAIMS = "claimed"

DesignSource = str | os.PathLike[str] | Mapping[str, Any]


class Setting(NamedTuple):
    value: Any
    place: Place


Settings = dict[str, Setting]  # by dotted key


class Claimed(NamedTuple):
    """A figure from a submitted calculation, as it was printed there."""

    text: str
    place: Place


def is_current_format(written: str) -> bool:
    return fold(written).removesuffix(".0") == FORMAT


def _is_point(value: Any) -> bool:
    """[x, y] stands for the members x and y."""
    return (
        isinstance(value, list | tuple) and len(value) == 2 and all(isinstance(one, str | int | float) for one in value)
    )


def _is_note(key: str, value: Any) -> bool:
    """Whether it is about the design, and no input."""
    if key in ("project", UNCONFIRMED):
        return value is None
    return key in NOTE_KEYS or key.startswith(f"{UNCONFIRMED}.")


class Design:
    def __init__(self, source: DesignSource) -> None:
        self.problems: list[Problem] = []
        self.settings: Settings = {}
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
        self._read_header()

    @classmethod
    def of(cls, settings: Settings, place: Place) -> "Design":
        design = cls.__new__(cls)
        design.problems, design.settings, design.place = [], dict(settings), place
        design._read_header()
        return design

    def _read_header(self) -> None:
        self.written = dict(self.settings)  # with its claims
        self._check_format()
        self.claims: dict[str, Claimed] = {}
        for key in [key for key in self.settings if key.partition(".")[0] == CLAIMS]:
            if (claimed := self._text(key)) is not None:
                self.claims[key.partition(".")[2]] = Claimed(claimed, self.settings[key].place)
            del self.settings[key]
        self.name = self._text("name") or Path(self.place.file).stem
        self.profile = self._text("profile")
        self.project = {name: words for name in PROJECT_FIELDS if (words := self._text(f"project.{name}"))}

    def unconfirmed(self) -> list[str]:
        """The keys that still have the example value with which the design was saved."""
        saved = (key.removeprefix(f"{UNCONFIRMED}.") for key in self.settings if key.startswith(f"{UNCONFIRMED}."))
        values = {key: str(value) for key, (value, _) in self.settings.items()}
        return [key for key in saved if values.get(key) == values[f"{UNCONFIRMED}.{key}"]]

    def structure(self, summary: Summary) -> str:
        """The structure that the design names. Nothing more can be read without it, so a fault raises."""
        written = self._text("structure")
        try:
            for key, text in read_name(written, summary).implies.items():
                if key not in self.settings or self.settings[key].value is None:
                    self.settings[key] = Setting(text, self.place_of("structure"))
            return read_structure(written, summary)
        except Fault as fault:
            raise InputError([*self.problems, fault.at(self.place_of("structure"), "structure")]) from None

    def columns(self, fields: dict[str, Field], polylines: Polylines | None = None) -> Columns:
        keys = Keys(fields)
        columns = Columns(polylines=polylines)
        for key, (value, place) in self.settings.items():
            if key in HEADER_KEYS or (key in keys.groups and value in (None, [])):
                continue
            if _is_note(key, value) and key not in keys.known:
                continue
            try:
                name, field = keys.find(key)
                if (text := self._text(key)) is not None:
                    columns[name] = np.float64("inf")  # It stays so if the text is refused.
                    columns[name] = np.float64(read_value(text, field, columns.polylines))
                    if np.isnan(columns[name]):
                        del columns[name]
            except Fault as fault:
                in_pair = key.endswith((".x", ".y")) and key[:-2] in keys.known
                self._note(place, key[:-2] if in_pair else key, fault.text)
        return columns

    def place_of(self, key: str) -> Place:
        """Of a list's member, that of its first entry."""
        places = (place for other, (_, place) in self.settings.items() if split_number(other)[0] == key.casefold())
        inside = (place for other, (_, place) in self.settings.items() if other.startswith(f"{key.casefold()}."))
        return next(places, next(inside, self.place))

    def _flatten(self, mapping: Mapping[str, Any], prefix: str, depth: int) -> Iterator[tuple[str, Setting]]:
        self._count += len(mapping)
        if depth > document.MAX_DEPTH:
            raise refusal(self.place, "files.too_deep", limit=document.MAX_DEPTH)
        if self._count > document.MAX_VALUES:
            raise refusal(self.place, "files.too_many_values", limit=document.MAX_VALUES)
        for written, value in mapping.items():
            key = prefix + fold(str(written))
            place = mapping.at(written) if isinstance(mapping, document.Mapping) else self.place
            value = value.tolist() if isinstance(value, np.ndarray) else value
            if isinstance(value, Mapping) and value:
                yield from self._flatten(value, f"{key}.", depth + 1)
            elif isinstance(value, list | tuple) and value and all(isinstance(one, Mapping) and one for one in value):
                for number, entry in enumerate(value, 1):
                    yield from self._flatten(entry, f"{key}.{number}.", depth + 1)
            elif _is_point(value):
                yield from ((f"{key}.{axis}", Setting(part, place)) for axis, part in zip("xy", value, strict=True))
            elif isinstance(value, list | tuple) and value and all(isinstance(one, list | tuple) for one in value):
                yield key, Setting("[" + ", ".join(f"[{', '.join(map(str, one))}]" for one in value) + "]", place)
            else:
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
        elif not is_current_format(written):
            text = say("designs.other_format", value=excerpt(written), format=FORMAT)
            raise InputError([Problem(self.place_of("format"), "format", text)])

    def _note(self, place: Place, key: str, text: Text) -> None:
        self.problems.append(Problem(place, excerpt(key), text))
