"""What differs between two profiles, and the walls that it would change."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ...derivation.result import FORMAT
from ...engine.program import Profile
from ...jobs.rules.diff import Change
from ...problems import excerpt, printable
from ...wording import Language, say
from ..document import Block, Heading, Paragraph, Table, row
from .spelling import definition_lines, origin

if TYPE_CHECKING:
    from ...authoring.ledger_impact import Impact

KINDS = ("limit", "table", "input", "formula", "check")


def render_changes(changes: Sequence[Change], profiles: tuple[Profile, Profile], language: Language) -> str:
    lines = [
        f"{sign} {one.summary.id} ({one.summary.edition.to(language)})"
        for sign, one in zip("-+", profiles, strict=True)
    ]
    for sign, (one, other) in zip("-+", (profiles, profiles[::-1]), strict=True):
        if own := [name for name in one.summary.covers if name not in other.summary.covers]:
            lines.append(f"{sign} {say('authoring.for_structures', structures=', '.join(own)).to(language)}")
    for kind in KINDS:
        if found := [change for change in changes if change.rule.kind == kind]:
            lines += ["", f"[{say(f'authoring.kind_{kind}').to(language)}]"]
            lines += (line for change in found for line in _change(change, profiles, language))
    lines += ["", say("authoring.changes", count=len(changes)).to(language)]
    return "\n".join(map(printable, lines)) + "\n"


def _change(change: Change, profiles: tuple[Profile, Profile], language: Language) -> Iterator[str]:
    more = f" (+{len(change.names) - 1})" if change.names[1:] else ""
    yield f"{change.names[0]}{more}  {change.rule.label.to(language)}"
    sides = [
        [" ".join(line.split()) for line in definition_lines(one, language)] if one else []
        for one in (change.before, change.after)
    ]
    for sign, one, profile, lines, others in zip(
        "-+", (change.before, change.after), profiles, sides, sides[::-1], strict=True
    ):
        if one:
            # Of a table, only the rows that differ. Cases mean little without those before them.
            yield from (f"  {sign} {line}" for line in lines if one.kind != "table" or line not in others)
            yield f"      {', '.join(filter(None, [one.rule.source.clause, origin(one.place, profile)]))}"


def impact_blocks(impact: "Impact", language: Language) -> Iterator[Block]:
    def verdict(word: str) -> str:
        return say("ledgers.verdict_invalid" if word == "invalid" else f"results.verdict_{word}").to(language)

    yield Heading(
        say("authoring.impact", changed=len(impact.walls), rows=impact.rows, invalid=impact.invalid).to(language)
    )
    rows = [
        row(
            str(wall.row),
            excerpt(wall.name, 30),
            verdict(wall.before),
            verdict(wall.after),
            " ".join(wall.rules),
            " ".join(wall.items),
        )
        for wall in impact.walls
    ]
    if rows:
        yield Table(say("authoring.impact_headings").to(language).split("|"), rows, "><<<**")
        counts = Counter(rule for wall in impact.walls for rule in wall.rules).most_common()
        yield Paragraph(
            say("authoring.by_rule", counts=", ".join(f"{rule} {count:,}" for rule, count in counts)).to(language)
        )


def describe_changes(changes: Sequence[Change], impact: "Impact | None", language: Language) -> dict[str, Any]:
    rules = [
        {
            "kind": change.rule.kind,
            "names": change.names,
            "structures": change.structures,
            **{
                side: one and list(definition_lines(one, language))
                for side, one in (("before", change.before), ("after", change.after))
            },
        }
        for change in changes
    ]
    return {"format": FORMAT, "rules": rules, "walls": [wall._asdict() for wall in impact.walls] if impact else None}
