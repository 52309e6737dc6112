"""The words and figures of a result that every form of it shares."""

import math
from collections import Counter
from typing import TYPE_CHECKING

import numpy as np

from ...derivation.result import Item, Result
from ...engine.arrays import holds
from ...engine.polylines import polyline_text
from ...language.graph import word_code
from ...wording import Language, Text, say
from ..mathematics import numbers

if TYPE_CHECKING:
    from ...derivation.trace import Line

# What is printed is what is true: a failing item shows the opposite of the relation that it needed.
OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}


def figures(item: Item) -> tuple[str, str, str]:
    """The value, the relation that holds and the limit. All are empty if the item compares no numbers."""
    relation = _true_relation(item)
    value, limit = numbers.pair(item.value, item.limit, must_differ=relation in ("<", ">", "!="))
    return (value, relation, limit) if relation else ("", "", "")


def capitalized(words: str) -> str:
    """A Greek letter is a symbol, and keeps its case."""
    return words[:1].upper() + words[1:] if words[:1].isascii() else words


def own_label(label: str, group: str | None, language: Language) -> str:
    return label.removeprefix(say("results.grouped", group=group, label="").to(language)) if group else label


def own_reason(item: Item, language: Language) -> str:
    """The item's reason, unless it only names missing inputs, which have a section of their own."""
    return "" if item.reason == say("results.lacks", keys=", ".join(item.missing)).to(language) else item.reason or ""


def shown_beside(item: Item, result: Result, language: Language) -> list[str]:
    return [
        f"{own_label(label, item.group, language)} {numbers.figure(value)} {unit}".rstrip()
        for label, value, unit in map(result.values.__getitem__, item.shows)
        if isinstance(value, float)
    ]


def verdict_words(result: Result, language: Language, *, with_idle: bool = True) -> tuple[str, str]:
    """The verdict, and how many items have each status."""
    counts = Counter(item.status for item in result.items)
    tally = {name: counts[name] for name in ("fail", "unknown", "warn", "review", "not_applicable")}
    word = say("results.verdict", verdict=say(f"results.verdict_{result.verdict}"))
    return word.to(language), say(
        "results.tally" if with_idle else "results.applied_tally", met=counts["pass"], **tally
    ).to(language)


def named(key: str, label: str, with_key: bool) -> Text:
    return say("results.with_id", key=key, label=label) if with_key else Text.same(label)


def remarks(result: Result, language: Language, *, with_keys: bool = True) -> dict[str, list[str]]:
    """What is left for review, assumed and missing, under their titles. An empty list is left out."""
    reviews = [
        say("results.review_line", label=item.label, clause=item.clause, reason=item.reason).to(language)
        + "".join(f" [{figure}]" for figure in shown_beside(item, result, language))
        for item in result.items
        if item.status == "review"
    ]
    missing = [
        say("results.missing_line", name=named(key, result.values[key].label, with_keys), count=count).to(language)
        for key, count in Counter(key for item in result.items for key in item.missing).items()
    ]
    found = {
        say("results.title_reviews"): reviews,
        say("results.title_assumptions"): [f"{text} [{by}]" if by else text for _, text, by in result.assumptions],
        say("results.title_missing"): missing,
    }
    return {title.to(language): entries for title, entries in found.items() if entries}


def value_words(line: "Line", language: Language) -> str:
    """A traced value with its unit, or its word."""
    quantity = line.quantity
    if math.isnan(line.value):
        return say("results.unknown").to(language)
    if quantity.is_polyline:
        return polyline_text(line.polyline)
    if quantity.truth:
        return say("results.yes" if line.value else "results.no").to(language)
    if quantity.words is not None:
        word = next(word for word in quantity.words if word_code(word) == line.value)
        return line.choices[word].to(language) if word in line.choices else word
    return f"{numbers.working(quantity.unit.show(line.value))} {quantity.unit.name}".replace(" °", "°").strip()


def _true_relation(item: Item) -> str:
    if item.relation is None or item.value is None or item.limit is None:
        return item.relation or ""
    if item.status == "unknown":  # The figures are known, but not whether the check applies.
        met = bool(holds(np.float64(item.value), item.relation, item.limit))
    else:
        met = item.status not in ("fail", "warn")
    return item.relation if met else OPPOSITE[item.relation]
