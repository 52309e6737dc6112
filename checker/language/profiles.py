"""Find a profile, the profiles it extends, and their files. Light enough for every warm run."""

import hashlib
import os
from pathlib import Path
from typing import NamedTuple

from ..folders import data_folder
from ..problems import InputError, Place, Problem, excerpt, refusal, suggestion
from ..wording import say
from .document import Mapping, parse, read_bytes

HEADER = "profile.yaml"
NOT_RULES = {"clauses.yaml", "tests"}
MAX_FILES = 500

ProfileName = str | os.PathLike[str]


class Layer(NamedTuple):
    """The files of one profile, its header first. The lowest layer is the formulas, which has no header."""

    header: Mapping | None
    files: dict[Path, bytes]
    built_in: bool


def built_in_ids() -> list[str]:
    return sorted(header.parent.name for header in data_folder("rules").glob(f"*/{HEADER}"))


def load_layers(profile: ProfileName) -> list[Layer]:
    """The formulas, then each profile from the most general to the one named."""
    layers: list[Layer] = []
    path = _locate(os.fspath(profile), Path(), Place())
    while True:
        layers.append(_layer(path))
        header = layers[-1].header
        assert header is not None
        if not isinstance(parent := header.get("extends"), str):
            break
        path = _locate(parent, path.parent, header.at("extends"))
        if any(path.samefile(next(iter(layer.files))) for layer in layers):
            raise refusal(header.at("extends"), "rules.extends_cycle", name=parent)
    formulas = Layer(None, {file: read_bytes(file) for file in _rule_files(data_folder("formulas"))}, True)
    return [formulas, *reversed(layers)]


def digest(layers: list[Layer]) -> str:
    """Names the rules' content, wherever they are installed and whatever their line ends."""
    hasher = hashlib.sha256()
    for layer in layers:
        for data in layer.files.values():
            hasher.update(hashlib.sha256(data.replace(b"\r\n", b"\n")).digest())
        hasher.update(b"\0")
    return hasher.hexdigest()[:16]


def _locate(name: str, folder: Path, place: Place) -> Path:
    known = built_in_ids()
    if name.strip().lower() in known:
        return data_folder("rules") / name.strip().lower() / HEADER
    path = folder / name
    if name and os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        return path / HEADER if path.is_dir() else path
    text = say("rules.unknown_profile", name=excerpt(name, 200), hint=suggestion(name, known), known=", ".join(known))
    raise InputError([Problem(place, "", text)])


def _layer(path: Path) -> Layer:
    files = {path: read_bytes(path)}
    header = parse(files[path], str(path), [])  # Its faults are reported when the rules compile.
    if path.name == HEADER:
        files |= {file: read_bytes(file) for file in _rule_files(path.parent) if file != path}
    return Layer(header, files, path.is_relative_to(data_folder("rules")))


def _rule_files(folder: Path) -> list[Path]:
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name not in NOT_RULES and not name.startswith((".", "_")))
        rules = (name for name in names if name.lower().endswith((".yaml", ".yml")) and not name.startswith("."))
        found += [Path(parent, name) for name in sorted(rules) if name not in NOT_RULES]
        if len(found) > MAX_FILES:
            raise refusal(Place(str(folder)), "rules.too_many_files", limit=MAX_FILES)
    return found
