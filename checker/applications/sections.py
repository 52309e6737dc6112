"""Each section of an application as a design: with the common inputs, and with those that another section supplies."""

import math
from collections.abc import Hashable, MutableMapping
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from ..derivation.result import Result
from ..engine.arrays import Array
from ..engine.evaluator import Evaluator
from ..engine.lists import split_number
from ..engine.program import Profile
from ..inputs.application import Application
from ..inputs.design import Design, Setting, Settings
from ..inputs.loaded_design import LoadedDesign, load_design, own_profile
from ..inputs.profiles import program_for
from ..inputs.runs import ends_of
from ..inputs.values import as_typed
from ..language.graph import Field, Graph
from ..problems import Fault, InputError, Problem
from ..wording import Language, Text, say
from .fingerprint import fingerprint
from .stations import Stations, stations_of

LINK = "section"  # under a group of inputs, it names the section that supplies them
VERDICT = "verdict"  # what a section supplies besides its values: whether it passes
TO_DECIDE = ("review", "unknown", "fail")


class SectionResult(NamedTuple):
    """Plain data, so that the page can keep it."""

    result: Result
    bases: dict[str, str]  # the fingerprint of each item that has been decided
    inputs: dict[str, tuple[Text, Text]]  # by key, the label and the value as given
    along: list[Result]  # at its ends and at its worst


class Sections:
    def __init__(
        self,
        application: Application,
        profile: Profile | None,
        as_of: date | None,
        language: Language,
        *,
        illustrated: bool = False,
        kept: MutableMapping[Hashable, SectionResult] | None = None,
    ) -> None:
        """`kept` holds results from one call to the next."""
        self.application, self.as_of, self.illustrated = application, as_of, illustrated
        self.language: Language = language
        self._chosen, self._kept = profile, {} if kept is None else kept
        self._profiles: dict[str | None, Profile] = {}
        self._stations: dict[int, Stations] = {}
        self._designs: dict[int, list[Design]] = {}
        self._waiting: list[int] = []
        self._graphs: dict[tuple[Profile, str], Graph] = {}

    def profile(self, index: int) -> Profile:
        design = self.application.design(index)
        if not (self._chosen or design.profile in self._profiles):
            self._profiles[design.profile] = own_profile(design, self.as_of)
        return self._chosen or self._profiles[design.profile]

    def designs(self, index: int) -> list[Design]:
        """At the two ends of its run, or the one that it is."""
        if index not in self._designs:
            self._designs[index] = self._completed(index)
        return self._designs[index]

    def _completed(self, index: int) -> list[Design]:
        design, fields = self.application.design(index), self.graph(index).fields
        design.structure(self.profile(index).summary)  # Its name may imply inputs, which come before the common ones.
        own = design.written | design.settings
        shared = {key: one for key, one in self.application.shared(index, fields).items() if key not in own}
        settings = self._supplied(index, own | shared, fields)
        ends = ends_of(settings, fields, is_section=not self.application.is_single)
        return [Design.of(end, design.place) for end in ends]

    def loaded(self, index: int) -> list[LoadedDesign]:
        return [
            load_design(Design.of(one.written, one.place), self.profile(index), illustrated=self.illustrated)
            for one in self.designs(index)
        ]

    def worst(self, index: int) -> LoadedDesign:
        return self.stations(index).worst.loaded if self.designs(index)[1:] else self.loaded(index)[0]

    def stations(self, index: int) -> Stations:
        if index not in self._stations:
            self._stations[index] = stations_of(self.loaded(index), self.language)
        return self._stations[index]

    def result(self, index: int) -> SectionResult:
        typed = tuple(tuple((key, str(one.value)) for key, one in end.written.items()) for end in self.designs(index))
        decided = {one.item for one in self.application.decisions if one.section == self.application.names[index]}
        key = typed, self.profile(index).digest, self.language, frozenset(decided)
        if (found := self._kept.get(key)) is None:
            stations = self.stations(index)
            items = (item.id for item in stations.result.items if item.id in decided and item.status in TO_DECIDE)
            found = self._kept[key] = _summed_up(stations, {item: self.basis(index, item) for item in items})
        return found

    def basis(self, index: int, item: str) -> str:
        return fingerprint(item, [one.loaded.evaluator for one in self.stations(index).ends])

    def results(self) -> list[SectionResult]:
        """Raises with the faults of every section."""
        found, problems = [], self.problems()
        for index, name in enumerate(self.application.names):
            try:
                found.append(self.result(index))
            except InputError as error:
                prefix = "" if self.application.is_single else f"{name}: "
                problems += [one._replace(key=f"{prefix}{one.key}".removesuffix(": ")) for one in error.problems]
        if problems:
            raise InputError(problems)
        return found

    def problems(self) -> list[Problem]:
        """Those of the application as a whole."""
        application, problems = self.application, []
        for index, name in enumerate(application.names):
            if name in application.names[:index]:
                place = application.design(index).place
                problems.append(Problem(place, "name", say("application.same_name", name=name)))
        if application.common:
            with suppress(InputError):  # Each section that lacks a profile says so.
                profiles = {self.profile(index) for index in range(len(application.names))}
                known = {
                    key: one for profile in profiles for own in profile.fields.values() for key, one in own.items()
                }
                problems += application.strays(known)
        return problems

    def graph(self, index: int) -> Graph:
        design, profile = self.application.design(index), self.profile(index)
        structure, place = design.structure(profile.summary), design.place_of("structure")
        if (profile, structure) not in self._graphs:
            self._graphs[profile, structure] = program_for(
                profile, structure, place, illustrated=self.illustrated
            ).graph
        return self._graphs[profile, structure]

    def _supplied(self, index: int, settings: Settings, fields: dict[str, Field]) -> Settings:
        settings = dict(settings)
        for group, supplied in linkable(fields).items():
            written, place = settings.pop(link := f"{group}.{LINK}", Setting(None, self.application.whole.place))
            try:
                along = self._supplier(index, str(written)).along if written else []
                for field in (field for field in supplied if field.supplied == (VERDICT,)):
                    if along and along[-1].profile.digest != self.profile(index).digest:
                        raise Fault("application.other_profile", name=along[-1].name)
                    if settings.get(field.key, (None,))[0] is not None and not self.application.is_single:
                        raise Fault("application.ticked", label=field.label)
                for field in supplied if along else ():
                    if (text := _supplied_text(field, along)) and settings.get(field.key, (None,))[0] is not None:
                        raise Fault("application.typed_twice", label=field.label)
                    settings |= {field.key: Setting(text, place)} if text else {}
            except Fault as fault:
                raise InputError([fault.at(place, link)]) from None
        return settings

    def _supplier(self, index: int, name: str) -> SectionResult:
        other = self.application.index_of(name)
        if other in (index, *self._waiting):
            raise Fault("application.circle")
        self._waiting.append(index)
        try:
            return self.result(other)
        except InputError as error:
            is_circle = any(one.text == say("application.circle") for one in error.problems)
            raise (
                Fault("application.circle") if is_circle else Fault("application.faulty_supplier", name=name)
            ) from None
        finally:
            self._waiting.pop()


