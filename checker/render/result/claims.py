"""How the figures of a submitted calculation compare with ours."""

from collections import Counter

from ...derivation.result import Claim, Result
from ...wording import Language, say
from ..document import Block, Cell, Heading, Paragraph, Table, row
from ..mathematics import numbers


def claim_blocks(result: Result, language: Language) -> list[Block]:
    if not result.claims:
        return []
    counts = Counter(claim.status for claim in result.claims)
    tally = {status: counts[status] for status in ("agrees", "close", "differs", "unmatched")}
    blocks: list[Block] = [
        Heading(say("questions.claims").to(language)),
        Paragraph(say("questions.claims_tally", **tally).to(language)),
    ]
    codes = ("results.heading_status", "questions.name", "questions.claimed", "questions.ours", "results.heading_unit")
    if rows := [_cells(claim, language) for claim in result.claims if claim.status != "agrees"]:
        blocks.append(Table([say(code).to(language) for code in (*codes, "report.quantity")], rows, "<<>><*"))
    if earliest := [claim.name for claim in result.claims if claim.earliest]:
        blocks.append(Paragraph(say("questions.claims_earliest", names=", ".join(earliest)).to(language), "strong"))
    return blocks


def _cells(claim: Claim, language: Language) -> list[Cell]:
    status, tone = {
        "close": (say("questions.claim_close"), ""),
        "differs": (say("questions.claim_differs"), "fail"),
        "unmatched": (say("questions.claim_unmatched"), "warn"),
    }[claim.status]
    ours = "-" if claim.value is None else numbers.working(claim.value, 1)
    return row(Cell(status.to(language), tone), claim.name, claim.claimed, ours, claim.unit, claim.label)
