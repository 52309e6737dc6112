"""The clause map, with its totals."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...jobs.rules.coverage import Clause
from ...wording import Language, say
from ..formats.terminal import wrap

SHOWN = 4  # names under one clause


def coverage_lines(clauses: Sequence[Clause], language: Language) -> Iterator[str]:
    counts: Counter[str] = Counter()
    for clause in clauses:
        lists = {"checked": clause.checked, "applied": clause.applied, "review": clause.review}
        ways = {way: _some(names) for way, names in lists.items() if names}
        counts[next(iter(ways), "left_out")] += 1
        counts["partly"] += bool(ways and clause.left_out)
        yield f"{clause.clause}  {clause.title.to(language)}"
        for way, words in (ways | ({"left_out": clause.left_out.to(language)} if clause.left_out else {})).items():
            yield from wrap(words, f"  {say(f'coverage.{way}').to(language)}: ")
    totals = {way: counts[way] for way in ("checked", "applied", "review", "left_out", "partly")}
    yield from ("", *wrap(say("coverage.totals", count=len(clauses), **totals).to(language), ""))


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:SHOWN]) + (f" (+{len(names) - SHOWN})" if names[SHOWN:] else "")
