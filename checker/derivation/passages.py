"""What a calculation is made of, in the order in which it is read."""

from typing import NamedTuple

from ..engine.trees import Node
from ..language.graph import Check
from ..wording import Text
from .illustrations import Illustration
from .result import Item
from .sweeps import SweepTable
from .totals import Totals
from .trace import Line


class Title(NamedTuple):
    text: Text
    level: int


class Judgement(NamedTuple):
    item: Item
    check: Check
    sides: tuple[Node, ...]  # the value and its limit, if the item has both
    grounds: list[Node]  # otherwise, the comparisons that settled it
    shows: list[Node]
    facts: tuple[Line, ...] = ()  # and the choices and flags
    state: Text | None = None  # which, unless it is the design as it is given
    step: Line | None = None  # its value, if that is worked in the same line

    def nodes(self) -> list[Node]:
        """The value comes last, so that its step may run on into the verdict."""
        return [*self.sides[1:], *self.grounds, *self.shows, *self.sides[:1]]


class Recalled(NamedTuple):
    """Results that were worked further up."""

    lines: list[Line]


class Tabulated(NamedTuple):
    """A value that stands in the row of this number."""

    line: Line
    number: str


class InState(NamedTuple):
    """The steps that follow are of this state, or with None of the design as it is given."""

    label: Text | None


Passage = Title | InState | Line | Recalled | Tabulated | SweepTable | Totals | Judgement | Illustration
