"""An audit's tally as a document, for the terminal and for a page."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import pairwise

from ...auditing.column_words import VERDICT_WORDS, told
from ...auditing.result_columns import VERDICTS
from ...auditing.tally import BANDS, LISTED, Tally
from ...auditing.understanding import columns_taken
from ...problems import excerpt
from ...wording import Language, Text, say
from ..document import Banner, Block, Bullets, Document, Figure, Heading, Paragraph, Table, row
from ..figures import charts
from .visits import visit_table

MOST_SKIPPED = 20


def audit_summary(tally: Tally, language: Language, visits: int | None = None) -> Document:
    """`visits` shortens that list."""
    sections = (
        _overview,
        partial(_visits, most=visits),
        _faults,
        _failures,
        _utilizations,
        _missing,
        _columns,
        _assumptions,
    )
    blocks = [block for section in sections for block in section(tally, language)]
    title, footer = say("ledgers.title").to(language), say("results.disclaimer").to(language)
    return Document(title, tally.name, footer, language, blocks)


def _table(code: str, rows: list[list[str]], sides: str, language: Language) -> Table:
    return Table(say(code).to(language).split("|"), [row(*cells) for cells in rows], sides).without_empty_columns()


def _id(name: str, language: Language) -> str:
    """A Japanese summary is handed round, so it has labels alone."""
    return "" if language == "ja" else name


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


def _utilizations(tally: Tally, language: Language) -> Iterator[Block]:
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
        counts[_id(name, language), check.full_label.to(language), check.cited.to(language)] += count
    if most := counts.most_common(LISTED):
        yield Heading(say("ledgers.title_failures").to(language))
        labels = Counter(label for (_, label, _), _ in most)
        bars = [(f"{label} ({cited})" if labels[label] > 1 else label, n, "fail") for (_, label, cited), n in most]
        yield Figure(charts.bars(bars), "")
        yield _table("ledgers.failure_headings", [[f"{count:,}", *item] for item, count in most], "><**", language)


def _visits(tally: Tally, language: Language, most: int | None) -> Iterator[Block]:
    if shown := len(tally.visits[:most]):
        yield Heading(say("ledgers.title_visits").to(language))
        yield Paragraph(
            say("ledgers.about_visits", shown=shown, count=tally.rows - tally.verdicts["pass"]).to(language)
        )
        yield visit_table(tally, language, most)


def _missing(tally: Tally, language: Language) -> Iterator[Block]:
    keys = sorted(tally.needed, key=lambda key: (-tally.settles[key], -tally.needed[key]))[:LISTED]
    rows = [
        [_id(key, language), tally.words.input(key).to(language), f"{tally.settles[key]:,}", f"{tally.needed[key]:,}"]
        for key in keys
    ]
    if rows:
        yield Heading(say("ledgers.title_missing").to(language))
        yield _table("ledgers.missing_headings", rows, "<*>>", language)


def _faults(tally: Tally, language: Language) -> Iterator[Block]:
    entries = []
    for group in sorted(tally.faults.values(), key=lambda group: (-group.first.gravity, -group.count)):
        others = [excerpt(value, 20) for value, _ in group.values.most_common(6) if value != group.first.value]
        more = say("ledgers.also", values=", ".join(others)) if others else ""
        entries.append(say("ledgers.fault_group", count=group.count, first=told(group.first, group.row), more=more))
    if entries:
        yield Heading(say("ledgers.title_faults").to(language))
        yield Bullets([entry.to(language) for entry in entries])
    if any(group.values or group.first.text == say("ledgers.unread_hazard") for group in tally.faults.values()):
        yield Paragraph(say("ledgers.try_mapping").to(language))


def _columns(tally: Tally, language: Language) -> Iterator[Block]:
    if tally.row_judge.layout.strict:
        return
    taken = list(columns_taken(tally))
    said = {"ignored": say("ledgers.column_ignored"), "doubted": say("ledgers.column_doubted")}
    rows = [
        [
            excerpt(one.header, 30),
            (said[one.state].to(language) if one.state in said else "") + one.meaning.to(language),
        ]
        for one in taken
        if one.state != "unread"
    ]
    yield Heading(say("ledgers.title_columns").to(language))
    yield from [_table("ledgers.column_headings", rows, "<*", language)] if rows else ()
    unread = [one for one in taken if one.state == "unread"]
    plain = ", ".join(excerpt(one.header) for one in unread if not one.meaning.en)
    texts = [say("ledgers.passed_through", name=plain, hint="")] if plain else []
    texts += [
        say("ledgers.passed_through", name=excerpt(one.header), hint=one.meaning) for one in unread if one.meaning.en
    ]
    yield from [Bullets([text.to(language) for text in texts])] if texts else ()


def _assumptions(tally: Tally, language: Language) -> Iterator[Block]:
    layout, texts = tally.row_judge.layout, list(tally.notes)
    if skipped := [f"{number.to(language)} ({excerpt(text, 20)})" for number, text in tally.skipped[:MOST_SKIPPED]]:
        more = " …" * (len(tally.skipped) > MOST_SKIPPED)
        texts.append(say("ledgers.skipped", count=len(tally.skipped), rows=", ".join(skipped) + more))
    if "structure" not in layout.own | layout.own_settings and not layout.strict:
        texts.append(say("ledgers.all_unknown"))
    texts += [say("ledgers.unmatched", name=excerpt(header)) for header in layout.unmatched()]
    texts += [say("ledgers.set_to", key=key, value=text) for key, text in tally.settings.items()]
    for kind, code in (("set", "ledgers.set_count"), ("default", "ledgers.default_count")):
        counts = {key: count for (how, key), count in tally.assumed.most_common() if how == kind}
        labels = {key: tally.words.input(key) for key in counts}
        texts += [
            say(code, label=one._replace(en=f"{one.en} ({key})"), count=counts[key]) for key, one in labels.items()
        ]
    if texts:
        yield Heading(say("ledgers.title_assumptions").to(language))
        yield Bullets([text.to(language) for text in texts])
