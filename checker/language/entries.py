"""A rule as written, and what it means for one rule to replace another."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any, Literal, NamedTuple

from ..problems import Fault, Place, printable
from ..wording import Text
from .document import Mapping
from .graph import Source

Kind = Literal["quantity", "table", "placement", "check", "shape", "exhibit"]

DEFINITIONS: dict[str, Kind] = {
    **dict.fromkeys(("input", "value", "formula", "cases", "axis", "max", "min", "sum", "pick"), "quantity"),
    **dict.fromkeys(("kernel", "output"), "quantity"),
    "table": "table",
    "block": "placement",
    **dict.fromkeys(("require", "review", "unknown"), "check"),
    "shape": "shape",
    **dict.fromkeys(("working", "summary", "figure", "plot"), "exhibit"),
}
# What else each definition may have, beside a label and a source.
COMPANIONS: dict[str | None, tuple[str, ...]] = {
    **dict.fromkeys(("value", "formula", "cases", "axis", None), ("symbol", "unit")),
    **dict.fromkeys(("max", "min", "sum"), ("symbol", "unit", "over", "where")),
    **dict.fromkeys(("pick", "output"), ("symbol", "unit", "at")),
    "kernel": ("using", "over"),
    "input": ("symbol", "unit", "help", "default", "absent"),
    "table": (),
    "block": ("with", "when"),
    "require": ("when", "unit", "level", "reason", "refuses", "shows", "except"),
    **dict.fromkeys(("review", "unknown"), ("when", "shows")),
    "shape": ("when", "points", "line", "over", "style", "side", "shows"),
    **dict.fromkeys(("working", "summary", "figure", "plot"), ("when",)),
}
SOURCES = ("clause", "assumed")
FALLBACKS = ("default", "absent")


class Written(NamedTuple):
    """One setting of a rule. Its names are looked up under `scope`, the placed block in which it was written."""

    value: Any
    place: Place
    scope: str = ""
    layer: int = 0  # kept for bindings, which outlive amendments to their placement


@dataclass(frozen=True)
class Entry:
    place: Place
    settings: dict[str, Written]
    bindings: dict[str, Written] = field(default_factory=dict)
    layer: int = 0
    order: int = 0
    is_new: bool = True  # as opposed to replacing an earlier entry

    @classmethod
    def read(cls, body: Mapping, place: Place, layer: int, order: int) -> "Entry":
        settings = {key: Written(value, body.at(key)) for key, value in body.items() if key != "structures"}
        bound = body.get("with", {})
        bindings = {key: Written(bound[key], bound.at(key), layer=layer) for key in bound}
        entry = cls(place, settings, bindings, layer, order)
        if len(found := [key for key in settings if key in DEFINITIONS]) > 1:
            raise Fault("rules.two_definitions", first=found[0], second=found[1])
        return entry

    @property
    def definition(self) -> str | None:
        return next((key for key in self.settings if key in DEFINITIONS), None)

    @property
    def kind(self) -> Kind:
        return DEFINITIONS.get(self.definition or "", "quantity")

    def get(self, key: str, otherwise: Any = None) -> Any:
        return self.settings[key].value if key in self.settings else otherwise

    def text(self, key: str) -> Text | None:
        return read_text(self.get(key))

    @property
    def source(self) -> Source:
        return Source(self.get("clause", ""), self.text("assumed"))

    def strays(self) -> Iterator[str]:
        """Settings that mean nothing beside this entry's definition."""
        allowed = {"label", *SOURCES, self.definition, *COMPANIONS[self.definition]}
        return (key for key in self.settings if key not in allowed)

    def within(self, scope: str) -> "Entry":
        def scoped(written: dict[str, Written]) -> dict[str, Written]:
            return {key: item._replace(scope=scope) for key, item in written.items()}

        return replace(self, settings=scoped(self.settings), bindings=scoped(self.bindings))

    def amended(self, newer: "Entry") -> "Entry":
        """This entry with the settings of a newer one. A new definition does not inherit the old one's clause."""
        dropped: set[str] = set()
        if newer.definition:
            if self.definition and newer.kind != self.kind:
                raise Fault("rules.other_kind", place=self.place, old=self.definition, new=newer.definition)
            kept = {"label", *COMPANIONS[newer.definition]} - {"where"}
            dropped |= self.settings.keys() - kept
        if newer.settings.keys() & FALLBACKS:
            dropped |= {*FALLBACKS, *SOURCES}
        if newer.settings.keys() & SOURCES:
            dropped |= set(SOURCES)
        settings = {key: item for key, item in self.settings.items() if key not in dropped} | newer.settings
        return Entry(newer.place, settings, self.bindings | newer.bindings, newer.layer, self.order, is_new=False)


class Entries:
    """Entries by name. Checks have names of their own: `key.depth` is both an input and the check on it."""

    def __init__(self) -> None:
        self.named: dict[tuple[bool, str], Entry] = {}

    def key_for(self, name: str, entry: Entry) -> tuple[bool, str]:
        if entry.definition:
            return entry.kind == "check", name
        fits_check = entry.settings.keys() <= {"label", *SOURCES, *COMPANIONS["require"]}
        return fits_check and (True, name) in self.named, name

    def add(self, name: str, entry: Entry) -> None:
        key = self.key_for(name, entry)
        self.named[key] = self.named[key].amended(entry) if key in self.named else entry

    def __iter__(self) -> Iterator[tuple[str, Entry]]:
        return ((name, entry) for (_, name), entry in self.named.items())


def read_text(value: Any) -> Text | None:
    """Wording in both languages. Where only one is written, it serves for both."""
    if not value:
        return None
    written = value if isinstance(value, dict) else {"ja": value}
    ja, en = (printable(written.get(language, "")).strip() for language in Text._fields)
    return Text(ja or en, en or ja)
