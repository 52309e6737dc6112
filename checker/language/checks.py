"""A check's entry to a check of the graph."""

from collections.abc import Iterator
from typing import cast

from ..problems import Fault
from ..wording import Text, say
from . import expression as syntax
from .dimensions import common
from .entries import Entry, Written, read_text
from .graph import Check, Comparison, Constant, Formula, Level, Logic, Override, Quantity, Reference, Source, Term
from .names import FULL
from .quantities import blaming
from .tables import FLIPPED
from .terms import ALWAYS, Names, Terms
from .units import NO_UNIT, PLAIN, Unit, base_unit, parse_unit


def condition(names: Names, name: str, written: Written, along: str = "") -> Term:
    """It may vary only `along` that axis."""
    with blaming(written.place, name):
        typed = Terms(names, written.scope).condition(written.value)
        if stray := typed.axes - {along}:
            raise Fault("rules.axis_left", names=", ".join(sorted(stray)))
    return typed.term


def guard(names: Names, name: str, owners: list[Entry], along: str = "") -> Term:
    """Whether the `when` of every owner holds."""
    parts = tuple(condition(names, name, one.settings["when"], along) for one in owners if "when" in one.settings)
    return Logic("and", parts) if parts else ALWAYS.term


class CheckReader:
    def __init__(self, names: Names, name: str, entry: Entry) -> None:
        self.names, self.name, self.entry = names, name, entry

    def read(self, group: Text | None, member: Text | None, label: Text, placements: list[Entry]) -> Check:
        entry = self.entry
        when = guard(self.names, self.name, [*placements, entry])
        overrides = list(self._overrides())
        require: Term = Constant(float("nan"))
        comparisons: tuple[Comparison, ...] = ()
        unit = NO_UNIT
        if written := entry.settings.get("require"):
            require = condition(self.names, self.name, written)
            with blaming(written.place, self.name):
                comparisons, unit = self._comparisons(require, written)
        elif entry.definition == "unread":
            overrides.append(Override(ALWAYS.term, "unknown", entry.text("reason") or say("rules.unread_remedy")))
        elif definition := entry.definition:
            overrides.append(Override(ALWAYS.term, definition, entry.text(definition) or label))
        with blaming(entry.place, self.name):
            blamed = entry.settings.get("refuses")
            refuses = self.names.quantity(blamed.value, blamed.scope)[0] if blamed else None
            source = self._source(placements, comparisons)
            if refuses is None and not any(source) and not self._limit_is_assumed(comparisons):
                raise Fault("rules.no_clause")
            shows, unless_shown = self._shown(), self._declaration()
            unread = self.names.hazards_named(entry.settings["unread"]) if entry.definition == "unread" else ()
            about = self.names.inputs_named(entry.settings["about"]) if "about" in entry.settings else ()
        if entry.definition == "unread" and not unread:  # This structure has none of them.
            when = Constant(0.0)
        level = cast(Level, "review" if entry.definition == "review" else entry.get("level", "mandatory"))
        reason = entry.text("reason")
        return Check(
            group, member, label, level, when, tuple(overrides), require, comparisons, unit, reason, shows, source,
            refuses, entry.place, entry.get("miss") == "unknown", unless_shown, unread, about,
        )  # fmt: skip

    def _overrides(self) -> Iterator[Override]:
        for case in self.entry.get("except", ()):
            written = Written(case["when"], case.at("when"), self.entry.settings["except"].scope)
            when = condition(self.names, self.name, written)
            yield Override(when, case["status"], read_text(case["reason"]) or Text.same(""))

    def _declaration(self) -> Reference | None:
        if (written := self.entry.settings.get("unless_shown")) is None:
            return None
        name, quantity = self.names.quantity(written.value, written.scope)
        if not quantity.truth or quantity.axes:
            raise Fault("rules.not_a_declaration", name=name)
        return Reference(name)

    def _shown(self) -> tuple[str, ...]:
        found = [self.names.quantity(name, self.entry.settings["shows"].scope) for name in self.entry.get("shows", ())]
        if axes := {axis for _, quantity in found for axis in quantity.axes}:
            raise Fault("rules.axis_left", names=", ".join(sorted(axes)))
        return tuple(name for name, _ in found)

    def _comparisons(self, require: Term, written: Written) -> tuple[tuple[Comparison, ...], Unit]:
        """The value against its limit, or against both ends of `least <= value <= most`."""
        match syntax.parse(written.value), require:
            case syntax.Compare(left=side), Comparison() as only:
                found: tuple[Comparison, ...] = (only,)
            case (
                syntax.Connective("and", (syntax.Compare(right=side), syntax.Compare(left=same))),
                Logic(parts=(Comparison() as low, Comparison() as high)),
            ) if side == same:
                found = (Comparison(low.right, FLIPPED[low.relation], low.left), high)
            case _:
                return (), NO_UNIT
        value = Terms(self.names, written.scope).build(side)
        if value.kind != "number":
            return (), NO_UNIT
        if "unit" in self.entry.settings:
            unit = parse_unit(self.entry.get("unit"))
            common([value.dimension, unit.dimension])
            return found, unit
        units = (quantity.unit for quantity in self._named(found[0].left))
        fitting = (unit for unit in units if unit.dimension == value.dimension)
        return found, next(fitting, base_unit(value.dimension or PLAIN))

    def _named(self, term: Term) -> list[Quantity]:
        references = term.operands if isinstance(term, Formula) else [term] if isinstance(term, Reference) else []
        return [self.names.quantity(reference.name, FULL)[1] for reference in references]

    def _limits(self, comparisons: tuple[Comparison, ...]) -> list[Quantity]:
        return [quantity for comparison in comparisons for quantity in self._named(comparison.right)]

    def _source(self, placements: list[Entry], comparisons: tuple[Comparison, ...]) -> Source:
        """A check also cites the clause that places it, and its limit's: a profile that changes either is cited."""
        clauses = [owner.source.clause for owner in (*placements, self.entry)]
        clauses += [limit.source.clause for limit in self._limits(comparisons)]
        parts = dict.fromkeys(part for clause in clauses for part in clause.split(", ") if part)
        return Source(", ".join(parts), self.entry.source.assumed)

    def _limit_is_assumed(self, comparisons: tuple[Comparison, ...]) -> bool:
        return any(limit.source.assumed for limit in self._limits(comparisons))
