"""Read a profile's files, in one of its editions, and those of the profiles it extends. Light enough for every run."""

import hashlib
import os
import re
import unicodedata
from contextlib import suppress
from datetime import date
from pathlib import Path
from typing import NamedTuple

from ..folders import data_folder
from ..problems import InputError, Place, excerpt, refusal
from .catalogue import HEADER, SUFFIXES, is_built_in, locate
from .decoding import decode
from .document import Mapping, parse, read_bytes

EDITIONS, TESTS, CLAUSES = "editions", "tests", "clauses.yaml"
NOT_RULES = {CLAUSES, TESTS, EDITIONS}
SHEET = ".csv"
NAMED_SHEET = re.compile(r"""\brows *[:：] *["']?([^\n"',{}\[\]#]+?\.csv)""", re.IGNORECASE)
DIGEST = re.compile(r"[0-9a-f]{16}", re.IGNORECASE)
MAX_FILES = 500
ERAS = {"令和": 2018, "R": 2018, "平成": 1988, "H": 1988, "昭和": 1925, "S": 1925}  # the year before each began
DATE = re.compile(rf"(?:(\d{{4}})|({'|'.join(ERAS)})(\d\d?))[-/.年](\d\d?)[-/.月](\d\d?)日?")
SAVED_AS_TEXT = tuple(f"{suffix}.txt" for suffix in SUFFIXES)

ProfileName = str | os.PathLike[str]


class Layer(NamedTuple):
    """Files that are laid over those before: the formulas, a profile with its header first, or a later edition."""

    header: Mapping | None
    files: dict[Path, bytes]
    built_in: bool
    owner: str = ""  # the profile's id, with the date of a later edition; empty for the formulas


class Stack(NamedTuple):
    layers: list[Layer]  # the formulas first
    own: int  # how many of them, at the end, are the named profile's
    editions: list[date]  # of the named profile, as far as they are dated
    edition: date | None  # the one chosen

    @property
    def header(self) -> Mapping:
        header = self.layers[-self.own].header
        assert header is not None
        return header

    @property
    def path(self) -> Path:
        return next(iter(self.layers[-self.own].files))


def read_date(text: object) -> date | None:
    found = DATE.fullmatch(unicodedata.normalize("NFKC", str(text)).strip().replace("元年", "1年"))
    if not found:
        return None
    year, era, era_year, month, day = found.groups()
    try:
        return date(ERAS[era] + int(era_year) if era else int(year), int(month), int(day))
    except ValueError:
        return None


def load_stack(profile: ProfileName, as_of: date | None = None) -> Stack:
    """With no date and no pin, each profile is in the edition in force today, or else in its first."""
    name, folder, place = os.fspath(profile), Path(), Place()
    layers: list[Layer] = []
    stack: Stack | None = None
    while True:
        name, pin = _split_pin(name, folder, place, as_of)
        path = locate(name, folder, place)
        first = _first_edition(path)
        assert first.header is not None
        if any(path.samefile(next(iter(layer.files))) for layer in layers if layer.files):
            raise refusal(place, "rules.extends_cycle", name=name)
        start, later = read_date(first.header.get("edition")), _later_editions(path, first.header)
        editions = [*filter(None, [start]), *later]
        listed = ", ".join(map(str, editions)) or "-"
        if pin and pin not in editions:
            raise refusal(place, "rules.unknown_edition", name=name, date=pin, known=listed)
        if not stack and not pin and as_of and start and as_of < start:
            raise refusal(place, "rules.not_yet_in_force", name=name, date=as_of, known=listed)
        as_of = as_of or (None if stack else pin)  # A pinned edition rests on what was in force when it took effect.
        taken = [day for day in later if day <= (pin or as_of or date.today())]
        own = [first, *(_layer(later[day], first.built_in, f"{first.owner}@{day}") for day in taken)]
        layers = own + layers
        stack = stack or Stack([], len(own), editions, taken[-1] if taken else start)
        if not isinstance(parent := first.header.get("extends"), str):
            return stack._replace(layers=[_layer(data_folder("formulas"), True, ""), *layers])
        name, folder, place = parent, path.parent, first.header.at("extends")


