"""A profile's rules apart from any design: each with its expressions, resolved, and where it comes from."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..engine.program import Profile
from ..engine.trees import Node
from ..language import graph
from ..language.graph import Check, LookupTable, Quantity, Source, Term, word_code
from ..language.reach import parts_of
from ..language.units import NO_UNIT, Unit
from ..problems import Place
from ..wording import Text, say

RuleKind = Literal["limit", "table", "formula", "input", "check"]


class Provision(NamedTuple):
    """One line of a definition: an outcome, perhaps under a condition. Names are nodes of the kind `name`."""

    role: Text | None
    outcome: Node | Text
    when: Node | None = None
    source: Source = Source()


class Definition(NamedTuple):
    kind: RuleKind
    name: str
    rule: Quantity | LookupTable | Check
    label: Text
    lines: tuple[Provision, ...]

    @property
    def place(self) -> Place:
        return self.rule.place

    @property
    def essence(self) -> object:
        """Equal for two that compute alike."""
        if isinstance(self.rule, LookupTable):
            return self.rule.written, self.rule.interpolate
        return tuple(
            (role, None if isinstance(then, Text) else _bare(then), when and _bare(when))
            for role, then, when, _ in self.lines
        )


class Named(NamedTuple):
    name: str
    quantity: Quantity


def definitions(profile: Profile, structure: str) -> dict[tuple[bool, str], Definition]:
    """By whether it is a check, and its name. What only a report needs is left out."""
    plain = profile.program(structure).graph
    reader = _Reader(plain, profile.trees(structure))
    found = [reader.quantity(name) for name in plain.quantities]
    found += [Definition("table", name, table, table.label, ()) for name, table in plain.tables.items()]
    found += [reader.check(name) for name in plain.checks]
    return {(one.kind == "check", one.name): one for one in found}


def owner_of(place: Place, profile: Profile) -> str:
    """The id of the profile that a line belongs to."""
    owners = (layer.owner for layer in profile.stack.layers if any(str(path) == place.file for path in layer.files))
    return next(owners, "") or "formulas"


def _bare(node: Node) -> object:
    datum = node.datum.name if node.kind == "name" else f"{node.datum[0]:.12g}" if node.kind == "number" else node.datum
    return node.kind, datum, *map(_bare, node.parts)


class _Reader:
    def __init__(self, linked: graph.Graph, trees: dict[str, Node]) -> None:
        self.graph, self.trees = linked, trees
        self.words = {word_code(word): word for one in self.graph.quantities.values() for word in one.words or ()}

    def quantity(self, name: str) -> Definition:
        quantity = self.graph.quantities[name]
        term, kind = quantity.term, self._kind(quantity)
        if isinstance(term, graph.Input):
            role = say("authoring.default" if isinstance(term.default, graph.Cases) else "authoring.absent")
            lines = [line._replace(role=role) for line in self._lines(term.default, quantity)] if term.default else []
        else:
            lines = list(self._lines(term, quantity))
        return Definition(kind, name, quantity, quantity.label, tuple(lines))

    def check(self, name: str) -> Definition:
        check = self.graph.checks[name]
        lines = (
            []
            if isinstance(check.when, graph.Constant)
            else [Provision(say("authoring.applies"), self.node(check.when))]
        )
        if check.unread:
            lines.append(Provision(say("authoring.applies"), say("authoring.if_unread", keys=", ".join(check.unread))))
        if check.unless_shown:
            lines.append(Provision(say("results.review"), say("results.declared"), self.node(check.unless_shown)))
        for when, status, reason in check.overrides:
            lines.append(Provision(say(f"results.{status}"), reason, self._condition(when)))
        if not (isinstance(check.require, graph.Constant) and check.overrides):
            role = (
                "authoring.refuses"
                if check.refuses
                else "authoring.advises"
                if check.level == "advice"
                else "authoring.presumes"
                if check.miss_is_unknown
                else "authoring.requires"
            )
            lines.append(Provision(say(role), self.node(check.require, truth=True)))
        return Definition("check", name, check, check.full_label, tuple(lines))

    def node(self, term: Term, unit: Unit = NO_UNIT, truth: bool = False) -> Node:
        def call(name: str, *parts: Term) -> Node:
            return Node("call", tuple(self.node(part, unit) for part in parts), name)

        match term:
            case graph.Constant(value=value) if truth or value in self.words:
                return Node("truth", datum=value) if truth else Node("word", datum=self.words[value])
            case graph.Constant():
                return Node("number", datum=(term.value, unit))
            case graph.Reference():
                return Node("name", datum=Named(term.name, self.graph.quantities[term.name]))
            case graph.Formula():
                return self.trees[term.text].filled([self.node(operand) for operand in term.operands])
            case graph.Comparison():
                return Node("compare", (self.node(term.left), self.node(term.right)), (term.relation, 1))
            case graph.Logic():
                parts = tuple(self.node(part, truth=True) for part in term.parts)
                return parts[0] if len(parts) == 1 and term.operator != "not" else Node(term.operator, parts)
            case graph.Given():
                return Node("given", datum=term.keys)
            case graph.Stated():
                return Node("call", (Node("word", datum=", ".join(term.hazards)),), "stated")
            case graph.Lookup():
                return Node("call", tuple(map(self.node, term.keys)), f"{term.table}.{term.column or 'has_row'}")
            case graph.Axis():
                return (
                    call("from_to_step" if term.span else "points", *term.span, *term.points)
                    if term.span or term.points
                    else Node("word", datum="1, 2, …")
                )
            case graph.Reduction():
                where = () if isinstance(term.where, graph.Constant) else (term.where,)
                return call(f"{term.operator}_over", term.of, graph.Reference(term.axis), *where)
            case graph.Pick():
                return call("pick_at", term.of, self._name_of(term.at))
            case graph.Output():
                return (
                    call("pick_at", term.of, self._name_of(term.kernel))
                    if term.of
                    else call(f"output.{term.name}", self._name_of(term.kernel))
                )
        assert isinstance(term, graph.Kernel)
        return Node("call", tuple(map(self.node, parts_of(term))), f"kernel.{term.name}")

    def _kind(self, quantity: Quantity) -> RuleKind:
        term = quantity.term
        outcomes = [branch.then for branch in term.branches] if isinstance(term, graph.Cases) else [term]
        is_limit = all(isinstance(one, graph.Constant) for one in outcomes) and any(quantity.source)
        return "input" if isinstance(term, graph.Input) else "limit" if is_limit else "formula"

    def _lines(self, term: Term, quantity: Quantity) -> Iterator[Provision]:
        if isinstance(term, graph.Least | graph.Total):
            role = say("authoring.at_most" if isinstance(term, graph.Least) else "authoring.plus")
            for when, then, _ in term.branches:
                yield Provision(role, self.node(then, quantity.unit), self._condition(when))
            return
        if not isinstance(term, graph.Cases):
            yield Provision(None, self.node(term, quantity.unit, quantity.truth))
            return
        for when, then, source in term.branches:
            if isinstance(then, graph.Unknown):
                why = then.reason or say("results.lacks", keys=", ".join(then.needs))
                yield Provision(say("results.unknown"), why, self._condition(when), source)
            else:
                yield Provision(None, self.node(then, quantity.unit, quantity.truth), self._condition(when), source)

    def _condition(self, when: Term) -> Node | None:
        return None if isinstance(when, graph.Constant) and when.value == 1 else self.node(when, truth=True)

    def _name_of(self, term: Term) -> graph.Reference:
        return graph.Reference(next(name for name, one in self.graph.quantities.items() if one.term is term))
