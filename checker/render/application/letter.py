"""The letter of corrections: by section, each point with its clause, its figure against the limit, and the remark."""

from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from itertools import count

from ...applications.review import Point, Review
from ...derivation.result import Item, Result
from ...inputs.decisions import CORRECTION
from ...inputs.letter_template import LetterTemplate
from ...problems import printable
from ...wording import Language, say
from ..document import Block, Document, Heading, Paragraph, Table, row
from ..mathematics.numbers import working
from ..report.front import day_words, edition_words
from ..result.words import figures, own_reason

REQUIRED = {">=": "letter.at_least", "<=": "letter.at_most", ">": "letter.above", "<": "letter.below"}
FACTS = ("title", "site", "number")


def letter(
    review: Review, labelled: Sequence[Result], project: Mapping[str, str], put: LetterTemplate, language: Language
) -> Document:
    """`labelled` are the sections' results with labels in place of keys."""
    points, comma = [one for one in review.points if one.is_for_letter], say("report.comma").to(language)
    reviewers = comma.join(dict.fromkeys(one.decision.by for one in points if one.decision))
    facts = [(say(f"project.{key}").to(language), project[key]) for key in FACTS if key in project]
    profiles = dict.fromkeys(f"{one.profile.title} {edition_words(one.profile.edition, language)}" for one in labelled)
    facts.append((say("report.profile").to(language), comma.join(profiles)))
    applicant = project.get("applicant") or put("letter.no_applicant")
    is_body = any(word in applicant for word in put("letter.bodies").split())
    has_points = points or any(claim.earliest for one in labelled for claim in one.claims)
    opening = [
        (put("letter.date", date=day_words(date.today()).to(language)), "right"),
        (put("letter.addressee_body" if is_body else "letter.addressee", applicant=applicant), ""),
        (put("letter.sender", office=put("letter.office"), reviewers=reviewers).strip(), "right"),
        (put("letter.title"), "title"),
        (put("letter.opening" if has_points else "letter.nothing"), ""),
        (put("letter.follows"), "centre"),
        *((put("letter.fact", name=name, words=words), "") for name, words in facts),
    ]
    blocks: list[Block] = _paragraphs(opening)
    numbers = count(1)
    for checked, result in zip(review.checked, labelled, strict=True):
        own = [one._replace(item=result.item(one.id)) for one in points if one.section == result.name]
        said = (*_rows(own, result, put, language), *_differences(result, put))
        if rows := [row(str(next(numbers)), *cells, "") for cells in said]:
            title = put("letter.section", name=result.name, structure=checked.inputs["structure"][1].to(language))
            codes = ("letter.heading_number", "letter.heading_item", "letter.heading_point", "letter.heading_answer")
            blocks += [
                Heading(printable(title), 2),
                Table(list(map(put, codes)), rows, ">***", may_break=True, is_form=True),
            ]
    blocks += _paragraphs([(put("letter.closing"), ""), (put("letter.end"), "right")])
    return Document(put("letter.title"), printable(review.name), "", language, blocks, has_header=False)


def _paragraphs(parts: Sequence[tuple[str, str]]) -> list[Block]:
    return [Paragraph(_lines(text), tone) for text, tone in parts if text.strip()]


def _rows(
    points: Sequence[Point], result: Result, put: LetterTemplate, language: Language
) -> Iterator[tuple[str, str]]:
    """Items that are unknown for one reason make one point."""
    grouped: dict[tuple[str, str], list[Item]] = {}
    for point in points:
        assert point.item is not None
        said = _point(point.item, result, put, language)
        if point.decision and point.decision.decision == CORRECTION and point.decision.remark:
            said += "\n" + put("letter.remark", remark=point.decision.remark)
        grouped.setdefault((said, "" if point.item.status == "unknown" else point.id), []).append(point.item)
    for (said, _), (first, *others) in grouped.items():
        label = put("letter.and_others", item=first.label, count=len(others)) if others else first.label
        clauses = dict.fromkeys(clause for item in (first, *others) for clause in item.clause.split(", "))
        yield _lines(f"{label}\n[{', '.join(clauses)}]"), _lines(said)


def _differences(result: Result, put: LetterTemplate) -> Iterator[tuple[str, str]]:
    """The applicant's figures at which a difference starts."""
    lines = [
        put("letter.claim", label=one.label, theirs=one.claimed, ours=f"{working(one.value, 1)} {one.unit}".strip())
        for one in result.claims
        if one.earliest and one.value is not None
    ]
    if lines:
        yield put("letter.claims"), _lines("\n".join([put("letter.claims_differ"), *lines]))


def _point(item: Item, result: Result, put: LetterTemplate, language: Language) -> str:
    if item.status == "review":  # Its reason tells the reviewer what to look at, and is not for the applicant.
        return put("letter.to_correct")
    if item.missing:
        labels = sorted(result.values[key].label for key in item.missing)
        said = put("letter.lacks", inputs=say("report.comma").to(language).join(labels))
    elif item.status == "unknown":
        said = put("letter.unshown")
    elif item.value is None or item.limit is None or item.relation not in REQUIRED:
        said = put("letter.fails")
    else:
        value, _, limit = (f"{figure} {item.unit}".strip() for figure in figures(item))
        said = put("letter.figure", value=value, required=put(REQUIRED[item.relation], limit=limit))
    reason = own_reason(item, language)
    if say("results.may_declare", label="\0").to(language).partition("\0")[0] in reason:
        return said  # Its reason tells what this program cannot do, and how to declare it done elsewhere.
    return f"{said}\n{put('letter.reason', reason=reason)}" if reason else said


def _lines(text: str) -> str:
    return "\n".join(map(printable, text.split("\n")))
