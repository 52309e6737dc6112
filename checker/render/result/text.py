"""A result as text for a terminal: the table of items, what they rest on, and the verdict."""

from collections.abc import Iterator

from ...derivation.result import Item, Result
from ...problems import printable
from ...wording import Language, say
from ..formats.terminal import align, width, wrap
from ..mathematics import numbers
from .words import figures, own_label, own_reason, remarks, shown_beside, verdict_words

COLOURS = {"fail": "1;31", "warn": "33", "unknown": "33", "incomplete": "1;33", "review": "36", "pass": "32"}
HEADINGS = ("status", "item", "value", "", "limit", "unit", "utilization", "clause")


def render_text(result: Result, language: Language, colour: bool = False) -> str:
    return "\n".join(_Page(result, language, colour).lines()) + "\n"


def item_headings(language: Language) -> list[str]:
    return [say(f"results.heading_{name}").to(language) if name else "" for name in HEADINGS]


def item_cells(item: Item, language: Language) -> list[str]:
    value, relation, limit = figures(item)
    status, label = say(f"results.{item.status}").to(language), own_label(item.label, item.group, language)
    unit = item.unit if relation else ""
    return [status, label, value, relation, limit, unit, numbers.ratio(item.utilization), printable(item.clause)]


class _Page:
    def __init__(self, result: Result, language: Language, colour: bool) -> None:
        self.result = result
        self.language: Language = language
        self.colour = colour

    def words(self, code: str, **details: object) -> str:
        return say(f"results.{code}", **details).to(self.language)

    def painted(self, line: str, status: str, word: str) -> str:
        return line.replace(word, f"\x1b[{COLOURS[status]}m{word}\x1b[0m", 1) if self.colour else line

    def lines(self) -> Iterator[str]:
        result = self.result
        yield printable(result.name)
        yield printable(self.words("profile", **result.profile._asdict()))
        yield ""
        yield from self.table()
        for title, entries in remarks(result, self.language).items():
            yield from ("", title)
            for entry in entries:
                yield from wrap(printable(entry), "  - ")
        if result.claims:
            from ..formats.plain import render_plain
            from .claims import claim_blocks

            yield from ("", render_plain(claim_blocks(result, self.language)).rstrip())
        word, tally = verdict_words(result, self.language)
        verdict = self.words("with_tally", verdict=word, tally=tally)
        yield from ("", self.painted(verdict, result.verdict, self.words(f"verdict_{result.verdict}")))

    def table(self) -> Iterator[str]:
        items = [item for item in self.result.items if item.status not in ("review", "not_applicable")]
        cells = [item_headings(self.language), *(item_cells(item, self.language) for item in items)]
        top, *rows = align(cells, "<<><><><")
        indent = " " * (max(width(row[0]) for row in cells) + 4)
        yield top
        yield "-" * min(max(map(width, (top, *rows))), 120)
        group: str | None = None
        above: object = None
        for item, row in zip(items, rows, strict=True):
            if item.group != group:
                group = item.group
                yield f"[{group or self.words('other_items')}]"
            yield self.painted(row, item.status, self.words(item.status))
            if reason := own_reason(item, self.language):
                yield from wrap(self.words("ditto") if (group, reason) == above else reason, indent)
            above = group, reason
            yield from (indent + figure for figure in shown_beside(item, self.result, self.language))
