"""One report for a whole application: the sections at a glance, the decisions, and each section's calculation."""

from collections.abc import Iterator

from ...applications.resubmission import Resubmission
from ...applications.review import Review
from ...applications.sections import Sections
from ...applications.stations import Stations
from ...derivation.calculation import Calculation
from ...problems import printable
from ...wording import Language, say
from ..document import Banner, Block, Contents, Document, Heading, Paragraph
from ..report.calculation import calculation_report, chapters, draft_warning, item_working
from ..report.front import cover, profile_facts, profile_line
from .tables import items_table, open_blocks, point_table, resubmission_blocks, section_table
from .words import mixed_in, overall

SIDE_BY_SIDE = 6  # sections that fit in one table


def report_of(sections: Sections, review: Review, changes: Resubmission | None) -> Document:
    """`sections` have to be illustrated. A design by itself has its own report."""
    if sections.application.is_single and not changes:
        return section_report(sections.stations(0), sections.language)
    language, title, whole = sections.language, say("report.title"), sections.application.whole
    profiles = list(dict.fromkeys(one.profile for one in review.sections))
    facts = [profile_facts(one, language) for one in profiles]
    is_draft = sections.application.is_draft(range(len(review.sections)))
    blocks: list[Block] = [
        cover(
            title, whole.name, whole.project, {key: "\n".join(one[key] for one in facts) for key in facts[0]}, language
        ),
        *([draft_warning(language)] if is_draft else []),
        Paragraph(say("results.disclaimer").to(language), "faint"),
        Contents(say("report.contents").to(language), depth=1),
        *_overview(review, changes, language),
    ]
    for index, result in enumerate(review.sections):
        heading = say("application.section_title", number=index + 1, name=printable(result.name))
        blocks += [
            Heading(heading.to(language), 0, new_page=True),
            *section_chapters(sections.stations(index), language),
        ]
    footer = " / ".join(profile_line(one, language) for one in profiles)
    return Document(title.to(language), printable(whole.name), footer, language, blocks, has_header=False)


def section_report(stations: Stations, language: Language) -> Document:
    calculation = Calculation(stations.worst.loaded, stations.worst.result)
    return calculation_report(calculation, language, section_chapters(stations, language))


def section_chapters(stations: Stations, language: Language) -> Iterator[Block]:
    yield from chapters(Calculation(stations.worst.loaded, stations.worst.result), language, stations.result)
    for station in {id(one): one for one in stations.elsewhere.values()}.values():
        calculation = Calculation(station.loaded, station.result)
        items = [item for item, one in stations.elsewhere.items() if one is station]
        worked = [item for item in items if calculation.graph.checks[item].level != "review"]
        yield from [Heading(say("application.elsewhere", where=station.where).to(language))] if worked else []
        yield from item_working(calculation, worked, language)


def _overview(review: Review, changes: Resubmission | None, language: Language) -> Iterator[Block]:
    yield Heading(say("report.results").to(language), 0)
    yield from (Banner(*overall(review, language), review.verdict), section_table(review, language))
    yield from [Paragraph(mixed, "strong")] if (mixed := mixed_in(review, language)) else []
    yield from (
        Heading(say("application.by_items").to(language)),
        Paragraph(say("application.by_items_note").to(language), "note"),
    )
    for first in range(0, len(review.sections), SIDE_BY_SIDE):
        yield items_table(review.sections[first : first + SIDE_BY_SIDE], language)
    if decided := [one for one in review.points if one.decision]:
        yield from (
            Heading(say("application.decisions").to(language)),
            Paragraph(say("application.decisions_note").to(language), "note"),
        )
        yield point_table(decided, language)
        count = sum(one.is_open for one in review.points)
        yield from (Heading(say("application.open_points", count=count).to(language)), *open_blocks(review, language))
    if changes:
        yield from (Heading(say("application.resubmission").to(language)), *resubmission_blocks(changes, language))
