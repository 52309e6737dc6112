"""Find a ledger's header, which may take several rows: groups above, and names or units below."""

from collections.abc import Sequence
from itertools import accumulate, zip_longest
from typing import NamedTuple

from ...problems import Place, refusal
from ..folding import fold
from ..headers import is_fields_word, names_another_thing, own_column, with_unit
from ..numbers import NUMBER
from .sheet import MAX_COLUMNS, Score

TITLE_ROWS = 50  # The header is looked for among this many.
TALLEST = 4


class HeaderRows(NamedTuple):
    score: int
    first: int  # the indices of its rows
    last: int
    headers: list[str]


def find_header(rows: Sequence[Sequence[str]], score: Score) -> HeaderRows:
    """The first row that names the most inputs, joined with as few neighbours as name the most others."""
    scores = [score(row) if len(row) <= MAX_COLUMNS else 0 for row in rows]
    if not any(scores):
        return HeaderRows(0, 0, 0, [])
    best = scores.index(max(scores))
    best = next(
        (at for at in range(best) if scores[at] > 1 and _heads_walls(rows[at], rows[at + 1 : best], score)), best
    )
    found = HeaderRows(scores[best], best, best, list(rows[best]))
    for height in range(2, TALLEST + 1):
        for top in range(max(best - height + 1, 0), min(best, len(rows) - height) + 1):
            columns = list(zip_longest(*rows[top : top + height], fillvalue=""))
            if len(columns) <= MAX_COLUMNS and not any(_holds_a_wall(column, best - top) for column in columns):
                pairs = list(zip(columns, _groups(columns), strict=True))
                apart = [_kept_apart(*pair, rows[top], score) for pair in pairs]
                headers = [own or _joined(*pair, score) for own, pair in zip(apart, pairs, strict=True)]
                if (joined := score(headers) + 2 * sum(map(bool, apart))) > found.score:
                    found = HeaderRows(joined, top, top + height - 1, headers)
    return found


def require_header(score: int, place: Place) -> None:
    if not score:
        raise refusal(place, "ledgers.no_header", limit=TITLE_ROWS)


def _heads_walls(header: Sequence[str], rows: Sequence[Sequence[str]], score: Score) -> bool:
    """A first table must not be dropped as the title of a fuller one below it."""
    inputs = [at for at, cell in enumerate(header) if score([cell]) and not own_column(cell)]
    return any(NUMBER.match(fold(row[at])) for row in rows for at in inputs if at < len(row))


def _holds_a_wall(column: Sequence[str], best: int) -> bool:
    """A row below the header with a number or a structure is a wall."""
    below = [cell for cell in column[best + 1 :] if with_unit("", cell) is None]
    if any(own_column(cell) == "structure" for cell in column[: best + 1]):
        return any(own_column(cell) is None for cell in below)
    return any(NUMBER.fullmatch(fold(cell)) for cell in below)


def _groups(columns: Sequence[Sequence[str]]) -> list[Sequence[str]]:
    """A group's heading is written once, over the first of its columns."""

    def carried(left: Sequence[str], column: Sequence[str]) -> Sequence[str]:
        first = next((row for row, cell in enumerate(column) if cell.strip()), 0)
        return (*left[:first], *column[first:])

    return list(accumulate(columns, carried))


def _kept_apart(column: Sequence[str], with_groups: Sequence[str], top: Sequence[str], score: Score) -> str:
    """勾配 under 背面, or 高さ under 法面, is not the wall's own. Nothing if the column is no such one."""
    group, names = with_groups[0].strip(), [cell.strip() for cell in column[1:] if is_fields_word(cell)]
    is_title = len({cell for cell in top if cell.strip()}) < 2
    if is_title or not names or not names_another_thing(group) or score([f"{group} {names[0]}"]):
        return ""
    return f"{group} {names[0]}"


def _joined(column: Sequence[str], with_groups: Sequence[str], score: Score) -> str:
    rows = [row for row, cell in enumerate(column) if cell.strip()]
    for row in reversed(rows):
        groups = [cell.strip() for cell in reversed(with_groups[:row]) if cell.strip()]
        # 水位 under 背面, or 背面 under 水位
        spelt = [name for group in groups for name in (f"{group} {column[row]}", f"{column[row].strip()} {group}")]
        name = next((name for name in (*spelt, column[row]) if score([name])), None)
        if name and with_unit("", column[row]) is None:
            return _qualified(name, column[row + 1 :])
    return _qualified(column[rows[0]], column[rows[0] + 1 :]) if rows else ""


def _qualified(header: str, below: Sequence[str]) -> str:
    for cell in below:
        header = with_unit(header, cell) or f"{header.strip()} ({cell.strip()})"
    return header
