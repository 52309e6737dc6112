"""What one design's items rest on: the values that were used, and the assumptions among them."""

from collections.abc import Iterator

import numpy as np

from ..engine.arrays import shown
from ..engine.evaluator import Evaluator
from ..engine.polylines import polyline_text
from ..language import graph
from ..language.graph import Quantity, Source, Term, word_code
from ..wording import Language, Text, say
from .result import Assumption, MethodUsed, Value


class Basis:
    def __init__(self, evaluator: Evaluator, language: Language) -> None:
        self.evaluator = evaluator
        self.graph = evaluator.program.graph
        self.language: Language = language
        self.values: dict[str, Value] = {}
        self.assumptions: dict[str, Assumption] = {}  # by text: a block's assumption is told once
        self.inputs: set[str] = set()
        self.files: set[str] = set()  # that define what was used
        self._groups: list[tuple[str, ...]] = []
        self._seen: set[Term | str] = set()

    def follow(self, term: Term, owner: str) -> None:
        """Take note of everything that a term of `owner` consulted."""
        key = term.name if isinstance(term, graph.Reference) else term
        if key in self._seen:
            return
        self._seen.add(key)
        if isinstance(term, graph.Reference):
            owner = term.name
        for step in self.evaluator.steps(term):
            self.follow(step.term, owner)
            if step.source and not isinstance(self.graph.quantities[owner].term, graph.Input):
                self.assume(owner, step.source)
        if isinstance(term, graph.Reference):
            self._record(term, self.graph.quantities[owner])
        elif isinstance(term, graph.Lookup):
            self.assume(term.table, self.graph.tables[term.table].source)
        elif isinstance(term, graph.Given) and len(term.keys) == 1:
            self.inputs.update(term.keys)
        elif isinstance(term, graph.Given):
            self._groups.append(term.keys)
        elif isinstance(term, graph.Unknown):
            self._name_needs(term)

    def follow_state(self, check: graph.Check, evaluator: Evaluator, owner: str) -> None:
        """Of another state, note the assumptions and the inputs. The values stay those of the design as it is given."""
        other = Basis(evaluator, self.language)
        for step in evaluator.check_steps(check):
            other.follow(step.term, owner)
        self.assumptions |= {text: one for text, one in other.assumptions.items() if text not in self.assumptions}
        self.values |= {key: other.values[key] for key in other.inputs - self.values.keys() if key in other.values}
        self.inputs |= other.inputs

    def consulted(self) -> set[str]:
        """A group of which no member was read has still played a part by being there."""
        return self.inputs.union(*(keys for keys in self._groups if self.inputs.isdisjoint(keys)))

    def methods(self) -> Iterator[MethodUsed]:
        comma = say("report.comma").to(self.language)
        for name, method in self.graph.methods.items():
            if not self.files.isdisjoint(method.files):
                found = (self._plain(graph.Reference(one), self.graph.quantities[one]) for one in method.named_by)
                if words := [str(word) for word in dict.fromkeys(found) if word in method.choices]:
                    label = comma.join(method.choices[one].to(self.language) for one in words)
                    yield MethodUsed(name, method.title.to(self.language), words[0], label, method.source.clause)

    def assume(self, name: str, source: Source) -> None:
        if source.assumed:
            self.tell(name, source.assumed, source.clause)

    def tell(self, name: str, text: Text, clause: str = "") -> None:
        words = text.to(self.language)
        self.assumptions.setdefault(words, Assumption(name, words, clause))

    def _record(self, reference: graph.Reference, quantity: Quantity) -> None:
        value = None if quantity.axes else self._plain(reference, quantity)
        if not quantity.axes or isinstance(quantity.term, graph.Input):
            self.values[reference.name] = Value(quantity.label.to(self.language), value, quantity.unit.name)
        if not isinstance(quantity.term, graph.Input):
            self.assume(reference.name, quantity.source)
            self.files.add(quantity.place.file)
            return
        self.inputs.add(reference.name)
        for default in self.evaluator.steps(quantity.term):
            for source in (branch.source for branch in self.evaluator.steps(default.term) if branch.source is not None):
                if quantity.axes:  # Each entry of a list may have another value.
                    self.assume(reference.name, source if source.assumed else quantity.source)
                elif value is not None:
                    self._tell_default(reference.name, quantity, value, source)

    def _name_needs(self, term: graph.Unknown) -> None:
        """A missing input is listed with its label, though no formula may have read it."""
        for key in term.needs:
            field = self.graph.fields[key]
            if np.isnan(self.evaluator.column(key)).any():
                self.values.setdefault(key, Value(field.label.to(self.language), None, field.unit.name))

    def _plain(self, term: Term, quantity: Quantity) -> float | str | bool | None:
        number = shown(self.evaluator.value(term), quantity.unit)
        if number is not None and quantity.is_polyline:
            return polyline_text(self.evaluator.columns.polylines.get(number))
        if number is not None and quantity.words is not None:
            return next(word for word in quantity.words if word_code(word) == number)
        return bool(number) if number is not None and quantity.truth else number

    def _tell_default(self, key: str, quantity: Quantity, value: object, source: Source) -> None:
        if isinstance(value, float):
            words = Text.same(f"{value:.6g} {quantity.unit.name}".replace(" °", "°").strip())
        elif isinstance(value, bool):
            words = say("results.yes" if value else "results.no")
        else:
            words = self.graph.fields[key].choices[str(value)]
        why = source.assumed or quantity.source.assumed or Text.same("")
        text = say("results.default", label=quantity.label, key=key, value=words, why=why)
        self.tell(key, Text(text.ja.strip(), text.en.strip()), source.clause or quantity.source.clause)
