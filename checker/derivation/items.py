"""Judge one design, and put each check's outcome into words."""

from collections.abc import Iterable

import numpy as np

from ..engine import judge
from ..engine.arrays import shown
from ..engine.causes import Causes, Missing
from ..engine.evaluator import Evaluator
from ..engine.hazards import accounts
from ..engine.judge import Outcome, Status, Verdict, declaration_of, remarks_on
from ..engine.lists import split_number
from ..inputs.keys import UNCONFIRMED
from ..inputs.loaded_design import LoadedDesign
from ..language.graph import Check, Reference, word_code
from ..language.reach import names_under
from ..language.units import NO_UNIT
from ..wording import Language, Text, say
from .basis import Basis
from .result import Claim, Item, ProfileUsed, Result


def result_of(loaded: LoadedDesign, language: Language) -> Result:
    design, profile, evaluator = loaded
    program, summary = evaluator.program, profile.summary
    checks = {name: check for name, check in program.graph.checks.items() if not check.refuses}
    outcomes = {name: judge.judge(check, evaluator) for name, check in checks.items()}
    basis, causes = Basis(evaluator, language), Causes()
    if unconfirmed := design.unconfirmed():
        basis.tell(UNCONFIRMED, say("results.unconfirmed", keys=", ".join(unconfirmed)))
    if named := loaded.overruled():
        basis.tell("", say("results.other_profile", named=named, used=summary.title))
    items = tuple(_item(name, checks[name], outcome, basis, causes) for name, outcome in outcomes.items())
    for notice in (*program.graph.notices, *profile.notices):
        basis.tell("", notice)
    given = dict.fromkeys(split_number(key)[0] for key in evaluator.columns)
    consulted = basis.consulted() | accounts(evaluator).unread.keys() | _telling_of_states(checks.values(), evaluator)
    for name, dismissal, facts in accounts(evaluator).dismissed:
        labels = Text(*map(", ".join, zip(*(program.graph.fields[key].label for key in facts), strict=True)))
        basis.tell(name, say("results.dismissed", labels=labels, reason=dismissal.reason), dismissal.clause)
        consulted |= facts.keys()
    for name, method in program.graph.methods.items():
        asked, chosen = f"method.{name}", f"chosen.{name}"
        if asked in given and asked not in consulted and chosen in program.graph.quantities:
            used = next(word for word in method.choices if word_code(word) == evaluator.value(Reference(chosen)))
            consulted.add(asked)
            if evaluator.columns[asked] != word_code(used):
                basis.tell(asked, say("methods.not_admitted", method=method.title, choice=method.choices[used]))
    if unused := [key for key in given if key not in consulted]:
        basis.tell("", say("results.unused", keys=", ".join(unused)))
    verdict = Verdict(judge.verdict(zip(checks.values(), outcomes.values(), strict=True)).item())
    claims: tuple[Claim, ...] = ()
    if design.claims:
        from .claims import compare_claims

        claims = compare_claims(design, evaluator, items, basis.values, language)
    return Result(
        name=design.name,
        structure=program.graph.structure,
        profile=ProfileUsed(summary.id, summary.title.to(language), summary.edition.to(language), profile.digest),
        verdict=verdict.name.lower(),
        assumptions=tuple(basis.assumptions.values()),
        values=basis.values
        | {old: basis.values[new] for old, new in program.graph.moved.items() if new in basis.values},
        items=items,
        claims=claims,
        methods=tuple(basis.methods()),
    )


def _telling_of_states(checks: Iterable[Check], evaluator: Evaluator) -> set[str]:
    """The inputs that say whether a load can be away."""
    under = names_under(evaluator.program.graph.fields, evaluator.program.graph.quantities)
    aways = {away.when for check in checks for away in check.aways if away.entry}
    return {key for when in aways for key in under(when)}


def _item(name: str, check: Check, outcome: Outcome, basis: Basis, causes: Causes) -> Item:
    evaluator, language = basis.evaluator, basis.language
    status = Status(np.asarray(outcome.status).item())
    applies = status != Status.NOT_APPLICABLE
    missing: dict[str, None] = {}
    reasons: dict[Text, None] = {}
    if applies:
        reasons |= {text: None for text, mask in remarks_on(check, outcome, evaluator) if mask}
    if check.unless_shown and status == Status.REVIEW:
        basis.follow(check.unless_shown, name)
        basis.tell(name, declaration_of(check, evaluator))
        reasons = {say("results.declared"): None}
    for step in evaluator.check_steps(check):
        basis.follow(step.term, name)
    if state := judge.state_of(check, outcome, evaluator):
        basis.follow_state(check, state.evaluator, name)
        evaluator = state.evaluator
    for step in evaluator.check_steps(check) if status == Status.UNKNOWN else ():
        for cause in causes.of(step.term, evaluator, check.label):
            if isinstance(cause, Missing):
                missing[cause.key] = None
            else:
                reasons[cause] = None
    if applies:
        basis.assume(name, check.source)
        basis.files.add(check.place.file)
        for shown_name in check.shows:
            basis.follow(Reference(shown_name), name)
    if missing and len(reasons) == bool(state):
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
        shows=check.shows if applies and not state else (),  # `values` are of the design as it is given.
    )
