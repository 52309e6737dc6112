"""The headings of the rule book."""

import pytest

from yoheki.engine.program import Profile
from yoheki.render.rules.book import rule_book


@pytest.mark.parametrize("name", ["hirakata", "shiga", "tokyo"])
def test_a_japanese_book_has_japanese_headings(name):
    """One that is missing belongs in reports/templates/topics.yaml."""
    headings = [block for block in rule_book(Profile(name), "ja").blocks if block.kind == "heading"]
    assert [heading.text for heading in headings if heading.level < 3 and heading.text.isascii()] == []
