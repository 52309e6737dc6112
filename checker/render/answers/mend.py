"""The mended designs beside the given one, or what stands in the way."""

from collections.abc import Iterable, Iterator
from typing import Any

from ...derivation.result import FORMAT, Item
from ...inputs.values import as_typed
from ...jobs.mend import Mending, Offer
from ...wording import Language, Text, say
from ..document import Block, Bullets, Cell, Paragraph, Table, row
from ..mathematics import numbers
from ..report.names import spoken
from ..result.words import figures


def offers_of(mending: Mending) -> dict[str, tuple[Text, Offer]]:
    """Those in which nothing fails."""
    named = {"nearest": (say("mend.nearest"), mending.nearest), "least": (say("mend.least"), mending.least)}
    return {name: pair for name, pair in named.items() if not pair[1].obstacles}


def mending_blocks(mending: Mending, language: Language) -> Iterator[Block]:
    def listed(title: Text, items: Iterable[Item], tone: str = "") -> list[Block]:
        lines = [f"{item.label}  {' '.join(figures(item)) if item.value is not None else ''}".strip() for item in items]
        return [Paragraph(title.to(language), tone), Bullets(lines)] if lines else []

    offers, given = list(offers_of(mending).values()), mending.given
    yield from [Paragraph(say("mend.at_station", where=mending.where).to(language), "warn")] if mending.where else []
    if not offers:
        left = {item.id for item in mending.nearest.result.items if item.status in ("fail", "unknown")}
        yield Paragraph(say("mend.none").to(language), "fail")
        yield from listed(say("mend.obstacles"), mending.nearest.obstacles)
        yield from listed(say("mend.could"), (item for item in given.obstacles if item.id not in left))
        yield from [_table(mending, [(say("mend.best"), mending.nearest)], language)] if mending.nearest.changes else []
        return
    yield Paragraph(say("mend.found" if given.obstacles else "mend.already").to(language), "strong")
    yield _table(mending, offers, language)
    unknown = {item.id: item for _, offer in offers for item in offer.result.items if item.status == "unknown"}
    yield from listed(say("mend.still_unknown"), unknown.values(), "warn")
    for title, offer in offers:
        yield from listed(
            say("mend.warnings", offer=title), (one for one in offer.result.items if one.status == "warn")
        )
    yield from [Paragraph(mending.assumed.to(language), "faint")] if mending.assumed else []


def describe_mending(mending: Mending) -> dict[str, Any]:
    def described(offer: Offer) -> dict[str, Any]:
        return {
            "changes": offer.changes,
            "verdict": offer.result.verdict,
            "failed": [item.id for item in offer.obstacles],
            "quantities": [one._asdict() for one in offer.quantities],
        }

    return {"format": FORMAT, **{name: described(getattr(mending, name)) for name in ("given", "nearest", "least")}}


def _table(mending: Mending, offers: list[tuple[Text, Offer]], language: Language) -> Table:
    evaluator, shown = mending.loaded.evaluator, [(say("mend.given"), mending.given), *offers]
    graph, rows = evaluator.program.graph, []
    for key, field in graph.fields.items():
        if any(key in offer.changes for _, offer in offers):
            given = as_typed(float(evaluator.columns[key]), field, evaluator.columns.polylines)
            cells = [Cell(one.changes.get(key, given), "strong" if key in one.changes else "") for _, one in shown]
            rows.append(row(spoken(graph.quantities[key], (), language), *cells, field.unit.name))
    for amounts in zip(*(offer.quantities for _, offer in shown), strict=True):
        values = (numbers.figure(one.value if isinstance(one.value, float) else None) for one in amounts)
        rows.append(row(amounts[0].label, *values, amounts[0].unit))
    verdicts = (Cell(say(f"results.verdict_{one.result.verdict}").to(language), one.result.verdict) for _, one in shown)
    rows.append(row(say("questions.verdict").to(language), *verdicts, ""))
    headings = [say("report.quantity"), *(title for title, _ in shown), say("results.heading_unit")]
    return Table([text.to(language) for text in headings], rows, f"*{'>' * len(shown)}<")
