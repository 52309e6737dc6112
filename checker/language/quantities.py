"""A quantity's entry to its term: an input, a value, a formula, cases, an axis or a reduction."""

from typing import Any

from ..problems import Fault, InputError, Place
from ..wording import Text
from .dimensions import common, unit_name
from .document import Mapping
from .entries import Entry, Written, read_text
from .graph import (
    MAX_POINTS,
    Axis,
    Branch,
    Cases,
    Constant,
    Field,
    Formula,
    Input,
    Kernel,
    Least,
    Peak,
    Pick,
    Quantity,
    Reduction,
    Reference,
    Source,
    Unknown,
)
from .kernels import read_at_base, read_kernel, read_output
from .names import FULL
from .sums import read_total
from .terms import ALWAYS, Names, Terms, Typed, alike, axes_of, expect, word
from .units import NO_UNIT, PLAIN, Unit, base_unit, parse_unit


class blaming:
    """Gives a fault its place. A class, since it wraps every setting that is read and a generator costs thrice that."""

    def __init__(self, place: Place, name: str) -> None:
        self.place, self.name = place, name

    def __enter__(self) -> None:
        return None

    def __exit__(self, kind: object, fault: object, trace: object) -> None:
        if isinstance(fault, Fault):
            raise InputError([fault.at(self.place, self.name)]) from None


