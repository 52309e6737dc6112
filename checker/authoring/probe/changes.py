"""The three kinds of change that must not help: a worse value, an input left out, and a hair's breadth of length."""

import math
from collections.abc import Iterator
from typing import Literal, NamedTuple

import numpy as np
from numpy.random import Generator

from ...engine.judge import Status
from ...language.graph import Check, Constant, Field, Input
from ...language.units import parse_unit
from .bench import Bench, Designs, Flags
from .population import NUMBERS, within_range, words_of

Way = Literal["worse", "absence", "jump"]

SHARES = (0.03, 0.3, 0.9)  # of the way to 0, or to several times the value
HAIR = 1e-4  # m
JUMP = 0.05  # in an item's use of its limit
NEAR_LIMIT = (0.5, 1.5)


class Pairs(NamedTuple):
    """Designs, and the value that each takes instead for one key."""

    designs: Designs
    columns: np.ndarray
    values: np.ndarray

    def changed(self) -> Designs:
        after = self.designs.copy()
        after[np.arange(len(after)), self.columns] = self.values
        return after

    def rows(self, which: np.ndarray) -> "Pairs":
        return Pairs(*(part[which] for part in self))


def pairs_for(way: Way, bench: Bench, designs: Designs, random: Generator) -> Pairs:
    found = {"worse": _worsened, "absence": _left_out, "jump": _lengthened}[way](bench, designs)
    rows, columns, values = np.array(list(found), np.float64).reshape(-1, 3).T
    pairs = Pairs(designs[rows.astype(int)], columns.astype(int), values)
    return _steepest(bench, pairs.rows(random.permutation(len(rows))[: 4 * len(designs)])) if way == "jump" else pairs


def breaches(way: Way, bench: Bench, pairs: Pairs) -> Flags:
    """For each pair, the items by which it breaks the law."""
    if way == "jump":
        return _change(bench.utilizations(pairs.designs), bench.utilizations(pairs.changed())) > JUMP
    rows = np.flatnonzero(bench.passes(pairs.changed()))
    before, found = bench.judge(pairs.designs[rows]), np.zeros((len(pairs.designs), len(bench.items)), bool)
    # A worse value may silence a fact of danger. Leaving the fact out rightly does.
    guards = np.array([way == "worse" and _answers_for_a_fact(bench.graph.checks[item]) for item in bench.items])
    blocked = (before.statuses == Status.FAIL) | (guards & (before.statuses == Status.UNKNOWN))
    found[rows] = blocked & before.possible[:, None]
    for column in np.unique(pairs.columns[found.any(axis=1)]).tolist():
        rows = np.flatnonzero(found.any(axis=1) & (pairs.columns == column))
        test = _is_worse if way == "worse" else _is_unexplained
        found[rows] &= test(bench, column, pairs.rows(rows))[:, None]
    return found


def _worsened(bench: Bench, designs: Designs) -> Iterator[tuple[int, int, float]]:
    for column, field in enumerate(bench.fields):
        if field.worse not in (None, "neither"):
            for row, value in enumerate(bench.in_effect(column, designs).tolist()):
                yield from ((row, column, worse) for worse in _worse_values(field, value) if worse != value)


def _worse_values(field: Field, value: float) -> list[float]:
    if not np.isfinite(value):
        return []
    if isinstance(field.worse, tuple):
        ranked = words_of(field, field.worse)
        return ranked[ranked.index(value) + 1 :] if value in ranked else []
    if value == 0:  # It has no size of its own, so the range gives one.
        most = min(field.most, 100 * field.unit.scale) * (-1 if field.worse == "lower" else 1)
        steps = [most * share for share in (0.003, *SHARES)]
    else:
        steps = [abs(value) * (-share if field.worse == "lower" else share / (1 - share)) for share in SHARES]
    return list(dict.fromkeys(within_range(field, value + step, value) for step in steps))


def _is_worse(bench: Bench, column: int, pairs: Pairs) -> Flags:
    """Asked again, since a design that is made smaller may come to have another default."""
    field, before = bench.fields[column], bench.in_effect(column, pairs.designs)
    if isinstance(field.worse, tuple):
        return np.array([new in _worse_values(field, old) for old, new in zip(before, pairs.values, strict=True)])
    return np.asarray(pairs.values > before if field.worse == "higher" else pairs.values < before)


def _left_out(bench: Bench, designs: Designs) -> Iterator[tuple[int, int, float]]:
    return ((row, column, np.nan) for row, column in np.argwhere(~np.isnan(designs)).tolist())


def _answers_for_a_fact(check: Check) -> bool:
    return check.miss_is_unknown or (isinstance(check.require, Constant) and math.isnan(check.require.value))


def _is_unexplained(bench: Bench, column: int, pairs: Pairs) -> Flags:
    """Its absence neither brings a listed default nor says that there is none."""
    after, quantity = pairs.changed(), bench.graph.quantities.get(bench.names[column])
    if bench.fields[column].within:
        return np.full(len(after), not (quantity and isinstance(quantity.term, Input) and quantity.term.default))
    group = bench.under(bench.keys[column].rpartition(".")[0] or bench.keys[column])
    is_none = bench.fields[column].means_none & np.isnan(after[:, group]).all(axis=1)
    return np.asarray(np.isnan(bench.in_effect(column, after)) & ~is_none)


def _lengthened(bench: Bench, designs: Designs) -> Iterator[tuple[int, int, float]]:
    metre = parse_unit("m")
    for column, field in enumerate(bench.fields):
        if field.form in NUMBERS and field.unit.name == metre.name:
            for row, value in enumerate(bench.in_effect(column, designs).tolist()):
                for other in (0.7 * value - 0.05, 1.4 * value + 0.05) if np.isfinite(value) else ():
                    yield row, column, within_range(field, other, value)


def _steepest(bench: Bench, pairs: Pairs) -> Pairs:
    """Narrow each span to a hair's breadth, keeping the half over which some item changes most."""
    near = np.zeros(len(pairs.columns))
    for column in np.unique(pairs.columns).tolist():
        near[pairs.columns == column] = bench.in_effect(column, pairs.designs[pairs.columns == column])
    far = pairs.values.copy()
    ends = [bench.utilizations(pairs._replace(values=values).changed()) for values in (near, far)]
    while len(rows := np.flatnonzero((abs(far - near) > HAIR) & (_change(*ends) > JUMP).any(axis=1))):
        middle = (near[rows] + far[rows]) / 2
        found = bench.utilizations(pairs.rows(rows)._replace(values=middle).changed())
        first = _change(ends[0][rows], found).max(axis=1) >= _change(found, ends[1][rows]).max(axis=1)
        far[rows[first]], ends[1][rows[first]] = middle[first], found[first]
        near[rows[~first]], ends[0][rows[~first]] = middle[~first], found[~first]
    narrowed = Pairs(pairs._replace(values=near).changed(), pairs.columns, far)
    return narrowed.rows(np.flatnonzero((_change(*ends) > JUMP).any(axis=1)))


def _change(before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """Far from its limit, an item's figure decides nothing."""
    return np.asarray(np.nan_to_num(abs(np.clip(after, *NEAR_LIMIT) - np.clip(before, *NEAR_LIMIT))))
