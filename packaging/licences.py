"""Gather the licence of everything in the Windows package into one folder."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path

TEXTS = ("licen", "copying", "notice", "ofl")  # in the name of a file that holds one


def gather(folder: Path, of_python: dict[str, list[Path]], packages: Path) -> None:
    """Those of the wheels are moved, since some lie very deep."""
    for name, paths in of_python.items():
        _write(folder, name, [path.read_bytes() for path in paths])
    for info in packages.glob("*.dist-info"):
        files = sorted((path for path in info.rglob("*") if path.is_file()), key=Path.as_posix)
        texts = [path for path in files if any(word in path.name.lower() for word in TEXTS)]
        bills = [path for path in files if path.name.endswith(".cyclonedx.json")]
        parts = [path.read_bytes() for path in texts] + ["\n".join(_components(path)).encode() for path in bills]
        _write(folder, info.name.removesuffix(".dist-info"), parts)
        for path in (*texts, *bills):
            path.unlink()


def _components(bill: Path) -> Iterator[str]:
    """What a wheel says that it was built from."""
    yield "It is built from these components:"
    for one in json.loads(bill.read_bytes()).get("components", ()):
        terms = (own.get("expression") or " ".join(own["license"].values()) for own in one.get("licenses", ()))
        yield f"{one['name']} {one.get('version', '')}: {', '.join(terms)}. {one.get('author', '')}".strip()


def _write(folder: Path, name: str, parts: list[bytes]) -> None:
    if not parts:
        sys.exit(f"{name} comes with no licence, so it cannot be handed out.")
    (folder / f"{name}.txt").write_bytes(b"\n\n".join(parts))
