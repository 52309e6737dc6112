"""Audit a ledger file, a frame at a time, so that its size does not matter."""

from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path
from typing import NamedTuple, TypeVar

import numpy as np
import polars as pl

from ..engine.lists import split_number
from ..engine.program import Profile
from ..inputs.ledger import open_ledger
from ..inputs.ledger.sheet import Frame, Sheet, cells_from, has_decimal_commas
from ..inputs.ledger.units_row import with_units_row
from ..inputs.values import as_typed
from ..problems import refusal
from ..wording import Language, say
from .item_filter import ItemFilter
from .layout import Catalogue, Layout
from .result_columns import COLUMNS, STATUSES, Coded, Notes, ResultColumns
from .row_judge import SET, ColumnAt, RowJudge
from .tally import Tally, Wall

T = TypeVar("T")


class Options(NamedTuple):
    only: str | None = None
    settings: Mapping[str, str] = {}
    sheet: str | None = None
    items: bool = False


class LedgerRun:
    def __init__(self, path: Path, profile: Profile, options: Options, language: Language) -> None:
        self.profile, self.options = profile, options
        self.language: Language = language
        self.catalogue = Catalogue(profile)
        self.sheet = self._open(path)
        strict = self.sheet.of_designs
        self.layout = Layout(profile, self.sheet.headers, self.sheet.place, options.settings, strict=strict)
        self.row_judge = RowJudge(profile, self.layout, ItemFilter(options.only), items=options.items)
        self.tally = Tally(path.name, self.row_judge, options.settings, list(self.sheet.notes))
        self._inputs = [at for at, header in enumerate(self.sheet.headers) if self.catalogue.names_input(header)]
        self._decimal_comma: bool | None = None
        self.item_ids = self._item_ids(path) if options.items else []

    @property
    def headers(self) -> list[str]:
        """A column of an earlier audit is kept, under a name that cannot be taken for this one's."""
        earlier = say("ledgers.earlier").to(self.language)
        kept = [f"{header} ({earlier})" if header.strip() in COLUMNS else header for header in self.sheet.headers]
        return [*kept, *COLUMNS, *(f"[{name}]" for name in self.item_ids)]

    def frames(self) -> Iterator[pl.DataFrame]:
        """The ledger's rows with the audit's columns after their own. The tally is complete once they end."""
        notes = Notes(self.language, self.row_judge.item_filter.patterns, self.layout.own_settings)
        for frame, cells in ahead(self.read()):
            verdicts = judge_frame(frame, cells, self.row_judge)
            found = verdicts.columns(frame.numbers, notes)
            absent = np.full(len(frame.numbers), len(STATUSES) - 1)
            found |= {f"[{name}]": (verdicts.statuses.get(name, absent), STATUSES) for name in self.item_ids}
            table = frame.cells.with_columns(_series(column).alias(name) for name, column in found.items())
            self.tally.add(table, frame.numbers, verdicts)
            yield table
        self.finish()

    def read(self) -> Iterator[tuple[Frame, ColumnAt]]:
        for frame in (frame for frame in self.sheet.frames if len(frame.numbers)):
            cells = self._cells(frame)
            blank = (at for at, header in enumerate(self.sheet.headers) if not header.strip())
            self.layout.nameless |= {at for at in blank if frame.cells.to_series(at).str.contains(r"\S").any()}
            for position in (*self._inputs, *(at for name, at in self.layout.own.items() if name != "name")):
                cells(position)
            yield frame, cells

    def design_of(self, wall: Wall) -> dict[str, str]:
        """One of the worst walls, as the text of each input."""
        cells = pl.DataFrame([wall.cells[: len(self.sheet.headers)]], orient="row").cast(pl.String)
        column_at = self._cells(Frame(cells, np.array([wall.number]), {}))
        evaluator = self.row_judge.evaluator_of(column_at, wall.group[1], np.zeros(1, np.intp), wall.group[0])
        fields, values = (
            evaluator.program.graph.fields,
            {key: np.ravel(one)[0] for key, one in evaluator.columns.items()},
        )
        texts = {
            key: as_typed(value, fields[split_number(key)[0]], evaluator.columns.polylines)
            for key, value in values.items()
            if not key.startswith(SET)
        }
        return {key: text for key, text in texts.items() if text}

    def _open(self, path: Path) -> Sheet:
        sheet = open_ledger(path, self.catalogue.score, self.options.sheet)
        return sheet if sheet.of_designs else with_units_row(sheet, self.catalogue.names_input)

    def _cells(self, frame: Frame) -> ColumnAt:
        if self._decimal_comma is None:
            inputs = map(frame.cells.to_series, self._inputs)
            self._decimal_comma = not self.sheet.of_designs and has_decimal_commas(inputs, self.sheet.comma_if_in_doubt)
            self.tally.notes += [say("ledgers.decimal_commas")] if self._decimal_comma else []
        return cache(lambda position: cells_from(frame.cells.to_series(position), bool(self._decimal_comma)))

    def finish(self) -> None:
        if not self.tally.rows:
            raise refusal(self.sheet.place, "ledgers.empty")
        self.row_judge.item_filter.require_matched(self.profile)

    def _item_ids(self, path: Path) -> list[str]:
        """The header has to name every item, so the ledger is first read for its profiles and structures."""
        for frame in self._open(path).frames:
            self.row_judge.prepare(self._cells(frame), len(frame.numbers))
        return list(dict.fromkeys(name for plan in self.row_judge.plans.values() for name in plan.checks))


def judge_frame(frame: Frame, cells: ColumnAt, row_judge: RowJudge) -> ResultColumns:
    verdicts = row_judge.judge(cells, len(frame.numbers))
    for number, text in frame.faults.items():  # What such a row's cells seem to say is beside the point.
        verdicts.faults[int(np.searchsorted(frame.numbers, number))] = [("", text)]
    verdicts.settle()
    return verdicts


def _series(column: Coded | np.ndarray) -> pl.Series:
    if isinstance(column, tuple):
        return pl.Series([text or None for text in column[1]], dtype=pl.String).gather(column[0])
    return pl.Series(column, nan_to_null=True)


def ahead(items: Iterator[T]) -> Iterator[T]:
    """Read the next item while this one is in use."""
    with ThreadPoolExecutor(1) as pool:
        coming = pool.submit(next, items, None)
        while (item := coming.result()) is not None:
            coming = pool.submit(next, items, None)
            yield item
