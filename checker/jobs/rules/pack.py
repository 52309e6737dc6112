"""A profile's folder as one file, with its editions, tests and clause map."""

from pathlib import Path

from ...authoring.editions import each_edition
from ...authoring.folder import files_read
from ...engine.program import Profile
from ...language.catalogue import HEADER, known_headers
from ...language.packs import pack
from ...problems import Place, refusal


def packed(profile: Profile) -> bytes:
    header = profile.stack.path
    parent = str(profile.stack.header.get("extends", ""))
    if profile.stack.layers[-1].built_in:
        raise refusal(Place(), "authoring.built_in_pack")
    if parent and parent.partition("@")[0].strip().lower() not in known_headers():
        raise refusal(profile.stack.header.at("extends"), "authoring.parent_by_path")
    for edition in each_edition(profile):
        edition.require_usable()
    names: dict[Path, str] = {path: path.relative_to(header.parent).as_posix() for path in files_read(profile)}
    return pack({HEADER if path == header else name: path.read_bytes() for path, name in names.items()})
