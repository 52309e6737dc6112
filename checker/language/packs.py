"""A profile in one ZIP file. It is unpacked into the cache, so that it is read exactly as its folder was."""

import hashlib
import io
import zipfile
import zlib
from pathlib import Path, PurePosixPath
from tempfile import mkdtemp

from ..folders import cache_folder
from ..problems import Place, refusal

MAX_BYTES = 20_000_000
MAX_FILES = 2000
UNDATED = (1980, 1, 1, 0, 0, 0)  # so that the same files give the same pack


def pack(files: dict[str, bytes]) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in sorted(files.items()):
            archive.writestr(zipfile.ZipInfo(name, UNDATED), data, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def unpack(path: Path, header: str) -> Path:
    """Its header, among its files."""
    files = _contents(path, header)
    name = hashlib.sha256(repr((sorted(files.items()), str(path.resolve()))).encode()).hexdigest()[:16]
    try:
        folder = _written(files, cache_folder() / "packs" / name / path.name)
    except (OSError, RuntimeError):  # RuntimeError: there is no home folder.
        folder = _written(files, Path(mkdtemp(prefix="yoheki-"), path.name))
    return folder / header


def _contents(path: Path, header: str) -> dict[PurePosixPath, bytes]:
    """A ZIP that a person made of the folder holds that folder too."""
    try:
        with zipfile.ZipFile(path, metadata_encoding="cp932") as archive:  # Explorer does not mark its names.
            members = {
                PurePosixPath(one.filename.replace("\\", "/")): one for one in archive.infolist() if not one.is_dir()
            }
            headers = [name.parent for name in members if name.name == header and len(name.parts) < 3]
            is_safe = not any(name.is_absolute() or ".." in name.parts or ":" in str(name) for name in members)
            is_small = len(members) <= MAX_FILES and sum(one.file_size for one in members.values()) <= MAX_BYTES
            if len(headers) == 1 and is_safe and is_small:
                inside = (name for name in members if name.is_relative_to(headers[0]))
                return {name.relative_to(headers[0]): archive.read(members[name]) for name in inside}
    except (OSError, ValueError, RuntimeError, EOFError, zipfile.BadZipFile, zlib.error):
        pass
    raise refusal(Place(str(path)), "rules.not_a_pack", header=header)


def _written(files: dict[PurePosixPath, bytes], folder: Path) -> Path:
    for name, data in files.items():
        if not (target := folder / name).is_file() or target.read_bytes() != data:
            target.parent.mkdir(parents=True, exist_ok=True)
            target.write_bytes(data)
    return folder
