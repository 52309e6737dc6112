"""The rules for one structure under one profile, with every block placed and every name resolved.

A quantity is defined by a term. Terms compare by identity, so that the evaluator can remember them cheaply.
"""

import zlib
from typing import Literal, NamedTuple

from ..problems import Place
from ..wording import Text, say
from .units import Unit

Relation = Literal["<", "<=", ">", ">=", "==", "!="]
InputForm = Literal["number", "batter", "slope", "choice", "flag", "list", "line"]
Level = Literal["mandatory", "advice", "review"]

MAX_POINTS = 1000  # along one axis


def word_code(word: str) -> float:
    """The number that stands for a category in an array, so that one array type serves every value."""
    return float(zlib.crc32(word.encode()) >> 4)


class Source(NamedTuple):
    """Why a rule is as it is: a clause of the standard, a stated assumption, or both."""

    clause: str = ""
    assumed: Text | None = None


class Term:
    """Plain classes rather than dataclasses: defining those costs a tenth of a warm check."""

    __slots__: tuple[str, ...] = ()


class Constant(Term):
    __slots__ = ("value",)

    def __init__(self, value: float) -> None:
        self.value = value


class Reference(Term):
    __slots__ = ("name",)

    def __init__(self, name: str) -> None:
        self.name = name


class Formula(Term):
    """Arithmetic as its author wrote it. The operands are its names, in order of first appearance."""

    __slots__ = ("operands", "text")

    def __init__(self, text: str, operands: tuple[Reference, ...]) -> None:
        self.text, self.operands = text, operands


class Comparison(Term):
    __slots__ = ("left", "relation", "right")

    def __init__(self, left: Term, relation: Relation, right: Term) -> None:
        self.left, self.relation, self.right = left, relation, right


class Logic(Term):
    __slots__ = ("operator", "parts")

    def __init__(self, operator: Literal["and", "or", "not"], parts: tuple[Term, ...]) -> None:
        self.operator, self.parts = operator, parts


class Given(Term):
    """Whether the design gives any of these inputs. Of one member of a list, it answers for each entry."""

    __slots__ = ("keys",)

    def __init__(self, keys: tuple[str, ...]) -> None:
        self.keys = keys


class Hazard(NamedTuple):
    """When an input tells of danger. One that is given as not known always does."""

    when: Term
    given: Given | None  # None if it may tell of danger by what its absence means


class Stated(Term):
    """Whether any of these inputs tells of danger. Like `Given`, it asks without taking a value."""

    __slots__ = ("hazards",)

    def __init__(self, hazards: dict[str, Hazard]) -> None:
        self.hazards = hazards


class Input(Term):
    __slots__ = ("default", "key")

    def __init__(self, key: str, default: Term | None) -> None:
        self.key, self.default = key, default


class Unknown(Term):
    """No value: the method does not hold here, or it needs the named inputs."""

    __slots__ = ("needs", "reason")

    def __init__(self, reason: Text | None, needs: tuple[str, ...] = ()) -> None:
        self.reason, self.needs = reason, needs


class Branch(NamedTuple):
    when: Term
    then: Term
    source: Source


class Cases(Term):
    __slots__ = ("branches",)

    def __init__(self, branches: tuple[Branch, ...]) -> None:
        self.branches = branches


class Least(Term):
    """The least of the branches whose condition holds. Unknown if none does, or if any may."""

    __slots__ = ("branches",)

    def __init__(self, branches: tuple[Branch, ...]) -> None:
        self.branches = branches


class Total(Term):
    """The sum of the branches whose condition holds, one for each member of a collection."""

    __slots__ = ("branches",)

    def __init__(self, branches: tuple[Branch, ...]) -> None:
        self.branches = branches


class Lookup(Term):
    """A table's cell. With no column, whether the table has a row for the keys."""

    __slots__ = ("column", "keys", "table")

    def __init__(self, table: str, column: str | None, keys: tuple[Term, ...]) -> None:
        self.table, self.column, self.keys = table, column, keys


class Peak(NamedTuple):
    """By the names of quantities: about where along an axis its one maximum lies, and on what condition."""

    at: str
    when: str


