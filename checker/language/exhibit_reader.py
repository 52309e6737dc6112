"""The entries that only a report reads, to exhibits."""

from typing import Any

from ..problems import Fault, suggestion
from ..wording import Text
from .blocks import Namespace
from .checks import guard
from .dimensions import common
from .entries import Entry, Written, read_text
from .exhibits import (
    Column,
    Content,
    Exhibit,
    Layers,
    Objective,
    Plot,
    Proportion,
    Row,
    Shape,
    Statement,
    SummaryTable,
    Topic,
    Variation,
)
from .graph import Axis, Logic, Reduction, Term
from .names import Scope, join
from .quantities import blaming
from .sums import list_under, members_of
from .terms import ALWAYS, Member, Names, Terms, expect
from .units import Unit, parse_unit

LEAST_POINTS = {
    "polygon": 3,
    "line": 2,
    "dimension": 2,
    "arrow": 2,
    "pressure": 4,
    "angle": 3,
    "gradients": 2,
    "note": 1,
    "spot": 1,
}
NO_MEMBER = Member("", Text.same(""), ALWAYS.term)


class ExhibitReader:
    def __init__(self, names: Names, namespace: Namespace) -> None:
        self.names, self.entries, self.enclosing = names, namespace.shapes, namespace.enclosing
        self.shapes: dict[str, Shape] = {}

    def read(self, name: str, entry: Entry, within: list[Text], placements: list[Entry]) -> Exhibit:
        written = entry.settings[entry.definition or ""]
        content: Content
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
                case "statement":
                    content = Statement(read_text(written.value) or Text.same(""))
                case "vary":
                    content = self._variation(written.value, written.scope)
                case "keep":
                    content = Proportion(Terms(self.names, written.scope).condition(written.value).term)
                case "minimize":
                    cost, quantity = self.names.quantity(written.value, written.scope)
                    _refuse_axes(quantity.axes, "")
                    content = Objective(cost, self._named(entry, "shows", ""), entry.source.assumed)
                case _:
                    content = self._summary(written.value, written.scope)
        label = entry.text("label") or Text.same(name)
        return Exhibit(tuple(within[:2]), label, guard(self.names, name, [*placements, entry]), content)

    def shape(self, name: str) -> Shape:
        if name not in self.shapes:
            with blaming(self.entries[name].place, name):
                self.shapes[name] = self._shape(name, self.entries[name])
        return self.shapes[name]

    def _layer(self, prefix: str, scope: Scope) -> tuple[Shape, ...]:
        for full in (join(scope.path, prefix), prefix):
            if found := self._under(full):
                return found
        if scope.shipped:  # A collection that no profile has filled.
            return ()
        raise Fault("rules.unknown_name", name=prefix, hint=suggestion(prefix, self.entries))

    def _under(self, prefix: str) -> tuple[Shape, ...]:
        return tuple(self.shape(name) for name in self.entries if f"{name}.".startswith(f"{prefix}."))

    def _shape(self, name: str, entry: Entry) -> Shape:
        placements = self.enclosing(name)
        kind, over = entry.get("shape"), "".join(list_under(self.names, one) for one in placements[-1:])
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
        when, shows = guard(self.names, name, [*placements, entry], over), self._named(entry, "shows", over)
        style, side = entry.get("style", "plain"), entry.get("side", "right")
        return Shape(kind, when, line, points, over, style, side, entry.text("label"), shows)

    def _variation(self, body: Any, scope: Scope) -> Variation:
        key, quantity = self.names.quantity(body["input"], scope)
        if key not in self.names.fields or quantity.axes:
            raise Fault("rules.not_an_input", name=key)
        span = tuple(self._number(body[end], scope, quantity.unit, "") for end in ("from", "to", "step") if end in body)
        return Variation(key, span, tuple(body.get("among", ())))

    def _summary(self, body: Any, scope: Scope) -> SummaryTable:
        units = [parse_unit(column.get("unit", "")) for column in body["columns"]]
        totals = self._cells([column.get("total") for column in body["columns"]], units, scope, NO_MEMBER)
        columns = [
            Column(_label(one), unit, total, one.get("worked") == "true", _beside(one, len(units)))
            for one, unit, total in zip(body["columns"], units, totals, strict=True)
        ]
        diagram = Layers(tuple(self._layer(one, scope) for one in body["diagram"])) if "diagram" in body else None
        rows = []
        for number, row in enumerate(body["rows"], 1):
            if len(row["cells"]) != len(columns):
                raise Fault("rules.row_length", row=number, count=len(columns))
            alone = NO_MEMBER._replace(label=_label(row))
            for member in members_of(self.names, row["of"], scope) if "of" in row else [alone]:
                where = Terms(self.names, scope, member.name).condition(row["where"]) if "where" in row else ALWAYS
                _refuse_axes(where.axes, member.over)
                when, cells = Logic("and", (member.when, where.term)), self._cells(row["cells"], units, scope, member)
                shapes = self._under(member.name) if diagram and member.name else ()
                rows.append(
                    Row(member.label, when, cells, member.name, member.over, shapes, row.get("worked") == "true")
                )
        return SummaryTable(tuple(columns), tuple(rows), diagram)

    def _cells(self, texts: list[Any], units: list[Unit], scope: Scope, member: Member) -> tuple[Term | None, ...]:
        pairs = zip(texts, units, strict=True)
        return tuple(
            self._number(text, scope, unit, member.over, member.name) if text else None for text, unit in pairs
        )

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


def _beside(column: Any, count: int) -> int | None:
    if "beside" in column and not 1 <= int(column["beside"]) <= count:
        raise Fault("rules.no_such_column", count=count)
    return int(column["beside"]) - 1 if "beside" in column else None


def _refuse_axes(axes: frozenset[str], over: str) -> None:
    if stray := axes - {over}:
        raise Fault("rules.axis_left", names=", ".join(sorted(stray)))
