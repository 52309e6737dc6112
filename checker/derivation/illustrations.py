"""An exhibit with the figures of one design."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..language import exhibits
from ..language.exhibits import Exhibit, Shape
from ..language.graph import Quantity, Reduction
from ..wording import Text
from .totals import Totals
from .trace import Line, Point, Tracer

Position = tuple[float, float]


class Mark(NamedTuple):
    shape: Shape
    points: list[Position]
    shows: list[Line]


class Drawing(NamedTuple):
    label: Text
    marks: list[Mark]
    depth: int = 0  # 1 if it is of a load case or a table, and 2 if of a member, which are drawn smaller


class Curve(NamedTuple):
    label: Text
    across: Quantity
    up: Quantity
    points: list[Position]
    extreme: Position


Illustration = Drawing | Curve


def illustrate(exhibit: Exhibit, tracer: Tracer) -> list[Illustration]:
    """Nothing if it does not apply, or if too little is known to show it."""
    if tracer.at(exhibit.when, ()) != 1:
        return []
    match exhibit.content:
        case exhibits.Layers(layers):
            marks = [[mark for shape in layer for mark in _marks(shape, tracer)] for layer in layers]
            depth = len(exhibit.within) if any(mark.shape.style == "concrete" for mark in marks[0]) else 0
            return [Drawing(exhibit.label, [mark for layer in marks for mark in layer], depth)] if marks[-1] else []
        case exhibits.Plot(name) if curve := _curve(exhibit.label, name, tracer):
            return [curve]
    return []


def diagram(table: exhibits.SummaryTable, filled: Totals, tracer: Tracer) -> Drawing:
    """A member's note that says nothing else bears the number of its row."""
    assert table.diagram
    shapes = [shape for layer in table.diagram.layers for shape in layer]
    for row in table.rows:
        if number := filled.numbers.get(row.member):
            for shape in row.shapes:
                is_blank = shape.kind == "note" and not (shape.label or shape.shows)
                shapes.append(shape._replace(label=Text.same(number)) if is_blank else shape)
    return Drawing(filled.label, [mark for shape in shapes for mark in _marks(shape, tracer)], 1)


def looks(illustration: Illustration) -> object:
    """Equal for two that would print alike, though each load case draws its own."""
    if isinstance(illustration, Drawing):
        marks = [(mark.shape.kind, mark.points, [line.value for line in mark.shows]) for mark in illustration.marks]
        return illustration.label, marks
    return illustration.label, illustration.points


def _marks(shape: Shape, tracer: Tracer) -> Iterator[Mark]:
    """Along an axis, a line of one point joins that point's places. Any other shape is repeated."""
    if 1 not in (tracer.along(shape.when, shape.over) if shape.over else [tracer.at(shape.when, ())]):
        return
    count = len(tracer.along(shape.when, shape.over)) if shape.over else 1
    places: list[Point] = [((shape.over, index),) if shape.over else () for index in range(count)]
    copies = [_points(shape, place, tracer) for place in places]
    if shape.kind == "line" and len(shape.points) == 1 and not shape.line:
        along = tracer.along(tracer.graph.quantities[shape.over].term, shape.over)
        copies = [[points[0] for _, points in sorted(zip(along, copies, strict=True))]]
    for place, points in zip(places, copies, strict=False):
        shows = [tracer.value(name, place) for name in shape.shows]
        if (
            points
            and tracer.at(shape.when, place) == 1
            and not math.isnan(sum(x + y for x, y in points) + sum(line.value for line in shows[:1]))
        ):
            yield Mark(shape, points, shows)


def _points(shape: Shape, place: Point, tracer: Tracer) -> list[Position]:
    own = [(tracer.at(x, place), tracer.at(y, place)) for x, y in shape.points]
    if not shape.line:
        return own
    polyline = tracer.value(shape.line, place).polyline
    return [] if polyline is None else [*map(tuple, polyline.T.tolist()), *own]


def _curve(label: Text, name: str, tracer: Tracer) -> Curve | None:
    extreme = tracer.graph.quantities[name]
    term = extreme.term
    assert isinstance(term, Reduction)
    axis = tracer.graph.quantities[term.axis]
    xs, ys, counted = (tracer.along(part, term.axis) for part in (axis.term, term.of, term.where))
    every = [(axis.unit.show(x), extreme.unit.show(y)) for x, y in zip(xs, ys, strict=True)]
    points = [point for point, counts in zip(every, counted, strict=True) if counts == 1]
    if math.isnan(tracer.at(term, ())) or len(set(points)) < 2:
        return None
    # Of equal points, the one that the working follows.
    return Curve(label, axis, extreme, sorted(points), every[tracer.node(term).datum.row])
