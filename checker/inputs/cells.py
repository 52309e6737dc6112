"""A column of cells to the engine's numbers. Plain numbers are taken in bulk, and each other text is read once."""

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.arrays import UNKNOWN, Array, Mask, take
from ..engine.polylines import Polylines
from ..language.graph import Field
from ..problems import Fault, excerpt
from . import vocabulary
from .folding import fold
from .numbers import OpenEnded, is_plausible, is_time
from .values import read_value

DASH = re.compile(r"[-‐‑–—―ー─~/]*|n/a")
ERROR_CELL = re.compile(r"#[a-z/0_]+[!?]?|#+")
UNUSABLE = np.float64("inf")


class Cells(NamedTuple):
    """Each cell is a number, or a code for one of the texts, or empty. One value may stand for a whole column."""

    numbers: Array = UNKNOWN
    codes: Any = None  # -1 where there is no text
    texts: tuple[str, ...] = ()

    def take(self, index: NDArray[np.intp] | slice) -> "Cells":
        return Cells(take(self.numbers, index), take(self.codes, index), self.texts)

    def as_texts(self) -> "Cells":
        given = ~np.isnan(self.numbers)
        if not given.any():
            return self
        distinct = np.unique(np.asarray(self.numbers)[given])
        others = -1 if self.codes is None else self.codes
        codes = np.where(given, np.searchsorted(distinct, self.numbers) + len(self.texts), others)
        return Cells(UNKNOWN, codes, (*self.texts, *(f"{number:.15g}" for number in distinct)))

    def respelt(self, spell: Callable[[str], str]) -> "Cells":
        cells = self.as_texts()
        return cells._replace(texts=tuple(map(spell, cells.texts)))

    def where(self, test: Callable[[str], bool]) -> Mask:
        """The rows whose text meets the test."""
        table, used = np.zeros(len(self.texts) + 1, bool), self.used()
        table[used] = [test(self.texts[code]) for code in used]
        found: Mask = table[self.codes] if table.any() else np.False_
        return found

    def used(self) -> list[int]:
        if self.codes is None:
            return []
        found: list[int] = np.flatnonzero(np.bincount(np.ravel(self.codes) + 1)[1:]).tolist()
        return found

    def groups(self) -> Iterator[tuple[str | None, Mask]]:
        """Each distinct text with its rows. None is for the rows that say nothing."""
        cells = self.as_texts()
        blank: Mask = np.True_
        for code in cells.used():
            if not is_blank(cells.texts[code]):
                yield cells.texts[code], (mask := cells.codes == code)
                blank = blank & ~mask
        if blank.any():
            yield None, blank


class Reading(NamedTuple):
    values: Array
    cells: Cells  # with a text for each cell that is at fault
    faults: dict[int, Fault]  # by the code of that text


def is_blank(text: str) -> bool:
    return bool(DASH.fullmatch(fold(text))) or vocabulary.says(text, "not_known")


def cells_of(values: Any) -> Cells:
    """From an array, a sequence or a single value. None, NaN and masked values are empty."""
    if np.ma.isMaskedArray(values):
        values = values.tolist()
    array = np.asarray(values, dtype=object if isinstance(values, list | tuple) else None)
    if array.dtype == np.float32:  # As it was typed: 0.35, not 0.3499999940.
        array = array.astype(str)
    if array.dtype.kind in "fiub":
        return Cells(array.astype(np.float64, copy=False)[()])
    if array.dtype.kind == "U" and array.size and (array == array.flat[0]).all():
        array = np.asarray(array.flat[0])
    flat = array.ravel().tolist()
    codes = {value: code for code, value in enumerate(dict.fromkeys(flat))}
    texts = tuple("" if str(value) in ("None", "nan", "<NA>", "NaT") else str(value) for value in codes)
    coded = np.fromiter(map(codes.__getitem__, flat), np.intp, len(flat)) if len(codes) > 1 else np.intp(0)
    return Cells(UNKNOWN, coded, texts or ("",))


def read_cells(cells: Cells, field: Field, polylines: Polylines) -> Reading:
    values, ends = cells.numbers, np.array([np.fmin.reduce(cells.numbers, None), np.fmax.reduce(cells.numbers, None)])
    if field.form in ("choice", "flag", "line"):
        cells, values = cells.as_texts(), UNKNOWN
    elif not np.isnan(ends[0]):
        values, ends = values * field.unit.scale if field.unit.scale != 1 else values, ends * field.unit.scale
        if not is_plausible(ends, field).all() or (field.form == "batter" and ends[0] < 0.001):
            # Read again as text, which finds the words for what is wrong.
            sound = is_plausible(values, field) & ~is_time(values, field)
            cells = cells._replace(numbers=np.where(sound, UNKNOWN, cells.numbers)).as_texts()
    else:
        values = UNKNOWN
    faults: dict[int, Fault] = {}
    if used := cells.used():
        table = np.full(len(cells.texts) + 1, UNKNOWN)
        for code in used:
            try:
                table[code] = read_cell(cells.texts[code], field, polylines)
            except Fault as fault:
                table[code] = fault.number if isinstance(fault, OpenEnded) else UNUSABLE
                faults[code] = fault.with_traceback(None)
        values = np.where(cells.codes < 0, values, table[cells.codes])[()]
    return Reading(values, cells, faults)


def read_cell(text: str, field: Field, polylines: Polylines) -> float:
    typed = fold(text)
    if is_blank(typed):
        return float(UNUSABLE if field.unknown_differs and not DASH.fullmatch(typed) else UNKNOWN)
    if typed in map(fold, vocabulary.load("notation")["ditto"]):  # A ledger's are filled in before this.
        raise Fault("ledgers.ditto", value=excerpt(text))
    if ERROR_CELL.fullmatch(typed) or typed.startswith("="):
        raise Fault("ledgers.error_cell" if typed[0] == "#" else "ledgers.formula_cell", value=excerpt(text))
    try:
        return read_value(text, field, polylines)
    except Fault as fault:
        is_there = fault.code != "designs.implausible" and vocabulary.says(text, "yes")
        if field.form not in ("choice", "flag") and (is_there or vocabulary.spelling_of(text, field.key)):
            return float(UNUSABLE)  # It is there, and its size is not known.
        raise
