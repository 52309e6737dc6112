"""Where profiles are: built in, in the folders that YOHEKI_RULES names, or at a path."""

import os
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from ..folders import data_folder
from ..problems import InputError, Place, excerpt, refusal, suggestion
from ..wording import say
from .document import parse, read_bytes

HEADER = "profile.yaml"
SUFFIXES = (".yaml", ".yml")
PACK = ".zip"


def built_in_ids() -> list[str]:
    return sorted(header.parent.name for header in data_folder("rules").glob(f"*/{HEADER}"))


def is_built_in(header: Path) -> bool:
    return header.is_relative_to(data_folder("rules"))


def released_names(owner: str) -> Path:
    """The record of what the formulas, or a built-in profile, named in format 1."""
    return data_folder("rules") / "released" / f"{owner}.yaml"


def known_headers() -> dict[str, list[Path]]:
    """By id, in lower case. An id with more than one is ambiguous."""
    found = {name: [data_folder("rules") / name / HEADER] for name in built_in_ids()}
    for header in dict.fromkeys(_own_headers()):
        name = header.parent.name if header.name == HEADER else None  # A broken one is still found, to be mended.
        with suppress(InputError):
            written = parse(read_bytes(header), str(header), [])
            name = str(written["id"]) if "id" in written else name
        if name:
            found.setdefault(name.lower(), []).append(header)
    return found


def locate(name: str, folder: Path, place: Place) -> Path:
    """The header of the profile with this id, or else at this path from `folder`, or else with this title."""
    known = known_headers()
    if headers := known.get(name.strip().lower()):
        if len(headers) > 1:
            raise refusal(place, "rules.ambiguous_profile", name=name, first=headers[0], second=headers[1])
        return headers[0]
    path = folder / name
    if name and os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        return path / HEADER if path.is_dir() else _unpacked(path)
    if len(titled := _titled(name, known)) == 1:
        return locate(titled[0], folder, place)
    hint = say("files.did_you_mean", word=", ".join(titled)) if titled else suggestion(name, known)
    raise refusal(place, "rules.unknown_profile", name=excerpt(name, 200), hint=hint, known=", ".join(known))


def _titled(name: str, known: dict[str, list[Path]]) -> list[str]:
    """The ids of the profiles that have this title, or else have it in their Japanese titles, as a city's name is."""

    def plain(text: object) -> str:
        return "".join(unicodedata.normalize("NFKC", str(text)).casefold().split())

    titles: dict[str, list[str]] = {}
    for one, (header, *_) in known.items():
        with suppress(InputError):
            title = parse(read_bytes(header), str(header), []).get("title", "")
            titles[one] = list(map(plain, title.values() if isinstance(title, dict) else [title]))
    wanted = plain(name)
    whole = [one for one, own in titles.items() if wanted and wanted in own]
    is_partial = len(wanted) > 1 and not wanted.isascii()
    return whole or [one for one, own in titles.items() if is_partial and any(wanted in title for title in own)]


def own_folders() -> list[Path]:
    names = filter(None, os.environ.get("YOHEKI_RULES", "").split(os.pathsep))
    return [Path(name).expanduser().resolve() for name in names]


def _own_headers() -> Iterator[Path]:
    """A named folder is a profile's, or holds profile folders and files."""
    for folder in own_folders():
        if (folder / HEADER).is_file():
            yield folder / HEADER
        else:
            yield from sorted(folder.glob(f"*/{HEADER}"))
            yield from sorted(path for path in folder.glob("*.*") if path.suffix.lower() in SUFFIXES)
            for path in sorted(folder.glob(f"*{PACK}")):
                with suppress(InputError):  # It may hold anything.
                    yield _unpacked(path)


def _unpacked(path: Path) -> Path:
    if path.suffix.lower() != PACK:
        return path
    from .packs import unpack  # A warm check should not wait for zipfile.

    return unpack(path, HEADER)