class QuantityReader:
    def __init__(self, names: Names, name: str, entry: Entry, field: Field | None, unit: Unit = NO_UNIT) -> None:
        """`unit` is that of its bare numbers, if it states none."""
        self.names, self.name, self.entry, self.field = names, name, entry, field
        with blaming(entry.settings.get("unit", entry).place, name):
            self.unit = parse_unit(entry.get("unit")) if "unit" in entry.settings else unit
        self.together: list[frozenset[str]] = []  # sets of axes that meet in one array

    def read(self, label: Text) -> Quantity:
        definition = self.entry.definition
        assert definition is not None
        written = self.entry.settings[definition]
        with blaming(written.place, self.name):
            typed = self._define(definition, written)
            dimension = typed.dimension or self.unit.dimension
            if "unit" in self.entry.settings and dimension != self.unit.dimension:
                raise Fault("rules.declared_unit", declared=self.unit.name, found=unit_name(dimension))
        self.together.append(typed.axes)
        unit = self.unit if "unit" in self.entry.settings else base_unit(dimension)
        words = typed.words if typed.kind == "word" else None
        symbol, source = self.entry.get("symbol", ""), self.entry.source
        truth, is_polyline = typed.kind == "truth", self.field is not None and self.field.form == "line"
        place = self.entry.settings.get("default", written).place  # It is the default that a profile writes.
        in_words = self.entry.text("in_words")
        return Quantity(label, symbol, unit, words, truth, typed.axes, typed.term, source, place, is_polyline, in_words)

    def _define(self, definition: str, written: Written) -> Typed:
        terms = Terms(self.names, written.scope)
        match definition:
            case "input":
                return self._input()
            case "value":
                typed = terms.read(written.value, self.unit)
                term = typed.term
                if not (isinstance(term, Constant) or (isinstance(term, Formula) and not term.operands)):
                    raise Fault("rules.value_not_literal")
                return typed
            case "formula":
                return terms.read(written.value, self.unit)
            case "cases":
                return self._cases(terms, written.value)
            case "least":
                return self._least(terms, written.value)
            case "sum" if "of" in self.entry.settings:
                return read_total(self.names, self.entry, self.together)
            case "axis":
                return self._axis(terms, written.value)
            case "pick":
                return self._pick(terms, written.value)
            case "kernel":
                return read_kernel(self.names, self.entry)
            case "output":
                return read_output(self._target()[1].term, written.value)
        return self._reduction(definition, terms, written.value)

    def _input(self) -> Typed:
        field = self.field
        assert field is not None
        if field.form == "list":
            return Typed(Axis(self.name, (), ()), "number", PLAIN, axes=frozenset([self.name]))
        plain = Input(self.name, None)
        typed = Typed(plain, "truth") if field.form == "flag" else Typed(plain, "number", field.unit.dimension)
        typed = Typed(plain, "word", words=tuple(field.choices)) if field.choices else typed
        if field.within:
            typed = typed._replace(axes=self.names.quantity(field.within, FULL)[1].axes)
        written = self.entry.settings.get("default") or self.entry.settings.get("absent")
        if written is None:
            return typed
        terms = Terms(self.names, written.scope)
        with blaming(written.place, self.name):
            if isinstance(written.value, list):
                default = self._cases(terms, written.value, typed)
            else:
                default = self._outcome(terms, written.value)
                if "default" in self.entry.settings:  # What `absent` gives is no assumption, so it has no branch.
                    default = default._replace(term=Cases((Branch(ALWAYS.term, default.term, Source()),)))
            if strange := set(default.words) - set(typed.words):
                raise Fault("rules.not_among", value=", ".join(strange), known=", ".join(typed.words))
            if stray := default.axes - typed.axes:
                raise Fault("rules.axis_left", names=", ".join(sorted(stray)))
            return alike(Input(self.name, default.term), [typed, default])

    def _outcome(self, terms: Terms, text: str) -> Typed:
        return word(text) if self.field and text in self.field.choices else terms.read(text, self.unit)

    def _cases(self, terms: Terms, written: list[Mapping], like: Typed | None = None) -> Typed:
        branches: list[Branch] = []
        conditions: list[Typed] = []
        outcomes = [like] if like else []
        for case in written:
            with blaming(case.at("when"), self.name):
                if "when" not in case and case is not written[-1]:
                    raise Fault("rules.case_after_last")
                conditions.append(terms.condition(case["when"]) if "when" in case else ALWAYS)
            with blaming(case.at("then"), self.name):
                if ("then" in case) == ("unknown" in case or "needs" in case):
                    raise Fault("rules.case_outcome")
                if "then" in case:
                    outcomes.append(self._outcome(terms, case["then"]))
                    alike(outcomes[-1].term, outcomes)
                needs = tuple(key for name in case.get("needs", ()) for key in self.names.inputs(name, terms.scope))
            term = outcomes[-1].term if "then" in case else Unknown(read_text(case.get("unknown")), needs)
            source = Source(case.get("clause", ""), read_text(case.get("assumed")))
            branches.append(Branch(conditions[-1].term, term, source))
        cases = Cases(tuple(branches))
        typed = alike(cases, outcomes) if outcomes else Typed(cases, "number")
        return typed._replace(axes=typed.axes | axes_of(conditions))

    def _least(self, terms: Terms, written: list[Mapping]) -> Typed:
        conditions = [terms.condition(case["when"]) if "when" in case else ALWAYS for case in written]
        outcomes = [expect(terms.read(case["then"], self.unit), "number") for case in written]
        pairs = zip(conditions, outcomes, strict=True)
        typed = alike(Least(tuple(Branch(when.term, then.term, Source()) for when, then in pairs)), outcomes)
        return typed._replace(axes=typed.axes | axes_of(conditions))

    def _axis(self, terms: Terms, written: Any) -> Typed:
        span = [terms.read(written[key], self.unit) for key in ("from", "to", "step") if key in written]
        points = [terms.read(text, self.unit) for text in written.get("points", ())]
        parts = [expect(part, "number") for part in span + points]
        if axes_of(parts):
            raise Fault("rules.axis_left", names=", ".join(sorted(axes_of(parts))))
        fixed = [part.term.value for part in span if isinstance(part.term, Constant)]
        if len(fixed) == 3 and not (fixed[2] > 0 and 0 <= (fixed[1] - fixed[0]) / fixed[2] <= MAX_POINTS):
            raise Fault("rules.bad_range", limit=MAX_POINTS)
        peak = None
        if "peak" in written and span and not points:
            peak = Peak(*(self.names.quantity(written["peak"][key], terms.scope)[0] for key in Peak._fields))
        axis = Axis(self.name, tuple(part.term for part in span), tuple(part.term for part in points), peak)
        return Typed(axis, "number", common(part.dimension for part in parts) or PLAIN, axes=frozenset([self.name]))

    def _reduction(self, operator: str, terms: Terms, text: str) -> Typed:
        if "over" not in self.entry.settings:
            raise Fault("rules.sum_over_what")
        name, axis = self.names.quantity(self.entry.get("over"), self.entry.settings["over"].scope)
        if not isinstance(axis.term, Axis):
            raise Fault("rules.not_an_axis", name=name)
        of = expect(terms.read(text), "number")
        where = terms.condition(self.entry.get("where")) if "where" in self.entry.settings else ALWAYS
        axes = of.axes | where.axes | {name}
        self.together.append(axes)
        return of._replace(term=Reduction(operator, of.term, name, where.term), axes=axes - {name})

    def _target(self) -> tuple[str, Quantity]:
        name, target = self.names.quantity(self.entry.get("at"), self.entry.settings["at"].scope)
        while isinstance(target.term, Reference):
            name, target = self.names.quantity(target.term.name, FULL)
        return name, target

    def _pick(self, terms: Terms, text: str) -> Typed:
        name, extreme = self._target()
        if isinstance(extreme.term, Kernel):
            return read_at_base(extreme.term, terms.read(text))
        if not isinstance(extreme.term, Reduction) or extreme.term.operator == "sum":
            raise Fault("rules.not_an_extreme", name=name)
        of = terms.read(text)
        axes = of.axes | extreme.axes | {extreme.term.axis}
        self.together.append(axes)
        return of._replace(term=Pick(of.term, extreme.term), axes=axes - {extreme.term.axis})
