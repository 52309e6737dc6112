"""Rules that a package brings compiled, so that its first check is quick wherever it has been unpacked.

They lie among the program's own files, and are trusted as those are. Paths within the package are kept relative to it.
"""

import hashlib
import io
import os
import pickle
from functools import cache
from pathlib import Path
from typing import Any, TypeGuard

PACKAGE = Path(__file__).parent.parent
FOLDER = PACKAGE / "compiled"
PREFIX = f"{PACKAGE}{os.sep}"


def read(key: str) -> Any:
    """None if there is no such entry."""
    try:
        data = _path_of(key).read_bytes()
        import lzma  # Not every Python has it, and only a package with these files needs it.

        return _Reader(io.BytesIO(lzma.decompress(data))).load()
    except OSError:
        return None


def write(key: str, value: object) -> None:
    import lzma

    _Writer(data := io.BytesIO()).dump(value)
    FOLDER.mkdir(exist_ok=True)
    _path_of(key).write_bytes(lzma.compress(data.getvalue()))


def _path_of(key: str) -> Path:
    return FOLDER / hashlib.sha256(os.fsencode(_relative(key))).hexdigest()[:32]


def _relative(text: str) -> str:
    return text.replace(PREFIX, "").replace(os.sep, "/")


@cache
def _absolute(relative: str) -> str:
    return str(PACKAGE / relative)


def _is_own_path(value: object) -> TypeGuard[str]:
    return isinstance(value, str) and value.startswith(PREFIX)


class _Writer(pickle.Pickler):
    _shared = staticmethod(cache(_relative))  # One string for each path, which a pickle then holds once.

    def persistent_id(self, obj: object) -> str | list[str] | None:
        """A set of paths is sorted, since its own order would vary with the folder that it was built in."""
        if isinstance(obj, frozenset) and obj and all(map(_is_own_path, obj)):
            return sorted(map(self._shared, obj))
        return self._shared(obj) if _is_own_path(obj) else None


class _Reader(pickle.Unpickler):
    def persistent_load(self, pid: str | list[str]) -> str | frozenset[str]:
        return _absolute(pid) if isinstance(pid, str) else frozenset(map(_absolute, pid))
