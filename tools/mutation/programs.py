"""Compiled programs that know which expression each term came from, so that a mutant is a patch in memory."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple
from unittest.mock import patch

from yoheki.engine.codegen import numpy_code
from yoheki.engine.program import Profile, Program
from yoheki.language import graph
from yoheki.language.graph import Term
from yoheki.language.link import link
from yoheki.language.linker import Linker
from yoheki.language.reach import parts_of
from yoheki.language.rulebook import Rulebook
from yoheki.language.terms import Terms, Typed
from yoheki.language.units import NO_UNIT, Unit
from yoheki.problems import Fault

from .mutants import OPPOSITE, Expression, Mutant

_read = Terms.read


class Reading(NamedTuple):
    """An expression as compiled in one place. That of a block is compiled once for each placement."""

    terms: Terms
    unit: Unit
    typed: Typed


class Edit(NamedTuple):
    term: Term
    slot: str
    value: Any


class DoesNotCompile(Exception):
    pass


class TracedProgram:
    def __init__(self, rulebook: Rulebook, structure: str) -> None:
        self.rulebook, self.structure = rulebook, structure
        self.readings: dict[int, list[Reading]] = {}

        def read(terms: Terms, text: str, unit: Unit = NO_UNIT) -> Typed:
            typed = _read(terms, text, unit)
            if isinstance(text, Expression):
                self.readings.setdefault(id(text), []).append(Reading(terms, unit, typed))
            return typed

        with patch.object(Terms, "read", read):
            linked, outline = link(rulebook, structure)
        self.program = Program(linked, {text: numpy_code(text) for text in linked.formulas}, {}, outline)
        self._users = _users(linked)

    def edits(self, mutant: Mutant) -> list[Edit]:
        found: list[Edit] = []
        for terms, unit, typed in self.readings.get(id(mutant.original), ()):
            if mutant.text is None:
                reductions = (user for user in self._users[typed.term] if isinstance(user, graph.Reduction))
                found += [Edit(one, "operator", OPPOSITE[one.operator]) for one in reductions]
                continue
            try:
                changed = terms.read(mutant.text, unit)
            except Fault:
                raise DoesNotCompile from None
            if changed.dimension != typed.dimension:
                self._require_links(mutant, changed, unit)
            found += _differences(typed.term, changed.term)
        self.program.code.update({edit.value: numpy_code(edit.value) for edit in found if edit.slot == "text"})
        return found

    def resting_on(self, terms: Iterable[Term]) -> set[Term]:
        found = set(terms)
        waiting = list(found)
        while waiting:
            fresh = [user for user in self._users.get(waiting.pop(), ()) if user not in found]
            found.update(fresh)
            waiting += fresh
        return found

    def _require_links(self, mutant: Mutant, changed: Typed, declared: Unit) -> None:
        """A new dimension is a fault at once if the rule declares its unit; otherwise only its users can tell."""
        if declared.name and changed.dimension not in (None, declared.dimension):
            raise DoesNotCompile

        def read(terms: Terms, text: str, unit: Unit = NO_UNIT) -> Typed:
            return _read(terms, (mutant.text or text) if text is mutant.original else text, unit)

        with patch.object(Terms, "read", read):
            if Linker(self.rulebook, self.structure).problems:
                raise DoesNotCompile


class TracedProfile(Profile):  # type: ignore[misc, unused-ignore]  # It is Any unless the package is installed.
    def __init__(self, profile: Profile) -> None:
        super().__init__(profile.stack.path, profile.stack.edition)
        self.traced = {structure: TracedProgram(self.rulebook, structure) for structure in self.summary.covers}

    def program(self, structure: str, *, illustrated: bool = False) -> Program:
        return self.traced[structure].program


@contextmanager
def applied(edits: list[Edit]) -> Iterator[None]:
    before = [edit._replace(value=getattr(edit.term, edit.slot)) for edit in edits]
    try:
        for edit in edits:
            setattr(*edit)
        yield
    finally:
        for edit in before:
            setattr(*edit)


def _differences(old: Term, new: Any) -> Iterator[Edit]:
    """Only the innermost term that differs is edited: a check holds its comparisons by identity."""
    match old:
        case graph.Formula() if old.text != new.text:
            yield Edit(old, "text", new.text)
        case graph.Constant() if old.value != new.value:
            yield Edit(old, "value", new.value)
        case graph.Comparison() if old.relation != new.relation:
            yield Edit(old, "relation", new.relation)
        case graph.Logic() if _shape(old) != _shape(new):
            yield from (Edit(old, "operator", new.operator), Edit(old, "parts", new.parts))
        case graph.Comparison() | graph.Logic() | graph.Lookup():
            for pair in zip(parts_of(old), parts_of(new), strict=True):
                yield from _differences(*pair)


def _shape(term: Term) -> object:
    return (term.operator, [_shape(part) for part in term.parts]) if isinstance(term, graph.Logic) else None


def _users(linked: graph.Graph) -> dict[Term, list[Term]]:
    """For each term, those that consult it directly."""
    users: dict[Term, list[Term]] = defaultdict(list)
    waiting = [quantity.term for quantity in linked.quantities.values()]
    for check in linked.checks.values():
        waiting += [check.when, check.require, *check.comparisons, *(override.when for override in check.overrides)]
    seen: set[Term] = set()
    while waiting:
        if (term := waiting.pop()) in seen:
            continue
        seen.add(term)
        names = [term.name] if isinstance(term, graph.Reference) else []
        names += [term.axis] if isinstance(term, graph.Reduction | graph.Kernel) else []
        names += term.names.values() if isinstance(term, graph.Kernel) else []
        for part in (*parts_of(term), *(linked.quantities[name].term for name in names if name)):
            users[part].append(term)
            waiting.append(part)
    return users