class Axis(Term):
    """Points from a start to an end by a step, the end included, and then any listed points.

    With neither, it numbers the entries of the list that a design gives under its name.
    """

    __slots__ = ("name", "peak", "points", "span")

    def __init__(self, name: str, span: tuple[Term, ...], points: tuple[Term, ...], peak: Peak | None = None) -> None:
        self.name, self.span, self.points, self.peak = name, span, points, peak


class Reduction(Term):
    __slots__ = ("axis", "of", "operator", "where")

    def __init__(self, operator: str, of: Term, axis: str, where: Term) -> None:
        self.operator, self.of, self.axis, self.where = operator, of, axis, where


class Pick(Term):
    """A value at the point of an axis where a maximum or minimum was found."""

    __slots__ = ("at", "of")

    def __init__(self, of: Term, at: Reduction) -> None:
        self.of, self.at = of, at


class Kernel(Term):
    """Geometry worked out in Python. Its own value is whether it found a result.

    `names` are quantities that it evaluates by itself, on rows of its own making.
    """

    __slots__ = ("arguments", "axis", "name", "names")

    def __init__(self, name: str, arguments: dict[str, tuple[Term, ...]], names: dict[str, str], axis: str) -> None:
        self.name, self.arguments, self.names, self.axis = name, arguments, names, axis


class Output(Term):
    """One of a kernel's results. With `of`, that result numbers a list's entries, and this is `of` at each."""

    __slots__ = ("kernel", "name", "of", "over")

    def __init__(self, kernel: Kernel, name: str, of: Term | None = None, over: str = "") -> None:
        self.kernel, self.name, self.of, self.over = kernel, name, of, over


class Interval(NamedTuple):
    """A table's cell for a numeric key, as the comparisons that the key must meet."""

    bounds: tuple[tuple[Relation, float], ...]


class LookupTable(NamedTuple):
    label: Text
    source: Source
    keys: tuple[tuple[Interval | frozenset[float], ...], ...]  # one tuple for each row
    columns: dict[str, tuple[float, ...]]  # NaN is a blank cell
    interpolate: bool
    units: dict[str, Unit]  # of the columns of numbers
    written: tuple[tuple[str, ...], ...]  # its headings, then its rows
    place: Place


class Quantity(NamedTuple):
    label: Text
    symbol: str
    unit: Unit
    words: tuple[str, ...] | None  # the categories it can take; None for a number or a truth
    truth: bool
    axes: frozenset[str]
    term: Term
    source: Source
    place: Place
    is_polyline: bool = False  # an input whose number stands for a polyline
    in_words: Text | None = None  # what a report says in place of its working
    mark: str = ""  # what its placement adds to its symbol, where a report has to tell it from others
    within: tuple[Text, ...] = ()  # the labels of the placements around it, with which its own begins


class Field(NamedTuple):
    """What a design may give for an input."""

    label: Text
    help: Text | None
    form: InputForm
    unit: Unit
    least: float
    most: float
    choices: dict[str, Text]
    within: str = ""  # the list of which each entry has this input
    means_none: bool = False  # whether leaving it out says that there is none, rather than that it is unknown
    step: float = 0  # between the values that can be built; 0 if the rules name none
    more_is_cheaper: bool = False  # as of a spacing
    hazard: str | None = None  # load, water, slope, weakness, duty or none; None if it does not say
    worse: str | tuple[str, ...] | None = None  # higher, lower, neither, or its words from best to worst
    is_read: bool = False  # whether any rule reads its value
    key: str = ""
    runs: bool = False  # whether, in an application, a range of it is a run along the wall
    supplied: tuple[str, ...] = ()  # the values of another section, of which the first that it has stands for this

    @property
    def unknown_differs(self) -> bool:
        """Whether "not known" is not the same as left out. An unknown water level is not a dry one.

        A strength that is not known has simply not been tested.
        """
        return self.means_none or self.hazard not in (None, "none", "weakness")


class Override(NamedTuple):
    """A circumstance that settles a check without its comparison."""

    when: Term
    status: str
    reason: Text


class Away(NamedTuple):
    """A load that is not always there: where `when` holds, its quantities may be 0 or false instead."""

    label: Text  # of the state without it
    when: Term
    names: tuple[str, ...]
    spared: tuple[str, ...]  # the placements whose checks it cannot help
    entry: tuple[str, int] | None = None  # a list and a number, if it is of that entry alone


