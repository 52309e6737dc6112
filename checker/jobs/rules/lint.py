"""Every fault of a profile, in each of its editions."""

import fnmatch
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from ...authoring.categories import Categories
from ...authoring.editions import each_edition
from ...authoring.folder import unread_files
from ...authoring.half_applied import HalfApplied
from ...authoring.slips import Slips
from ...authoring.symbols import Symbols
from ...engine.program import Profile
from ...language.document import Mapping
from ...language.entries import Entry, read_text, written_entries
from ...language.gaps import gaps
from ...language.linker import Linker
from ...language.names import ASIDE
from ...language.ownership import Ownership
from ...language.profiles import EDITIONS, read_date
from ...problems import InputError, Place, Problem, suggestion
from ...wording import Text, say

TEXTS = {"label", "help", "title", "source", "assumed", "review", "unknown", "reason", "retired"}
# Text with none of these, such as SD345 or V·x, needs no translation.
WORDS = re.compile(r"[a-z]{3}|[\u3040-\u9fff]")


class LintReport(NamedTuple):
    faults: list[Problem]
    advice: list[Problem]  # for a profile that was sound when it was written, and still works


def lint(profile: Profile) -> LintReport:
    editions = list(map(_Lint, each_edition(profile)))
    faults = _once(problem for edition in editions for problem in edition.problems())
    unread = (Problem(Place(str(path)), "", say("authoring.unread_file")) for path in unread_files(profile))
    return LintReport(faults, _once([*(problem for edition in editions for problem in edition.advice), *unread]))


def _once(problems: Iterable[Problem]) -> list[Problem]:
    """A line in a block is at fault in every load case that places it."""
    found: dict[object, Problem] = {}
    for problem in InputError(problems).problems:
        case, _, rest = problem.key.partition(".")
        found.setdefault((problem.place, rest or case, problem.text.en.replace(f"{case}.", "")), problem)
    return list(found.values())


