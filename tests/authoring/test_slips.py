"""The slips of a first profile: each is either read as it was meant, or told with its remedy."""

from datetime import date
from pathlib import Path

import pytest

from yoheki.engine.program import Profile
from yoheki.jobs.rules.lint import lint
from yoheki.language.profiles import read_date
from yoheki.render.formats.html import render_html
from yoheki.render.rules.book import rule_book

LABEL = "label: {ja: 幅, en: Width}, clause: '3'"
SOIL = """
    soil: {label: {ja: 土質, en: Soil}, input: {choices: [sand, clay]}}
    widths: {clause: '3', table: {keys: {soil: {category: true}}, columns: {most: {unit: m}}, rows: ROWS}}
    by_soil: {label: {ja: 幅, en: Width}, clause: '3', require: a <= widths.most(soil)}
"""
CASES = """
    blocks:
      case:
        rules:
          most: {formula: 4 m}
          wide: {label: {ja: 幅, en: Width}, require: a <= most, clause: '3'}
    rules:
      calm: {block: case}
      storm: {block: case}
      storm.most: {formula: 3 m}
"""


@pytest.fixture
def tokyo(tmp_path, monkeypatch):
    """Writes city.yaml, which extends a profile of many structures."""
    header = "format: 1\nid: city\ntitle: {ja: 市, en: City}\nedition: 2025-04-01\nextends: tokyo\nrules:\n"
    monkeypatch.chdir(tmp_path)
    return lambda *rules: Path("city.yaml").write_text(header + "".join(f"  {rule}\n" for rule in rules), "utf-8")


@pytest.mark.parametrize(
    ("rules", "remedy"),
    [
        ("limits.width: {value: 4,5, clause: '3'}", "write numbers without one"),
        ("limits.width: {value: 4, assumed: {ja: 仮, en: Wide, but safe}}", "Quote a text"),
        ("limits.width: {value:4, clause: '3'}", "a space after a key"),
        ("width: {value: 4, clause: '3'}", "yoheki rules show width"),
        (SOIL.replace("ROWS", "[[sand, 1], [粘土, 2]]"), 'rows for "粘土"'),
        (SOIL.replace("ROWS", "[[sand, 1], [clay, 2], [cley, 3]]"), 'rows for "cley"'),
        (SOIL.replace("ROWS", "[[sand, 1]]") + "    width: {when: soil == clay}", 'as in "clay"'),
    ],
)
def test_lint_gives_the_remedy(city, command, rules, remedy):
    city(rules)
    code, out, _ = command("rules lint --profile city")
    assert code == 1 and remedy in out


def test_a_complete_table_may_have_rows_to_spare(city, command):
    city(SOIL.replace("ROWS", "[[sand, 1], [clay, 2], [rock, 3]]"))
    assert command("rules lint --profile city").code == 0


@pytest.mark.parametrize(
    "rules",
    [
        "limits.width: {value: ４．５, clause: '3'}",
        f"width: {{{LABEL}, require: ａ　≦　（１０ｍ − １ｍ）× ０．５}}",
        "most: {clause: '3', table: {keys: {b: {unit: m}}, columns: {a: {unit: m}}, rows: [[Ｈ≦２, ４．５]]}}\n"
        f"width: {{{LABEL}, require: a <= most.a(b)}}",
    ],
)
def test_full_width_characters_are_read(toy, city, command, rules):
    city(rules)
    for width, code in ((4.5, 0), (4.6, 1)):
        toy.design(f"a: {width}\nb: 1")
        assert command("check design.yaml --profile city").code == code


@pytest.mark.parametrize("text", ["令和元年5月1日", "R1.5.1", "平成３１年５月１日"])
def test_a_date_may_be_in_an_era(text):
    assert read_date(text) == date(2019, 5, 1)


def test_a_value_under_a_checks_name_passes_no_wall(toy, city, command):
    city("width: {value: 4, clause: '3'}")
    toy.design("a: 4.5\nb: 1")
    assert command("check design.yaml --profile city").code == 2


@pytest.mark.parametrize("path", ["more.yaml.txt", "editions/2022-04-01.yaml.txt"])
def test_a_file_that_notepad_renamed_is_not_passed_over(toy, city, command, path):
    city("limits.height: {value: 8, clause: '3'}")
    toy.write(f"city/{path}", "rules: {limits.width: {value: 4, clause: '3'}}")
    toy.design("a: 4.5\nb: 1")
    code, _, err = command("check design.yaml --profile city")
    assert code == 2 and "Rename it" in err


def test_an_edition_outside_its_folder_is_told(toy, city, command):
    city("limits.height: {value: 8, clause: '3'}")
    toy.write("city/edition/2040-04-01.yaml", "rules: {limits.width: {value: 6, clause: '3'}}")
    assert "applies at once" in command("rules lint --profile city").out


def test_an_amendment_applies_to_the_structures_that_have_the_rule(tokyo):
    tokyo("backfill.surcharge: {default: 12, clause: '3'}", "drainage.area: {when: false}")
    assert lint(Profile("city.yaml")).faults == []
    assert Profile("city.yaml").program("cantilever").graph.checks["drainage.area"].is_off
    Path("ward.yaml").write_text(
        "{format: 1, id: ward, title: W, edition: '1', extends: city.yaml, rules: {drainage.area: {when: true}}}"
    )
    assert not Profile("ward.yaml").program("cantilever").graph.checks["drainage.area"].is_off
    assert "drainage.area" not in Profile("ward.yaml").program("slope").graph.checks


def test_a_misspelt_amendment_and_another_structures_name_are_told_once(tokyo):
    tokyo("drainage.aera: {when: false}", f"crest: {{{LABEL}, require: wall.top_width >= 0.3 m}}")
    misspelt, elsewhere = (problem.text.en for problem in lint(Profile("city.yaml")).faults)
    assert "Did you mean drainage.area" in misspelt and "Only some structures" in elsewhere


def test_a_rewritten_block_that_misses_a_placement_is_told(toy, city, command):
    toy.write("base/cases.yaml", CASES)
    toy.write("city/block.yaml", "blocks: {case: {rules: {most: {formula: 2 m}}}}")
    city("limits.height: {value: 8, clause: '3'}")
    assert "does not change storm.most" in command("rules lint --profile city").out
    city("storm.most: {formula: 2 m}")
    assert command("rules lint --profile city").code == 0


def test_show_names_the_block_and_finds_a_label(toy, command):
    toy.write("base/cases.yaml", CASES)
    assert "write most under blocks > case > rules" in command("rules show calm.most --profile base").out
    assert command("rules show 高さの上限 --profile base").out.startswith("limits.height")


def test_a_check_that_is_off_does_not_cover_a_clause(toy, city, command):
    city("width: {when: false}")
    toy.write("city/clauses.yaml", "clauses: [{clause: '1', title: W, checked: [width]}]")
    code, out, _ = command("rules coverage --profile city")
    assert code == 1 and "turned off" in out and "0 checked" in out


def test_advice_asks_for_a_test_of_its_warning(city, command):
    city(f"slim: {{{LABEL}, level: advice, require: a <= 1 m}}")
    assert "slim: no test expects pass / warn" in command("rules test --profile city").out


def test_the_rule_book_says_when_a_rule_is_for_fewer_structures_than_its_file(tokyo):
    tokyo("limits.sliding.normal: {value: 2, clause: '3'}", "drainage.area: {when: false, structures: [gravity]}")
    html = render_html(rule_book(Profile("city.yaml"), "ja"))
    assert "対象: 重力式擁壁<" in html.partition("(drainage.area)")[2].partition("tokyo")[0]
