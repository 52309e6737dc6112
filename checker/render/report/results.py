"""The verdict and every item, at a glance. Items that several load cases have stand in one table, by case."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...derivation.result import Item, Result
from ...wording import Language, say
from ..document import Banner, Block, Cell, Paragraph, Table, row
from ..mathematics.typesetting import RELATIONS
from ..result.text import item_cells, item_headings
from ..result.words import capitalized, figures, own_label, own_reason, verdict_words

WORST_FIRST = ("fail", "unknown", "warn", "review", "pass")
MOST_CASES = 6  # that fit side by side


def result_blocks(result: Result, language: Language) -> Iterator[Block]:
    yield Banner(*verdict_words(result, language, with_idle=False), result.verdict)
    items = [item for item in result.items if item.status != "not_applicable"]
    cases = _load_cases(items, language)
    if cases:
        yield _by_case([item for item in items if item.group in cases], cases, language)
    if rest := [item for item in items if item.group not in cases]:
        yield _listed(rest, language)
    groups = dict.fromkeys(item.group for item in result.items if item.group)
    if idle := [group for group in groups if group not in {item.group for item in items}]:
        words = say("report.not_applied", groups=say("report.comma").to(language).join(idle))
        yield Paragraph(words.to(language), "faint")


def _load_cases(items: Sequence[Item], language: Language) -> list[str]:
    """The groups that have an item in common with the one that has most."""
    labels: dict[str, set[str]] = {}
    for item in items:
        if item.group:
            labels.setdefault(item.group, set()).add(own_label(item.label, item.group, language))
    largest = max(labels.values(), key=len, default=set())
    cases = [group for group, own in labels.items() if own & largest]
    is_distinct = max(Counter(item.label for item in items if item.group in cases).values(), default=1) == 1
    return cases if 1 < len(cases) <= MOST_CASES and len(largest) > 1 and is_distinct else []


def _by_case(items: Sequence[Item], cases: list[str], language: Language) -> Table:
    """Each item's clause stands beside its working."""
    found: dict[str, dict[str | None, Item]] = {}
    for item in items:
        found.setdefault(own_label(item.label, item.group, language), {})[item.group] = item
    rows: list[list[Cell]] = []
    for label, by_case in found.items():
        worst = min((item.status for item in by_case.values()), key=WORST_FIRST.index)
        unit = next((item.unit for item in by_case.values() if item.relation), "")
        cells = [_figures(by_case.get(case), language) for case in cases]
        rows.append(row(Cell(say(f"results.{worst}").to(language), worst), capitalized(label), *cells, unit))
        reasons: dict[str, list[str]] = {}
        for case, item in by_case.items():
            if item.status != "review" and (reason := own_reason(item, language)):
                reasons.setdefault(reason, []).append(str(case))
        comma = say("report.comma").to(language)
        rows += [[Cell(f"{comma.join(where)}: {reason}", "faint")] for reason, where in reasons.items()]
    status, label, *_, unit, _, _ = item_headings(language)
    return Table([status, label, *(case.replace("（", "\n（") for case in cases), unit], rows, f"<*{'>' * len(cases)}<")


def _figures(item: Item | None, language: Language) -> Cell:
    """Whatever is not a pass says so in words, and not by its colour alone."""
    if item is None:
        return Cell("―", "faint")
    value, relation, limit = figures(item)
    status = say(f"results.{item.status}").to(language)
    if item.value is None or item.limit is None:
        return Cell(status, item.status)
    compared = "\u00a0".join((value, RELATIONS[relation], limit))
    return Cell(compared) if item.status == "pass" else Cell(f"{compared}\n{status}", item.status)


def _listed(items: Sequence[Item], language: Language) -> Table:
    rows: list[list[Cell]] = []
    group: str | None = ""
    for item in sorted(items, key=lambda item: (not item.group, not item.group and item.status == "review")):
        if item.group != group:
            group = item.group
            rows.append(row(group or say("results.other_items").to(language)))
        status, label, value, relation, *rest, clause = item_cells(item, language)
        compared = (value, RELATIONS.get(relation, ""), *rest)
        rows.append(row(Cell(status, item.status), capitalized(label), *compared, Cell(clause, "note")))
        if item.status != "review" and (reason := own_reason(item, language)):
            rows.append([Cell(reason, "faint")])
    return Table(item_headings(language), rows, "<*><><>*").without_empty_columns()