def linkable(fields: dict[str, Field]) -> dict[str, list[Field]]:
    """The groups of inputs that another section can supply."""
    groups: dict[str, list[Field]] = {}
    for key, field in fields.items():
        if field.supplied:
            groups.setdefault(key.rpartition(".")[0], []).append(field)
    return groups


def _supplied_text(field: Field, along: list[Result]) -> str:
    """Of a wall that runs, the worse value. Nothing if that section does not know it."""
    if field.supplied == (VERDICT,):
        return {"pass": "true", "fail": "false"}.get(along[-1].verdict, "")
    name = next((name for name in field.supplied if name in along[-1].values), "")
    values = [value for one in along if name in one.values and isinstance(value := one.values[name].value, float)]
    if len(values) < len(along):
        return ""
    figure = max(values) if field.worse == "higher" else min(values) if field.worse == "lower" else values[-1]
    return f"{figure:.12g} {along[-1].values[name].unit}".strip()


def _summed_up(stations: Stations, bases: dict[str, str]) -> SectionResult:
    evaluators = [one.loaded.evaluator for one in stations.ends]
    graph, profile = evaluators[0].program.graph, stations.worst.loaded.profile.summary
    inputs = {"structure": (say("report.structure"), graph.title), "profile": (say("report.profile"), profile.title)}
    for key in evaluators[0].columns:
        plain, within, number = split_number(key)
        field = graph.fields[plain]
        texts = dict.fromkeys(_in_words(one.columns.get(key), field, one) for one in evaluators)
        label = say("results.entry", label=field.label, number=number) if within else field.label
        inputs[key] = label, Text(*(" → ".join(words) for words in zip(*texts, strict=True)))
    return SectionResult(stations.result, bases, inputs, [one.result for one in (*stations.ends, stations.worst)])


def _in_words(column: Array | None, field: Field, evaluator: Evaluator) -> Text:
    typed = "" if column is None else as_typed(float(column), field, evaluator.columns.polylines)
    if field.form == "flag":
        return say("results.yes" if typed == "true" else "results.no")
    if column is not None and math.isfinite(column) and field.form not in ("choice", "line"):
        typed = f"{float(typed):.6g}"
    return field.choices.get(typed) or Text.same(f"{typed} {field.unit.name}".replace(" °", "°").strip())
