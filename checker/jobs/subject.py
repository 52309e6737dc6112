"""One design under one profile, read and found possible: what every job on a single design starts from."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..engine import judge
from ..engine.judge import Status
from ..engine.program import Profile
from ..engine.rows import Rows
from ..inputs.design import Design, DesignSource
from ..problems import InputError, Problem
from ..wording import say
from .profiles import program_for
from .working import shown


class Subject(NamedTuple):
    design: Design
    profile: Profile
    rows: Rows


def load(source: DesignSource, profile: Profile) -> Subject:
    structures = profile.summary.structures
    design = Design(source)
    program = program_for(profile, design.structure(structures), design.place_of("structure"))
    rows = Rows(program, design.columns(program.graph.fields), 1)
    if problems := [*design.problems, *_impossibilities(design, rows)]:
        raise InputError(problems)
    return Subject(design, profile, rows)


def _impossibilities(design: Design, rows: Rows) -> Iterator[Problem]:
    for check in rows.program.graph.checks.values():
        if check.refuses and (outcome := judge.judge(check, rows)).status == Status.FAIL:
            text = check.reason or check.label
            value, limit = shown(outcome.value, check.unit), shown(outcome.limit, check.unit)
            if value is not None and limit is not None:
                relation = check.comparisons[np.asarray(outcome.comparison).item()].relation
                digits = 6 if f"{value:.6g}" != f"{limit:.6g}" else 11  # enough to tell the two apart
                figures = {"value": f"{value:.{digits}g}", "limit": f"{limit:.{digits}g} {check.unit.name}".strip()}
                text = say("designs.impossible", reason=text, relation=relation, **figures)
            yield Problem(design.place_of(check.refuses), check.refuses, text)
