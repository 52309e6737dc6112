"""How an application's points and decisions are put, in every form."""

from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import date

from ...applications.review import MET, Point, Review
from ...derivation.result import Item
from ...inputs.decisions import CORRECTION, Decision, decision_words
from ...problems import printable
from ...wording import Language, Text, say
from ..document import Cell
from ..mathematics.typesetting import RELATIONS
from ..result.words import figures


def compared(item: Item | None) -> str:
    if item is None or item.value is None or item.limit is None:
        return ""
    value, relation, limit = figures(item)
    return f"{value} {RELATIONS[relation]} {limit} {item.unit}".strip()


def decided(point: Point, basis: str, kind: str, by: str, remark: str, day: date | None = None) -> Decision:
    return Decision(point.section, point.id, kind, by, str(day or date.today()), remark, compared(point.item), basis)


def status_cell(item: Item | None, language: Language) -> Cell:
    return Cell(say(f"results.{item.status}").to(language), item.status) if item else Cell("―", "faint")


def standing_cell(point: Point, language: Language) -> Cell:
    if point.decision is None:
        return Cell(say("application.undecided").to(language), "warn")
    word = decision_words()[point.decision.decision]
    if not point.is_lapsed:
        return Cell(word.to(language), "fail" if point.is_open else "pass")
    if point.item and not point.needs_person and point.decision.decision == CORRECTION:
        word, tone = (
            (say("application.met"), "pass") if point.item.status in MET else (say("application.dropped"), "warn")
        )
        return Cell(word.to(language), tone)
    return Cell(say("application.lapsed", decision=word).to(language), "warn" if point.is_open else "faint")


def label_of(point: Point, language: Language) -> str:
    return point.item.label if point.item else say("application.gone").to(language)


def remark_of(point: Point, language: Language) -> str:
    """With the figures that it was made on, if they are those no longer."""
    if point.decision is None:
        return ""
    was = point.decision.was if point.is_lapsed else ""
    return printable(
        f"{point.decision.remark} {say('application.was', figures=was).to(language) if was else ''}"
    ).strip()


def holders(decisions: Iterable[Decision]) -> Text:
    people = [
        say("application.person", name=printable(by), count=n) for by, n in Counter(one.by for one in decisions).items()
    ]
    return say(
        "application.holds",
        people=Text(*(comma.join(words) for comma, *words in zip(say("report.comma"), *people, strict=True))),
    )


def mixed_profiles(used: Mapping[str, str], usual: str, language: Language) -> str:
    """`used` is each section's profile. Whoever wrote the file chose them, and may have chosen a lenient one."""
    others = [printable(name) for name, profile in used.items() if profile != usual]
    comma = say("report.comma").to(language)
    return say("application.mixed_profiles", names=comma.join(others)).to(language) if others else ""


def mixed_in(review: Review, language: Language) -> str:
    used = {one.name: one.profile.id for one in review.sections}
    return mixed_profiles(used, Counter(used.values()).most_common(1)[0][0], language)


def overall(review: Review, language: Language) -> tuple[str, str]:
    counts = Counter(one.verdict for one in review.sections)
    numbers = {"met": counts["pass"], "fail": counts["fail"], "incomplete": counts["incomplete"]}
    tally = say(
        "application.tally", count=len(review.sections), open=sum(one.is_open for one in review.points), **numbers
    )
    return say("results.verdict", verdict=say(f"results.verdict_{review.verdict}")).to(language), tally.to(language)
