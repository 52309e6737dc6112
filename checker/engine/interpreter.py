"""The interpreter's settings that evaluation needs. They are the host's, so they are only borrowed."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

import numpy as np

FRAMES = 4000  # Linking and evaluating take up to twenty for each quantity in a chain, and Python allows 1000.

_lock = Lock()
_hosts_limits: list[int] = []  # one for each call under way, in any thread


@contextmanager
def evaluating() -> Iterator[None]:
    """Deep recursion, and no warning of an invalid operation: that is how a value becomes unknown."""
    with _lock:
        _hosts_limits.append(sys.getrecursionlimit())
        sys.setrecursionlimit(max(_hosts_limits[0], FRAMES))
    try:
        with np.errstate(all="ignore"):
            yield
    finally:
        with _lock:
            sys.setrecursionlimit(_hosts_limits.pop())
