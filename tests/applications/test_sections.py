"""Each section is judged as the design that it stands for."""

import pytest
import yaml
from shipped import EXAMPLES, design

import yoheki
from yoheki.engine.program import Profile
from yoheki.inputs.application import MOST_SECTIONS
from yoheki.inputs.pasted import read_sections


def application(*sections, profile="hirakata", **more):
    named = [{**one, "name": one.get("id", f"s{at}")} for at, one in enumerate(sections)]
    return {"format": 1, "profile": profile, "sections": named, **more}


def statuses(result):
    return {item.id: (item.status, item.value) for item in result.items}


def test_the_verdict_is_the_worst_and_each_section_has_its_own_result(office):
    names = ("gravity", "l-wall", "cut-slope")
    office.write(application(*map(design, names)))
    code, found = office("check", "site.yaml", "--format", "json")
    assert (code, found["verdict"]) == (1, "fail")
    for name, section in zip(names, found["sections"], strict=True):
        assert section["items"] == yoheki.check(design(name), "hirakata", lang="en").to_dict()["items"]
    office.write(application(design("gravity"), design("gravity", drainage=None)))
    assert office("check", "site.yaml")[0] == 3


def test_common_inputs_hold_where_a_section_reads_them_and_gives_none():
    wall = design("l-wall")
    common = {key: wall.pop(key) for key in ("backfill", "steel")}
    looser = wall | {"backfill": {"friction_angle": 20}}
    found = yoheki.check(application(wall, looser, design("cut-slope"), common=common, profile="tokyo")).sections
    assert statuses(found[0]) == statuses(yoheki.check(design("l-wall"), "tokyo"))
    assert statuses(found[1]) == statuses(yoheki.check(design("l-wall", backfill__friction_angle=20), "tokyo"))
    assert found[2].verdict == "pass"


def test_a_common_hazard_reaches_a_wall_that_cannot_take_it_unless_the_section_says_none():
    sections = design("masonry"), design("masonry", water=None)
    found = yoheki.check(application(*sections, common={"water": {"behind": 1}}, profile="national")).sections
    assert [one.verdict for one in found] == ["incomplete", "pass"]


def test_a_section_may_name_its_own_profile():
    found = yoheki.check(application(design("l-wall"), design("l-wall", profile="tokyo"))).sections
    assert [one.verdict for one in found] == ["fail", "pass"]


@pytest.mark.parametrize("height", ["2.5～3.45", "3450~2500 mm", "2.5 → 3.45", [2.5, 3.45], {"from": 2.5, "to": 3.45}])
def test_a_run_is_shown_at_its_worst(height):
    (found,) = yoheki.check(application(design("l-wall", wall__height=height), profile="tokyo")).sections
    assert statuses(found) == statuses(yoheki.check(design("l-wall"), "tokyo"))


def test_an_item_that_fails_only_partway_or_at_the_low_end_is_not_lost():
    """別表第四 asks for a thicker foot with each metre, in steps, while this one thickens evenly."""
    ends = [
        design("masonry", wall__height=height, wall__bottom_width=width) for height, width in ((2.5, 0.5), (4.5, 0.75))
    ]
    assert [yoheki.check(one, "national").item("masonry.bottom_width").status for one in ends] == ["pass", "pass"]
    running = design("masonry", wall__height="2.5～4.5", wall__bottom_width="0.5～0.75")
    assert (
        yoheki.check(application(running, profile="national")).sections[0].item("masonry.bottom_width").status == "fail"
    )
    narrow = design("l-wall", wall__height="2 → 3.45", drainage__hole_diameter="50 → 75", bars__stem__size="D13")
    (found,) = yoheki.check(application(narrow, profile="tokyo"), lang="en").sections
    assert found.item("normal.stem.steel").status == found.item("drainage.diameter").status == "fail"


