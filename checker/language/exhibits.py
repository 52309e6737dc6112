"""What a report shows beside the checks: topics of working, tables, figures and plots; and what mending may change.

None affects a verdict.
"""

from typing import NamedTuple

from ..wording import Text
from .graph import Check, Term
from .units import Unit

MOST_IN_PLACE = 14  # names in a formula that has no symbol, and so is written out within those that use it


class Shape(NamedTuple):
    kind: str  # polygon, line, dimension, arrow, pressure, angle, gradients, note or spot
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


class Statement(NamedTuple):
    """A sentence on how the structure is checked."""

    text: Text


class Column(NamedTuple):
    label: Text
    unit: Unit
    total: Term | None  # what it adds up to
    is_worked: bool  # as opposed to plain from its row or from the diagram
    beside: int | None  # the column without whose value it says nothing, as an arm without a force


class Row(NamedTuple):
    label: Text
    when: Term
    cells: tuple[Term | None, ...]
    member: str  # the placement that it stands for, if any
    over: str  # a list, for each of whose entries it is repeated
    shapes: tuple[Shape, ...]  # the member's, if the table has a diagram
    is_worked: bool


class SummaryTable(NamedTuple):
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    diagram: Layers | None  # what is drawn beneath the members' own shapes


class Variation(NamedTuple):
    """An input that mending may change: by steps over a span, or among listed values."""

    key: str
    span: tuple[Term, ...]  # from, to and step
    among: tuple[str, ...]


class Proportion(NamedTuple):
    """What a mended design keeps to, if the given one does."""

    holds: Term


class Objective(NamedTuple):
    """What mending makes least, and the quantities to give with each design."""

    cost: str
    shows: tuple[str, ...]
    assumed: Text | None


Content = Layers | Plot | Topic | SummaryTable | Statement | Variation | Proportion | Objective


class Exhibit(NamedTuple):
    within: tuple[Text, ...]  # the load case and the member, as far as it has them
    label: Text
    when: Term
    content: Content

    @property
    def group(self) -> Text | None:
        return self.within[0] if self.within else None


Outline = dict[str, Check | Exhibit]  # in the order of a report
