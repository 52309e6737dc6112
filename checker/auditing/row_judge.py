"""Judge columns of cells. Rows may differ in profile and structure, and a bad one costs no other."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.arrays import Mask, some
from ..engine.evaluator import Evaluator
from ..engine.peaks import PeakBatches
from ..engine.program import Profile
from ..inputs.cells import Cells
from ..inputs.design import FORMAT, is_current_format
from ..inputs.folding import fold
from ..inputs.profiles import profile_named, program_for
from ..inputs.structures import read_name, stand_in, titles_of
from ..language.graph import Check
from ..problems import Fault, InputError, Place, excerpt
from ..wording import Text, say
from .findings import Findings, find
from .flaws import Flaw, Gravity
from .item_filter import ItemFilter
from .layout import Layout
from .result_columns import ResultColumns
from .row_reader import SET, ReadRows, RowReader, flawed

Index = NDArray[np.intp] | slice
ColumnAt = Callable[[int], Cells]
Flawed = list[tuple[Mask, Flaw]]


class Plan(NamedTuple):
    """How the rows of one structure under one profile are judged."""

    batches: PeakBatches
    checks: dict[str, Check]
    reader: RowReader


class RowJudge:
    def __init__(
        self, profile: Profile, layout: Layout, item_filter: ItemFilter, *, items: bool = False, ranked: bool = True
    ) -> None:
        self.profile, self.layout, self.item_filter = profile, layout, item_filter
        self.items, self.ranked = items, ranked
        self.profiles = {profile.summary.id: profile}
        self.plans: dict[tuple[str, str], Plan] = {}

    def judge(self, column_at: ColumnAt, count: int) -> ResultColumns:
        verdicts, cells, flaws = ResultColumns(count), cache(column_at), Flawed()
        for (profile, meanings), mask in self._groups(cells, flaws).items() if count else ():
            index = slice(None) if mask.all() else np.flatnonzero(mask)
            if meanings[1:]:
                self._judge_every_way(profile, meanings, cells, index, verdicts)
            else:
                self._judge_as(profile, meanings[0], cells, index, verdicts)
        for mask, flaw in flaws:
            verdicts.flaws.extend(slice(None), flawed(mask, flaw))
        verdicts.settle()
        return verdicts

    def evaluator_of(
        self, column_at: ColumnAt, structure: str, rows: NDArray[np.intp], profile: str | None = None
    ) -> Evaluator:
        """Some sound rows of one structure, to be looked into."""
        rules = self._profile(profile)
        plan = self._plan(rules, structure)
        return Evaluator(plan.batches.program, self._read(rules, plan, column_at, rows).columns, len(rows))

    def _judge_as(self, profile: Profile, structure: str, cells: ColumnAt, index: Index, into: ResultColumns) -> None:
        plan, rows = self._plan(profile, structure), np.arange(len(into.verdict))[index]
        columns, flaws = self._read(profile, plan, cells, index)
        for found in flaws:
            into.flaws.extend(index, found)
        impossible: dict[int, tuple[Flaw, ...]] = {}
        for part, findings in plan.batches.map(partial(self._find, plan), columns, len(rows)):
            where = part if isinstance(index, slice) else rows[part]
            into.record(where, (profile.summary.id, structure), findings, plan.checks if self.items else ())
            for row, faults in zip(rows[part][list(findings.faults)].tolist(), findings.faults.values(), strict=True):
                impossible[row] = tuple(
                    Flaw(Gravity.FATAL, plan.reader.header_of(key), text, key) for key, text in faults
                )
        into.blame(np.array(list(impossible), np.intp), list(impossible.values()))

    def _judge_every_way(
        self, profile: Profile, meanings: tuple[str, ...], cells: ColumnAt, index: Index, into: ResultColumns
    ) -> None:
        """A wall is shown as the meaning that is kindest to it, and passes only if it does as each."""
        rows, tried = np.arange(len(into.verdict))[index], [ResultColumns(len(into.verdict)) for _ in meanings]
        for structure, found in zip(meanings, tried, strict=True):
            self._judge_as(profile, structure, cells, index, found)
            found.settle()
        verdicts = np.array([found.verdict[rows] for found in tried])
        kindest = np.lexsort((np.array([found.points[rows] for found in tried]), verdicts), axis=0)[0]
        for number, found in enumerate(tried):
            into.adopt(rows[kindest == number], found)
        known = titles_of(meanings, profile.summary)
        for written, mask in self._own(cells, "structure", rows):
            text = say("ledgers.open_type", value=excerpt(written), known=known)
            flaw = Flaw(Gravity.DOUBT, self._header("structure"), text, "ledgers.open_type", written or "")
            into.flaws.extend(rows, flawed(mask & verdicts.any(axis=0), flaw))

    def _find(self, plan: Plan, evaluator: Evaluator) -> Findings:
        set_here = {key: evaluator.columns[SET + key] == 1 for key in plan.reader.settings}
        return find(evaluator, plan.checks, set_here, ranked=self.ranked)

    def _read(self, profile: Profile, plan: Plan, cells: ColumnAt, index: Index) -> ReadRows:
        implied: list[tuple[Mapping[str, str], Mask]] = []
        for written, mask in self._own(cells, "structure", index):
            with suppress(Fault):
                implied.append((read_name(written, profile.summary).implies, mask))
        return plan.reader.read(cache(lambda position: cells(position).take(index)), implied)

    def _groups(self, cells: ColumnAt, flaws: Flawed) -> dict[tuple[Profile, tuple[str, ...]], Mask]:
        for text, mask in self._own(cells, "format"):
            if text is not None and not is_current_format(text):
                fault = Fault("designs.other_format", value=excerpt(text), format=FORMAT)
                flaws.append((mask, Flaw(Gravity.FATAL, self._header("format"), fault.text, fault.code)))
        groups: dict[tuple[Profile, tuple[str, ...]], Mask] = {}
        structures = self._own(cells, "structure")
        for name, under in self._own(cells, "profile"):
            try:
                profile = self._profile(name)
            except Fault as fault:
                flaws.append((under, Flaw(Gravity.FATAL, self._header("profile"), fault.text, fault.code, name or "")))
                continue
            for written, mask in ((written, under & of_kind) for written, of_kind in structures):
                meanings, flaw = self._meanings(written, profile) if some(mask) else ((), None)
                flaws += [(mask, flaw)] if flaw else []
                if meanings:
                    groups[profile, meanings] = groups.get((profile, meanings), np.False_) | mask
        return groups

    def _meanings(self, written: str | None, profile: Profile) -> tuple[tuple[str, ...], Flaw | None]:
        """A wall whose type cannot be judged is still judged on what holds for any."""
        summary, header = profile.summary, self._header("structure")
        try:
            meanings = read_name(written, summary).meanings
        except Fault as fault:
            other = None if self.layout.strict else stand_in(summary)
            flaw = Flaw(Gravity.UNREADABLE if other else Gravity.FATAL, header, fault.text, fault.code, written or "")
            return ((other,) if other else ()), flaw if written or not other else None
        if not (uncovered := [name for name in meanings if name not in summary.covers]):
            return meanings, None
        if other := stand_in(summary):
            text = say("ledgers.not_covered", title=summary.structures[uncovered[0]])
            flaw = Flaw(Gravity.DOUBT, header, text, text)
            return tuple(dict.fromkeys(other if name in uncovered else name for name in meanings)), flaw
        text = _why_not_covered(profile, uncovered[0])
        return (), Flaw(Gravity.FATAL, header, text, text)

    def _header(self, name: str) -> str:
        return self.layout.headers[self.layout.own[name]] if name in self.layout.own else name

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
            reader = RowReader(self.layout, program.graph.fields)
            self.plans[key] = Plan(PeakBatches(program), self.item_filter.checks(program), reader)
        return self.plans[key]


def _why_not_covered(profile: Profile, structure: str) -> Text:
    try:
        program_for(profile, structure, Place())
    except InputError as error:
        return error.problems[0].text
    raise AssertionError(structure)
