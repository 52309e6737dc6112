"""Ledgers in which each wall names its own keys: JSON Lines, and a folder of design files."""

import json
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from ...problems import InputError, Place, excerpt, refusal
from ...wording import Text, say
from ..design import Design
from .sheet import MAX_COLUMNS, Sheet, frames_of
from .text import encoding_of

DESIGN_SUFFIXES = (".yaml", ".yml", ".json")
FILE_COLUMN = "file"

Keyed = tuple[int, dict[str, str | None], Text | None]


def read_json_lines(path: Path) -> Sheet:
    encoding = encoding_of(path)

    def records() -> Iterator[Keyed]:
        with path.open(encoding=encoding) as file:
            for number, line in enumerate(file, 1):
                if line.strip():
                    yield number, *_json_cells(line)

    return _sheet(path, records)


def read_folder(folder: Path) -> Sheet:
    paths = sorted(path for path in folder.rglob("*") if path.suffix.lower() in DESIGN_SUFFIXES and path.is_file())
    names = [name for path in paths if not (name := path.relative_to(folder).as_posix()).startswith(".")]
    names = [name for name in names if not name.endswith(".schema.json")]  # which `new` writes beside a design
    designs = [(number, *_design_cells(folder, name)) for number, name in enumerate(names, 1)]
    return _sheet(folder, lambda: iter(designs))._replace(of_designs=True)


def _sheet(path: Path, records: Callable[[], Iterator[Keyed]]) -> Sheet:
    headers = list(dict.fromkeys(key for _, cells, _ in records() for key in cells))
    if not headers:
        raise refusal(Place(str(path)), "ledgers.empty")
    if len(headers) > MAX_COLUMNS:
        raise refusal(Place(str(path)), "ledgers.too_many_columns", limit=MAX_COLUMNS)
    rows = ((number, list(map(cells.get, headers)), fault) for number, cells, fault in records())
    return Sheet(Place(str(path)), headers, frames_of(rows, len(headers)))


def _json_cells(line: str) -> tuple[dict[str, str | None], Text | None]:
    cells: dict[str, str | None] = {}
    try:
        record = json.loads(line, parse_int=str, parse_float=str, object_pairs_hook=tuple)
        if not isinstance(record, tuple):
            raise ValueError
        for key, cell in _flattened(record, ""):
            if key in cells:
                return cells, say("ledgers.key_twice", key=excerpt(key))
            cells[key] = cell
    except (ValueError, RecursionError):
        return {}, say("ledgers.not_json", text=excerpt(line.strip(), 2000))
    return cells, None


def _flattened(pairs: tuple[tuple[str, Any], ...], prefix: str) -> Iterator[tuple[str, str | None]]:
    for key, value in pairs:
        if isinstance(value, tuple):
            yield from _flattened(value, f"{prefix}{key}.")
        elif isinstance(value, list) and value and all(isinstance(entry, tuple) for entry in value):
            for number, entry in enumerate(value, 1):
                yield from _flattened(entry, f"{prefix}{key}.{number}.")
        else:
            yield _cell(prefix + key) or "", _cell(value)


def _design_cells(folder: Path, name: str) -> tuple[dict[str, str | None], Text | None]:
    cells: dict[str, str | None] = {FILE_COLUMN: _cell(name)}
    try:
        design = Design(folder / name)
        problems = design.problems
        cells |= {key: _cell(value) for key, (value, _) in design.settings.items() if key != FILE_COLUMN}
    except InputError as error:
        problems = error.problems
    ja, en = (" ".join(problem.describe(language) for problem in problems) for language in ("ja", "en"))
    return cells, Text(ja, en) if problems else None


def _cell(value: Any) -> str | None:
    text = value if value is None or isinstance(value, str) else json.dumps(value, ensure_ascii=False)
    return text and text.encode("utf-8", "replace").decode()  # A lone surrogate can be written nowhere.
