"""Where the packaged YAML lies, in a checkout or an installed wheel, and where the cache does."""

import os
import stat
import sys
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Literal


@cache
def data_folder(name: Literal["examples", "formulas", "reports", "rules"]) -> Path:
    return Path(import_module(f"{__package__}.{name}").__path__[0])


def cache_folder() -> Path:
    """Raises OSError unless it is the user's alone, and RuntimeError if there is no home folder."""
    if chosen := os.environ.get("YOHEKI_CACHE"):
        folder = Path(chosen)
    else:
        base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
        folder = (Path(base) if base else Path.home() / ".cache") / "yoheki"
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if sys.platform != "win32":
        status = folder.stat()
        if status.st_uid != os.getuid() or status.st_mode & stat.S_IWOTH:
            raise PermissionError(folder)
    return folder
