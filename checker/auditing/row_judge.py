"""Judge columns of cells. Rows may differ in profile and structure, and a bad one costs no other."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.arrays import Mask, both, choose, compact, some
from ..engine.batches import Batches
from ..engine.columns import Columns
from ..engine.evaluator import Evaluator
from ..engine.program import Profile, Summary
from ..inputs.cells import Cells, read_cells
from ..inputs.design import FORMAT, is_current_format
from ..inputs.profiles import profile_named, program_for
from ..inputs.values import fold, implied_by, read_structure, read_value
from ..language.graph import Check, Field
from ..problems import Fault, InputError, Place, excerpt
from ..wording import Text, say
from .findings import Findings, find
from .item_filter import ItemFilter
from .layout import Layout, Placed
from .result_columns import ResultColumns

Index = NDArray[np.intp] | slice
ColumnAt = Callable[[int], Cells]
SET = "set:"  # marks a column that says where a setting filled a key


class Plan(NamedTuple):
    """How the rows of one structure under one profile are judged."""

    batches: Batches
    checks: dict[str, Check]
    inputs: list[Placed]
    settings: dict[str, tuple[str, Field]]
    summary: Summary


class RowJudge:
    def __init__(self, profile: Profile, layout: Layout, item_filter: ItemFilter, *, items: bool = False) -> None:
        self.profile, self.layout, self.item_filter, self.items = profile, layout, item_filter, items
        self.profiles = {profile.summary.id: profile}
        self.plans: dict[tuple[str, str], Plan] = {}

    def judge(self, column_at: ColumnAt, count: int) -> ResultColumns:
        verdicts, cells = ResultColumns(count), cache(column_at)
        for profile, structure, index in self._groups(cells, count, verdicts) if count else ():
            plan = self._plan(profile, structure)
            rows = np.arange(count)[index]
            columns = self._columns(plan, cells, index, rows, verdicts)
            for part, findings in plan.batches.map(partial(_find, plan), columns, len(rows)):
                where = part if isinstance(index, slice) else rows[part]
                verdicts.record(where, (profile.summary.id, structure), findings, plan.checks if self.items else ())
                for row, faults in findings.faults.items():
                    for key, text in faults:
                        verdicts.refuse([rows[part][row]], self.layout.header_of(plan.inputs, key), text)
        verdicts.settle()
        return verdicts

    def prepare(self, column_at: ColumnAt, count: int) -> None:
        """Make the plans that these rows will need."""
        for profile, structure, _ in self._groups(column_at, count, ResultColumns(count)) if count else ():
            self._plan(profile, structure)

    def evaluator_of(
        self, column_at: ColumnAt, structure: str, rows: NDArray[np.intp], profile: str | None = None
    ) -> Evaluator:
        """Some sound rows of one structure, to be looked into."""
        plan = self._plan(self._profile(profile), structure)
        return Evaluator(plan.batches.program, self._columns(plan, column_at, rows, rows, ResultColumns(0)), len(rows))

    def _groups(self, cells: ColumnAt, count: int, verdicts: ResultColumns) -> Iterator[tuple[Profile, str, Index]]:
        own = partial(self._own, cells)

        def refuse(mask: Mask, name: str, text: Text) -> None:
            header = self.layout.headers[self.layout.own[name]] if name in self.layout.own else name
            verdicts.refuse(np.flatnonzero(np.broadcast_to(mask, count)), header, text)

        for text, mask in own("format"):
            if text is not None and not is_current_format(text):
                refuse(mask, "format", say("designs.other_format", value=excerpt(text), format=FORMAT))
        groups: dict[tuple[Profile, str], Mask] = {}
        structures = own("structure")
        for name, under in own("profile"):
            try:
                profile = self._profile(name)
            except Fault as fault:
                refuse(under, "profile", fault.text)
                continue
            for written, of_kind in structures:
                if some(mask := under & of_kind):
                    try:
                        group = (profile, read_structure(written, profile.summary))
                        if group[1] not in profile.summary.covers:
                            program_for(*group, Place())
                        groups[group] = groups.get(group, np.False_) | mask
                    except (Fault, InputError) as fault:
                        refuse(mask, "structure", fault.text if isinstance(fault, Fault) else fault.problems[0].text)
        for (profile, structure), mask in groups.items():
            yield profile, structure, slice(None) if mask.all() else np.flatnonzero(mask)

    def _own(self, cells: ColumnAt, name: str, index: Index = slice(None)) -> list[tuple[str | None, Mask]]:
        """Each text of a column that is no input, with its rows."""
        position = self.layout.own.get(name)
        found = Cells() if position is None else cells(position).take(index)
        return [(text or self.layout.own_settings.get(name), mask) for text, mask in found.groups()]

    def _profile(self, name: str | None) -> Profile:
        own = self.profile.summary
        if name is None or fold(name) in map(fold, (own.id, *own.title)):
            return self.profile
        if fold(name) not in self.profiles:
            profile = profile_named(name, self.profile.as_of)
            self.profiles[fold(name)] = self.profiles.setdefault(profile.summary.id, profile)
        return self.profiles[fold(name)]

    def _plan(self, profile: Profile, structure: str) -> Plan:
        key = (profile.summary.id, structure)
        if key not in self.plans:
            program = profile.program(structure)
            fields = program.graph.fields
            inputs, settings = self.layout.inputs(fields), self.layout.settings_for(fields)
            self.plans[key] = Plan(
                Batches(program), self.item_filter.checks(program), inputs, settings, profile.summary
            )
        return self.plans[key]

    def _columns(
        self, plan: Plan, cells: ColumnAt, index: Index, rows: NDArray[np.intp], verdicts: ResultColumns
    ) -> Columns:
        columns = Columns()
        for position, found in plan.inputs:
            header, taken = self.layout.headers[position], cells(position).take(index)
            if isinstance(found, Text):
                filled = np.broadcast_to(_is_filled(taken), len(rows))
                verdicts.refuse(rows[filled], header, found)
                continue
            values, faults = read_cells(taken, found.field, len(rows), columns.polylines)
            for row, text in faults.items():
                verdicts.refuse([rows[row]], header, text)
            columns[found.key] = compact(values)
        for written, mask in self._own(cells, "structure", index):
            for key, typed in implied_by(written, plan.summary).items():
                values, field = columns.get(key, np.float64("nan")), plan.batches.program.graph.fields[key]
                columns[key] = choose(both(mask, np.isnan(values)), np.float64(read_value(typed, field)), values)
        for key, (typed, field) in plan.settings.items():
            value = read_value(typed, field, columns.polylines)
            values = columns.get(key, np.float64("nan"))
            lacking = ~np.isfinite(values)
            columns[key], columns[SET + key] = choose(lacking, np.float64(value), values), lacking.astype(np.float64)
        return columns


def _find(plan: Plan, evaluator: Evaluator) -> Findings:
    return find(evaluator, plan.checks, {key: evaluator.columns[SET + key] == 1 for key in plan.settings})


def _is_filled(cells: Cells) -> Mask:
    return ~next((mask for text, mask in cells.groups() if text is None), np.False_)
