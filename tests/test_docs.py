"""The docs' examples do what they say, and their links lead somewhere."""

import re
import shlex
from pathlib import Path

import pytest

from yoheki.cli.main import run
from yoheki.engine.program import Profile
from yoheki.language.schema import rule_schema

ROOT = Path(__file__).parent.parent
PAGES = sorted([*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")])
# A block after a line that is only `path`: is that file. In a console block, a command prints the lines below it.
BLOCK = re.compile(r"(?:^`([^`\n]+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL | re.MULTILINE)


@pytest.fixture(scope="module")
def guides_cache(tmp_path_factory):
    """Their many drafts would push the built-in profiles out of the run's own."""
    return tmp_path_factory.mktemp("guides")


@pytest.mark.xdist_group("guides")  # One after the other, so that the second finds the same rules compiled.
@pytest.mark.parametrize(("page", "locale"), [("docs/authoring.md", "C"), ("docs/ja/authoring.md", "ja_JP.UTF-8")])
def test_the_authors_guide(page, locale, guides_cache, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", locale)
    monkeypatch.setenv("YOHEKI_CACHE", str(guides_cache))
    commands = 0
    for path, kind, text in BLOCK.findall((ROOT / page).read_text("utf-8")):
        if path:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).write_text(text, "utf-8")
        for session in text.split("$ yoheki ")[1:] if kind == "console" else ():
            command, *expected = session.splitlines()
            code, (out, err) = run(shlex.split(command)), capsys.readouterr()
            assert code in (0, 1, 3), err
            for line in expected:
                assert "".join(line.split()) in "".join(out.split()), f"{command}\n{out}"
            commands += 1
    assert commands > 10


@pytest.mark.parametrize("page", ["docs/language.md", "docs/ja/language.md"])
def test_the_reference_names_every_key(page):
    schema, text = rule_schema(), (ROOT / page).read_text("utf-8")
    keys = [*schema["properties"], *schema["$defs"]["entries"]["additionalProperties"]["properties"]]
    assert [key for key in keys if not re.search(rf"[`{{ ]{key}[`:]", text)] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))
def test_links_lead_to_files(page):
    links = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_every_page_exists_in_both_languages():
    assert {page.name for page in ROOT.glob("docs/*.md")} == {page.name for page in ROOT.glob("docs/ja/*.md")}


@pytest.mark.parametrize("page", ["docs/library.md", "docs/ja/library.md"])
def test_the_library_names_every_choice_and_setting(page):
    rows = (ROOT / page).read_text("utf-8").splitlines()
    for name, method in Profile("national").rulebook.library.items():
        row = next(row for row in rows if row.startswith(f"| `{name}`"))
        words = {*method.choices, *(key for word in method.choices for key in method.settings_for(word))}
        assert {word for word in words if f"`{word}`" not in row} == set()
