"""Audit a ledger file, a frame at a time, so that its size does not matter.

No row can be written before all are ranked, so the judged frames wait in a temporary file.
"""

import io
import pickle
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from tempfile import SpooledTemporaryFile
from typing import IO, NamedTuple, TypeVar

import numpy as np
import polars as pl

from ..engine.lists import split_number
from ..engine.program import Profile
from ..inputs.cells import Cells
from ..inputs.folding import fold
from ..inputs.headers import SETTABLE
from ..inputs.ledger import open_ledger
from ..inputs.ledger.sheet import Frame, cells_from, has_decimal_commas
from ..inputs.values import as_typed
from ..problems import refusal
from ..wording import Language, say
from .catalogue import Catalogue
from .column_words import Coded, ColumnWords, row_in
from .flaws import Flaw, Gravity
from .item_filter import ItemFilter
from .layout import Layout
from .mapping import LedgerMapping
from .result_columns import STATUSES, ResultColumns, ranks_of
from .row_judge import ColumnAt, RowJudge
from .row_reader import SET
from .tally import Tally, Wall

T = TypeVar("T")

IN_MEMORY = 20_000_000  # bytes of judged frames
VISITS = 30


class Options(NamedTuple):
    only: str | None = None
    settings: Mapping[str, str] = {}
    sheet: str | None = None
    items: bool = False
    mapping: LedgerMapping | None = None
    visits: int | None = VISITS  # None for all
    is_drafting: bool = False  # A mapping is yet to say what the headers mean, so they need not be understood.