class _Lint:
    """What keeps the rules from compiling is reported wherever it lies; the rest only in the edition's own files."""

    def __init__(self, profile: Profile) -> None:
        self.rulebook, self.layer = profile.rulebook, len(profile.rulebook.layers) - 1
        self.files = [document for layer, document in self.rulebook.files if layer == self.layer]
        self.texts = b"".join(profile.stack.layers[-1].files.values()).decode(errors="replace")
        self.header = profile.stack.header
        self.used: set[Place] = set()
        self.names: set[str] = set()
        self.checks: set[str] = set()
        self.placed: set[str] = set()
        self.categories = Categories()
        self.idle_faults: dict[Place, list[Problem]] = {}
        entries = (entry for _, document in self.rulebook.files for entry in written_entries(document))
        self.retired = {
            (block, name): why for block, name, at in entries if (why := read_text(at[name].get("retired")))
        }
        self.matched: dict[tuple[Place, str, str], bool] = defaultdict(bool)
        self.displacing: set[Place] = set()
        self.advice: list[Problem] = []
        # A shipped profile replaces the library's usual figures and formulas knowingly.
        mine = [] if self.rulebook.layers[self.layer].built_in else self.files
        self.slips = Slips({document.place.file for document in mine})
        self.half_applied = HalfApplied(self.rulebook, mine, self.texts)

    def problems(self) -> Iterator[Problem]:
        faults = list(self.rulebook.problems)
        if not self.rulebook.covers:
            faults.append(Problem(self.header.place, "covers", say("authoring.covers_nothing")))
        for structure in self.rulebook.covers:
            try:
                faults += self._structure(Linker(self.rulebook, structure), structure)
            except InputError as error:
                faults += error.problems
        faults += [fault for place, found in self.idle_faults.items() if place not in self.used for fault in found]
        yield from faults
        yield from self.slips.faults()
        yield from () if faults else self.half_applied.faults()
        self.advice += self.half_applied.advice()
        yield from self.categories.strays()
        for (place, name, pattern), is_matched in self.matched.items():
            if not is_matched:
                hint = suggestion(pattern, self.names | self.checks)
                yield Problem(place, name, say("authoring.matches_nothing", pattern=pattern, hint=hint))
        yield from self._misplaced_editions()
        yield from self._internal(self.rulebook.authors.internal_blocks())
        blamed = {(fault.place.file, fault.key) for fault in faults}
        for document in self.files:
            yield from _untranslated(document, "")
            yield from (one for one in self._unused(document, bool(faults)) if (one.place.file, one.key) not in blamed)

    def _structure(self, linker: Linker, structure: str) -> Iterator[Problem]:
        self.half_applied.note(linker, structure)
        linker.illustrate()
        names, reached = linker.names, linker.reached()
        self.names |= reached
        self.checks |= names.checks.keys()
        entries = [*names.values.items(), *names.checks.items()]
        working = [entry for name, entry in entries if name in reached or entry.kind == "check"]
        for entry in (
            *working,
            *names.placements.values(),
            *names.shapes.values(),
            *names.exhibits.values(),
            *names.exceptions.values(),
            *names.aways.values(),
        ):
            self.used |= {entry.place, *(written.place for written in entry.settings.values())}
        for entry in names.placements.values():
            self._note_placed(entry.get("block"), linker)
        for name, entry in entries:
            if entry.layer == self.layer:
                yield from _unlabelled(name, entry)
                field = linker.fields.get(name)
                if field and None in (field.hazard, field.worse) and self._is_own(entry.settings["input"].place):
                    self.advice.append(Problem(entry.place, _own_name(name, entry), say("authoring.undeclared")))
                if name not in reached and name not in names.aliases and entry.definition and entry.kind != "check":
                    self._inspect(name, entry, linker)
        for name, (rewritten, standing) in names.overruled.items():
            if rewritten.layer == self.layer:
                yield Problem(rewritten.place, name, say("authoring.overruled", name=name, place=standing.place))
        for exception in linker.exceptions:
            if (entry := names.exceptions[exception.name]).layer == self.layer and not entry.shipped:
                for patterns, known in ((exception.inputs, linker.fields), (exception.items, linker.checks)):
                    for pattern in patterns:
                        self.matched[entry.place, exception.name, pattern] |= bool(fnmatch.filter(known, pattern))
        own = {document.place.file for document in self.files}
        self.categories.note(linker, own)
        for name, read in linker.tables.items():
            for first, second in dict.fromkeys(gaps(read.table)) if read.table.place.file in own else ():
                yield Problem(read.table.place, name, say("authoring.gap", first=first, second=second))
        yield from self._internal(names.ownership.internal_uses())
        self._note_clashes(names.ownership)
        if self.slips.files:
            self.slips.note(linker)
        yield from linker.problems or self._symbols(linker)

    def _symbols(self, linker: Linker) -> Iterator[Problem]:
        """A fault in shipped rules. A user's profile that was sound without symbols stays so, and is advised."""
        symbols, is_shipped = Symbols(linker), self.rulebook.layers[self.layer].built_in
        found = [*((problem, problem.place) for problem in symbols.lacking()), *symbols.ambiguous()]
        for problem, other in found:
            if is_shipped:
                yield problem
            elif self._is_own(problem.place) or self._is_own(other):
                self.advice.append(problem)

    def _is_own(self, place: Place) -> bool:
        return any(document.place.file == place.file for document in self.files)

    def _internal(self, uses: Iterable[tuple[Place, str]]) -> Iterator[Problem]:
        return (
            Problem(place, name, say("authoring.internal", name=name)) for place, name in uses if self._is_own(place)
        )

    def _note_clashes(self, ownership: Ownership) -> None:
        entries, holders = ownership.clashes
        self.displacing.update(entries.values())
        public = [
            (key.name, at) for key, at in entries.items() if ownership.is_public(key._replace(name=key.name + ASIDE))
        ]
        for name, place in (*public, *holders.items()):
            if self._is_own(place):
                self.advice.append(Problem(place, name, say("authoring.kept_apart", name=name, other=name + ASIDE)))

    def _misplaced_editions(self) -> Iterator[Problem]:
        """Outside the folder of editions, a file that is named after a day would be in force at once."""
        folder = Path(self.header.place.file).parent
        for path in (Path(document.place.file) for document in self.files[1:]):
            first, *_ = steps = path.relative_to(folder).with_suffix("").parts
            if first != EDITIONS and any(map(read_date, steps)):
                yield Problem(Place(str(path)), "", say("authoring.misplaced_edition"))

    def _inspect(self, name: str, entry: Entry, linker: Linker) -> None:
        """An entry that nothing uses may have faults of its own. One that another structure uses is judged there."""
        if _is_top_level(entry) and not self.rulebook.layers[self.layer].built_in:
            before = len(linker.problems)
            linker.attempt(partial(linker.inspect, name))
            self.idle_faults.setdefault(entry.place, []).extend(linker.problems[before:])
            del linker.problems[before:]

    def _note_placed(self, block: str, linker: Linker) -> None:
        if block in linker.names.blocks:
            self.placed.add(block)
            for included in linker.names.blocks[block].includes.keys() - self.placed:
                self._note_placed(included, linker)

    def _unused(self, document: Mapping, is_faulty: bool) -> Iterator[Problem]:
        if (structure := document.get("structure")) and structure["id"] not in self.rulebook.covers:
            yield Problem(document.at("structure"), structure["id"], say("authoring.not_covered"))
            return
        blocks = document.get("blocks", {})
        for name in blocks.keys() - self.placed:
            if "moved" in blocks[name]:
                continue
            yield Problem(blocks.at(name), name, say("authoring.unplaced", hint=suggestion(name, self.placed)))
        for owner, name, holder in written_entries(document):
            body = holder[name]
            is_used = not self.used.isdisjoint([holder.at(name), *body.places.values()])
            is_taken = holder is blocks.get(owner, {}).get("takes")
            # A faulty rule may have been about to use it.
            is_mentioned = is_faulty and len(re.findall(rf"(?<![\w.]){re.escape(name)}(?!\w)", self.texts)) > 1
            if not is_used and (owner, name) in self.retired and "retired" not in body:
                self.advice.append(
                    Problem(holder.at(name), name, say("authoring.retired", why=self.retired[owner, name]))
                )
            elif not (
                is_used
                or is_taken
                or "retired" in body
                or is_mentioned
                or "moved" in body
                or (owner and owner not in self.placed)
            ):
                yield Problem(holder.at(name), name, self._why_unused(name, holder.at(name)))

    def _why_unused(self, name: str, place: Place) -> Text:
        if place in self.displacing:
            return say("rules.not_replaced", name=name, place=place)
        if name in self.checks:
            return say("rules.names_a_check", name=name)
        return say("authoring.unused", hint=suggestion(name, self.names - {name}, cutoff=0.75))


def _is_top_level(entry: Entry) -> bool:
    return not any(written.scope.path for written in entry.settings.values())


def _unlabelled(name: str, entry: Entry) -> Iterator[Problem]:
    """What a reviewer reads: items and inputs."""
    if (
        entry.definition != "dismiss"
        and (entry.kind == "check" or entry.definition == "input")
        and not entry.get("label")
    ):
        yield Problem(entry.place, _own_name(name, entry), say("authoring.no_label"))


def _own_name(name: str, entry: Entry) -> str:
    return name if _is_top_level(entry) else name.rpartition(".")[2]


def _untranslated(part: Any, owner: str) -> Iterator[Problem]:
    for key, value in part.items() if isinstance(part, Mapping) else enumerate(part if isinstance(part, list) else ()):
        if isinstance(part, Mapping) and (key in TEXTS or owner == "choices") and _is_text(value):
            written = value if isinstance(value, dict) else {"": value}
            if not all(map(written.get, Text._fields)) and any(WORDS.search(text or "") for text in written.values()):
                yield Problem(part.at(str(key)), str(key), say("authoring.untranslated"))
        else:
            yield from _untranslated(value, str(key))


def _is_text(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, dict) and value.keys() <= set(Text._fields))
