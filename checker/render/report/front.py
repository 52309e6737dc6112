"""What stands before the working: the cover, and how the structure is checked."""

from collections.abc import Iterator, Mapping
from datetime import date
from importlib import metadata

from ...derivation.calculation import Calculation
from ...derivation.result import ProfileUsed, Result
from ...inputs.keys import PROJECT_FIELDS
from ...language.profiles import read_date
from ...problems import printable
from ...wording import Language, Text, say
from ..document import Block, Cell, Cover, Paragraph, Table, row
from ..result.words import capitalized


def cover(title: Text, name: str, project: Mapping[str, str], facts: Mapping[Text, str], language: Language) -> Cover:
    """A field that the design leaves out keeps its line, to be filled in by hand."""
    fields = {say(f"project.{key}"): _field(key, project, language) for key in PROJECT_FIELDS if key != "title"}
    program = {say("report.program"): f"yoheki {metadata.version('yoheki')}"}
    rows = [(label.to(language), words) for label, words in {**fields, **facts, **program}.items()]
    seals = [text.to(language) for text in (say("report.seal_designer"), say("report.seal_checker"))]
    return Cover(title.to(language), printable(project.get("title", "")), printable(name), rows, seals)


def profile_facts(profile: ProfileUsed, language: Language) -> dict[Text, str]:
    return {
        say("report.profile"): profile.title,
        say("report.edition"): edition_words(profile.edition, language),
        say("report.digest"): profile.digest,
    }


def profile_line(profile: ProfileUsed, language: Language) -> str:
    edition = edition_words(profile.edition, language)
    return say("report.profile_line", title=profile.title, edition=edition, digest=profile.digest).to(language)


def edition_words(edition: str, language: Language) -> str:
    day = read_date(edition)
    if day:
        return say("report.edition_of", day=day_words(day)).to(language)
    is_bare = not any(word in edition.casefold() for word in say("report.edition_word"))
    return say("report.edition_in_words", words=edition).to(language) if is_bare else edition


def day_words(day: date) -> Text:
    month = say("report.months").en.split()[day.month - 1]
    return Text(f"{day.year}年{day.month}月{day.day}日", f"{day.day} {month} {day.year}")


def method_blocks(calculation: Calculation, result: Result, language: Language) -> Iterator[Block]:
    opening = say("report.checked_by", structure=calculation.graph.title, profile=result.profile.title)
    sentences = [text.to(language) for text in (opening, *calculation.statements())]
    yield Paragraph(("" if language == "ja" else " ").join(sentences))
    if result.methods:
        headings = (say("methods.subject"), say("methods.method"), say("results.heading_clause"))
        assumed = say("results.assumed").to(language)
        rows = [row(one.title, capitalized(one.label), Cell(one.clause or assumed, "note")) for one in result.methods]
        yield Table([text.to(language) for text in headings], rows, "<**")


def _field(key: str, project: Mapping[str, str], language: Language) -> str:
    """A date in an era, or in any words, stays as it was written."""
    written = printable(project.get(key, ""))
    day = read_date(written) if key == "date" and written.isascii() else None
    return day_words(day).to(language) if day else written
