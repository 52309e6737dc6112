"""Check one design."""

from collections.abc import Iterable
from datetime import date

import numpy as np

from ..engine import judge
from ..engine.causes import Causes, Missing
from ..engine.judge import Outcome, Status, Verdict
from ..engine.lists import split_number
from ..engine.program import Profile
from ..inputs.design import DesignSource
from ..language.graph import Check, Reference
from ..language.profiles import ProfileName
from ..language.units import NO_UNIT
from ..problems import speaking
from ..wording import Language, Text, say
from .result import Claim, Item, ProfileUsed, Result
from .subject import Subject, load
from .working import Working, shown


def check(
    design: DesignSource, profile: ProfileName, *, as_of: date | None = None, lang: Language | None = None
) -> Result:
    """Check a design, given as a path or a mapping, under a profile's id or path.

    `as_of` chooses the edition in force on that day.
    Labels and messages are in `lang`, by default that of the locale. Raises InputError if either cannot be used.
    """
    with speaking(lang) as language, np.errstate(all="ignore"):
        return result_of(load(design, Profile(profile, as_of)), language)


def result_of(subject: Subject, language: Language, notices: Iterable[Text] = ()) -> Result:
    design, profile, rows = subject
    program, summary = rows.program, profile.summary
    checks = {name: check for name, check in program.graph.checks.items() if not check.refuses}
    outcomes = {name: judge.judge(check, rows) for name, check in checks.items()}
    working, causes = Working(rows, language), Causes()
    for notice in notices:
        working.tell("", notice)
    items = tuple(_item(name, checks[name], outcome, working, causes) for name, outcome in outcomes.items())
    for notice in (*program.graph.notices, *profile.notices):
        working.tell("", notice)
    given = dict.fromkeys(split_number(key)[0] for key in rows.columns)
    consulted = working.consulted()
    if unused := [key for key in given if key not in consulted]:
        working.tell("", say("results.unused", keys=", ".join(unused)))
    verdict = Verdict(judge.verdict(zip(checks.values(), outcomes.values(), strict=True)).item())
    claims: tuple[Claim, ...] = ()
    if design.claims:
        from .claims import compare_claims

        claims = compare_claims(design, rows, items, language)
    return Result(
        name=design.name,
        structure=program.graph.structure,
        profile=ProfileUsed(summary.id, summary.title.to(language), summary.edition.to(language), profile.digest),
        verdict=verdict.name.lower(),
        assumptions=tuple(working.assumptions.values()),
        values=working.values,
        items=items,
        claims=claims,
    )


def _item(name: str, check: Check, outcome: Outcome, working: Working, causes: Causes) -> Item:
    rows, language = working.rows, working.language
    status = Status(np.asarray(outcome.status).item())
    applies = status != Status.NOT_APPLICABLE
    missing: dict[str, None] = {}
    reasons: dict[Text, None] = {}
    if (override := np.asarray(outcome.override).item()) >= 0:
        reasons[check.overrides[override].reason] = None
    elif check.reason and status in (Status.FAIL, Status.WARN):
        reasons[check.reason] = None
    for step in judge.steps(check, rows):
        working.follow(step.term, name)
        for cause in causes.of(step.term, rows, check.label) if status == Status.UNKNOWN else ():
            if isinstance(cause, Missing):
                missing[cause.key] = None
            else:
                reasons[cause] = None
    if applies:
        working.assume(name, check.source)
        for shown_name in check.shows:
            working.follow(Reference(shown_name), name)
    if missing and not reasons:
        reasons[say("results.lacks", keys=", ".join(missing))] = None
    return Item(
        id=name,
        label=check.full_label.to(language),
        status=status.name.lower(),
        clause=check.cited.to(language),
        value=shown(outcome.value, check.unit),
        relation=check.comparisons[np.asarray(outcome.comparison).item()].relation if check.comparisons else None,
        limit=shown(outcome.limit, check.unit),
        unit=check.unit.name,
        utilization=shown(outcome.utilization, NO_UNIT),
        missing=tuple(missing),
        reason=" ".join(reason.to(language) for reason in reasons) or None,
        group=check.group.to(language) if check.group else None,
        shows=check.shows if applies else (),
    )
