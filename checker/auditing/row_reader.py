"""The cells of some rows of one structure to the engine's columns, with what could not be read."""

from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from ..engine.arrays import UNKNOWN, Array, Mask, both, choose, compact, either, some
from ..engine.columns import Columns
from ..inputs import vocabulary
from ..inputs.cells import Cells, is_blank, read_cells
from ..inputs.folding import fold
from ..inputs.headers import Header
from ..inputs.numbers import NUMBER, OpenEnded
from ..inputs.values import read_value
from ..language.graph import Field, word_code
from ..problems import excerpt
from ..wording import say
from .alarms import implied_by_alarm, is_alarming, states_something
from .findings import Sets
from .flaws import Flaw, Gravity
from .layout import Layout, Placed

SET = "set:"  # marks a column that says where a setting filled a key


class ReadRows(NamedTuple):
    columns: Columns
    flaws: list[Sets]


class RowReader:
    def __init__(self, layout: Layout, fields: dict[str, Field]) -> None:
        self.layout, self.fields = layout, fields
        self.placed: Placed = layout.placed(fields)
        self.settings = layout.settings_for(fields)

    def read(self, cells_at: Callable[[int], Cells], implied: list[tuple[Mapping[str, str], Mask]]) -> ReadRows:
        """`implied` has the inputs that the rows' names of structures give."""
        rows = ReadRows(Columns(), [])
        for key, sources in self.placed.read.items():
            for number, (position, found) in enumerate(sources):
                values = self._values(position, found, cells_at(position), rows)
                rows.columns[key] = _joined(rows.columns[key], values, sources[0][1]) if number else values
        for given, mask in implied:
            for key in given.keys() & self.fields.keys():
                self._fill(rows.columns, key, read_value(given[key], self.fields[key]), mask)
        for key, typed, mask in (*self._implied_by_words(cells_at), *self._alarms(cells_at, rows.flaws)):
            stated = choose(mask, np.float64(read_value(typed, self.fields[key])), UNKNOWN)
            rows.columns[key] = _worse(rows.columns.get(key, UNKNOWN), stated, self.fields[key])
        for key, (typed, field) in self.settings.items():
            values = rows.columns.get(key, UNKNOWN)
            lacking = ~np.isfinite(values)
            rows.columns[key] = choose(lacking, np.float64(read_value(typed, field, rows.columns.polylines)), values)
            rows.columns[SET + key] = lacking.astype(np.float64)
        rows.flaws.extend(self._unread(cells_at))
        return rows

    def header_of(self, key: str) -> str:
        return next((self.layout.headers[position] for position, _ in self.placed.read.get(key, ())), key)

    def _values(self, position: int, found: Header, cells: Cells, rows: ReadRows) -> Array:
        if found.notation:
            cells = cells.respelt(lambda text: text + found.notation if _is_bare_number(text) else text)
        values, cells, faults = read_cells(cells, found.field, rows.columns.polylines)
        if faults:
            header = self.layout.headers[position]
            flaws: list[tuple[Flaw, ...]] = [()] * (len(cells.texts) + 1)
            for code, fault in faults.items():
                gravity = Gravity.UNREADABLE if found.is_exact and not isinstance(fault, OpenEnded) else Gravity.DOUBT
                word = cells.texts[code].removesuffix(found.notation)
                flaws[code + 1] = (Flaw(gravity, header, fault.text, fault.code, word),)
            rows.flaws.append(Sets(np.asarray(cells.codes + 1), flaws))
        return compact(values)

    def _fill(self, columns: Columns, key: str, value: float, where: Mask) -> None:
        values = columns.get(key, UNKNOWN)
        columns[key] = choose(both(where, np.isnan(values)), np.float64(value), values)

    def _implied_by_words(self, cells_at: Callable[[int], Cells]) -> Iterator[tuple[str, str, Mask]]:
        """詰まり, written for a weep hole's size, says that it is blocked."""
        for key in vocabulary.keys_that_imply() & self.placed.read.keys():
            for cells in (cells_at(position) for position, _ in self.placed.read[key]):
                for code in cells.used():
                    spelling = vocabulary.spelling_of(cells.texts[code], key)
                    given = spelling.implies if spelling else {}
                    yield from ((other, given[other], cells.codes == code) for other in given.keys() & self.fields)

    def _alarms(self, cells_at: Callable[[int], Cells], flaws: list[Sets]) -> Iterator[tuple[str, str, Mask]]:
        """Distress that is written where no input takes it."""
        layout = self.layout
        masks: list[Mask] = [
            np.array([any(is_alarming(flaw.value) for flaw in one) for one in sets.members])[sets.codes]
            for sets in flaws
        ]
        if (at := layout.own.get("structure")) is not None and not layout.strict:
            masks.append(
                cells_at(at).where(lambda text: is_alarming(text) and not layout.catalogue.names_structure(text))
            )
        for position in self.placed.doubted:
            cells, is_distress = cells_at(position), is_alarming(layout.meant[position])
            masks.append(_filled(cells) & ~cells.where(is_blank) if is_distress else cells.where(is_alarming))
        for position in self.placed.remarks:
            cells = cells_at(position)
            masks.append(mask := cells.where(is_alarming))
            if some(mask):
                codes, found = np.unique((cells.codes + 1) * mask, return_inverse=True)
                said = [self._remark(position, cells.texts[code - 1]) if code else () for code in codes.tolist()]
                flaws.append(Sets(found.reshape(np.shape(mask)), said))
        if some(alarmed := reduce(either, [np.False_, *masks])):
            yield from ((key, typed, alarmed) for key, typed in implied_by_alarm().items() if key in self.fields)

    def _remark(self, position: int, text: str) -> tuple[Flaw, ...]:
        said = say("ledgers.alarming", value=excerpt(text))
        return (Flaw(Gravity.DOUBT, self.layout.headers[position], said, "ledgers.alarming"),)

    def _unread(self, cells_at: Callable[[int], Cells]) -> Iterator[Sets]:
        headers = self.layout.headers
        for position, text in self.placed.refused.items():
            cells = cells_at(position)
            if some(filled := either(~np.isnan(cells.numbers), cells.where(lambda text: not is_blank(text)))):
                yield flawed(filled, Flaw(Gravity.UNREADABLE, headers[position], text, text))
        for position in self.placed.doubted:
            cells, text = cells_at(position), say("ledgers.unread_hazard")
            if some(filled := _filled(cells)):
                yield flawed(filled, Flaw(Gravity.DOUBT, headers[position], text, text))


