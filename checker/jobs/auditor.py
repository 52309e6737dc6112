"""Judge columns of cells. Rows may differ in profile and structure, and a bad one costs no other."""

from collections.abc import Callable, Iterator
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.arrays import Array, Mask, choose, compact, some
from ..engine.batches import Batches
from ..engine.program import Profile
from ..engine.rows import Rows
from ..inputs.cells import Cells, read_cells
from ..inputs.design import FORMAT, is_current_format
from ..inputs.values import fold, read_structure
from ..language.graph import Check
from ..problems import Fault, InputError, Place, excerpt
from ..wording import Text, say
from .findings import Findings, find
from .layout import Layout, Placed
from .profiles import profile_named, program_for
from .selection import Selection
from .verdicts import Verdicts

Index = NDArray[np.intp] | slice
ColumnAt = Callable[[int], Cells]
SET = "set:"  # marks a column that says where a setting filled a key


class Plan(NamedTuple):
    """How the rows of one structure under one profile are judged."""

    batches: Batches
    checks: dict[str, Check]
    inputs: list[Placed]
    settings: dict[str, float]


class Auditor:
    def __init__(self, profile: Profile, layout: Layout, selection: Selection, *, items: bool = False) -> None:
        self.profile, self.layout, self.selection, self.items = profile, layout, selection, items
        self.profiles = {profile.summary.id: profile}
        self.plans: dict[tuple[str, str], Plan] = {}

    def judge(self, column_at: ColumnAt, count: int) -> Verdicts:
        verdicts, cells = Verdicts(count), cache(column_at)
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
        for profile, structure, _ in self._groups(column_at, count, Verdicts(count)) if count else ():
            self._plan(profile, structure)

    def rows_of(self, column_at: ColumnAt, structure: str, rows: NDArray[np.intp], profile: str | None = None) -> Rows:
        """Some sound rows of one structure, to be looked into."""
        plan = self._plan(self._profile(profile), structure)
        return Rows(plan.batches.program, self._columns(plan, column_at, rows, rows, Verdicts(0)), len(rows))

    def _groups(self, cells: ColumnAt, count: int, verdicts: Verdicts) -> Iterator[tuple[Profile, str, Index]]:
        def own(name: str) -> list[tuple[str | None, Mask]]:
            position = self.layout.own.get(name)
            found = Cells() if position is None else cells(position)
            return [(text or self.layout.own_settings.get(name), mask) for text, mask in found.groups()]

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
            self.plans[key] = Plan(Batches(program), self.selection.checks(program), inputs, settings)
        return self.plans[key]

    def _columns(
        self, plan: Plan, cells: ColumnAt, index: Index, rows: NDArray[np.intp], verdicts: Verdicts
    ) -> dict[str, Array]:
        columns: dict[str, Array] = {}
        for position, found in plan.inputs:
            header, taken = self.layout.headers[position], cells(position).take(index)
            if isinstance(found, Text):
                filled = np.broadcast_to(_is_filled(taken), len(rows))
                verdicts.refuse(rows[filled], header, found)
                continue
            values, faults = read_cells(taken, found.field, len(rows))
            for row, text in faults.items():
                verdicts.refuse([rows[row]], header, text)
            columns[found.key] = compact(values)
        for key, value in plan.settings.items():
            values = columns.get(key, np.float64("nan"))
            lacking = ~np.isfinite(values)
            columns[key], columns[SET + key] = choose(lacking, np.float64(value), values), lacking.astype(np.float64)
        return columns


def _find(plan: Plan, rows: Rows) -> Findings:
    return find(rows, plan.checks, {key: rows.columns[SET + key] == 1 for key in plan.settings})


def _is_filled(cells: Cells) -> Mask:
    return ~next((mask for text, mask in cells.groups() if text is None), np.False_)
