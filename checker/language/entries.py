"""A rule as written, and what it means for one rule to replace another."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from typing import Any, Literal, NamedTuple

from ..problems import Fault, Place, printable
from ..wording import Text
from .document import Mapping
from .graph import Source
from .names import FULL, Key, Scope

Kind = Literal["quantity", "table", "placement", "check", "shape", "exhibit", "move", "exception", "away"]

DEFINITIONS: dict[str, Kind] = {
    **dict.fromkeys(("input", "value", "formula", "cases", "least", "axis", "max", "min", "sum", "pick"), "quantity"),
    **dict.fromkeys(("kernel", "output"), "quantity"),
    "table": "table",
    "block": "placement",
    **dict.fromkeys(("require", "review", "unknown", "unread", "dismiss", "concern"), "check"),
    "exception": "exception",
    "away": "away",
    "shape": "shape",
    **dict.fromkeys(("working", "summary", "figure", "plot", "statement"), "exhibit"),
    **dict.fromkeys(("vary", "keep", "minimize"), "exhibit"),
    "moved": "move",
}
# What else each definition may have, beside a label and a source.
COMPANIONS: dict[str | None, tuple[str, ...]] = {
    **dict.fromkeys(("value", "axis"), ("symbol", "unit", "range")),
    **dict.fromkeys(("formula", "cases", "least", None), ("symbol", "unit", "range", "in_words")),
    **dict.fromkeys(("max", "min"), ("symbol", "unit", "over", "where")),
    "sum": ("symbol", "unit", "over", "of", "where"),
    **dict.fromkeys(("pick", "output"), ("symbol", "unit", "at")),
    "kernel": ("using", "over"),
    "input": ("symbol", "unit", "help", "default", "absent", "hazard", "worse"),
    **dict.fromkeys(("table", "moved"), ()),
    "block": ("with", "when", "over", "symbol"),
    "require": ("when", "unit", "level", "reason", "refuses", "shows", "except", "miss", "unless_shown"),
    "review": ("when", "shows", "about"),
    "unknown": ("when", "shows", "unless_shown", "about"),
    "unread": ("when", "reason", "unless_shown"),
    "dismiss": ("when", "reason"),
    "concern": ("when", "failing", "shows"),
    "exception": ("when",),
    "away": ("when", "spares"),
    "shape": ("when", "points", "line", "over", "style", "side", "shows"),
    **dict.fromkeys(("working", "summary", "figure", "plot", "statement", "vary", "keep"), ("when",)),
    "minimize": ("when", "shows"),
}
SOURCES = ("clause", "assumed")
MARKS = ("structures", "public", "replaces", "retired")  # They say which rule an entry is, and are no settings of it.
FALLBACKS = ("default", "absent")


class Written(NamedTuple):
    """One setting of a rule. Its names are looked up from `scope`."""

    value: Any
    place: Place
    scope: Scope = FULL
    layer: int = 0  # kept for bindings, which outlive amendments to their placement


@dataclass(frozen=True)
class Entry:
    place: Place
    settings: dict[str, Written]
    bindings: dict[str, Written] = field(default_factory=dict)
    layer: int = 0
    order: int = 0
    is_new: bool = True  # as opposed to replacing an earlier entry
    block: str = ""  # in which it was written
    shipped: bool = False  # as opposed to a user's
    public: bool = False
    replaces: bool = False  # It says that it means the shipped rule of this name.
    own: bool = False  # A user's definition that replaces no shipped rule.
    replaced: "Entry | None" = None  # the last definition before its own

    @classmethod
    def read(cls, body: Mapping, scope: Scope, layer: int, order: int) -> "Entry":
        def written(holder: Mapping, key: str) -> Written:
            return Written(holder[key], holder.at(key), scope._replace(place=holder.at(key)), layer)

        assert scope.place is not None
        settings = {key: written(body, key) for key in body if key not in MARKS}
        bindings = {key: written(body["with"], key) for key in body.get("with", ())}
        marks: dict[str, Any] = {key: body.get(key) == "true" for key in ("public", "replaces")}
        entry = cls(scope.place, settings, bindings, layer, order, True, scope.block, scope.shipped, **marks)
        if len(found := [key for key in settings if key in DEFINITIONS]) > 1:
            raise Fault("rules.two_definitions", first=found[0], second=found[1])
        return entry

    @cached_property
    def definition(self) -> str | None:
        return next((key for key in self.settings if key in DEFINITIONS), None)

    @cached_property
    def kind(self) -> Kind:
        return DEFINITIONS.get(self.definition or "", "quantity")

    @property
    def is_public(self) -> bool:
        """Designs and results hold the names of inputs, checks and placements, so those are promised anyway."""
        return self.public or self.definition == "input" or self.kind in ("check", "placement")

    def get(self, key: str, otherwise: Any = None) -> Any:
        return self.settings[key].value if key in self.settings else otherwise

    def text(self, key: str) -> Text | None:
        return read_text(self.get(key))

    @property
    def source(self) -> Source:
        return Source(self.get("clause", ""), self.text("assumed"))

    def written_name(self, full: str) -> str:
        """Its name as its author wrote it, without the path of the block's placement."""
        scope = self.settings[self.definition].scope if self.definition else FULL
        return full.removeprefix(f"{scope.path}.") if scope.path else full

    def strays(self) -> Iterator[str]:
        """Settings that mean nothing beside this entry's definition."""
        allowed = {"label", *SOURCES, self.definition, *COMPANIONS[self.definition]}
        return (key for key in self.settings if key not in allowed)

    def within(self, path: str) -> "Entry":
        """Every entry of a block is copied for each placement, so this avoids the cost of `replace`."""

        def scoped(written: dict[str, Written]) -> dict[str, Written]:
            return {
                key: Written(value, place, Scope(path, *scope[1:]), layer)
                for key, (value, place, scope, layer) in written.items()
            }

        placed = object.__new__(Entry)
        vars(placed).update(vars(self), settings=scoped(self.settings), bindings=scoped(self.bindings))
        return placed

    def amended(self, newer: "Entry") -> "Entry":
        """This entry with the settings of a newer one. A new definition does not inherit the old one's clause."""
        dropped: set[str] = set()
        if newer.definition:
            if self.definition and newer.kind != self.kind:
                raise Fault("rules.other_kind", place=self.place, old=self.definition, new=newer.definition)
            kept = {"label", *COMPANIONS[newer.definition]} - {"where", "of", "in_words"}
            dropped |= self.settings.keys() - kept
        if newer.settings.keys() & FALLBACKS:
            dropped |= {*FALLBACKS, *SOURCES}
        if newer.settings.keys() & SOURCES:
            dropped |= set(SOURCES)
        settings = {key: item for key, item in self.settings.items() if key not in dropped} | newer.settings
        bindings = self.bindings | newer.bindings
        replaced = self if newer.definition and self.definition else self.replaced
        kept_marks: dict[str, Any] = {"order": self.order, "is_new": False, "public": self.public, "replaced": replaced}
        return replace(newer, settings=settings, bindings=bindings, **kept_marks)


