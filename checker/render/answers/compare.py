"""A design's items side by side under several profiles, and why they differ."""

from collections.abc import Iterator
from typing import Any

from ...derivation.result import FORMAT, Item, Result
from ...derivation.trace import Line
from ...jobs.compare import Difference, ProfileComparison
from ...wording import Language, say
from ..document import Block, Bullets, Cell, Heading, Paragraph, Table, row
from ..mathematics import numbers
from ..result.labels import Labels
from ..result.words import figures, named, own_label, value_words


def comparison_blocks(
    comparison: ProfileComparison, language: Language, labels: Labels | None = None
) -> Iterator[Block]:
    """With `labels` it is for a reviewer, and has titles and labels in place of ids and keys."""
    results, with_keys = comparison.results, labels is None
    titles = [one.profile.id if with_keys else one.profile.title for one in results]
    verdicts = (Cell(say(f"results.verdict_{one.verdict}").to(language), one.verdict) for one in results)
    rows, group = [row(Cell(say("questions.verdict").to(language), "strong"), *verdicts)], ""
    reviews = (str(sum(item.status == "review" for item in one.items)) for one in results)
    rows.append(row(say("questions.left_for_review").to(language), *reviews))
    for found in comparison.rows().values():
        first = next(item for item in found if item)
        if (first.group or "-") != group:
            group = first.group or "-"
            rows.append(row(first.group or say("results.other_items").to(language)))
        rows.append(row(own_label(first.label, first.group, language), *(_cell(item, language) for item in found)))
    headings = [say("results.heading_item").to(language), *titles]
    yield Table(headings, rows, "*" + ("<" if with_keys else "*") * len(results))
    yield Paragraph(say("questions.legend").to(language), "faint")
    yield from _other_methods(results, titles, language)
    for profile, error in comparison.refused.items():
        words = say("questions.refused", profile=profile, cause=error).to(language)
        yield Paragraph(labels.within(words) if labels else words, "warn")
    if comparison.differences:
        yield Heading(say("questions.why_different").to(language))
    causes: dict[tuple[str, ...], list[str]] = {}  # Items that differ for the same reasons are told together.
    for difference in comparison.differences:
        items = [comparison.rows()[difference.item][side] for side in difference.between]
        ids = [titles[side] for side in difference.between]
        assert items[1] is not None
        statuses = " / ".join(f"{id}: {_status(item, language)}" for id, item in zip(ids, items, strict=True))
        reasons = tuple(_reasons(difference, ids, items[0], items[1], language, with_keys))
        causes.setdefault(reasons, []).append(
            f"{named(difference.item, items[1].label, with_keys).to(language)}  {statuses}"
        )
    for reasons, lines in causes.items():
        yield from (Paragraph(line, "strong") for line in lines)
        yield Bullets(reasons)


def describe_comparison(comparison: ProfileComparison) -> dict[str, Any]:
    ids = [result.profile.id for result in comparison.results]
    return {
        "format": FORMAT,
        "results": [result.to_dict() for result in comparison.results],
        "refused": {profile: str(error) for profile, error in comparison.refused.items()},
        "differences": [
            {
                "item": item,
                "profiles": [ids[side] for side in between],
                "rules": [item] * (own or state is not None) + [first.name for first, _ in rules],
            }
            for item, between, rules, own, state in comparison.differences
        ],
    }


def _other_methods(results: list[Result], titles: list[str], language: Language) -> Iterator[Block]:
    used = [{one.title: one.label for one in result.methods} for result in results]
    names = dict.fromkeys(name for methods in used for name in methods)
    choices = {name: [methods.get(name, "-") for methods in used] for name in names}
    if rows := [row(name, *labels) for name, labels in choices.items() if len(set(labels)) > 1]:
        yield Heading(say("questions.other_methods").to(language))
        yield Table(["", *titles], rows, "*" * (len(results) + 1))


def _status(item: Item | None, language: Language) -> str:
    return say(f"results.{item.status}").to(language) if item else "-"


def _cell(item: Item | None, language: Language) -> Cell:
    if item is None:
        return Cell("-", "faint")
    compared = " ".join(figures(item)) if item.value is not None else ""
    ratio = f" ({numbers.ratio(item.utilization)})" if item.utilization is not None else ""
    return Cell(f"{_status(item, language)} {compared}{ratio}".strip(), item.status)


def _reasons(
    difference: Difference, ids: list[str], first: Item | None, second: Item, language: Language, with_keys: bool
) -> Iterator[str]:
    if first is None:
        yield say("questions.only_here", profile=ids[1], other=ids[0], clause=second.clause).to(language)
    elif difference.own:
        clauses = " / ".join(f"{id} [{item.clause}]" for id, item in zip(ids, (first, second), strict=True))
        yield say("questions.own_rule", clauses=clauses).to(language)
    if difference.state:
        yield say("questions.untried_state", profile=ids[1], other=ids[0], state=difference.state).to(language)
    for lines in difference.rules:
        sides = " / ".join(f"{id}: {_valued(line, language)}" for id, line in zip(ids, lines, strict=True))
        yield f"{named(lines[1].name, lines[1].quantity.label.to(language), with_keys).to(language)}  {sides}"


def _valued(line: Line, language: Language) -> str:
    source = line.source.clause or (say("results.assumed").to(language) if line.source.assumed else "")
    return value_words(line, language) + (f" [{source}]" if source else "")
