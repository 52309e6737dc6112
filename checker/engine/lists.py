"""A list's entries arrive as numbered columns, such as `layers.2.thickness`. Rules see them along an axis."""

import re
from collections.abc import Mapping

import numpy as np

from .arrays import UNKNOWN, Array, choose

NUMBERED = re.compile(r"(.+?)\.([1-9]\d{0,5})(\..+)?", re.ASCII)


def split_number(key: str) -> tuple[str, str, int]:
    """The input, its list and the entry's number. A plain key has no list, and the number 0."""
    found = NUMBERED.fullmatch(key)
    return (found[1] + (found[3] or ""), found[1], int(found[2])) if found else (key, "", 0)


def count_entries(columns: Mapping[str, Array], within: str) -> Array:
    """For each row, the last entry that gives anything. An absent list has one entry, of which nothing is known."""
    count: Array = np.float64(1)
    for key, column in columns.items():
        _, owner, number = split_number(key)
        if owner == within:
            count = choose(~np.isnan(column) & (count < number), np.float64(number), count)
    return count


def stack_entries(columns: Mapping[str, Array], within: str, key: str, axis: Array) -> Array:
    member = key.removeprefix(within)
    entries = [columns.get(f"{within}.{number + 1}{member}", UNKNOWN) for number in range(np.shape(axis)[0])]
    return np.reshape(np.broadcast_arrays(*entries), (*np.shape(axis)[:-1], -1))
