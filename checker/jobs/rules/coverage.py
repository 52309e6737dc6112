"""A profile's clause map: what becomes of each clause of its source, held against the compiled rules."""

import re
from collections.abc import Collection, Iterator
from fnmatch import fnmatchcase
from typing import Any, NamedTuple

from ...engine.program import Profile
from ...language import document
from ...language.catalogue import HEADER
from ...language.document import Mapping
from ...language.entries import read_text
from ...language.graph import Check
from ...language.profiles import CLAUSES, SHEET, Layer
from ...language.schema import stray_key
from ...problems import Place, Problem, excerpt, suggestion
from ...wording import Text, say

LISTS = ("checked", "review", "applied")
TEXTS = ("title", "left_out")
KEYS = ("clause", *TEXTS, *LISTS)


class Clause(NamedTuple):
    """One entry of the map, with its patterns replaced by the names that they match."""

    clause: str
    title: Text
    checked: tuple[str, ...]
    review: tuple[str, ...]
    applied: tuple[str, ...]
    left_out: Text | None


class Coverage(NamedTuple):
    clauses: list[Clause]
    problems: list[Problem]


def coverage(profile: Profile) -> Coverage:
    """The map in the profile's folder, and where it and the rules disagree. Raises InputError if either is unusable."""
    own, header = profile.stack.layers[-profile.stack.own :], profile.stack.path
    path = header.with_name(CLAUSES)
    if header.name != HEADER or not path.exists():
        return Coverage([], [Problem(Place(str(header)), "", say("coverage.no_map", name=CLAUSES, header=HEADER))])
    problems: list[Problem] = []
    entries = _entries(document.parse(document.read_bytes(path), str(path), problems), problems)
    well_formed = not problems
    rules = _Rules(profile)
    clauses = [rules.resolve(entry, problems) for entry in entries]
    if well_formed:  # Otherwise a broken entry's items would each be reported again.
        problems += rules.unlisted(clauses, _own_citations(own))
    return Coverage(clauses, list(dict.fromkeys(problems)))


class _Rules:
    """The names that a profile has, over all its structures."""

    def __init__(self, profile: Profile) -> None:
        graphs = [profile.program(structure).graph for structure in profile.summary.covers]
        checks = [(name, check) for graph in graphs for name, check in graph.checks.items() if not check.refuses]
        self.items: list[tuple[str, Check]] = [(name, check) for name, check in checks if not check.is_off]
        self.off = {name for name, check in checks if check.is_off}
        self.names = {
            "checked": dict.fromkeys(name for name, check in self.items if check.level != "review"),
            "review": dict.fromkeys(name for name, check in self.items if check.level == "review"),
            "applied": dict.fromkeys(name for graph in graphs for name in (*graph.quantities, *graph.tables)),
        }

    def resolve(self, entry: Mapping, problems: list[Problem]) -> Clause:
        found: dict[str, list[str]] = {key: [] for key in LISTS}
        for key in LISTS:
            for pattern in entry.get(key, ()):
                found[key] += (names := _matching(pattern, self.names[key]))
                if not names:
                    problems.append(Problem(entry.at(key), entry["clause"], self._why_not(pattern, key)))
        checked, review, applied = (tuple(dict.fromkeys(found[key])) for key in LISTS)
        title = read_text(entry["title"]) or Text.same("")
        return Clause(entry["clause"], title, checked, review, applied, read_text(entry.get("left_out")))

    def unlisted(self, clauses: list[Clause], citations: set[str]) -> Iterator[Problem]:
        for name, check in self.items:
            for cited in filter(citations.__contains__, check.source.clause.split(", ")):
                if not any(name in (*one.checked, *one.review) and _within(one.clause, cited) for one in clauses):
                    yield Problem(check.place, name, say("coverage.unlisted", clause=cited, name=CLAUSES))

    def _why_not(self, pattern: str, key: str) -> Text:
        name, hint = excerpt(pattern), suggestion(pattern, self.names[key])
        if key == "applied":
            return say("coverage.no_quantity", name=name, hint=hint)
        if _matching(pattern, self.names["checked"]):
            return say("coverage.is_computed", name=name)
        if _matching(pattern, self.names["review"]):
            return say("coverage.is_review", name=name)
        if _matching(pattern, self.off):
            return say("coverage.is_off", name=name)
        return say("coverage.no_item", name=name, hint=hint)


def _matching(pattern: str, names: Collection[str]) -> list[str]:
    return [name for name in names if fnmatchcase(name, pattern)]


def _within(clause: str, cited: str) -> bool:
    """Whether a clause is the cited one or a part of it. A citation after a comma may omit its source's title."""
    return bool(re.search(rf"(?<!\S){re.escape(cited)}(?!(?<=\d)\d)", clause))


def _own_citations(layers: list[Layer]) -> set[str]:
    files = {path: data for layer in layers for path, data in layer.files.items() if path.suffix.lower() != SHEET}
    return {cited for path, data in files.items() for cited in _citations(document.parse(data, str(path), []))}


def _citations(part: Any) -> Iterator[str]:
    if isinstance(part, dict):
        if isinstance(clause := part.get("clause"), str):
            yield from clause.split(", ")
        part = list(part.values())
    for inner in part if isinstance(part, list) else ():
        yield from _citations(inner)


def _entries(file: Mapping, problems: list[Problem]) -> list[Mapping]:
    """The entries that are fit to use."""
    problems += _unknown_keys(file, ["clauses"])
    if not isinstance(file.get("clauses"), list):
        problems.append(Problem(file.at("clauses"), "clauses", say("rules.expected_array")))
        return []
    entries: dict[str, Mapping] = {}
    for entry in file["clauses"]:
        if not isinstance(entry, Mapping):
            problems.append(Problem(file.at("clauses"), "clauses", say("coverage.incomplete")))
        elif faults := [*_unknown_keys(entry, KEYS), *_malformed(entry)]:
            problems += faults
        elif (first := entries.setdefault(entry["clause"], entry)) is not entry:
            problems.append(Problem(entry.place, entry["clause"], say("files.duplicate", line=first.place.line)))
    return list(entries.values())


def _unknown_keys(mapping: Mapping, known: Collection[str]) -> Iterator[Problem]:
    for key in mapping:
        if key not in known:
            yield Problem(mapping.at(key), excerpt(key), stray_key(key, mapping[key], known))


def _malformed(entry: Mapping) -> Iterator[Problem]:
    if not (entry.get("clause") and entry.get("title") and any(map(entry.get, (*LISTS, "left_out")))):
        yield Problem(entry.place, "clauses", say("coverage.incomplete"))
    for key, value in entry.items():
        if key == "clause" and not isinstance(value, str):
            yield Problem(entry.at(key), key, say("rules.expected_scalar"))
        elif key in LISTS and not (isinstance(value, list) and all(isinstance(name, str) for name in value)):
            yield Problem(entry.at(key), key, say("coverage.expected_names"))
        elif key in TEXTS and not _is_text(value):
            yield Problem(entry.at(key), key, say("coverage.expected_text"))


def _is_text(value: Any) -> bool:
    written = value if isinstance(value, dict) else {"ja": value}
    return bool(written) and all(key in Text._fields and isinstance(words, str) for key, words in written.items())
