"""The values that a term can take, as far as the ranges of the inputs tell."""

import math
import re
from collections.abc import Iterator
from itertools import product

from ..engine.codegen import numpy_code
from ..engine.functions import function_of
from ..language.graph import Cases, Comparison, Constant, Formula, Input, Logic, Reference, Term, Unknown
from ..language.linker import Linker
from ..language.reach import parts_of
from ..language.tables import FLIPPED

Range = tuple[float, float]
ANY: Range = (-math.inf, math.inf)
AT_CORNERS = re.compile(r"[\w. +*°-]+")  # Such a formula is least and greatest at its operands' ends.
HAIR = 1e-9


class Ranges:
    def __init__(self, linker: Linker) -> None:
        self.quantities, self.fields = linker.quantities, linker.fields

    def of(self, term: Term) -> Range:
        match term:
            case Constant(value=value):
                return value, value
            case Reference(name=name):
                return self.of(self.quantities[name].term)
            case Input(key=key):
                return self.fields[key].least, self.fields[key].most
            case Cases(branches=branches):
                found = [self.of(one.then) for one in branches if not isinstance(one.then, Unknown)] or [ANY]
                return min(low for low, _ in found), max(high for _, high in found)
            case Formula(text=text, operands=operands) if not operands or (
                len(operands) < 5 and AT_CORNERS.fullmatch(text)
            ):
                ends = [self.of(operand) for operand in operands]
                if all(map(math.isfinite, sum(ends, ()))):
                    values = [float(function_of(numpy_code(text))(*corner)) for corner in product(*ends)]
                    return min(values), max(values)
        return ANY

    def can_hold(self, term: Term) -> bool:
        bounds: dict[str, Range] = {}
        for part in self._all_of(term):
            if isinstance(part, Constant) and part.value == 0:
                return False
            if isinstance(part, Logic) and part.operator == "or" and not any(map(self.can_hold, part.parts)):
                return False
            for subject, relation, figure in self._against_figures(part):
                name = subject.name if isinstance(subject, Reference) else repr(subject)
                low, high = bounds.get(name) or self.of(subject)
                low = low if relation[0] in "<!" else max(low, figure + HAIR * (relation == ">"))
                high = high if relation[0] in ">!" else min(high, figure - HAIR * (relation == "<"))
                bounds[name] = low, high
        return all(low <= high for low, high in bounds.values())

    def out_of_range(self, term: Term) -> Iterator[tuple[str, Range]]:
        """What is compared with a figure beyond its range. `x > 0` is a common way to ask for any."""
        for subject, _, figure in self._against_figures(term):
            low, high = self.of(subject)
            if isinstance(subject, Reference) and figure and low < high and self.quantities[subject.name].words is None:
                yield from [] if low <= figure <= high else [(subject.name, (low, high))]
        for part in parts_of(term) if isinstance(term, Logic) else ():
            yield from self.out_of_range(part)

    def _all_of(self, term: Term) -> Iterator[Term]:
        if isinstance(term, Reference):
            yield from self._all_of(self.quantities[term.name].term)
        elif isinstance(term, Logic) and term.operator == "and":
            yield from (inner for part in term.parts for inner in self._all_of(part))
        else:
            yield term

    def _against_figures(self, term: Term) -> Iterator[tuple[Term, str, float]]:
        if isinstance(term, Comparison):
            sides = (term.left, term.relation, term.right), (term.right, FLIPPED[term.relation], term.left)
            for subject, relation, other in sides:
                low, high = self.of(other)
                if low == high:
                    yield subject, relation, low
