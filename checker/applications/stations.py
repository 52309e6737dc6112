"""A wall that runs is judged at stations along it, and shown at the worst with any item that is worse elsewhere."""

import math
from copy import copy
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..derivation.items import result_of
from ..derivation.result import Assumption, Result
from ..engine import judge
from ..engine.batches import Batches
from ..engine.evaluator import Evaluator
from ..engine.judge import Status
from ..inputs.design import Design, Setting
from ..inputs.loaded_design import LoadedDesign, load_design
from ..inputs.values import as_typed
from ..language.graph import Field
from ..language.units import LENGTH
from ..wording import Language, Text, say

APART = 0.05  # m, in the length that changes most
FEWEST, MOST, MOST_SEARCHED = 11, 201, 3


class Station(NamedTuple):
    loaded: LoadedDesign
    result: Result
    where: Text | None = None


class Stations(NamedTuple):
    worst: Station
    result: Result  # the worst one's, with the items that are worse elsewhere
    elsewhere: dict[str, Station]  # by those items
    ends: list[Station]


def stations_of(ends: list[LoadedDesign], language: Language) -> Stations:
    at_ends = [Station(loaded, result_of(loaded, language)) for loaded in ends]
    first, last = ends[0].evaluator, ends[-1].evaluator
    fields = first.program.graph.fields
    running = [key for key in fields if key in first.columns and first.columns[key] != last.columns.get(key)]
    if not (running := [key for key in running if fields[key].form != "line" and key in last.columns]):
        return Stations(at_ends[0], at_ends[0].result, {}, at_ends)
    longest = max(
        abs(float(first.columns[key] - last.columns[key])) * (fields[key].unit.dimension == LENGTH) for key in running
    )
    count = MOST_SEARCHED if first.has_searched() else min(max(math.ceil(longest / APART - 1e-9) + 1, FEWEST), MOST)
    along = {key: np.linspace(first.columns[key], last.columns[key], count) for key in running}
    for key, values in along.items():
        values[1:-1] = np.round(values[1:-1] / fields[key].unit.scale, 3) * fields[key].unit.scale
    parts = [found for _, found in Batches(first.program).map(_judged, first.columns.changed(along), count)]
    statuses, ratios, verdicts = (np.concatenate([part[at] for part in parts], axis=-1) for at in range(3))
    failing = np.where(statuses == Status.FAIL, ratios, 0).max(axis=0)
    worst = int(np.lexsort((ratios.sum(axis=0), failing, verdicts))[-1])
    made: dict[int, Station] = {}

    def station(row: int) -> Station:
        if row not in made:
            made[row] = _station(ends[0], {key: float(along[key][row]) for key in running}, language)
        return made[row]

    elsewhere: dict[str, Station] = {}
    for item, own, ratio in zip(at_ends[0].result.items, statuses, ratios, strict=True):
        row = int(np.lexsort((ratio, own))[-1])
        is_higher = own[row] == Status.FAIL and ratio[row] > ratio[worst]
        if own[row] > Status.PASS and (own[row] > own[worst] or is_higher):
            elsewhere[item.id] = station(row)
    spans = [_span(fields[key], along[key][0], along[key][-1]) for key in running]
    told = say("application.run", spans=_listed(spans), count=count, worst=station(worst).where)
    return Stations(station(worst), _merged(station(worst), elsewhere, told, language), elsewhere, at_ends)


def _judged(evaluator: Evaluator) -> tuple[NDArray[np.int8], NDArray[np.float64], NDArray[np.int8]]:
    """By item and row, the status and the utilization; and by row, the verdict."""
    checks = [check for check in evaluator.program.graph.checks.values() if not check.refuses]
    outcomes = [judge.judge(check, evaluator) for check in checks]
    statuses = np.array([np.broadcast_to(one.status, evaluator.count) for one in outcomes])
    ratios = np.array([np.broadcast_to(one.utilization, evaluator.count) for one in outcomes])
    ratios = np.where(np.isnan(ratios), np.where(statuses == Status.FAIL, np.inf, 0), ratios)
    return statuses, ratios, np.broadcast_to(judge.verdict(zip(checks, outcomes, strict=True)), evaluator.count)


def _station(start: LoadedDesign, values: dict[str, float], language: Language) -> Station:
    design, profile, evaluator = start
    fields = evaluator.program.graph.fields
    typed = {
        key.casefold(): Setting(as_typed(value, fields[key], evaluator.columns.polylines), design.place_of(key))
        for key, value in values.items()
    }
    there = Design.of(design.written | typed, design.place)
    loaded = load_design(there, profile, illustrated=bool(evaluator.program.outline))
    return Station(
        loaded, result_of(loaded, language), _listed([_span(fields[key], value) for key, value in values.items()])
    )


def _merged(worst: Station, elsewhere: dict[str, Station], told: Text, language: Language) -> Result:
    result, items = copy(worst.result), []
    for item in result.items:
        if there := elsewhere.get(item.id, worst if item.status == "fail" else None):
            item = there.result.item(item.id)
            place = say("application.at_station", where=there.where).to(language)
            item = item._replace(
                reason=f"{place} {item.reason or ''}".strip(), shows=item.shows if there is worst else ()
            )
            result.values = {key: there.result.values[key] for key in item.missing} | result.values
        items.append(item)
    others = (one for there in elsewhere.values() for one in there.result.assumptions)
    result.assumptions = tuple(dict.fromkeys((Assumption("", told.to(language), ""), *result.assumptions, *others)))
    result.items = tuple(items)
    return result


def _span(field: Field, *values: float) -> Text:
    figures = [f"{field.unit.show(float(value)):g} {field.unit.name}".strip() for value in values]
    return Text(
        *(f"{label} {joint.join(figures)}" for label, joint in zip(field.label, say("questions.through"), strict=True))
    )


def _listed(texts: list[Text]) -> Text:
    return Text(*(comma.join(words) for comma, *words in zip(say("report.comma"), *texts, strict=True)))
