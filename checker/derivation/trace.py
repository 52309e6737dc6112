"""How each value of one design came about: its expression, over the lines of the values that it used.

Only the branches taken are followed. What varies along an axis is traced at one point: the one that governs.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import reduce
from typing import Any, Literal, NamedTuple

import numpy as np

from ..engine.axes import equals
from ..engine.evaluator import Evaluator
from ..engine.polylines import Polyline
from ..engine.trees import Node
from ..language import graph
from ..language.graph import Quantity, Source, Term, word_code
from ..language.reach import parts_of, resting_on
from ..language.units import NO_UNIT, Unit
from ..problems import Place
from ..wording import Text

Point = tuple[tuple[str, int], ...]  # an index along each axis


class Condition(NamedTuple):
    node: Node
    guards: bool  # Its branch only rules out a case: it gives zero, or no value.


@dataclass(eq=False)
class Line:
    """A line of the calculation.

    In an expression it is the datum of a node of kind `line`, whose parts are what must be read before it.
    The other kinds that a trace adds, with their datum: word: the word. truth: 1 or 0. given: the keys.
    lookup: the table's name. kernel: which result of which. sweep: a Sweep. and, or, not.
    unknown: the reason, if one is stated. Simplifying adds strip, words, and table: a Totals.
    """

    name: str
    quantity: Quantity
    point: Point
    value: float  # NaN is unknown
    source: Source
    choices: dict[str, Text]  # an input's
    origin: Literal["rule", "given", "absent", "default", "point"] = "rule"
    expression: Node | None = None
    conditions: list[Condition] = field(default_factory=list)
    table: Text | None = None  # the label of the one that it is looked up in
    row_names: dict[str, Text] = field(default_factory=dict)  # of that table's words
    everywhere: bytes = b""  # its values at all points, if they are not all the same
    chosen: bool = False  # whether the last of them held
    polyline: Polyline | None = None  # the points that its value stands for

    @property
    def varies(self) -> bool:
        return bool(self.everywhere)

    def nodes(self) -> list[Node]:
        return [*(condition.node for condition in self.conditions), *filter(None, [self.expression])]


class Sweep(NamedTuple):
    reduction: graph.Reduction
    point: Point  # along the other axes
    row: int  # of the extreme, or of the term of a sum that is worked as an example
    tracer: "Tracer"


def is_figure(line: Line) -> bool:
    return not (line.quantity.truth or line.quantity.is_polyline) and line.quantity.words is None


def is_constant(line: Line) -> bool:
    return line.expression is not None and line.expression.kind == "number" and not line.varies


def sweep_of(line: Line) -> Sweep | None:
    return line.expression.datum if line.expression and line.expression.kind == "sweep" else None


def used_by(*nodes: Node) -> list[Line]:
    return list(dict.fromkeys(part.datum for node in nodes for part in node.walk() if part.kind == "line"))


def ancestry(*nodes: Node, seen: set[Any] | None = None) -> Iterator[Line]:
    """Every line on which the nodes rest, each after those that it uses. Those in `seen` are passed over."""
    seen = set() if seen is None else seen
    for line in used_by(*nodes):
        if line not in seen:
            seen.add(line)
            yield from ancestry(*line.nodes(), seen=seen)
            yield line


class Tracer:
    """Needs an illustrated program."""

    def __init__(self, evaluator: Evaluator, given: "Tracer | None" = None) -> None:
        """In another state than the one `given`, all that no absent load changes keeps the line that it has there."""
        self.evaluator, self.graph, self._given = evaluator, evaluator.program.graph, given
        self._absent = evaluator.supposed.keys() - given.evaluator.supposed.keys() if given else set()
        self._is_changed = resting_on(
            [self.graph.quantities[name].term for name in self._absent], self.graph.quantities
        )
        quantities = self.graph.quantities.values()
        self.words = {word_code(word): word for quantity in quantities for word in quantity.words or ()}
        self._picked = {quantity.term.at for quantity in quantities if isinstance(quantity.term, graph.Pick)}
        self._lines: dict[tuple[str, Point], Line] = {}

    def line(self, name: str, point: Point = ()) -> Line:
        quantity = self.graph.quantities[name]
        if self._given and not self._differs(quantity.term, self._given):
            return self._given.line(name, point)
        point = tuple(sorted(pair for pair in dict(point).items() if pair[0] in quantity.axes))
        if (name, point) not in self._lines:
            self._lines[name, point] = self.value(name, point)
            self._define(self._lines[name, point])
        return self._lines[name, point]

    def value(self, name: str, point: Point = ()) -> Line:
        """A line without its working."""
        quantity = self.graph.quantities[name]
        choices = self.graph.fields[name].choices if name in self.graph.fields else {}
        line = Line(name, quantity, point, self.at(quantity.term, point), quantity.source, choices)
        if quantity.is_polyline:
            line.polyline = self.evaluator.columns.polylines.get(line.value)
        if quantity.axes and len(np.unique(values := self.evaluator.value(quantity.term))) > 1:
            line.everywhere = values.tobytes()
        return line

    def at(self, term: Term, point: Point) -> float:
        return self._index(self.evaluator.value(term), point)

    def along(self, term: Term, axis: str, point: Point = ()) -> list[float]:
        values = self.evaluator.value(term)
        count = self.evaluator.value(self.graph.quantities[axis].term).size
        return [self._index(values, (*point, (axis, index))) for index in range(count)]

    def node(self, term: Term, point: Point = (), unit: Unit = NO_UNIT) -> Node:
        """A term with no cases in it. A bare number is taken to be in `unit`."""
        match term:
            case graph.Constant():
                word = self.words.get(term.value)
                return Node("word", datum=word) if word else Node("number", datum=(term.value, unit))
            case graph.Reference():
                return Node("line", datum=self.line(term.name, point))
            case graph.Formula():
                return self.evaluator.program.trees[term.text].filled([self.node(one, point) for one in term.operands])
            case graph.Comparison():
                sides = (self._side(term.left, point), self._side(term.right, point))
                return Node("compare", sides, (term.relation, self.at(term, point)))
            case graph.Logic():
                return self._logic(term, point)
            case graph.Least():
                held = (branch.then for branch in term.branches if self.at(branch.when, point) == 1)
                parts = tuple(self.node(then, point, unit) for then in held)
                return Node("call", parts, "min") if parts[1:] else parts[0] if parts else Node("unknown")
            case graph.Total():
                held = (one.then for one in term.branches if self.at(one.when, point) == 1)
                terms = [node for part in held for node in self._members(part, point, unit)]
                return reduce(lambda *pair: Node("add", pair), terms or [Node("number", datum=(0.0, unit))])
            case graph.Given():
                return Node("given", datum=term.keys)
            case graph.Stated():
                return Node("given", datum=tuple(term.hazards))
            case graph.Lookup():
                return Node("lookup", tuple(self.node(key, point) for key in term.keys), term.table)
            case graph.Reduction():
                sweep = self._sweep(term, point)
                place = (*point, (term.axis, sweep.row))
                return Node(
                    "sweep", (after(self.node(term.of, place), self.node(graph.Reference(term.axis), place)),), sweep
                )
            case graph.Pick():
                return self._pick(term, point)
            case graph.Kernel():
                return Node("kernel", tuple(self._arguments(term)), term.name)
            case graph.Output(of=Term() as of) if not math.isnan(self.at(term, point)):
                return self.node(of, ((term.over, int(self.at(graph.Output(term.kernel, term.name), point))),))
            case graph.Output():
                return Node("kernel", tuple(self._arguments(term.kernel)), f"{term.kernel.name}.{term.name}")
        return Node("unknown", datum=term.reason if isinstance(term, graph.Unknown) else None)

    def _members(self, term: Term, point: Point, unit: Unit) -> list[Node]:
        """A member that stands for each entry of a list is written out for those that count."""
        if not isinstance(term, graph.Reduction):
            return [self.node(term, point, unit)]
        counts = self.along(term.where, term.axis, point)
        places = ((*point, (term.axis, at)) for at, one in enumerate(counts) if one != 0)
        return [self.node(term.of, place, unit) for place in places if self.at(term.of, place) != 0]

    def _differs(self, term: Term, given: "Tracer") -> bool:
        return self._is_changed(term) and not np.array_equal(
            self.evaluator.value(term), given.evaluator.value(term), equal_nan=True
        )

    def _define(self, line: Line) -> None:
        term = line.quantity.term
        if line.name in self._absent and line.value == 0:
            line.source, term = Source(), graph.Constant(0.0)
        if isinstance(term, graph.Axis):
            line.origin = "point"
            return
        if isinstance(term, graph.Input):
            if term.default is None or not math.isnan(self._index(self.evaluator.column(term.key), line.point)):
                line.origin, line.source = "given", Source()
                return
            line.origin, term = "default" if isinstance(term.default, graph.Cases) else "absent", term.default
        if isinstance(term, graph.Cases):
            term = self._branch(term, line)
        if isinstance(term, graph.Lookup):
            table = self.graph.tables[term.table]
            line.table, line.source = table.label, joined(table.source, line.source)
            line.row_names = self._row_names(table)
        truth = line.quantity.truth and isinstance(term, graph.Constant)
        line.expression = Node("truth", datum=line.value) if truth else self.node(term, line.point, line.quantity.unit)

    def _row_names(self, table: graph.LookupTable) -> dict[str, Text]:
        """A table does not label its words, so they are named as by the input that has most of them."""
        codes = {code for keys in table.keys for key in keys if isinstance(key, frozenset) for code in key}
        words = {self.words.get(code) for code in codes}
        return max((one.choices for one in self.graph.fields.values()), key=lambda names: len(words & names.keys()))

    def _arguments(self, kernel: graph.Kernel) -> Iterator[Node]:
        """Each entry of a list is one."""
        for part in parts_of(kernel):
            axes = self.graph.quantities[part.name].axes if isinstance(part, graph.Reference) else frozenset()
            places: list[Point] = [((axis, n),) for axis in axes for n in range(len(self.along(part, axis)))]
            yield from (self.node(part, place) for place in places or [()])

    def _side(self, term: Term, point: Point) -> Node:
        """A number that is looked up within a comparison gets a line of its own."""
        if not isinstance(term, graph.Lookup) or term.column not in self.graph.tables[term.table].units:
            return self.node(term, point)
        table = self.graph.tables[term.table]
        quantity = Quantity(
            table.label, "", table.units[term.column], None, False, frozenset(), term, Source(), Place()
        )
        line = Line(f"{term.table}.{term.column}", quantity, point, self.at(term, point), Source(), {})
        self._define(line)
        return Node("line", datum=line)

    def _branch(self, term: graph.Cases, line: Line) -> Term:
        for when, then, source in term.branches:
            holds = self.at(when, line.point)
            if not isinstance(when, graph.Constant):
                guards = isinstance(then, graph.Unknown) or (isinstance(then, graph.Constant) and then.value == 0)
                line.conditions.append(Condition(self.node(when, line.point), guards))
            if holds == 1:
                line.source, line.chosen = joined(source, line.source), not isinstance(when, graph.Constant)
                return then
            if holds != 0:
                break
        return graph.Unknown(None)

    def _logic(self, term: graph.Logic, point: Point) -> Node:
        """As far as the part that decides it."""
        parts = []
        for part in term.parts:
            parts.append(self.node(part, point))
            if self.at(part, point) == (term.operator == "or"):
                break
        return parts[0] if len(parts) == 1 and term.operator != "not" else Node(term.operator, tuple(parts))

    def _sweep(self, term: graph.Reduction, point: Point) -> Sweep:
        values, counts = (np.array(self.along(part, term.axis, point)) for part in (term.of, term.where))
        scores = {"max": values, "min": -values, "sum": 0 * values - abs(np.arange(len(values)) - 0.6 * len(values))}[
            term.operator
        ]
        scores = np.where(counts == 0, -np.inf, scores)
        # A pick takes the last of equals. Otherwise the farthest is the most telling: a body's foot, not its crest.
        row = int(scores.argmax())  # An unknown point counts as the greatest.
        if not np.isnan(scores[row]):
            tied = equals("max", scores, scores[row])
            places = self.along(self.graph.quantities[term.axis].term, term.axis)
            row = int(np.where(tied, range(len(tied)) if term in self._picked else places, -np.inf).argmax())
        return Sweep(term, point, row, self)

    def _pick(self, term: graph.Pick, point: Point) -> Node:
        name = next(name for name, quantity in self.graph.quantities.items() if quantity.term is term.at)
        extreme = self.line(name, point)
        assert extreme.expression is not None
        picked = self.node(term.of, (*point, (term.at.axis, extreme.expression.datum.row)))
        return after(picked, Node("line", datum=extreme))

    def _index(self, values: Any, point: Point) -> float:
        index = [0] * np.ndim(values)
        for axis, number in point:
            dimension = -1 - self.graph.slots.get(axis, 1)
            if len(index) >= -dimension and values.shape[dimension] > 1:
                index[dimension] = number
        return float(values[tuple(index)] if index else values)


def after(node: Node, *earlier: Node) -> Node:
    """The same, with lines that have to be read before any of its own."""
    if node.kind == "line":
        return node._replace(parts=tuple(dict.fromkeys((*earlier, *node.parts))))
    return node.rebuilt(lambda part: after(part, *earlier))


def joined(near: Source, far: Source) -> Source:
    return Source(near.clause or far.clause, near.assumed or far.assumed)
