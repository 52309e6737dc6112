"""An audit's tally as a document, for the terminal and for a page."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from ...auditing.result_columns import VERDICTS
from ...auditing.tally import BANDS, LISTED, Tally
from ...problems import excerpt
from ...wording import Language, Text, say
from ..document import Banner, Block, Bullets, Document, Figure, Heading, Paragraph, Table, row
from ..figures import charts
from ..mathematics import numbers

VERDICT_WORDS = {
    "pass": "results.verdict_pass",
    "incomplete": "results.verdict_incomplete",
    "fail": "results.verdict_fail",
    "invalid": "ledgers.verdict_invalid",
}


def audit_summary(tally: Tally, language: Language) -> Document:
    sections = (_overview, _failures, _worst, _missing, _invalid, _assumptions)
    blocks = [block for section in sections for block in section(tally, language)]
    title, footer = say("ledgers.title").to(language), say("results.disclaimer").to(language)
    return Document(title, tally.name, footer, language, blocks)


def _table(code: str, rows: list[list[str]], sides: str, language: Language) -> Table:
    return Table(say(code).to(language).split("|"), [row(*cells) for cells in rows], sides)


def _overview(tally: Tally, language: Language) -> Iterator[Block]:
    used = {name for name, _ in tally.row_judge.plans} or {tally.row_judge.profile.summary.id}
    for name in sorted(used):
        profile = tally.row_judge.profiles[name]
        facts = {"title": profile.summary.title, "id": name, "edition": profile.summary.edition}
        yield Paragraph(say("results.profile", digest=profile.digest, **facts).to(language))
    if patterns := tally.row_judge.item_filter.patterns:
        yield Paragraph(say("ledgers.only", patterns=", ".join(patterns)).to(language), "warn")
    counts = say(
        "ledgers.counts", to_review=tally.passes_to_review, **{name: tally.verdicts[name] for name in VERDICTS}
    )
    yield Banner(say("ledgers.rows", count=tally.rows).to(language), counts.to(language), tally.verdict)
    shares = [(say(VERDICT_WORDS[name]).to(language), tally.verdicts[name], name) for name in VERDICTS]
    yield Figure(charts.bars(shares), say("ledgers.by_verdict").to(language))
    bands = [
        (_band(low, high).to(language), int(count), "review" if high <= 1 else "fail")
        for (low, high), count in zip(pairwise((0, *BANDS)), tally.bands, strict=True)
    ]
    bands.append((say("ledgers.no_ratio").to(language), tally.failures_without_ratio, "fail"))
    yield Figure(charts.bars(bands), say("ledgers.by_utilization").to(language))


def _band(low: float, high: float) -> Text:
    code = "ledgers.first_band" if low == 0 else "ledgers.last_band" if high == BANDS[-1] else "ledgers.band"
    return say(code, low=low, high=high)


def _failures(tally: Tally, language: Language) -> Iterator[Block]:
    counts: Counter[tuple[str, str, str]] = Counter()
    for (group, name), count in tally.failures.items():
        check = tally.check(group, name)
        counts[name, check.full_label.to(language), check.cited.to(language)] += count
    if most := counts.most_common(LISTED):
        yield Heading(say("ledgers.title_failures").to(language))
        labels = Counter(label for (_, label, _), _ in most)
        bars = [(f"{label} ({cited})" if labels[label] > 1 else label, n, "fail") for (_, label, cited), n in most]
        yield Figure(charts.bars(bars), "")
        yield _table("ledgers.failure_headings", [[f"{count:,}", *item] for item, count in most], "><**", language)


def _worst(tally: Tally, language: Language) -> Iterator[Block]:
    rows = [
        [
            str(wall.number),
            excerpt(wall.name, 40),
            wall.governing,
            tally.check(wall.group, wall.governing).full_label.to(language),
            numbers.ratio(wall.utilization),
            str(wall.failures),
        ]
        for wall in tally.worst
    ]
    if rows:
        yield Heading(say("ledgers.title_worst").to(language))
        yield _table("ledgers.worst_headings", rows, ">*<*>>", language)


def _missing(tally: Tally, language: Language) -> Iterator[Block]:
    keys = sorted(tally.needed, key=lambda key: (-tally.settles[key], -tally.needed[key]))[:LISTED]
    rows = [[key, _label(tally, key).to(language), f"{tally.settles[key]:,}", f"{tally.needed[key]:,}"] for key in keys]
    if rows:
        yield Heading(say("ledgers.title_missing").to(language))
        yield _table("ledgers.missing_headings", rows, "<*>>", language)


def _invalid(tally: Tally, language: Language) -> Iterator[Block]:
    if tally.invalid:
        yield Heading(
            say("ledgers.title_invalid", shown=len(tally.invalid), count=tally.verdicts["invalid"]).to(language)
        )
        yield Bullets(tally.invalid)


def _assumptions(tally: Tally, language: Language) -> Iterator[Block]:
    layout = tally.row_judge.layout
    texts = [*tally.notes, *(say("ledgers.set_to", key=key, value=text) for key, text in tally.settings.items())]
    for kind, code in (("set", "ledgers.set_count"), ("default", "ledgers.default_count")):
        counts = {key: count for (how, key), count in tally.assumed.most_common() if how == kind}
        texts += [say(code, label=_label(tally, key), key=key, count=count) for key, count in counts.items()]
    others = layout.others()
    if plain := [excerpt(name) for name, hint in others.items() if not hint.en]:
        texts.append(say("ledgers.passed_through", name=", ".join(plain), hint=""))
    texts += [say("ledgers.passed_through", name=excerpt(name), hint=hint) for name, hint in others.items() if hint.en]
    if texts:
        yield Heading(say("ledgers.title_assumptions").to(language))
        yield Bullets([text.to(language) for text in texts])


def _label(tally: Tally, key: str) -> Text:
    field = tally.field(key)
    return field.label if field else Text.same(key)
