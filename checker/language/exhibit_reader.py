"""The entries that only a report reads, to exhibits."""

from collections.abc import Mapping
from typing import Any

from ..problems import Fault, suggestion
from ..wording import Text
from .checks import guard
from .dimensions import common
from .entries import Entry, Written, read_text
from .exhibits import Exhibit, Layers, Plot, Shape, SummaryTable, Topic
from .graph import Axis, Branch, Cases, Reduction, Source, Term
from .names import Scope, join
from .quantities import ALWAYS, blaming
from .terms import Member, Names, Terms, expect
from .units import Unit, parse_unit

LEAST_POINTS = {"polygon": 3, "line": 2, "dimension": 2, "arrow": 2, "note": 1, "spot": 1}


class ExhibitReader:
    def __init__(self, names: Names, shapes: Mapping[str, Entry]) -> None:
        self.names, self.entries = names, shapes
        self.shapes: dict[str, Shape] = {}

    def read(self, name: str, entry: Entry, group: Text | None, placements: list[Entry]) -> Exhibit:
        written = entry.settings[entry.definition or ""]
        content: Layers | Plot | Topic | SummaryTable
        with blaming(written.place, name):
            match entry.definition:
                case "figure":
                    content = Layers(tuple(self._layer(layer, written.scope) for layer in written.value))
                case "plot":
                    full, extreme = self.names.quantity(written.value, written.scope)
                    if not isinstance(extreme.term, Reduction) or extreme.term.operator == "sum" or extreme.axes:
                        raise Fault("rules.not_an_extreme", name=full)
                    content = Plot(full)
                case "working":
                    content = Topic(self._named(entry, "working", ""))
                case _:
                    content = self._summary(written.value, written.scope)
        label = entry.text("label") or Text.same(name)
        return Exhibit(group, label, guard(self.names, name, [*placements, entry]), content)

    def shape(self, name: str) -> Shape:
        if name not in self.shapes:
            with blaming(self.entries[name].place, name):
                self.shapes[name] = self._shape(name, self.entries[name])
        return self.shapes[name]

    def _layer(self, prefix: str, scope: Scope) -> tuple[Shape, ...]:
        for full in (join(scope.path, prefix), prefix):
            if found := [name for name in self.entries if f"{name}.".startswith(f"{full}.")]:
                return tuple(map(self.shape, found))
        if scope.shipped:  # A collection that no profile has filled.
            return ()
        raise Fault("rules.unknown_name", name=prefix, hint=suggestion(prefix, self.entries))

    def _shape(self, name: str, entry: Entry) -> Shape:
        kind, over = entry.get("shape"), ""
        if "over" in entry.settings:
            over, axis = self.names.quantity(entry.get("over"), entry.settings["over"].scope)
            if not isinstance(axis.term, Axis):
                raise Fault("rules.not_an_axis", name=over)
        line = ""
        if "line" in entry.settings:
            line, given = self.names.quantity(entry.get("line"), entry.settings["line"].scope)
            _refuse_axes(given.axes, over)
            if not given.is_polyline:
                raise Fault("rules.not_a_line", name=line)
        written = entry.settings.get("points", Written([], entry.place))
        if len(written.value) < (0 if line else 1 if over and kind == "line" else LEAST_POINTS[kind]):
            raise Fault("rules.too_few_points", count=LEAST_POINTS[kind])
        metres = parse_unit("m")
        points = tuple(
            (self._number(x, written.scope, metres, over), self._number(y, written.scope, metres, over))
            for x, y in written.value
        )
        when, shows = guard(self.names, name, [entry]), self._named(entry, "shows", over)
        style, side = entry.get("style", "plain"), entry.get("side", "right")
        return Shape(kind, when, line, points, over, style, side, entry.text("label"), shows)

    def _summary(self, body: Any, scope: Scope) -> SummaryTable:
        columns = [(_label(column), parse_unit(column.get("unit", ""))) for column in body["columns"]]
        rows = []
        for number, row in enumerate(body["rows"], 1):
            if len(row["cells"]) != len(columns):
                raise Fault("rules.row_length", row=number, count=len(columns))
            members = self.names.members(row["of"], scope) if "of" in row else [Member("", _label(row), ALWAYS.term)]
            for name, label, when in members:
                pairs = zip(row["cells"], columns, strict=True)
                cells = (text and self._number(text, scope, unit, "", name) for text, (_, unit) in pairs)
                rows.append((label, tuple(cell and Cases((Branch(when, cell, Source()),)) for cell in cells)))
        return SummaryTable(tuple(columns), tuple(rows))

    def _number(self, text: str, scope: Scope, unit: Unit, over: str, member: str = "") -> Term:
        typed = expect(Terms(self.names, scope, member).read(text, unit), "number")
        common([typed.dimension, unit.dimension])
        _refuse_axes(typed.axes, over)
        return typed.term

    def _named(self, entry: Entry, key: str, over: str) -> tuple[str, ...]:
        found = [self.names.quantity(name, entry.settings[key].scope) for name in entry.get(key, ())]
        for _, quantity in found:
            _refuse_axes(quantity.axes, over)
        return tuple(name for name, _ in found)


def _label(written: Any) -> Text:
    return read_text(written.get("label")) or Text.same("")


def _refuse_axes(axes: frozenset[str], over: str) -> None:
    if stray := axes - {over}:
        raise Fault("rules.axis_left", names=", ".join(sorted(stray)))
