"""Which files of a profile's folder play a part in it."""

from collections.abc import Iterator
from pathlib import Path

from ..engine.program import Profile
from ..language.catalogue import HEADER, SUFFIXES
from ..language.profiles import CLAUSES, TESTS
from .editions import each_edition

FOR_PEOPLE = ("readme*", "licen[cs]e*", "*.schema.json", "thumbs.db", "desktop.ini")


def files_read(profile: Profile) -> set[Path]:
    header = profile.stack.path
    editions = (edition.stack for edition in each_edition(profile))
    found = {path for stack in editions for layer in stack.layers[-stack.own :] for path in layer.files}
    if header.name == HEADER:
        found |= {path for path in (header.parent / TESTS).rglob("*") if path.suffix.lower() in SUFFIXES}
        found |= set(header.parent.glob(CLAUSES))
    return found


def unread_files(profile: Profile) -> Iterator[Path]:
    """Those in a folder whose name begins with a dot or an underscore are set aside on purpose."""
    folder, read = profile.stack.path.parent, files_read(profile)
    for path in sorted(folder.rglob("*")) if profile.stack.path.name == HEADER else ():
        is_aside = any(part.startswith((".", "_")) for part in path.relative_to(folder).parts)
        if path.is_file() and not (path in read or is_aside or any(map(Path(path.name.lower()).match, FOR_PEOPLE))):
            yield path