class Check(NamedTuple):
    group: Text | None  # the outermost placed block, such as a load case
    member: Text | None  # the next within it, with which the label begins
    label: Text
    level: Level
    when: Term
    overrides: tuple[Override, ...]
    require: Term
    comparisons: tuple[Comparison, ...]  # `require` with the value on the left: two for a range, none for a truth
    unit: Unit
    reason: Text | None
    shows: tuple[str, ...]
    source: Source
    refuses: str | None  # the input to blame, where failing means that the design is impossible
    place: Place
    miss_is_unknown: bool = False  # It tests whether a method holds or two inputs agree, so a miss shows no failure.
    unless_shown: Reference | None = None  # the input that declares it shown elsewhere, if it is unknown here
    unread: tuple[str, ...] = ()  # It applies only where one of these hazards went unread.
    about: tuple[str, ...] = ()  # the inputs that a person looks at for it, though it consults none of them
    reads: frozenset[str] = frozenset()  # the hazards that it can take
    aways: tuple[Away, ...] = ()  # the loads that it is tried with and without

    @property
    def miss(self) -> str:
        """The status of a requirement that is not met."""
        return "warn" if self.level == "advice" else "unknown" if self.miss_is_unknown else "fail"

    @property
    def terms(self) -> tuple[Term, ...]:
        """All that its outcome can rest on."""
        return self.when, self.require, *(override.when for override in self.overrides)

    @property
    def is_off(self) -> bool:
        """Whether it, or the block that it is in, has `when: false`."""
        return any(isinstance(part, Constant) and part.value == 0 for part in getattr(self.when, "parts", ()))

    @property
    def full_label(self) -> Text:
        return say("results.grouped", group=self.group, label=self.label) if self.group else self.label

    @property
    def cited(self) -> Text:
        return Text.same(self.source.clause) if self.source.clause else say("results.assumed")


class Dismissal(NamedTuple):
    """Why some hazards need no calculation."""

    keys: tuple[str, ...]
    when: Term
    reason: Text
    clause: str


class LawException(NamedTuple):
    """Where a worse value, an absence or a centimetre may change a result as the third law of a pass forbids."""

    name: str
    inputs: tuple[str, ...]  # patterns
    items: tuple[str, ...]
    ways: tuple[str, ...]
    when: Term
    at: Term | None  # what has to change between the two designs
    source: Source


class ChosenMethod(NamedTuple):
    title: Text
    choices: dict[str, Text]
    named_by: tuple[str, ...]  # quantities, whose words are among those choices
    source: Source
    files: frozenset[str]  # A design follows the method if it uses a rule from one of these.


class Concern(NamedTuple):
    """A reason to visit a wall, and its weight."""

    label: Text
    when: Term
    points: Term
    failing: tuple[str, ...]  # patterns of items
    shows: tuple[str, ...]


class Graph(NamedTuple):
    structure: str
    title: Text
    example: dict[str, str]
    fields: dict[str, Field]
    quantities: dict[str, Quantity]
    tables: dict[str, LookupTable]
    checks: dict[str, Check]
    slots: dict[str, int]  # the array dimension of each axis, counted back from the rows
    formulas: frozenset[str]
    notices: tuple[Text, ...]
    moved: dict[str, str]  # today's name of each quantity that is also listed under a former one
    hazards: dict[str, Hazard]
    hazards_under: dict[str, frozenset[str]]  # those that each quantity can take, if any
    dismissals: dict[str, Dismissal]
    exceptions: tuple[LawException, ...]  # empty unless linked for a report
    methods: dict[str, ChosenMethod]
    concerns: dict[str, Concern]


def most_points(axis: Term, fields: dict[str, Field]) -> float:
    """How long an axis can be, as far as the rules alone tell."""
    assert isinstance(axis, Axis)
    if not (axis.span or axis.points):
        return fields[axis.name].most
    fixed = [part.value for part in axis.span if isinstance(part, Constant)]
    if len(fixed) < len(axis.span):
        return MAX_POINTS
    return len(axis.points) + (round((fixed[1] - fixed[0]) / fixed[2]) + 1 if fixed else 0)
