"""Vary a design's dimensions and bars together, for the nearest design that passes and the one that takes least."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

import numpy as np

from ..applications.sections import Sections
from ..derivation.items import result_of
from ..derivation.result import Item, Result, Value
from ..engine import judge
from ..engine.arrays import Array, shown
from ..engine.evaluator import Evaluator
from ..engine.grid_search import Indices, Trials, search
from ..engine.judge import Status
from ..engine.peaks import PeakBatches
from ..inputs.design import Design, Setting
from ..inputs.folding import fold, squeezed
from ..inputs.keys import Keys
from ..inputs.loaded_design import LoadedDesign, load_design
from ..inputs.values import as_typed, read_value
from ..language.exhibits import Exhibit, Objective, Proportion, Variation
from ..language.graph import Check, Field, Kernel, Reference, Term
from ..language.reach import resting_on
from ..problems import Fault, InputError, Place, excerpt, suggestion
from ..wording import Language, Text

T = TypeVar("T")

MOST_VALUES = 400  # of one input
UNBUILDABLE = 50  # as a fault, worse than any item's
# In the distance between designs: to change anything at all, and to take the next size.
CHANGE, CHOICE_STEP = 0.05, 0.15


class Variable(NamedTuple):
    field: Field
    values: list[float]  # in rising order, the given one among them
    given: int


class Offer(NamedTuple):
    changes: dict[str, str]  # by key, as it would be typed
    result: Result
    quantities: list[Value]

    @property
    def obstacles(self) -> list[Item]:
        return [item for item in self.result.items if item.status == "fail"]


class Mending(NamedTuple):
    loaded: LoadedDesign
    given: Offer
    nearest: Offer
    least: Offer
    assumed: Text | None
    where: Text | None = None  # along a wall that runs


def variables_of(loaded: LoadedDesign) -> list[Variable]:
    """Needs an illustrated program. An input that the design does not give is not invented."""
    evaluator, found = loaded.evaluator, []
    for variation in _contents(loaded, Variation):
        field, given = evaluator.program.graph.fields[variation.key], float(evaluator.column(variation.key))
        values = [read_value(text, field) for text in variation.among]
        if variation.span:
            least, most, step = (float(evaluator.value(term)) for term in variation.span)
            is_sound = step > 0 and (most - least) / step <= MOST_VALUES
            steps = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1) if is_sound else ()
            values += [value for n in steps if field.least <= (value := float(f"{n * step:.12g}")) <= field.most]
        if math.isfinite(given) and values:
            values = [value for value in values if not math.isclose(value, given)] + [given]
            order = [read_value(word, field) for word in field.choices]
            values.sort(key=order.index if order else None)
            found.append(Variable(field, values, values.index(given)))
    return found


def mend_section(sections: Sections, index: int, locked: Sequence[str]) -> Mending:
    """A wall that runs is mended at its worst station, with what runs held."""
    if len(ends := sections.loaded(index)) == 1:
        return mend(ends[0], locked, sections.language)
    first, last = (one.evaluator.columns for one in ends)
    running, worst = [key for key in first if first[key] != last.get(key)], sections.stations(index).worst
    return mend(worst.loaded, [*locked, *running], sections.language)._replace(where=worst.where)


def mend(loaded: LoadedDesign, locked: Sequence[str], language: Language) -> Mending:
    """`locked` are keys, groups of keys or labels."""
    every, objective = variables_of(loaded), next(iter(_contents(loaded, Objective)), None)
    if not (every and objective):
        raise InputError(
            [Fault("mend.no_rules", structure=loaded.evaluator.program.graph.title).at(loaded.design.place)]
        )
    held = _held(locked, loaded)
    variables = [one for one in every if one.field.key not in held]
    offer = partial(_offer, loaded, variables, objective, language)
    start = [one.given for one in variables]
    if not variables:
        return Mending(loaded, offer(start), offer(start), offer(start), objective.assumed)
    found = search([len(one.values) for one in variables], start, Trier(loaded, variables))
    nearest, least = map(offer, found)
    return Mending(loaded, offer(start), nearest, least, objective.assumed)


class Trier:
    """A search for slips is too slow to make for every trial, so such items are judged only in the designs offered."""

    def __init__(self, loaded: LoadedDesign, variables: list[Variable]) -> None:
        self.given, self.variables = loaded.evaluator, variables
        self.cost = Reference(_contents(loaded, Objective)[0].cost)
        graph = self.given.program.graph
        searches = [one.term for one in graph.quantities.values() if isinstance(one.term, Kernel) and one.term.names]
        is_slow = resting_on(list(searches), graph.quantities)
        self.checks: list[Check] = [
            check
            for check in graph.checks.values()
            if (check.refuses or check.level == "mandatory") and not (check.unread or any(map(is_slow, check.terms)))
        ]
        proportions = (one.holds for one in _contents(loaded, Proportion))
        self.proportions: list[Term] = [term for term in proportions if self.given.value(term) == 1]
        self.batches = PeakBatches(self.given.program)

    def __call__(self, points: Indices) -> Trials:
        changed = {one.field.key: np.array(one.values)[at] for one, at in zip(self.variables, points.T, strict=True)}
        faults, costs = np.zeros((len(points), len(self.checks) + 1), np.float32), np.zeros(len(points))
        for rows, found in self.batches.map(self._judged, self.given.columns.changed(changed), len(points)):
            faults[rows], costs[rows] = found
        distance = sum(_distance(one, at) for one, at in zip(self.variables, points.T, strict=True))
        # Of two designs that are equal by one measure, the better by the other.
        return Trials(points, faults, np.column_stack([distance + 1e-6 * costs, costs + 1e-6 * distance]))

    def _judged(self, evaluator: Evaluator) -> tuple[Array, Array]:
        faults = np.zeros((evaluator.count, len(self.checks) + 1))
        for at, check in enumerate(self.checks):
            if check.refuses and not judge.may_fail(check, evaluator):
                continue
            outcome = judge.judge(check, evaluator)
            missed = 1 + np.clip(np.nan_to_num(outcome.utilization, nan=2) - 1, 0, 3)
            if check.refuses:
                faults[:, -1] += UNBUILDABLE * outcome.has(Status.FAIL)
            else:
                faults[:, at] = np.where(outcome.has(Status.FAIL), missed, 2 * outcome.has(Status.UNKNOWN))
        faults[:, -1] += sum(UNBUILDABLE * (evaluator.value(term) != 1) for term in self.proportions)
        # What cannot be built misses everything, so that it is never the design that misses least.
        faults[:, :-1] = np.maximum(faults[:, :-1], faults[:, -1:] > 0)
        return faults, np.broadcast_to(np.nan_to_num(evaluator.value(self.cost), nan=0), evaluator.count)


def _distance(variable: Variable, indices: Indices) -> Array:
    values, given = np.array(variable.values), variable.values[variable.given]
    by_figure = abs(values[indices] - given) / (abs(given) or values.max() or 1)
    far = CHOICE_STEP * abs(indices - variable.given) if variable.field.choices else by_figure
    found: Array = CHANGE * (indices != variable.given) + far
    return found


def _offer(
    loaded: LoadedDesign, variables: list[Variable], objective: Objective, language: Language, point: Sequence[int]
) -> Offer:
    design, profile, evaluator = loaded
    changes = {
        one.field.key: as_typed(one.values[at], one.field, evaluator.columns.polylines)
        for one, at in zip(variables, point, strict=True)
        if at != one.given
    }
    typed = {key.casefold(): Setting(text, design.place_of(key)) for key, text in changes.items()}
    mended = load_design(Design.of(design.written | typed, design.place), profile, illustrated=True)
    quantities = [evaluator.program.graph.quantities[name] for name in objective.shows]
    amounts = [
        Value(one.label.to(language), shown(mended.evaluator.value(one.term), one.unit), one.unit.name)
        for one in quantities
    ]
    return Offer(changes, result_of(mended, language), amounts)


def _held(locked: Iterable[str], loaded: LoadedDesign) -> set[str]:
    keys, held = Keys(loaded.evaluator.program.graph.fields), set[str]()
    for written in locked:
        labelled = [key for key, field in keys.fields.items() if squeezed(written) in map(squeezed, field.label)]
        under = [key for folded, key in keys.known.items() if f"{folded}.".startswith(f"{fold(written)}.")]
        if not (under or labelled):
            hint = suggestion(fold(written), keys.fields)
            raise InputError([Fault("designs.unknown_key", hint=hint).at(Place("--lock"), excerpt(written))])
        held.update(under or labelled)
    return held


def _contents(loaded: LoadedDesign, kind: type[T]) -> list[T]:
    exhibits = (one for one in loaded.evaluator.program.outline.values() if isinstance(one, Exhibit))
    return [one.content for one in exhibits if isinstance(one.content, kind) and loaded.evaluator.value(one.when) == 1]