def digest(layers: list[Layer]) -> str:
    """Names the rules' content, wherever they are installed and whatever their line ends."""
    hasher = hashlib.sha256()
    for layer in layers:
        for data in layer.files.values():
            hasher.update(hashlib.sha256(data.replace(b"\r\n", b"\n")).digest())
        hasher.update(b"\0")
    return hasher.hexdigest()[:16]


def _split_pin(name: str, folder: Path, place: Place, as_of: date | None) -> tuple[str, date | None]:
    before, at, after = name.replace("＠", "@").rpartition("@")
    if not at or os.path.lexists(folder / name):
        return name, None
    if DIGEST.fullmatch(after.strip()):
        return before, _edition_with(after.strip().lower(), locate(before, folder, place), place, as_of)
    if (pin := read_date(after)) is None:
        raise refusal(place, "rules.not_a_date", text=excerpt(after))
    return before, pin


def _edition_with(wanted: str, header: Path, place: Place, as_of: date | None) -> date | None:
    """None if it is the one in force."""
    current = load_stack(header, as_of)
    if digest(current.layers) == wanted:
        return None
    for day in current.editions:
        if digest(load_stack(f"{header}@{day}").layers) == wanted:
            return day
    raise refusal(
        place, "rules.other_digest", name=current.header.get("id"), wanted=wanted, found=digest(current.layers)
    )


def _with_sheets(files: dict[Path, bytes]) -> dict[Path, bytes]:
    """With the CSV files that their tables name, so that those count in the digest. They lie beside or below."""
    named: list[Path] = []
    for path, data in files.items():
        if b".csv" in data.lower() or b"\0" in data:
            with suppress(InputError):  # A file that cannot be read is reported when the rules compile.
                names = map(Path, NAMED_SHEET.findall(decode(data, str(path))))
                named += [path.parent / name for name in names if not name.anchor and ".." not in name.parts]
    return files | {path: read_bytes(path) for path in named if os.path.isfile(path)}  # noqa: PTH113


def _first_edition(path: Path) -> Layer:
    files = {path: read_bytes(path)}
    header = parse(files[path], str(path), [])  # Its faults are reported when the rules compile.
    if path.name == HEADER:
        files |= {file: read_bytes(file) for file in _rule_files(path.parent) if file != path}
    return Layer(header, _with_sheets(files), is_built_in(path), str(header.get("id", path.stem)))


def _later_editions(path: Path, header: Mapping) -> dict[date, Path]:
    found: dict[date, Path] = {}
    start = read_date(header.get("edition")) or date.min
    for entry in sorted(path.parent.glob(f"{EDITIONS}/[!.]*")) if path.name == HEADER else ():
        _refuse_text_file(entry)
        if entry.is_dir() or entry.suffix.lower() in SUFFIXES:
            day = read_date(entry.name if entry.is_dir() else entry.stem)
            if day is None or day <= start or day in found:
                raise refusal(Place(str(entry)), "rules.bad_edition")
            found[day] = entry
    return dict(sorted(found.items()))


def _layer(path: Path, built_in: bool, owner: str) -> Layer:
    paths = _rule_files(path) if path.is_dir() else [path]
    return Layer(None, _with_sheets({file: read_bytes(file) for file in paths}), built_in, owner)


def _rule_files(folder: Path) -> list[Path]:
    found: list[Path] = []
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name not in NOT_RULES and not name.startswith((".", "_")))
        for name in names:
            _refuse_text_file(Path(parent, name))
        rules = (name for name in names if name.lower().endswith(SUFFIXES) and not name.startswith("."))
        found += [Path(parent, name) for name in sorted(rules) if name not in NOT_RULES]
        if len(found) > MAX_FILES:
            raise refusal(Place(str(folder)), "rules.too_many_files", limit=MAX_FILES)
    return found


def _refuse_text_file(path: Path) -> None:
    """Notepad adds .txt and Explorer hides it. Passing over the file would leave its rules out unnoticed."""
    if path.name.lower().endswith(SAVED_AS_TEXT):
        raise refusal(Place(str(path)), "rules.saved_as_text", name=path.stem)
