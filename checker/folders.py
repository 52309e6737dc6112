"""Where the packaged YAML lies, in a checkout or an installed wheel."""

from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Literal


@cache
def data_folder(name: Literal["examples", "formulas", "reports", "rules"]) -> Path:
    return Path(import_module(f"{__package__}.{name}").__path__[0])
