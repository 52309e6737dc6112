"""An application as text for a terminal."""

from ...applications.resubmission import Resubmission
from ...applications.review import Review
from ...wording import Language, say
from ..document import Banner, Block, Heading, Paragraph
from ..formats.plain import render_plain
from ..result.text import render_text
from .tables import open_blocks, point_table, resubmission_blocks, section_table
from .words import holders, mixed_in, overall


def render_review(review: Review, changes: Resubmission | None, language: Language, colour: bool) -> str:
    """Each section's result, and then the whole, since a terminal shows the end."""
    blocks: list[Block] = [Heading(say("application.sections").to(language)), section_table(review, language)]
    blocks += [Paragraph(mixed)] if (mixed := mixed_in(review, language)) else []
    if decided := [one for one in review.points if one.decision]:
        told = (holders(one.decision for one in decided if one.decision), say("application.how_to_drop"))
        blocks += [Heading(say("application.decisions").to(language)), *(Paragraph(text.to(language)) for text in told)]
        blocks.append(point_table(decided, language))
    count = sum(one.is_open for one in review.points)
    blocks += [Heading(say("application.open_points", count=count).to(language)), *open_blocks(review, language)]
    if changes:
        blocks += [Heading(say("application.resubmission").to(language)), *resubmission_blocks(changes, language)]
    blocks.append(
        Banner(
            say("results.with_tally", verdict=(words := overall(review, language))[0], tally=words[1]).to(language),
            "",
            review.verdict,
        )
    )
    sections = (
        f"== {number} ==\n{render_text(one, language, colour)}\n" for number, one in enumerate(review.sections, 1)
    )
    return "".join(sections) + render_plain(blocks)
