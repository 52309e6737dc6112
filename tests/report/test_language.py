"""A reviewer's document shows no input key and no other program text."""

import re

import pytest
from shipped import covered, design, report

from yoheki.engine.program import Profile
from yoheki.render.formats.html import render_html
from yoheki.render.result.labels import Labels

KEY = re.compile(r"(?<![A-Za-z])[a-z]{2,}[._][a-z][a-z_]+")
WORD = re.compile(r"(?<![A-Za-z])(?!yoheki|max|min)[a-z]{4,}")
GAPS = [
    ("l-wall", "tokyo", {"bars": None, "backfill__cut_angle": 60, "drainage": None}),
    ("l-wall", "hirakata", {"backfill": None, "foundation": None, "claimed": {"normal.sliding": 9}}),
    ("catch-wall", "shiga", {"debris__slope_height": 4, "seismic__required": True, "profile": "tokyo"}),
    ("masonry", "national", {"water__behind": 1, "unconfirmed": {"wall.height": "3.5"}}),
]


def shown(document):
    body = re.sub(r"<(style|math)\b.*?</\1>", " ", render_html(document).partition("<body")[2], flags=re.DOTALL)
    return re.sub(r"<[^>]+>|^[^>]*>", " ", body).replace(document.footer[-17:-1], "")


@pytest.mark.parametrize(("name", "profile", "changes"), [*((*pair, {}) for pair in covered()), *GAPS])
def test_a_japanese_report_has_no_program_text(name, profile, changes):
    words = shown(report(design(name, **changes), profile, "ja"))
    assert KEY.findall(words) + WORD.findall(words) == []


@pytest.mark.parametrize("profile", sorted({profile for _, profile in covered()}))
@pytest.mark.parametrize("language", ["ja", "en"])
def test_no_reason_or_help_keeps_a_key(profile, language):
    """Whether or not an example comes to show it."""
    rules = Profile(profile)
    for structure in rules.summary.covers:
        graph = rules.program(structure).graph
        labels = Labels(graph, rules.summary.groups, language)
        terms = [getattr(one.term, "default", None) or one.term for one in graph.quantities.values()]
        branches = [branch for term in terms for branch in getattr(term, "branches", ())]
        rules_with_sources = (*graph.quantities.values(), *graph.checks.values(), *branches)
        texts = {
            *(text for check in graph.checks.values() for text in (check.label, check.reason)),
            *(one.reason for check in graph.checks.values() for one in check.overrides),
            *(getattr(branch.then, "reason", None) for branch in branches),
            *(one.source.assumed for one in rules_with_sources),
            *(field.help for field in graph.fields.values() if field.is_read),
        }
        worded = [labels.within(text.to(language)) for text in texts if text]
        assert [text for text in worded if KEY.search(text) or (language == "ja" and WORD.search(text))] == []
