"""The commands for an application: checking one, deciding on it, and mending a section."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, NamedTuple

import typer

from ..engine.program import Profile
from ..inputs.design import Design
from ..language import document
from ..problems import Fault, InputError, Place, printable, refusal
from ..wording import Language, say
from . import files, output
from .options import (
    EXIT_CODES,
    AsOfOption,
    DesignArgument,
    FormatOption,
    LanguageOption,
    OwnProfileOption,
    SectionOption,
    chosen_profile,
    day,
    option,
    section_named,
    warn_of_profile,
)
from .usage import Misuse, one_of

if TYPE_CHECKING:
    from ..applications.sections import Sections
    from ..inputs.decisions import Decision


class Papers(NamedTuple):
    """The files that `check` is to write, and those that it reads for them."""

    report: str | None
    corrections: str | None
    checklist: str | None
    letter: str | None
    previous: str | None


def check_application(
    whole: Design, profile: Profile | None, as_of: str | None, papers: Papers, form: str, language: Language
) -> int:
    from ..applications.resubmission import resubmission
    from ..jobs.review import review_of, sections_of
    from ..render.application import checklist, report, text
    from ..render.application.papers import labelled, letter_of
    from ..render.result.text import render_text

    for name, known in zip(papers, (files.REPORTS, files.LETTERS, (".xlsx",)), strict=False):
        if name is not None:
            files.suffix_of(name, known)
    sections = sections_of(whole, profile, day(as_of), language, illustrated=papers.report is not None)
    review, changes = review_of(sections), None
    if papers.previous is not None:
        before = review_of(sections_of(Design(papers.previous), profile, day(as_of), language))
        changes = resubmission(before, review)
    warn_of_profile(sections.stations(0).worst.loaded, language)
    written: dict[str, bytes] = {}
    if papers.report is not None:
        written[papers.report] = files.rendered(report.report_of(sections, review, changes), papers.report)
    if papers.corrections is not None:
        written[papers.corrections] = files.rendered(letter_of(sections, review, papers.letter), papers.corrections)
    if papers.checklist is not None:
        written[papers.checklist] = checklist.checklist(review, labelled(sections, review), language)
    for name, content in written.items():
        with files.replacing(name, filter(None, [whole.place.file, papers.letter, papers.previous])) as file:
            file.write(content)
    is_single = sections.application.is_single
    if form == "json":
        described = (review.sections[0] if is_single else review).to_dict()
        output.write_json(described | ({"changes": changes.to_dict()} if changes else {}))
    elif is_single and not changes:
        output.write_text(render_text(review.sections[0], language, output.wants_colour()))
    else:
        output.write_text(text.render_review(review, changes, language, output.wants_colour()))
    return EXIT_CODES[review.verdict]


def decide(
    context: typer.Context,
    application: Annotated[str, typer.Argument(metavar="APPLICATION", help="application.argument")],
    section: SectionOption = None,
    item: Annotated[str | None, option("--item", "ITEM", "application.option_item")] = None,
    kind: Annotated[str | None, option("--as", "DECISION", "application.option_as")] = None,
    remark: Annotated[str, option("--remark", "TEXT", "application.option_remark")] = "",
    by: Annotated[str | None, option("--by", "NAME", "application.option_by")] = None,
    on: Annotated[str | None, option("--date", "DATE", "application.option_date")] = None,
    drop: Annotated[bool, typer.Option("--drop", help="application.option_drop")] = False,
    earlier: Annotated[str | None, option("--from", "FILE", "application.option_from")] = None,
    profile: OwnProfileOption = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..inputs.application import Application
    from ..inputs.decisions import decision_words
    from ..inputs.values import read_choice
    from ..jobs.review import point_named, sections_of
    from ..render.application.words import decided
    from ..render.designs.decided import with_decisions

    is_deciding = bool(section and item and kind and by and by.strip())
    if is_deciding + drop + (earlier is not None) != 1:
        raise Misuse(context, say("application.decide_needs"))
    sections = sections_of(Design(application), chosen_profile(profile, as_of), day(as_of), context.obj)
    if sections.application.is_single:
        raise refusal(Place(application), "application.not_an_application")
    decisions, told = sections.application.decisions, None
    try:
        if earlier is not None:
            decisions = Application(Design(earlier)).decisions
        elif drop:
            decisions = _without(sections, section, item, by)
        else:
            sections.results()
            index = section_named(sections.application, section)
            point, word = point_named(sections, index, str(item)), read_choice(str(kind), decision_words())
            new = decided(
                point, sections.basis(index, point.id), word, str(by).strip(), remark.strip(), day(on, "--date")
            )
            decisions = [*(one for one in decisions if one[:2] != new[:2]), new]
            label = point.item.label if point.item else ""
            told = say("application.recorded", section=point.section, item=label, decision=decision_words()[word])
    except Fault as fault:
        raise InputError([fault.at(Place(application))]) from None
    files.write(application, with_decisions(document.read_bytes(Path(application)), application, decisions))
    output.write_text(printable((told or say("application.kept", count=len(decisions))).to(context.obj)) + "\n")


def _without(sections: "Sections", section: str | None, item: str | None, by: str | None) -> "list[Decision]":
    """A section that is there no longer may still have decisions, and so may an item that now passes."""
    application = sections.application
    if section and all(one.section != section for one in application.decisions):
        section = application.names[application.index_of(section)]
    if item and all(one.item != item for one in application.decisions):
        from ..jobs.review import point_named

        item = point_named(sections, section_named(application, section), item).id
    wanted = (section, item, by)
    return [
        one
        for one in application.decisions
        if not all(want in (None, own) for want, own in zip(wanted, (one.section, one.item, one.by), strict=True))
    ]


def mend(
    context: typer.Context,
    design: DesignArgument,
    profile: OwnProfileOption = None,
    out: Annotated[str | None, option("--out", "FILE", "mend.option_out")] = None,
    locked: Annotated[list[str] | None, option("--lock", "KEY", "mend.option_lock")] = None,
    choice: Annotated[
        str,
        typer.Option(
            "--choose", metavar="nearest|least", help="mend.option_choose", callback=one_of("nearest", "least")
        ),
    ] = "nearest",
    section: SectionOption = None,
    form: FormatOption = "text",
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> int:
    from ..jobs.mend import mend_section
    from ..jobs.review import sections_of
    from ..render.answers.mend import describe_mending, mending_blocks, offers_of
    from ..render.designs.saved import mended_yaml
    from ..render.formats.plain import render_plain

    sections = sections_of(Design(design), chosen_profile(profile, as_of), day(as_of), context.obj, illustrated=True)
    index = section_named(sections.application, section)
    mending = mend_section(sections, index, [key for given in locked or () for key in given.split(",")])
    warn_of_profile(mending.loaded, context.obj)
    title, offer = offers_of(mending).get(choice, (None, None))
    text = render_plain(mending_blocks(mending, context.obj))
    if out is not None and offer:
        with files.replacing(out, [design]) as file:
            file.write(mended_yaml(sections.application, index, offer.changes).encode("utf-8", "replace"))
        text += say("mend.written", offer=title, file=out).to(context.obj) + "\n"
    if form == "json":
        output.write_json(describe_mending(mending))
    else:
        output.write_text(text)
    return EXIT_CODES[offer.result.verdict if offer else "fail"]
