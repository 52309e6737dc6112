"""An expression's syntax to a term of the graph, with its names resolved and its kinds and units checked."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, Protocol

from ..problems import Fault, Place, suggestion
from ..wording import Text, say
from . import expression as syntax
from .dimensions import common, dimension_of
from .entries import Written
from .graph import (
    Comparison,
    Constant,
    Field,
    Formula,
    Given,
    Hazard,
    Logic,
    Lookup,
    Quantity,
    Reference,
    Stated,
    Term,
    word_code,
)
from .names import Scope
from .tables import ColumnKind, ReadTable
from .units import NO_UNIT, PLAIN, Dimension, Unit

HAS_ROW = "has_row"


class Typed(NamedTuple):
    term: Term
    kind: Literal["number", "truth", "word"]
    dimension: Dimension | None = None  # None fits any unit
    words: tuple[str, ...] = ()
    axes: frozenset[str] = frozenset()


class Names(Protocol):
    """What the linker knows about a name as written in a scope."""

    formulas: set[str]
    fields: dict[str, Field]
    sought: dict[tuple[str, int], set[str]]  # the categories that each key of a table can be looked up by

    def quantity(self, name: str, scope: Scope) -> tuple[str, Quantity]: ...
    def has(self, full: str) -> bool: ...
    def table(self, name: str, scope: Scope) -> tuple[str, ReadTable]: ...
    def later(self, name: str, scope: Scope) -> str: ...
    def inputs(self, name: str, scope: Scope) -> tuple[str, ...]: ...
    def hazards_named(self, written: Written) -> tuple[str, ...]: ...
    def inputs_named(self, written: Written) -> tuple[str, ...]: ...
    def members(self, name: str, scope: Scope) -> list["Member"]: ...
    def hazard(self, key: str) -> Hazard: ...


class Member(NamedTuple):
    """A placement in a collection."""

    name: str
    label: Text
    when: Term
    over: str = ""  # the list for each of whose entries it stands


ALWAYS = Typed(Constant(1.0), "truth")


def axes_of(parts: Iterable[Typed]) -> frozenset[str]:
    return frozenset().union(*(part.axes for part in parts))


def expect(typed: Typed, kind: str) -> Typed:
    if typed.kind != kind:
        raise Fault("rules.wrong_kind", expected=say(f"rules.kind_{kind}"), found=say(f"rules.kind_{typed.kind}"))
    return typed


def alike(term: Term, parts: list[Typed]) -> Typed:
    """The type of a term that takes the value of any one of its parts."""
    for part in parts:
        expect(part, parts[0].kind)
    words = tuple(dict.fromkeys(word for part in parts for word in part.words))
    return Typed(term, parts[0].kind, common(part.dimension for part in parts), words, axes_of(parts))


def typed_as(term: Term, quantity: Quantity) -> Typed:
    if quantity.words is not None:
        return Typed(term, "word", None, quantity.words, quantity.axes)
    if quantity.truth:
        return Typed(term, "truth", axes=quantity.axes)
    return Typed(term, "number", quantity.unit.dimension, axes=quantity.axes)


def word(text: str) -> Typed:
    return Typed(Constant(word_code(text)), "word", words=(text,))


class Terms:
    """Builds the terms of expressions written in one scope. For a member of a collection, its own names come first."""

    def __init__(self, names: Names, scope: Scope, member: str = "") -> None:
        self.names, self.scope, self.member = names, scope, member

    def read(self, text: str, unit: Unit = NO_UNIT) -> Typed:
        """An expression. One that is only a number is taken to be in `unit`."""
        parsed = syntax.parse(text)
        if isinstance(parsed, syntax.Arithmetic) and (number := syntax.literal(parsed.tree)) is not None:
            return Typed(Constant(number * unit.scale), "number", unit.dimension if number else None)
        return self.build(parsed)

    def condition(self, text: str) -> Typed:
        return expect(self.read(text), "truth")

    def build(self, parsed: syntax.Syntax) -> Typed:
        match parsed:
            case syntax.Arithmetic():
                return self._arithmetic(parsed)
            case syntax.Word():
                return word(parsed.word)
            case syntax.Truth():
                return Typed(Constant(float(parsed.value)), "truth")
            case syntax.Compare():
                return self._comparison(parsed)
            case syntax.Connective():
                parts = [expect(self.build(part), "truth") for part in parsed.parts]
                return Typed(Logic(parsed.operator, tuple(part.term for part in parts)), "truth", axes=axes_of(parts))
            case syntax.IsGiven():
                keys = self.names.inputs(parsed.name, self.scope)
                within = self.names.fields[keys[0]].within if len(keys) == 1 else ""
                return Typed(Given(keys), "truth", axes=frozenset(filter(None, [within])))
            case syntax.IsStated():
                keys = self.names.hazards_named(Written([parsed.name], Place(), self.scope))
                return Typed(Stated({key: self.names.hazard(key) for key in keys}), "truth")
            case syntax.TableCall():
                return self._lookup(parsed)

    def _arithmetic(self, parsed: syntax.Arithmetic) -> Typed:
        found = [self._quantity(name) for name in parsed.names]
        references = tuple(Reference(name) for name, _ in found)
        parts = [typed_as(reference, quantity) for reference, (_, quantity) in zip(references, found, strict=True)]
        if parsed.tree.is_Symbol:
            return parts[0]
        dimensions = tuple(expect(part, "number").dimension or PLAIN for part in parts)
        self.names.formulas.add(parsed.text)
        dimension = dimension_of(parsed.text, dimensions)
        return Typed(Formula(parsed.text, references), "number", dimension, axes=axes_of(parts))

    def _quantity(self, name: str) -> tuple[str, Quantity]:
        is_own = self.member and self.names.has(f"{self.member}.{name}")
        return self.names.quantity(name, self.scope._replace(path=self.member) if is_own else self.scope)

    def _comparison(self, parsed: syntax.Compare) -> Typed:
        left = self.build(parsed.left)
        try:
            right = self.build(parsed.right)
        except Fault:
            if isinstance(parsed.right, syntax.Arithmetic) and parsed.right.text in left.words:
                raise Fault("rules.unquoted_word", word=parsed.right.text) from None
            raise
        both = alike(left.term, [left, right])
        if parsed.relation not in ("==", "!="):
            expect(both, "number")
        if both.kind == "word":
            _require_shared(right.words, left.words)
        return Typed(Comparison(left.term, parsed.relation, right.term), "truth", axes=both.axes)

    def _lookup(self, parsed: syntax.TableCall) -> Typed:
        written, _, column = parsed.name.rpartition(".")
        name, table = self.names.table(written, self.scope)
        if column != HAS_ROW and column not in table.columns:
            raise Fault("rules.unknown_name", name=parsed.name, hint=suggestion(column, table.columns))
        if len(parsed.keys) != len(table.keys):
            raise Fault("rules.arguments", name=parsed.name, count=len(table.keys))
        keys = [self.build(key) for key in parsed.keys]
        for position, (key, heading) in enumerate(zip(keys, table.keys, strict=True)):
            alike(key.term, [_cell(key.term, heading), key])
            if heading.words:
                _require_shared(key.words, heading.words)
                self.names.sought.setdefault((name, position), set()).update(key.words)
        term = Lookup(name, None if column == HAS_ROW else column, tuple(key.term for key in keys))
        typed = Typed(term, "truth") if column == HAS_ROW else _cell(term, table.columns[column])
        return typed._replace(axes=axes_of(keys))


def _cell(term: Term, heading: ColumnKind) -> Typed:
    if heading.words is None:
        return Typed(term, "number", heading.unit.dimension)
    return Typed(term, "word", words=heading.words)


def _require_shared(words: tuple[str, ...], known: tuple[str, ...]) -> None:
    """A misspelt category would make a condition that is never true."""
    if set(words).isdisjoint(known):
        raise Fault("rules.not_among", value=", ".join(words), known=", ".join(known))
