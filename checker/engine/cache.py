"""Compiled rules, kept between runs. A broken or unwritable cache only costs time.

An entry is a pickle, and so is trusted as Python's own bytecode cache is: only in a folder that is the user's alone.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

from ..folders import cache_folder, data_folder
from . import precompiled

T = TypeVar("T")

MAX_FILES = 200
MAX_IN_MEMORY = 64

_in_memory: dict[str, Any] = {}


def cached(key: str, build: Callable[[], T]) -> T:
    name = hashlib.sha256(_engine_digest() + os.fsencode(key)).hexdigest()[:32]
    if name not in _in_memory:
        if len(_in_memory) >= MAX_IN_MEMORY:
            _in_memory.clear()
        value = precompiled.read(key)
        if value is None and (value := _read(name)) is None:
            value = build()
            _write(name, value)
        _in_memory[name] = value
    return cast(T, _in_memory[name])


def _read(name: str) -> Any:
    try:
        data = (cache_folder() / f"{name}.program").read_bytes()
        checksum, payload = data[:32], data[32:]
        return pickle.loads(payload) if checksum == _checksum(name, payload) else None
    except (OSError, RuntimeError):  # RuntimeError: there is no home folder.
        return None


def _write(name: str, value: object) -> None:
    payload = pickle.dumps(value)
    with suppress(OSError, RuntimeError):
        folder = cache_folder()
        draft = folder / f"{name}.{os.getpid()}.program"
        draft.write_bytes(_checksum(name, payload) + payload)
        draft.replace(folder / f"{name}.program")
        for old in sorted(folder.glob("*.program"), key=lambda path: path.stat().st_mtime)[:-MAX_FILES]:
            old.unlink()


def _checksum(name: str, payload: bytes) -> bytes:
    return hashlib.sha256(name.encode() + payload).digest()


@cache
def _engine_digest() -> bytes:
    """Any change to the compiler retires its programs, whether or not the version number changed."""
    package = Path(__file__).parent.parent
    files = [*package.glob("*.py"), *package.glob("language/*.*"), *package.glob("engine/*.py")]
    files += [data_folder("reports") / "wording" / "rules.yaml", *data_folder("rules").glob("released/*.yaml")]
    return hashlib.sha256(sys.version.encode() + b"".join(path.read_bytes() for path in sorted(files))).digest()
