"""Audit walls given as columns."""

import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..auditing.catalogue import Catalogue
from ..auditing.column_words import ColumnWords
from ..auditing.item_filter import ItemFilter
from ..auditing.layout import Layout
from ..auditing.result_columns import STATUSES, ranks_of
from ..auditing.row_judge import RowJudge
from ..engine.interpreter import evaluating
from ..engine.program import Profile
from ..inputs.cells import Cells, cells_of
from ..language.profiles import ProfileName
from ..problems import InputError, Place, Problem, speaking
from ..wording import Language, say


def audit(
    columns: Any,
    profile: ProfileName,
    only: str | Iterable[str] | None = None,
    *,
    items: bool = False,
    as_of: date | None = None,
    lang: Language | None = None,
) -> dict[str, NDArray[Any]]:
    """Check many walls at once, given as a data frame or a mapping from input key to array or single value.

    Returns an array for each of `verdict`, `governing`, `utilization`, `failed`, `missing` and `message`, and with
    `items`, one of statuses for each item id. `only` limits the items by pattern; without it there are also
    `rank` and `rank_reason`. None and NaN are not given. A bad row is `invalid`; InputError is raised
    only if no row can be read.
    """
    with speaking(lang) as language, evaluating():
        if not hasattr(columns, "items") and not hasattr(columns, "shape"):
            raise TypeError("columns must be a data frame, or a mapping from header to array")
        named = list(_flattened(columns, ""))
        names, values = [name for name, _ in named], [value for _, value in named]
        count = _common_length(names, values)
        rules, item_filter = Profile(profile, as_of), ItemFilter(only)
        layout = Layout(Catalogue(rules), names, Place(), {})
        layout.require_structure()
        row_judge = RowJudge(rules, layout, item_filter, items=items, ranked=not item_filter.patterns)

        def require_flat(positions: Iterable[int]) -> None:
            if nested := [names[position] for position in positions if _holds_mappings(values[position])]:
                raise InputError(Problem(Place(), name, say("ledgers.not_flat")) for name in nested)

        def cells_at(position: int) -> Cells:
            column = values[position]
            if position not in layout.understood and position not in layout.own.values():  # It may hold anything.
                require_flat([position])
                is_mixed = isinstance(column, list | tuple) or (np.ndim(column) and np.asarray(column).dtype == object)
                column = list(map(str, column)) if is_mixed else column
            return cells_of(column)

        verdicts = row_judge.judge(cells_at, count)
        item_filter.require_matched(rules)
        require_flat(others := layout.others())
    for position, hint in others.items():
        if hint.en:
            warnings.warn(say("ledgers.passed_through", name=names[position], hint=hint).to(language), stacklevel=2)
    words = ColumnWords(row_judge, language)
    found = words.columns(verdicts, range(1, count + 1))
    found |= {"rank": ranks_of(verdicts.urgency()), "rank_reason": words.reasons(verdicts)} if row_judge.ranked else {}
    found |= {name: (codes, STATUSES) for name, codes in verdicts.statuses.items()}
    return {name: _texts(*column) if isinstance(column, tuple) else column for name, column in found.items()}


def _flattened(columns: Any, prefix: str) -> Iterator[tuple[str, Any]]:
    """Keys may be nested, as in a design."""
    if any(getattr(getattr(columns, "index", None), "names", ())):  # pandas keeps named columns in its index too
        yield from ((str(name), columns.index.get_level_values(name)) for name in columns.index.names if name)
    pairs = columns.items() if hasattr(columns, "items") else ((name, columns[name]) for name in columns.columns)
    for name, value in pairs:
        if isinstance(value, Mapping):
            yield from _flattened(value, f"{prefix}{name}.")
        else:
            yield f"{prefix}{name}", value


def _holds_mappings(column: Any) -> bool:
    """Such a column may hide inputs."""
    if getattr(getattr(column, "dtype", None), "kind", "O") != "O" or not isinstance(column, Iterable):
        return False
    return any(isinstance(cell, Mapping) for cell in column)


def _texts(codes: NDArray[Any], texts: Sequence[str]) -> NDArray[Any]:
    if len(codes) and codes.min() == codes.max():
        return np.broadcast_to(np.array(texts[codes[0]], object), len(codes))
    column: NDArray[Any] = np.array(texts, object).take(codes)
    return column


def _common_length(names: list[Any], values: list[Any]) -> int:
    shapes = [(len(value),) if isinstance(value, list | tuple) else np.shape(value) for value in values]
    expected = next(filter(None, shapes), (1,))[:1]
    odd = [str(name) for name, shape in zip(names, shapes, strict=True) if shape not in ((), expected)]
    if odd:
        raise InputError(Problem(Place(), name, say("ledgers.other_length", count=expected[0])) for name in odd)
    return expected[0]
