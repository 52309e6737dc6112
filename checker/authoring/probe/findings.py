"""From the changes that help, those that no exception declares, each on the smallest design that shows it."""

from collections import Counter
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from ...inputs.values import as_typed
from .bench import Bench, Designs, Flags
from .changes import Pairs, Way, breaches
from .population import NUMBERS, has_section


class Breach(NamedTuple):
    way: Way
    structure: str
    key: str
    value: str  # what it is changed to; empty if it is left out
    items: list[str]
    design: dict[str, str]


def findings(way: Way, bench: Bench, pairs: Pairs, declared: Counter[str]) -> Iterator[Breach]:
    """One for each input. `declared` counts the pairs that each exception covers."""
    found = _undeclared(way, bench, pairs, declared)
    rows = np.flatnonzero(found.any(axis=1))
    first = {bench.names[pairs.columns[row]]: row for row in rows[::-1]}
    for row in first.values():
        smallest = _smallest(way, bench, pairs.rows(np.array([row])))
        items = [bench.items[item] for item in np.flatnonzero(_undeclared(way, bench, smallest, Counter())[0])]
        column = int(pairs.columns[row])
        value = as_typed(float(pairs.values[row]), bench.fields[column], bench.polylines)
        yield Breach(way, bench.graph.structure, bench.keys[column], value, items, bench.written(smallest.designs[0]))


def _undeclared(way: Way, bench: Bench, pairs: Pairs, declared: Counter[str]) -> Flags:
    found = breaches(way, bench, pairs)
    for exception in (one for one in bench.graph.exceptions if way in one.ways):
        items = _matching(bench.items, exception.items)
        rows = np.flatnonzero(_matching(bench.names, exception.inputs)[pairs.columns] & found[:, items].any(axis=1))
        sides = (pairs.designs[rows], pairs.rows(rows).changed())
        covered = np.logical_or(*(bench.value(exception.when, side) == 1 for side in sides))
        if exception.at:
            before, after = (bench.value(exception.at, side) for side in sides)
            covered &= abs(after - before) > 0
        rows = rows[covered]
        found[np.ix_(rows, items)] = False
        declared += Counter({exception.name: len(rows)})
    return found


def _matching(names: list[str], patterns: tuple[str, ...]) -> Flags:
    return np.array([any(fnmatchcase(name, pattern) for pattern in patterns) for name in names])


def _smallest(way: Way, bench: Bench, pair: Pairs) -> Pairs:
    """Leave out and round off all that the breach does not need."""
    while True:
        simpler = np.array(list(_simpler(bench, pair.designs[0], int(pair.columns[0])))).reshape(-1, len(bench.keys))
        tried = Pairs(simpler, *(np.repeat(part, len(simpler)) for part in pair[1:]))
        holding = simpler[_undeclared(way, bench, tried, Counter()).any(axis=1)]
        if not len(holding):
            return pair
        # The steps seldom interfere, so try taking the first two at once, the first three, and so on.
        design, merged = pair.designs[0], []
        for step in holding:
            is_new = ~np.isclose(step, pair.designs[0], rtol=0, atol=0, equal_nan=True) & ~np.isnan(design)
            merged.append(design := np.where(is_new, step, design))
        tried = Pairs(np.array(merged), *(np.repeat(part, len(merged)) for part in pair[1:]))
        pair = tried.rows(np.flatnonzero(_undeclared(way, bench, tried, Counter()).any(axis=1))[-1:])
        if has_section(bench, pair.designs)[0]:  # Each round takes seconds.
            return pair


def _simpler(bench: Bench, design: Designs, moved: int) -> Iterator[Designs]:
    given = [column for column in np.flatnonzero(~np.isnan(design)).tolist() if column != moved]
    keys = [bench.keys[column] for column in given]
    for prefix in dict.fromkeys([*(key.rpartition(".")[0] or key for key in keys), *keys]):
        if not (group := bench.under(prefix))[moved]:
            yield np.where(group, np.nan, design)
    for column in given:
        field = bench.fields[column]
        for digits in (2, 3) if field.form in NUMBERS else ():
            rounded = float(f"{field.unit.show(design[column]):.{digits}g}") * field.unit.scale
            if np.isclose(rounded, design[column], rtol=1e-12):
                break
            yield np.where(np.arange(len(design)) == column, rounded, design)
