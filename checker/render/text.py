"""A result as text for a terminal: the table of items, what they rest on, and the verdict."""

from collections import Counter
from collections.abc import Iterator

import numpy as np

from ..engine.arrays import holds
from ..jobs.result import Item, Result
from ..problems import printable
from ..wording import Language, say
from . import numbers
from .columns import align, width, wrap

# What is printed is what is true: a failing item shows the opposite of the relation that it needed.
OPPOSITE = {"<=": ">", "<": ">=", ">=": "<", ">": "<=", "==": "!=", "!=": "=="}
COLOURS = {"fail": "1;31", "warn": "33", "unknown": "33", "incomplete": "1;33", "review": "36", "pass": "32"}
HEADINGS = ("status", "item", "value", "", "limit", "unit", "utilization", "clause")


def render_text(result: Result, language: Language, colour: bool = False) -> str:
    return "\n".join(_Page(result, language, colour).lines()) + "\n"


def _true_relation(item: Item) -> str:
    if item.relation is None or item.value is None or item.limit is None:
        return item.relation or ""
    if item.status == "unknown":  # The figures are known, but not whether the check applies.
        met = bool(holds(np.float64(item.value), item.relation, item.limit))
    else:
        met = item.status not in ("fail", "warn")
    return item.relation if met else OPPOSITE[item.relation]


class _Page:
    def __init__(self, result: Result, language: Language, colour: bool) -> None:
        self.result = result
        self.language: Language = language
        self.colour = colour
        self.items = [item for item in result.items if item.status != "not_applicable"]

    def words(self, code: str, **details: object) -> str:
        return say(f"results.{code}", **details).to(self.language)

    def painted(self, line: str, status: str, word: str) -> str:
        return line.replace(word, f"\x1b[{COLOURS[status]}m{word}\x1b[0m", 1) if self.colour else line

    def lines(self) -> Iterator[str]:
        yield printable(self.result.name)
        yield printable(self.words("profile", **self.result.profile._asdict()))
        yield ""
        yield from self.table()
        yield from self.section("reviews", self.reviews())
        yield from self.section("assumptions", self.assumptions())
        yield from self.section("missing", self.missing())
        yield ""
        yield self.verdict()

    def table(self) -> Iterator[str]:
        items = [item for item in self.items if item.status != "review"]
        headings = [self.words(f"heading_{name}") if name else "" for name in HEADINGS]
        top, *rows = align([headings, *map(self.cells, items)], "<<><><><")
        indent = " " * (max(width(cells[0]) for cells in (headings, *map(self.cells, items))) + 4)
        yield top
        yield "-" * min(max(map(width, (top, *rows))), 120)
        group, told = None, set()
        for item, row in zip(items, rows, strict=True):
            if item.group != group:
                group = item.group
                yield f"[{group or self.words('other_items')}]"
            yield self.painted(row, item.status, self.words(item.status))
            # The missing inputs have a section of their own, and a reason is told once in a group.
            if item.reason and item.reason != self.words("lacks", keys=", ".join(item.missing)):
                yield from wrap(item.reason if (group, item.reason) not in told else self.words("ditto"), indent)
                told.add((group, item.reason))
            yield from (indent + figure for figure in self.shown(item))

    def shown(self, item: Item) -> Iterator[str]:
        for label, value, unit in map(self.result.values.__getitem__, item.shows):
            if isinstance(value, float):
                yield f"{self.own_label(label, item.group)} {numbers.figure(value)} {unit}".rstrip()

    def cells(self, item: Item) -> list[str]:
        relation = _true_relation(item)
        value, limit = numbers.pair(item.value, item.limit, must_differ=relation in ("<", ">", "!="))
        figures = [value, relation, limit, item.unit] if relation else ["", "", "", ""]
        label = self.own_label(item.label, item.group)
        return [self.words(item.status), label, *figures, numbers.ratio(item.utilization), printable(item.clause)]

    def own_label(self, label: str, group: str | None) -> str:
        return label.removeprefix(self.words("grouped", group=group, label="")) if group else label

    def section(self, title: str, entries: list[str]) -> Iterator[str]:
        if entries:
            yield from ("", self.words(f"title_{title}"))
        for entry in entries:
            yield from wrap(printable(entry), "  - ")

    def reviews(self) -> list[str]:
        return [
            self.words("review_line", label=item.label, clause=item.clause, reason=item.reason)
            + "".join(f" [{figure}]" for figure in self.shown(item))
            for item in self.items
            if item.status == "review"
        ]

    def assumptions(self) -> list[str]:
        return [f"{text} [{clause}]" if clause else text for _, text, clause in self.result.assumptions]

    def missing(self) -> list[str]:
        counts = Counter(key for item in self.items for key in item.missing)
        return [
            self.words("missing_line", key=key, label=self.result.values[key].label, count=count)
            for key, count in counts.items()
        ]

    def verdict(self) -> str:
        counts = Counter(item.status for item in self.result.items)
        word = self.words(f"verdict_{self.result.verdict}")
        tally = {name: counts[name] for name in ("fail", "unknown", "warn", "review", "not_applicable")}
        return self.painted(self.words("verdict", verdict=word, met=counts["pass"], **tally), self.result.verdict, word)
