"""Review an application, and record a decision on it."""

from datetime import date

from ..applications.review import Point, Review
from ..applications.sections import TO_DECIDE, Sections
from ..derivation.naming import labelled
from ..engine.program import Profile
from ..inputs.application import Application
from ..inputs.design import Design
from ..inputs.folding import fold
from ..problems import Fault, excerpt
from ..wording import Language


def sections_of(
    whole: Design, profile: Profile | None, as_of: date | None, language: Language, *, illustrated: bool = False
) -> Sections:
    return Sections(Application(whole), profile, as_of, language, illustrated=illustrated)


def review_of(sections: Sections) -> Review:
    return Review(sections.application.whole.name, sections.results(), sections.application.decisions)


def point_named(sections: Sections, index: int, written: str) -> Point:
    """An item that can be decided, by its id or its label."""
    name, found = sections.application.names[index], sections.result(index)
    items = {item.id: item for item in found.result.items if item.status in TO_DECIDE}
    graph = sections.graph(index)
    meant = [one for one in items if one.casefold() == fold(written)] or labelled(written, graph, items, {})
    if len(meant) != 1 or meant[0] not in items:
        known = ", ".join(f"{item.label} ({item.id})" for item in items.values()) or "-"
        raise Fault("application.no_such_point", name=excerpt(written), section=name, known=known)
    return Point(name, meant[0], items[meant[0]], None, False)