class LedgerRun:
    def __init__(self, path: Path, profile: Profile, options: Options, language: Language) -> None:
        self.profile, self.options = profile, options
        self.language: Language = language
        self.catalogue = catalogue = Catalogue(profile, options.mapping)
        self.sheet = sheet = open_ledger(path, catalogue, options.sheet, any_header=options.is_drafting)
        self.layout = Layout(
            catalogue, sheet.headers, sheet.place, options.settings, strict=sheet.of_designs, origins=sheet.origins
        )
        if not options.is_drafting:
            self.layout.require_structure()
        self.row_judge = RowJudge(profile, self.layout, ItemFilter(options.only), items=options.items)
        self.tally = Tally(path.name, ColumnWords(self.row_judge, language), options.settings, options.visits)
        self.tally.notes, self.tally.shared = list(sheet.notes), sheet.shared.values()
        self._inputs = [at for at, header in enumerate(sheet.headers) if catalogue.names_input(header)]
        self._decimal_comma: bool | None = None
        self._waiting: IO[bytes]
        self._ranks: list[np.ndarray] = []  # by frame

    @contextmanager
    def judged(self, progress: Callable[[int], object] = int) -> Iterator[None]:
        """Within it the tally is complete, and `frames` can be read as often as needed."""
        with SpooledTemporaryFile(IN_MEMORY) as self._waiting:
            urgencies = []
            with ThreadPoolExecutor(1) as pool:
                storing = pool.submit(self._waiting.flush)
                for frame, cells in ahead(self.read()):
                    found = judge_frame(frame, cells, self.row_judge)
                    urgencies.append(found.urgency())
                    self.tally.add(frame, found, urgencies[-1])
                    storing.result()
                    storing = pool.submit(self._put_by, frame, found)
                    progress(self.tally.rows)
                storing.result()
            self.finish()
            self._ranks = np.split(ranks_of(np.concatenate(urgencies)), np.cumsum(list(map(len, urgencies)))[:-1])
            yield

    @property
    def item_ids(self) -> list[str]:
        plans = self.row_judge.plans.values() if self.options.items else ()
        return list(dict.fromkeys(name for plan in plans for name in plan.checks))

    def headers(self, words: ColumnWords) -> list[str]:
        """A column of an earlier audit is kept, under a name that cannot be taken for this one's."""
        earlier, added = say("ledgers.earlier").to(self.language), words.headings()
        kept = [f"{header} ({earlier})" if header.strip() in added else header for header in self.sheet.headers]
        sheet = [say("ledgers.sheet_column").to(self.language)] if self.sheet.origins else []
        items = (words.item(name).to(self.language) if words.labelled else name for name in self.item_ids)
        return [*kept, *sheet, *added, *(f"[{name}]" for name in items)]

    def frames(self, words: ColumnWords) -> Iterator[pl.DataFrame]:
        """The ledger's rows with the audit's columns after their own."""
        self._waiting.seek(0)
        for ranks in self._ranks:
            frame, found = self._take_up()
            added: dict[str, Coded | np.ndarray] = {"sheet": (ranks * 0, [frame.sheet])} if self.sheet.origins else {}
            added |= words.columns(found, frame.numbers, frame.sheet)
            added |= {"rank": ranks, "rank_reason": words.reasons(found)}
            absent = np.full(len(ranks), len(STATUSES) - 1)
            added |= {f"[{name}]": (found.statuses.get(name, absent), words.statuses) for name in self.item_ids}
            yield frame.cells.with_columns(_series(column).alias(name) for name, column in added.items())

    def read(self) -> Iterator[tuple[Frame, ColumnAt]]:
        named = [at for name, at in self.layout.own.items() if name in SETTABLE and name != "name"]
        for frame in self.sheet.frames:
            self.tally.skipped += [(row_in(frame.sheet, number), text) for number, text in frame.skipped]
            if len(frame.numbers):
                cells = self._cells(frame.cells)
                for position in (*self._inputs, *named):
                    cells(position)
                yield frame, cells

    def design_of(self, wall: Wall) -> dict[str, str]:
        """One of the walls to visit, as the text of each input."""
        column_at = self._cells(pl.DataFrame([wall.cells], orient="row").cast(pl.String))
        evaluator = self.row_judge.evaluator_of(column_at, wall.group[1], np.zeros(1, np.intp), wall.group[0])
        fields, columns = evaluator.program.graph.fields, evaluator.columns
        texts = {
            key: as_typed(np.ravel(column)[0], fields[split_number(key)[0]], columns.polylines)
            for key, column in columns.items()
            if not key.startswith(SET)
        }
        return {key: text for key, text in texts.items() if text}

    def finish(self) -> None:
        if not self.tally.rows:
            raise refusal(self.sheet.place, "ledgers.empty")
        self.row_judge.item_filter.require_matched(self.profile)

    def _put_by(self, frame: Frame, found: ResultColumns) -> None:
        cells = io.BytesIO()
        frame.cells.write_ipc(cells, compat_level=pl.CompatLevel.oldest())  # a third of the cost of pickling them
        pickle.dump((cells.getvalue(), frame[1:], found), self._waiting, pickle.HIGHEST_PROTOCOL)

    def _take_up(self) -> tuple[Frame, ResultColumns]:
        cells, rest, found = pickle.load(self._waiting)
        return Frame(pl.read_ipc(cells), *rest), found

    def _cells(self, table: pl.DataFrame) -> ColumnAt:
        if self._decimal_comma is None:
            inputs = map(table.to_series, self._inputs)
            self._decimal_comma = not self.sheet.of_designs and has_decimal_commas(inputs, self.sheet.comma_if_in_doubt)
            self.tally.notes += [say("ledgers.decimal_commas")] if self._decimal_comma else []

        def cells(position: int) -> Cells:
            column = _with_neighbours(table, position, self.sheet.shared.get(position, ()))
            if words := self.catalogue.mapping.words_under(self.sheet.headers[position]):
                found = {text: words[fold(text)] for text in column.drop_nulls().unique() if fold(text) in words}
                column = column.replace(found) if found else column
            return cells_from(column, bool(self._decimal_comma))

        return cache(cells)


def judge_frame(frame: Frame, cells: ColumnAt, row_judge: RowJudge) -> ResultColumns:
    verdicts = row_judge.judge(cells, len(frame.numbers))
    rows = np.searchsorted(frame.numbers, list(frame.faults))
    verdicts.flaws.codes[rows] = 0  # What such a row's cells seem to say is beside the point.
    verdicts.blame(rows, [(Flaw(Gravity.FATAL, "", text, text.en[:20]),) for text in frame.faults.values()])
    verdicts.settle()
    return verdicts


def _with_neighbours(table: pl.DataFrame, position: int, others: Sequence[int]) -> pl.Series:
    """The cells under one header are read as the lines of one."""
    if not others:
        return table.to_series(position)
    parts = (pl.nth(at).replace("", None) for at in (position, *others))
    return table.select(pl.concat_str(parts, separator="\n", ignore_nulls=True)).to_series()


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
