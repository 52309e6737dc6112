"""How the figures of a submitted calculation compare with ours."""

from collections import Counter

from ...derivation.result import Claim, Result
from ...wording import Language, say
from ..document import Block, Cell, Heading, Paragraph, Table, row
from ..mathematics import numbers


def claim_blocks(result: Result, language: Language, *, with_keys: bool = True) -> list[Block]:
    if not result.claims:
        return []
    counts = Counter(claim.status for claim in result.claims)
    tally = {status: counts[status] for status in ("agrees", "close", "differs", "unmatched")}
    blocks: list[Block] = [
        Heading(say("questions.claims").to(language)),
        Paragraph(say("questions.claims_tally", **tally).to(language)),
    ]
    codes = ("results.heading_status", "questions.name", "questions.claimed", "questions.ours", "results.heading_unit")
    if rows := [_cells(claim, language, with_keys) for claim in result.claims if claim.status != "agrees"]:
        headings = [say(code).to(language) for code in (*codes, "report.quantity")]
        blocks.append(Table(headings, rows, "<<>><*").without_empty_columns())
    if earliest := [claim.name if with_keys else claim.label for claim in result.claims if claim.earliest]:
        blocks.append(Paragraph(say("questions.claims_earliest", names=", ".join(earliest)).to(language), "strong"))
    return blocks


def claim_standing(claim: Claim, language: Language) -> Cell:
    word, tone = {
        "agrees": (say("questions.claim_agrees"), "pass"),
        "close": (say("questions.claim_close"), ""),
        "differs": (say("questions.claim_differs"), "fail"),
        "unmatched": (say("questions.claim_unmatched"), "warn"),
    }[claim.status]
    return Cell(word.to(language), tone)


def _cells(claim: Claim, language: Language, with_key: bool) -> list[Cell]:
    ours = "-" if claim.value is None else numbers.working(claim.value, 1)
    is_unknown = claim.label.startswith(say("questions.claim_unknown", hint="").to(language))  # So it has no label.
    name = claim.name if with_key or is_unknown else ""
    return row(claim_standing(claim, language), name, claim.claimed, ours, claim.unit, claim.label)
