"""One design under one profile, read and found possible: what every job on a single design starts from."""

from collections.abc import Iterator
from datetime import date
from typing import NamedTuple

import numpy as np

from ..engine import judge
from ..engine.arrays import shown
from ..engine.evaluator import Evaluator
from ..engine.judge import Outcome, Status
from ..engine.program import Profile
from ..language.catalogue import known_headers
from ..language.graph import Check
from ..problems import Fault, InputError, Problem, excerpt
from ..wording import Text, say
from .design import Design, DesignSource
from .profiles import profile_named, program_for


class LoadedDesign(NamedTuple):
    design: Design
    profile: Profile
    evaluator: Evaluator

    def overruled(self) -> Text | None:
        """The title of the profile that the design names, if it is checked under another."""
        written, summary = self.design.profile, self.profile.summary
        if written is None or written.casefold() == summary.id.casefold() or "profile" in self.evaluator.columns:
            return None
        try:
            named = profile_named(written).summary
        except Fault:
            return Text.same(excerpt(written))
        return None if named.id == summary.id else named.title


def load_design(
    source: DesignSource | Design, profile: Profile | None, as_of: date | None = None, *, illustrated: bool = False
) -> LoadedDesign:
    """With no profile, under the one that the design names, in its edition of `as_of`."""
    if profile:
        profile.require_usable()
    design = source if isinstance(source, Design) else Design(source)
    profile = profile or own_profile(design, as_of)
    summary = profile.summary
    program = program_for(profile, design.structure(summary), design.place_of("structure"), illustrated=illustrated)
    evaluator = Evaluator(program, design.columns(program.graph.fields), 1)
    impossible = (Problem(design.place_of(key), key, text) for _, key, text in impossibilities(evaluator))
    if problems := [*design.problems, *impossible]:
        raise InputError(problems)
    return LoadedDesign(design, profile, evaluator)


def own_profile(design: Design, as_of: date | None) -> Profile:
    try:
        if design.profile is None:
            raise Fault("designs.no_profile", known=", ".join(known_headers()))
        return profile_named(design.profile, as_of)
    except Fault as fault:
        raise InputError([*design.problems, fault.at(design.place_of("profile"), "profile")]) from None


def impossibilities(evaluator: Evaluator) -> Iterator[tuple[int, str, Text]]:
    """Each row that cannot be built as written, with the input to blame and why."""
    for check in evaluator.program.graph.checks.values():
        if check.refuses and judge.may_fail(check, evaluator):
            outcome = [np.broadcast_to(part, evaluator.count) for part in judge.judge(check, evaluator)]
            for row in np.flatnonzero(outcome[0] == Status.FAIL).tolist():
                yield row, check.refuses, _why(check, Outcome(*(part[row] for part in outcome)))


def _why(check: Check, outcome: Outcome) -> Text:
    text = check.reason or check.label
    value, limit = shown(outcome.value, check.unit), shown(outcome.limit, check.unit)
    if value is None or limit is None:
        return text
    digits = 6 if f"{value:.6g}" != f"{limit:.6g}" else 11  # enough to tell the two apart
    figures = {"value": f"{value:.{digits}g}", "limit": f"{limit:.{digits}g} {check.unit.name}".strip()}
    return say("designs.impossible", reason=text, relation=check.comparisons[outcome.comparison].relation, **figures)
