"""What a report shows beside the checks: topics of working, tables, figures and plots. None affects a verdict."""

from typing import NamedTuple

from ..wording import Text
from .graph import Check, Term
from .units import Unit


class Shape(NamedTuple):
    kind: str  # polygon, line, dimension, arrow, note or spot
    when: Term
    line: str  # an input whose points come first, if any
    points: tuple[tuple[Term, Term], ...]
    over: str  # an axis along which each point is repeated, if any
    style: str
    side: str
    label: Text | None
    shows: tuple[str, ...]


class Layers(NamedTuple):
    """Shapes to one scale, in the groups that the figure lists. It is drawn only if the last group has something."""

    layers: tuple[tuple[Shape, ...], ...]


class Plot(NamedTuple):
    """What the maximum or minimum of this name was taken from, against its axis."""

    extreme: str


class Topic(NamedTuple):
    """Quantities whose working belongs under one heading."""

    names: tuple[str, ...]


class Row(NamedTuple):
    label: Text
    when: Term
    cells: tuple[Term | None, ...]
    member: str  # the placement that it stands for, if any
    over: str  # a list, for each of whose entries it is repeated
    shapes: tuple[Shape, ...]  # the member's, if the table has a diagram


class SummaryTable(NamedTuple):
    columns: tuple[tuple[Text, Unit], ...]
    totals: tuple[Term | None, ...]  # what each column adds up to
    rows: tuple[Row, ...]
    diagram: Layers | None  # what is drawn beneath the members' own shapes


class Exhibit(NamedTuple):
    group: Text | None
    label: Text
    when: Term
    content: Layers | Plot | Topic | SummaryTable


Outline = dict[str, Check | Exhibit]  # in the order of a report
