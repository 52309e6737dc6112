"""Find a ledger's header, which may take two rows: groups above, and names or units below."""

from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from ...problems import Place, refusal
from ..headers import own_column, with_unit
from ..values import NUMBER, fold
from .sheet import MAX_COLUMNS, Score

TITLE_ROWS = 50  # The header is looked for among this many.


class HeaderRows(NamedTuple):
    score: int
    last: int  # the index of its last row
    headers: list[str]


def find_header(rows: Sequence[Sequence[str]], score: Score) -> HeaderRows:
    """The first row that names the most inputs, joined with a neighbour that names others."""
    scores = [score(row) if len(row) <= MAX_COLUMNS else 0 for row in rows]
    if not any(scores):
        return HeaderRows(0, 0, [])
    best = scores.index(max(scores))
    for upper in (best, best - 1):
        if 0 <= upper < len(rows) - 1 and scores[upper] and scores[upper + 1]:
            pairs = list(zip_longest(rows[upper], rows[upper + 1], fillvalue=""))
            if _is_one_header(pairs):
                headers = [_joined(above, below, score) for above, below in pairs]
                if (joined := score(headers)) > scores[best]:
                    return HeaderRows(joined, upper + 1, headers)
    return HeaderRows(scores[best], best, list(rows[best]))


def require_header(score: int, place: Place) -> None:
    if not score:
        raise refusal(place, "ledgers.no_header", limit=TITLE_ROWS)


def _is_one_header(pairs: list[tuple[str, str]]) -> bool:
    """A row with a number or a structure is a wall."""
    return not any(
        NUMBER.fullmatch(fold(below)) or (own_column(above) == "structure" and below.strip() not in ("", above.strip()))
        for above, below in pairs
        if with_unit("", below) is None
    )


def _joined(above: str, below: str, score: Score) -> str:
    if score([below]) or not above.strip():
        return below
    return with_unit(above, below) or f"{above.strip()} ({below.strip()})"