def test_an_upper_wall_gives_its_own_loads():
    upper = yoheki.check(design("gravity"), "hirakata").values
    typed = {"distance": 3, "height": 2.5, "embedment": 0.5, "base_width": 1.75}
    typed |= {"vertical_load": upper["normal.vertical"].value, "horizontal_load": upper["normal.horizontal"].value}
    lower = design("tall-cantilever", upper_wall={"section": "s1", "distance": 5})
    found = yoheki.check(application(lower, design("gravity"))).sections[0]
    wanted = yoheki.check(design("tall-cantilever", upper_wall=typed | {"distance": 5}), "hirakata")
    assert found.item("normal.sliding").value == pytest.approx(wanted.item("normal.sliding").value, rel=1e-9)
    assert (
        found.item("normal.sliding").value
        < yoheki.check(design("tall-cantilever"), "hirakata").item("normal.sliding").value
    )


GRAVITY = design("gravity")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (application(), "There are 0 sections"),
        (application(*[GRAVITY] * (MOST_SECTIONS + 1)), f"from 1 to {MOST_SECTIONS}"),
        (application(GRAVITY, common={"backfil": {"surcharge": 10}}), "common.backfil.surcharge.*backfill.surcharge"),
        (application(GRAVITY, wall={"height": 3}), "wall.height: This does not go at the top"),
        (application(GRAVITY, design("gravity", wall__height=99)), "s1: wall.height"),
        (application(GRAVITY) | {"sections": [GRAVITY, GRAVITY]}, "Several sections are named"),
        (application(GRAVITY) | {"sections": "three"}, "Write a list"),
        (application(design("gravity", upper_wall={"section": "s0"})), "leads back"),
        (application(*(design("gravity", upper_wall={"section": f"s{at}"}) for at in (1, 0))), "leads back"),
        (application(design("gravity", upper_wall={"section": "other"})), "no section"),
        (application(design("gravity", upper_wall={"section": "s1", "height": 1}), GRAVITY), "comes from the section"),
        (application(GRAVITY, decisions=[{"section": "s0"}]), "A decision needs"),
    ],
)
def test_a_fault_is_named(source, message):
    with pytest.raises(yoheki.InputError, match=message):
        yoheki.check(source, lang="en")


def test_other_commands_take_one_section(office, site):
    office.write(site)
    assert "Name one of its sections" in office("explain", "site.yaml", "normal.sliding")[1]
    assert "normal.sliding: pass" in office("explain", "site.yaml", "normal.sliding", "--section", "2")[1]
    assert office("compare", "site.yaml", "--section", "2", "--profile", "national,tokyo")[0] == 0
    code, text = office("size", "site.yaml", "--section", "1", "--vary", "base.width", "--vary", "base.toe")
    assert code == 2 and "yoheki mend" in text


def test_a_section_under_another_profile_is_pointed_out(office, site):
    site["sections"][1]["profile"] = "national"
    office.write(site)
    assert "rightone:上段重力式擁壁B." in "".join(office("check", "site.yaml")[1].split())


def test_a_pasted_cell_that_is_not_known_takes_no_common_value():
    ((_, values),) = read_sections("名称\t壁高\t上載荷重\nG\t―\t不明\n", Profile("national"), "gravity")
    assert values == {"name": "G", "backfill.surcharge": "不明"}


@pytest.fixture
def house():
    return yaml.load((EXAMPLES / "applications" / "house-on-a-cliff.yaml").read_bytes(), yaml.BaseLoader)


@pytest.mark.parametrize(
    ("change", "verdict"),
    [({}, "pass"), ({"base": {"width": 2.4, "thickness": 0.35, "toe": 0}}, "fail"), ({"foundation": {}}, "incomplete")],
)
def test_a_site_beside_a_cliff_has_the_verdict_of_its_wall(house, change, verdict):
    house["sections"][1] |= change
    assert [one.verdict for one in yoheki.check(house).sections] == [verdict, verdict]


@pytest.mark.parametrize(
    ("section", "change", "words"),
    [(0, {"cliff_wall": {"conforms": True}}, "not ticked"), (1, {"profile": "national"}, "another profile")],
)
def test_nothing_else_makes_a_wall_conform(house, section, change, words):
    house["sections"][section] |= change
    with pytest.raises(yoheki.InputError, match=words):
        yoheki.check(house, lang="en")