class Entries:
    def __init__(self) -> None:
        self.named: dict[Key, Entry] = {}

    def key_for(self, name: str, entry: Entry) -> Key:
        if entry.definition:
            return Key(entry.kind == "check", name)
        fits_check = entry.settings.keys() <= {"label", *SOURCES, *COMPANIONS["require"]}
        return Key(fits_check and (True, name) in self.named, name)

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
    return _tidied(written.get("ja", ""), written.get("en", ""))


@lru_cache(maxsize=8192)  # A block's wording is read for every placement in every structure.
def _tidied(ja: str, en: str) -> Text:
    ja, en = printable(ja).strip(), printable(en).strip()
    return Text(ja or en, en or ja)


def written_entries(document: Mapping) -> Iterator[tuple[str, str, Mapping]]:
    """Each entry of a file: its block (empty at the top level), its name, and the mapping that holds it."""
    holders = [("", document.get("rules", {}))]
    for owner, body in document.get("blocks", {}).items():
        holders += [(owner, body.get("takes", {})), (owner, body.get("rules", {}))]
    return ((owner, name, holder) for owner, holder in holders for name in holder)


def is_for(written: Mapping, families: frozenset[str]) -> bool:
    """Whether a file or an entry is for a structure of these families."""
    return "structures" not in written or not families.isdisjoint(written["structures"])
