"""The figures of a submitted calculation against ours. They never change a verdict."""

import math
from decimal import Decimal

from ..engine.arrays import shown
from ..engine.evaluator import Evaluator
from ..inputs.design import Claimed, Design
from ..inputs.folding import fold
from ..inputs.numbers import NUMBER
from ..language.graph import Reference, Term
from ..language.units import Unit, parse_unit
from ..problems import Fault, InputError, Problem, excerpt, suggestion
from ..wording import Language, say
from .deciding_rules import upstream
from .naming import labelled
from .result import Claim, Item, Value

# A sheet rounds as it goes, so its later figures drift by more than their own last digit.
DRIFT = 0.003
# It may also round to the safe side, by a whole last digit, if that is a small part of the figure.
ONE_SIDED = 0.02


def compare_claims(
    design: Design, evaluator: Evaluator, items: tuple[Item, ...], values: dict[str, Value], language: Language
) -> tuple[Claim, ...]:
    """In the order of the calculation."""
    graph, by_id = evaluator.program.graph, {item.id: item for item in items}
    figures = [
        name for name, one in graph.quantities.items() if not (one.axes or one.truth or one.words or one.is_polyline)
    ]
    known = {name.casefold(): name for name in (*figures, *by_id)}
    applying = [item.id for item in items if item.status != "not_applicable"]
    found: list[tuple[Claim, str, set[str]]] = []
    problems: list[Problem] = []
    for written, claimed in design.claims.items():
        meant = [] if written in known else labelled(written, graph, applying, values)
        name = meant[0] if len(meant) == 1 else known.get(written, written)
        terms: list[Term] = []
        if name in by_id:
            check, item = graph.checks[name], by_id[name]
            label, ours, unit = item.label, item.value, check.unit
            terms = [one.left for one in check.comparisons[:1]] or [step.term for step in evaluator.check_steps(check)]
        elif name in figures:
            quantity = graph.quantities[name]
            label, unit, terms = quantity.label.to(language), quantity.unit, [Reference(name)]
            ours = shown(evaluator.value(quantity.term), unit)
        else:
            labels = [by_id[one].label if one in by_id else graph.quantities[one].label.to(language) for one in meant]
            hint = say("files.did_you_mean", word=", ".join(labels)) if meant else suggestion(written, known.values())
            label, ours, unit = say("questions.claim_unknown", hint=hint).to(language).strip(), None, None
        try:
            status, ours, unit = _judge(claimed, ours, unit)
        except Fault as fault:
            problems.append(fault.at(claimed.place, excerpt(f"claimed.{written}")))
            continue
        own = terms[0].name if terms and isinstance(terms[0], Reference) else name
        number = NUMBER.fullmatch(fold(claimed.text))
        claim = Claim(name, label, number[1] if number else "", ours, unit.name if unit else "", status, False)
        found.append((claim, own, set(upstream(terms, evaluator)) - {own}))
    if problems:
        raise InputError(problems)
    differing = {own for claim, own, _ in found if claim.status == "differs"}
    found.sort(key=lambda entry: (entry[0].status == "unmatched", len(entry[2])))
    return tuple(
        claim._replace(earliest=claim.status == "differs" and not before & differing) for claim, _, before in found
    )


def _judge(claimed: Claimed, ours: float | None, unit: Unit | None) -> tuple[str, float | None, Unit | None]:
    """The status, and our value in the unit of the claim."""
    found = NUMBER.fullmatch(fold(claimed.text))
    if not found or not math.isfinite(float(found[1].replace(",", ""))):
        raise Fault("designs.not_a_number", value=excerpt(claimed.text))
    if found[2] and unit:
        theirs = parse_unit(found[2])
        # A sheet writes kN for kN per metre of wall.
        if unit.dimension not in (theirs.dimension, theirs.dimension._replace(length=theirs.dimension.length - 1)):
            raise Fault(
                "designs.wrong_unit" if unit.name else "designs.takes_no_unit",
                value=excerpt(claimed.text),
                unit=unit.name,
            )
        ours, unit = ours and theirs.show(ours * unit.scale), theirs
    if ours is None:
        return "unmatched", ours, unit
    number = Decimal(found[1].replace(",", ""))
    gap, last_place = abs(float(number) - ours) * (1 - 1e-9), 10.0 ** int(number.as_tuple().exponent)
    close = gap <= max(min(last_place, ONE_SIDED * abs(ours)), DRIFT * abs(ours))
    return "agrees" if gap <= last_place / 2 else "close" if close else "differs", ours, unit
