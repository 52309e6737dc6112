import json
import os

import pytest
import yaml
from jsonschema import Draft7Validator, Draft202012Validator
from shipped import EXAMPLES, covered

from yoheki.engine.program import Profile
from yoheki.folders import data_folder
from yoheki.render.formats.html import render_html
from yoheki.render.formats.pdf import compiler
from yoheki.render.rules.book import rule_book
from yoheki.render.rules.schemas import design_schema, rules_schema

STRICTER = """
    limits.width: {value: 4, clause: "7"}
    limits.height: {value: 8, clause: "8"}
    wet_width: {label: {ja: 湿潤時の幅, en: Width when wet}, when: given(wet), require: a <= 2 m, clause: "9"}
"""


def test_profiles_in_yoheki_rules_are_found_by_id(toy, city, command, monkeypatch):
    city(STRICTER)
    toy.write("broken/profile.yaml", "id: broken\nrules: {")
    toy.write("elsewhere/town.yaml", "format: 1\nid: Town\ntitle: T\nedition: '1'\nextends: city")
    monkeypatch.setenv("YOHEKI_RULES", os.pathsep.join([str(toy.folder), str(toy.folder / "elsewhere")]))
    toy.design("a: 4.5\nb: 1")
    assert command("check design.yaml --profile town").code == 1
    _, out, err = command("profiles --format json")
    assert [one["id"] for one in json.loads(out)["profiles"]] == ["base", "city", "Town"] and "broken" in err
    toy.write("elsewhere/other.yaml", "id: city")
    assert "Two profiles have the id" in command("check design.yaml --profile city").err


def test_a_new_profile_is_sound_at_once_and_never_replaces_one(toy, command):
    assert command("rules new town --extends base --out rules").code == 0
    assert [command(f"rules {name} --profile rules/town").code for name in ("lint", "test", "coverage")] == [0, 0, 0]
    assert "$schema=rules.schema.json" in (toy.folder / "rules/town/profile.yaml").read_text("utf-8")
    assert (toy.folder / "rules/town/rules.schema.json").exists()
    assert (
        command("rules new town --extends base --out rules").code == command("rules new ../x --extends base").code == 2
    )


def test_a_failing_test_says_where_and_what(toy, city, command):
    city(STRICTER)
    toy.write(
        "city/tests/width.yaml",
        """
        tests:
          - {name: wide, design: {structure: box, a: 4.5}, items: {width: {status: pass}}}
          - {structure: box, given: {a: 3, limits.width: 2500 mm}, items: {width: {status: fail, limit: 2.5}}}
        """,
    )
    code, out, _ = command("rules test --profile city")
    assert code == 1 and "width.yaml:2: width status: Found fail, but expected pass." in out and "1 passed" in out
    assert "width: no test expects pass" in out and "wet_width: no test expects fail / pass" in out


def test_show_names_the_profile_and_line(city, command):
    city(STRICTER)
    out = command("rules show width --profile city").out
    assert "requires: a <= limits.width" in out and "limits.width = 4 m  (city, city/rules.yaml:2)" in out
    assert "From base" in out and "profile.yaml:9" in out
    assert len(command("rules show limits --profile city").out.splitlines()) == 2
    assert "limits.width" in command("rules show limits.widht --profile city").err


def test_diff_names_the_rule_that_changes_each_wall(toy, city, command):
    city(STRICTER)
    toy.write(
        "walls.csv",
        "name,structure,a,b,wet\nsame,box,1,1,\nwide,box,4.5,1,\ntall,box,1,8.5,\nwet,box,3,1,yes\nbad,box,x,1,\n",
    )
    found = json.loads(command("rules diff base city --on walls.csv --format json").out)
    assert [(one["names"], one["before"], one["after"]) for one in found["rules"][:2]] == [
        (["limits.width"], ["5 m"], ["4 m"]),
        (["limits.height"], ["9 m"], ["8 m"]),
    ]
    walls = {wall["name"]: (wall["row"], wall["after"], wall["rules"]) for wall in found["walls"]}
    assert walls == {
        "wide": (3, "fail", ["limits.width"]),
        "tall": (4, "fail", ["limits.height"]),
        "wet": (5, "fail", ["wet_width"]),
    }
    assert "changes for 3 of 5 rows" in command("rules diff city --profile base --on walls.csv").out
    assert "0 rule(s) differ" in command("rules diff city city").out


@pytest.mark.parametrize("name", ["hirakata", "tokyo", "shiga"])
def test_the_schemas_accept_the_examples_and_rules_and_refuse_a_misspelt_key(name):
    designs = Draft7Validator(json.loads(design_schema(Profile(name), "ja")))
    for example in (example for example, profile in covered() if profile == name):
        design = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_bytes())
        designs.validate(design)
        assert not designs.is_valid(design | {"wal": {}})
    schema = json.loads(rules_schema(Profile(name), "ja"))
    assert schema["properties"]["rules"]["properties"]["wall.height"]["description"] == "壁高"
    for path in (data_folder("rules") / name).glob("[!c]*.yaml"):
        Draft202012Validator(schema).validate(yaml.safe_load(path.read_bytes()))


def test_a_rule_book_has_its_limits_tables_and_typeset_formulas():
    book = rule_book(Profile("tokyo"), "ja")
    html = render_html(book)
    assert all(part in html for part in ("limits.sliding.normal", "資料6 1(5)②", "<mfrac>", "<td", "仮定: "))
    assert compiler(book, dated="").compile(format="pdf", pdf_standards="a-2b", pdf_tags=False, timestamp=0)
