"""Dotted names, and where one was written."""

from functools import lru_cache
from typing import NamedTuple

from ..problems import Place

ASIDE = "_builtin"  # ends a shipped name that has made way for a profile's own


class Key(NamedTuple):
    """Checks have names of their own: `key.depth` is both an input and the check on it."""

    is_check: bool
    name: str


class Scope(NamedTuple):
    """Where a name was written, which decides what it means. With no place, it is a full name and means itself."""

    path: str = ""  # of the placed block
    block: str = ""  # the one that it stands in, which the placed block may only include
    place: Place | None = None
    shipped: bool = False  # as opposed to a user's


FULL = Scope()


def join(path: str, name: str) -> str:
    return f"{path}.{name}" if path else name


@lru_cache(maxsize=65536)
def prefixes(name: str) -> tuple[str, ...]:
    """`a`, `a.b` and `a.b.c`, for `a.b.c`."""
    head = name.rpartition(".")[0]
    return (*prefixes(head), name) if head else (name,)
