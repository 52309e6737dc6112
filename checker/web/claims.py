"""The applicant's figures, in a form that stands beside our own."""

from collections.abc import Iterator
from typing import NamedTuple

from ..derivation.naming import labelled
from ..derivation.result import Result
from ..engine.program import Program
from ..inputs.design import CLAIMS
from ..inputs.folding import fold
from ..language.exhibits import Exhibit, SummaryTable, Topic
from ..language.graph import Reference
from ..render.document import Cell
from ..render.mathematics import numbers
from ..render.result.claims import claim_standing
from ..wording import Language, say
from .question import Values


class ClaimRow(NamedTuple):
    key: str
    label: str
    ours: str
    unit: str
    typed: str
    standing: Cell


def claim_rows(
    program: Program, result: Result, values: Values, unread: set[str], language: Language
) -> list[ClaimRow]:
    """Those that a sheet prints, in its order, and any others given. `unread` are the keys of bad figures."""
    typed = {key.partition(".")[2]: text for key, text in values.items() if key.startswith(f"{CLAIMS}.") and text}
    items = {item.id: item for item in result.items if item.status != "not_applicable"}
    meant = {
        written: next(iter(labelled(written, program.graph, items, result.values)), written)
        for written in typed
        if written not in items and written not in result.values
    }
    written_as = {meant.get(written, written): written for written in typed}
    claims = {claim.name: claim for claim in result.claims}
    rows = []
    for name in dict.fromkeys([*_on_a_sheet(program, result), *written_as]):
        written, ours = written_as.get(name, name), items.get(name) or result.values.get(name)
        key, claim = f"{CLAIMS}.{written}", claims.get(name) or claims.get(fold(written))
        standing = claim_standing(claim, language) if claim else Cell()
        if key in unread:
            standing = Cell(say("page.unread_claim").to(language), "fail")
        elif claim and claim.earliest:
            standing = Cell(f"{standing.text} {say('page.earliest').to(language)}", standing.tone)
        figure = numbers.working(ours.value) if ours and isinstance(ours.value, float) else "-"
        rows.append(
            ClaimRow(
                key,
                ours.label if ours else written,
                figure,
                ours.unit if ours else "",
                typed.get(written, ""),
                standing,
            )
        )
    return rows


def _on_a_sheet(program: Program, result: Result) -> Iterator[str]:
    items, labels = {item.id: item for item in result.items if item.value is not None}, set()
    for name, rule in program.outline.items():
        names: list[str] = []
        if isinstance(rule, Exhibit) and isinstance(rule.content, Topic):
            names = list(rule.content.names)
        elif isinstance(rule, Exhibit) and isinstance(rule.content, SummaryTable):
            names = [one.total.name for one in rule.content.columns if isinstance(one.total, Reference)]
        elif name in items and rule.group:
            yield name
        for one in names:
            if (
                (value := result.values.get(one))
                and isinstance(value.value, float)
                and value.value
                and value.label not in labels
            ):
                labels.add(value.label)
                yield one