def flawed(where: Mask, flaw: Flaw) -> Sets:
    return Sets(np.asarray(where, np.intp), [(), (flaw,)])


def _filled(cells: Cells) -> Mask:
    return either(np.abs(cells.numbers) > 0, cells.where(states_something))


def _is_bare_number(text: str) -> bool:
    return bool((found := NUMBER.fullmatch(fold(text))) and not found[2] and text != "0")


def _joined(earlier: Array, later: Array, first: Header) -> Any:
    """A figure under the input's own header stands against another column's mere 有."""
    later = choose(np.isinf(later) & np.isfinite(earlier) & first.is_exact, UNKNOWN, later)
    return _worse(earlier, later, first.field)


def _worse(first: Array, second: Array, field: Field) -> Any:
    """What is not known outweighs any figure, and the best of the choices."""
    if isinstance(field.worse, tuple):
        codes = [float(word == "true") if field.form == "flag" else word_code(word) for word in field.worse]
        order = [codes[0], np.inf, *codes[1:]]
        ranks = [sum((values == code) * rank for rank, code in enumerate(order, 1)) for values in (first, second)]
        return choose(np.asarray(ranks[1] > ranks[0]), second, first)
    if field.worse == "lower":
        return choose(np.isinf(first) | np.isinf(second), np.float64("inf"), np.fmin(first, second))
    return np.fmax(first, second)
