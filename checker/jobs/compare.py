"""One design under several profiles, and the rules that make their verdicts differ."""

from collections.abc import Iterator, Sequence
from datetime import date
from itertools import combinations
from typing import NamedTuple

from ..derivation.deciding_rules import causes_of, untried_state
from ..derivation.items import result_of
from ..derivation.result import Item, Result
from ..derivation.trace import Line, Tracer
from ..engine.program import Profile
from ..inputs.design import Design, DesignSource
from ..inputs.loaded_design import LoadedDesign, load_design
from ..inputs.profiles import known_profiles
from ..language.catalogue import built_in_ids
from ..language.meaning import differing
from ..problems import InputError
from ..wording import Language, Text

# The statuses that weigh on a verdict. A difference between any others changes none.
ADVERSE = ("fail", "unknown")


class Difference(NamedTuple):
    item: str
    between: tuple[int, int]  # positions among the results
    rules: list[tuple[Line, Line]]  # as each of the two has it
    own: bool  # whether the check itself differs, or only one has it
    state: Text | None  # the loads that only the second takes away, where that governs


class ProfileComparison(NamedTuple):
    results: list[Result]
    refused: dict[str, InputError]  # by profile
    differences: list[Difference]

    def rows(self) -> dict[str, list[Item | None]]:
        """Each item that applies under some profile, with a load case's items together."""
        items = [{item.id: item for item in result.items} for result in self.results]
        fullest = sorted(self.results, key=lambda result: -len(result.items))  # Its order is the one to keep.
        applying = [item for result in fullest for item in result.items if item.status != "not_applicable"]
        groups = list(dict.fromkeys(item.group for item in applying if item.group))
        applying.sort(key=lambda item: groups.index(item.group) if item.group else len(groups))
        return {item.id: [found.get(item.id) for found in items] for item in applying}


def compare(
    source: DesignSource | Design, profiles: Sequence[Profile], language: Language, as_of: date | None = None
) -> ProfileComparison:
    """With no profiles, under all that cover the structure. Raises InputError if none can check the design."""
    designs: list[LoadedDesign] = []
    results: list[Result] = []
    refused: dict[str, InputError] = {}
    for profile in profiles or _covering(source, as_of):
        try:
            loaded = load_design(_read(source), profile, illustrated=True)
            results.append(result_of(loaded, language))
            designs.append(loaded)
        except InputError as error:
            error.language, refused[profile.summary.id] = language, error
    if not designs:
        raise next(iter(refused.values()))
    comparison = ProfileComparison(results, refused, [])
    return comparison._replace(differences=list(_differences(comparison, designs)))


def _read(source: DesignSource | Design) -> Design:
    """Afresh for each profile, since reading its inputs leaves their faults in it."""
    return Design.of(source.written, source.place) if isinstance(source, Design) else Design(source)


def _covering(source: DesignSource | Design, as_of: date | None) -> list[Profile]:
    design, profiles = _read(source), known_profiles(as_of) or [Profile(built_in_ids()[0], as_of)]
    covering = []
    for profile in profiles:
        try:
            covering += [profile] if design.structure(profile.summary) in profile.summary.covers else []
        except InputError:  # Another profile may have brought the structure.
            continue
    return covering or profiles[:1]


def _differences(comparison: ProfileComparison, designs: list[LoadedDesign]) -> Iterator[Difference]:
    tracers = [Tracer(loaded.evaluator) for loaded in designs]
    pairs = combinations(range(len(designs)), 2)
    candidates = {frozenset(pair): differing(*(tracers[side].graph for side in pair)) for pair in pairs}
    for name, items in comparison.rows().items():
        statuses = [item.status if item else "" for item in items]
        for second, status in enumerate(statuses):
            others = [side for side, other in enumerate(statuses) if other != status]
            if status in ADVERSE and others:
                # Against a profile that computes the item, if there is one.
                first = min(others, key=lambda side: (statuses[side] != "pass", not statuses[side]))
                pair = (designs[first].evaluator, designs[second].evaluator)
                state, is_all = untried_state(name, *pair)
                causes = {} if is_all else causes_of(name, *pair, candidates[frozenset((first, second))])
                names = [cause for cause in causes if cause != name]
                rules = [(tracers[first].line(cause), tracers[second].line(cause)) for cause in names]
                yield Difference(name, (first, second), rules, name in causes, state)
