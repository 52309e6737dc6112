"""Each method against a separate calculation. One profile leaves them open, so that a design can choose."""

from math import cos, radians, sin, sqrt, tan

import pytest
from shipped import design

import yoheki

HEADER = "format: 1\nid: city\ntitle: City\nedition: '2026-04-01'\nextends: {parent}\nmethods:\n"
OPEN = """
  earth_pressure: {use: [coulomb, wedge, rankine, at_rest, table], clause: "1"}
  surcharge_height: {use: [half, third], clause: "2"}
  face_friction: {use: [two_thirds, half, none], with_mat: 1/3, clause: "3"}
  virtual_back_friction: {use: [slope, none], clause: "4"}
  vertical_thrust: {use: [counted, ignored], clause: "5"}
  heel_surcharge: {use: [counted, ignored, both], clause: "6"}
  toe_soil: {use: [ignored, counted, both], clause: "7"}
  seismic_surcharge: {use: [counted, ignored], share: 0.5, clause: "8"}
  least_surcharge: {use: [required, raised], least: 10, clause: "9"}
  passive: {use: [ignored, counted], share: 0.5, depth_ignored: 0.2, clause: "10"}
  overturning: {use: [gross, net], clause: "11"}
  eccentricity: {use: [limited, free], most: 1/10, clause: "12"}
  heel_moment: {use: [computed, capped], clause: "13"}
  shear_stress: {use: [greatest, mean], clause: "14"}
  least_steel: {use: [gross, effective], ratio: 0.25, clause: "15"}
  slices: {use: [ordinary, modified], clause: "16"}
  bearing: {use: [stated, computed], clause: "17"}
  cohesion: {use: [ignored, counted], clause: "18"}
  earthquake: {use: one_level, height: 2.6 m, coefficient: 0.25, zone: 0.8, sliding: 1.1, clause: "19"}
  adhesion: {use: added, clause: "20"}
  key: {use: shear_plane, clause: "21"}
"""
OTHER = """
  earth_pressure: {use: rankine, least_coefficient: 0.3, clause: "1"}
  earthquake: {use: two_levels, height: 2 m, clause: "2"}
  adhesion: {use: on_clay, share: 1/2, clause: "3"}
  key: {use: passive_wedge, clause: "4"}
"""
# ΣV = 19.08 + 20.16 + 85.86 + 18 = 143.1, Mr = 188.568, and with K = 1/3, H = 27 + 10 and Mo = 27 + 15.
WALL = {
    "format": 1,
    "structure": "cantilever",
    "wall": {"height": 3, "embedment": 0.5, "top_width": 0.3, "bottom_width": 0.3},
    "base": {"width": 2.4, "thickness": 0.35, "toe": 0.3},
    "concrete.strength": 24,
    "steel.grade": "SD345",
    **{f"bars.{one}": {"size": "D16", "spacing": 200, "cover_to_center": 70} for one in ("stem", "toe", "heel")},
    "backfill.unit_weight": 18,
    "backfill.friction_angle": 30,
    "backfill.surcharge": 10,
    "foundation.friction": 0.5,
    "foundation.allowable_bearing": 150,
}
GRAVITY = {  # Its back is battered at 1:0.2.
    "structure": "gravity",
    "wall": {"height": 3, "embedment": 0.5, "top_width": 0.6, "bottom_width": 2.1, "front_batter": 0.3},
    "base": None,
}
KEY = {"key": {"depth": 0.3, "width": 0.3, "offset": 1.0}, "bars.key": WALL["bars.stem"]}
STEM = 9 * 2.65**2 + 10 * 2.65  # the stem's thrust over K


def coulomb(phi=30, delta=0, beta=0, kh=0):
    """On a vertical plane, by the greatest of fine wedges."""
    phi, delta, beta = map(radians, (phi, delta, beta))
    slips = (radians(step / 20) for step in range(600, 1790))
    return max(
        (sin(one - phi) + kh * cos(one - phi)) / cos(one - phi - delta) / (tan(one) - tan(beta)) for one in slips
    )


def checker(folder, methods, parent="national"):
    path = folder / "city.yaml"
    path.write_text(HEADER.format(parent=parent) + methods, "utf-8")

    def check(changes=None, base=WALL, **chosen):
        return yoheki.check(base | (changes or {}) | {"method": chosen}, path, lang="en")

    return check


@pytest.fixture(scope="module")
def city(tmp_path_factory):
    return checker(tmp_path_factory.mktemp("open"), OPEN)


@pytest.fixture(scope="module")
def other(tmp_path_factory):
    return checker(tmp_path_factory.mktemp("other"), OTHER)


def values(result, *names):
    return pytest.approx([result.values[name].value for name in names], rel=5e-4, abs=1e-9)


def item(result, name):
    return pytest.approx(result.item(name).value, rel=5e-4)


@pytest.mark.parametrize("theory", ["coulomb", "wedge"])
def test_coulomb_and_the_wedge(city, theory):
    result = city(earth_pressure=theory)
    assert [37, coulomb(delta=20) * STEM] == values(result, "normal.horizontal", "normal.stem_forces.thrust.total")
    assert ("normal.thrust.wedge.greatest" in result.values) == (theory == "wedge")
    assert result.methods[0].choice == theory


def test_rankine_has_no_wall_friction(city):
    assert values(city(earth_pressure="rankine"), "normal.stem_forces.shear_force") == [STEM / 3]


def test_rankine_under_a_slope_is_parallel_to_it(city):
    slope, root = cos(radians(15)), sqrt(cos(radians(15)) ** 2 - cos(radians(30)) ** 2)
    total = slope * (slope - root) / (slope + root) * STEM
    result = city({"backfill.slope_angle": 15}, earth_pressure="rankine")
    assert [total, total * slope] == values(result, "normal.stem_forces.thrust.total", "normal.stem_forces.shear_force")


@pytest.mark.parametrize(("theory", "coefficient"), [("rankine", 1 / 3), ("at_rest", 0.5)])
def test_a_battered_back_also_carries_the_soil_over_it(city, theory, coefficient):
    result = city(GRAVITY, earth_pressure=theory)
    assert [coefficient * 111, 0.6 * (27 + 10)] == values(result, "normal.thrust.horizontal", "normal.thrust.vertical")


def test_at_rest_holds_for_members_earthquakes_and_strips(city):
    result = city({"seismic.required": True}, earth_pressure="at_rest")
    assert values(result, "normal.horizontal", "normal.stem_forces.shear_force", "seismic.thrust.horizontal") == [
        55.5,
        STEM / 2,
        0.7 * (81 + 15),
    ]
    wide = {"strip": {"load": 10, "offset": 0, "width": 50}}
    assert values(city(wide, earth_pressure="at_rest"), "normal.horizontal") == [0.5 * (81 + 60)]


def test_the_table_serves_a_design_that_names_it_or_gives_only_its_soil(city):
    for result in (
        city({"backfill.soil": "sandy"}, earth_pressure="table"),
        city({"backfill.soil": "sandy", "backfill.friction_angle": None}),
    ):
        assert values(result, "normal.horizontal") == [0.4 * 111]


def test_a_method_that_is_fixed_shuts_the_table_out(other):
    assert other({"backfill.soil": "sandy", "backfill.friction_angle": None}).item("normal.sliding").status == "unknown"


def test_a_least_coefficient_outranks_the_computed_and_the_given(other):
    for changes in ({"backfill.friction_angle": 40}, {"backfill.coefficient": 0.2}):
        assert values(other(changes), "normal.horizontal") == [0.3 * 111]


def test_surcharge_height(city):
    assert values(city(surcharge_height="third"), "normal.overturning_moment") == [37]


@pytest.mark.parametrize(
    ("choice", "mat", "delta"), [("half", False, 15), ("none", True, 0), ("half", True, 10), ("two_thirds", True, 10)]
)
def test_face_friction_holds_in_an_earthquake_too(city, choice, mat, delta):
    result = city({"drainage.mat": mat, "seismic.required": True}, face_friction=choice)
    assert [coulomb(delta=delta) * STEM, coulomb(delta=delta, kh=0.2) * (STEM - 5 * 2.65)] == values(
        result, "normal.stem_forces.thrust.total", "seismic.stem_forces.thrust.total"
    )


def test_virtual_back_friction_and_the_vertical_part(city):
    height = 3 + 1.8 * tan(radians(15))
    sloped, load, names = (
        {"backfill.slope_angle": 15},
        9 * height**2 + 10 * height,
        ("normal.horizontal", "normal.thrust.vertical"),
    )
    rough = coulomb(delta=15, beta=15) * load
    assert [rough * cos(radians(15)), rough * sin(radians(15))] == values(city(sloped), *names)
    assert [coulomb(beta=15) * load, 0] == values(city(sloped, virtual_back_friction="none"), *names)
    assert [rough * cos(radians(15)), 0] == values(city(sloped, vertical_thrust="ignored"), *names)


def pressure(vertical, moment):
    return vertical / 2.4 * (1 + 6 * (1.2 - moment / vertical) / 2.4)


@pytest.mark.parametrize(
    ("choice", "sliding", "bearing"),
    [("ignored", 125.1, pressure(125.1, 119.568)), ("both", 125.1, pressure(143.1, 146.568))],
)
def test_heel_surcharge(city, choice, sliding, bearing):
    result = city(heel_surcharge=choice)
    assert (0.5 * sliding / 37, bearing) == (item(result, "normal.sliding"), item(result, "normal.bearing"))


@pytest.mark.parametrize(("choice", "held"), [("counted", 143.91), ("both", 143.1)])
def test_toe_soil(city, choice, held):
    result = city(toe_soil=choice)  # 18 × 0.15 × 0.3 = 0.81 at x = 0.15
    assert (0.5 * held / 37, pressure(143.91, 146.6895)) == (
        item(result, "normal.sliding"),
        item(result, "normal.bearing"),
    )


@pytest.mark.parametrize(("choice", "surcharge"), [("counted", 5), ("ignored", 0)])
def test_one_earthquake_and_its_surcharge(city, choice, surcharge):
    """It stands 2.7 m, and kh = 0.8 × 0.25."""
    result, weight = (
        city({"wall": WALL["wall"] | {"embedment": 0.3}}, seismic_surcharge=choice),
        125.1 + 1.8 * surcharge,
    )
    assert 0.5 * weight / (coulomb(kh=0.2) * (81 + 3 * surcharge) + 0.2 * weight) == item(result, "seismic.sliding")
    assert (result.item("seismic.sliding").limit, result.item("seismic.sliding").clause) == (1.1, "19")
    assert city().item("seismic.sliding").status == "not_applicable"


def test_two_earthquakes(other):
    result = other()
    assert item(result, "large_inertia.sliding") == 0.5 * 143.1 / (37 + 0.25 * 143.1)
    assert [coulomb(kh=0.2) * STEM] == values(result, "medium_pressure.stem_forces.shear_force")
    assert result.item("medium_inertia.stem.steel").limit == 345


def test_least_surcharge(city):
    light = {"backfill.surcharge": 5}
    assert city(light).item("surcharge").status == "fail"
    assert values(city(light, least_surcharge="raised"), "normal.vertical", "normal.horizontal") == [143.1, 37]


def test_passive_resistance(city):
    front = {"passive": dict.fromkeys(("deep_enough", "compacted", "permanent"), True) | {"friction_angle": 30}}
    result = city(front | {"foundation.unit_weight": 18}, passive="counted")
    assert item(result, "normal.sliding") == (71.55 + 0.5 * 3 * 18 * 0.3**2 / 2) / 37
    assert item(city(passive="counted"), "normal.sliding") == 71.55 / 37


def test_adhesion(city, other):
    assert item(city({"foundation.adhesion": 5}), "normal.sliding") == (71.55 + 5 * 2.4) / 37
    clay = {"foundation.friction": None, "foundation.soil": "clay", "foundation.cohesion": 60}
    assert item(other(clay), "normal.sliding") == 30 * 2 * 146.568 / 143.1 / 37


def test_the_two_forms_of_overturning(city):
    """Rankine's 22.2 bears down on the gravity wall's back: 16.2 at x = 1.9 and 6 at x = 1.8."""
    weight, down = 23 * (1.35 * 0.6 + 1.8 * 1.2 + 0.9 * 1.7), 16.2 * 1.9 + 6 * 1.8
    gross, net = (city(GRAVITY, earth_pressure="rankine", overturning=form) for form in ("gross", "net"))
    assert (weight + down) / 42 == item(gross, "normal.overturning")
    assert weight / (42 - down) == item(net, "normal.overturning")


def test_eccentricity(city):
    assert (item(city(), "normal.eccentricity"), city().item("normal.eccentricity").limit) == (
        1.2 - 146.568 / 143.1,
        0.24,
    )
    assert city(eccentricity="free").item("normal.eccentricity").status == "not_applicable"


def test_the_heel_moment_and_the_shear_stress(city):
    no_toe = {"base": {"width": 2.4, "thickness": 0.35, "toe": 0}}
    result = city(no_toe, earth_pressure="rankine", heel_moment="capped", shear_stress="mean")
    assert values(result, "normal.heel_design_moment") == [2.65**3 + 5 / 3 * 2.65**2]
    assert item(result, "normal.stem.shear") == STEM / 3 / 230


def test_least_steel(city):
    assert (item(city(), "least_steel.stem.ratio"), item(city(), "least_steel.heel.ratio")) == (99.3 / 300, 99.3 / 350)
    assert item(city(least_steel="effective"), "least_steel.stem.ratio") == 99.3 / 230
    thin = {"bars.toe": {"size": "D13", "spacing": 200, "cover_to_center": 70}}
    assert city(thin).item("least_steel.toe.ratio").status == "fail"


def test_the_keys(city, other):
    tested = {"foundation.friction": None, "foundation.friction_angle": 30}
    assert (143.1 * tan(radians(30)) + 4 * 1.0) / 37 == item(
        city(KEY | tested | {"foundation.cohesion": 4}), "normal.sliding"
    )
    reach, toe = 0.3 * sqrt(3), pressure(143.1, 146.568)
    mean = toe + (2 * 143.1 / 2.4 - 2 * toe) * (1 - reach / 2) / 2.4
    result = other(KEY | tested)
    assert ((143.1 - mean * reach) * tan(radians(30)) + 3 * mean * 0.3) / 37 == item(result, "normal.sliding")
    assert result.item("medium_inertia.key.steel").status != "not_applicable"


def test_bearing_by_the_capacity_formula(city):
    """On clay with no friction, Nc = 5.1 and Nq = 1."""
    clay = {
        "foundation.allowable_bearing": None,
        "foundation.soil": "clay",
        "foundation.cohesion": 60,
        "foundation.unit_weight": 17,
    }
    assert city(clay, bearing="computed").item("normal.bearing").limit == pytest.approx((5.1 * 60 + 17 * 0.5) / 3)
    assert city(clay).item("normal.bearing").status == "unknown"


def test_cohesion(city):
    result = city({"backfill.cohesion": 5, "backfill.surcharge": 0}, earth_pressure="wedge", cohesion="counted")
    assert [3 * (3 - 10 * sqrt(3) / 18) ** 2] == values(result, "normal.horizontal")


def test_the_modified_method_takes_water_as_buoyancy(city):
    """With the water at the surface of one soil and no cohesion, the factor is the dry one times γ′/γ."""
    ground = [[0, 0], [10, 0], [30, 8], [50, 8]]
    layer = {"unit_weight": 20, "saturated_weight": 20, "friction_angle": 35, "cohesion": 0}
    dry = {"format": 1, "structure": "slope", "ground": ground, "layers": [layer], "stress": "effective"}
    dry |= {"slip": {"center": [15, 22], "radius": 22.5}}
    factor, wet = city(base=dry).item("normal.slip").value, {"water.table": ground}
    assert city(wet, dry, slices="modified").item("normal.slip").value == pytest.approx(factor * 10.2 / 20, rel=2e-3)
    assert city(wet, dry).item("normal.slip").value < 0.95 * factor * 10.2 / 20


def test_a_method_that_is_not_admitted_is_not_followed():
    result = yoheki.check(design("l-wall", method__earth_pressure="coulomb"), "tokyo", lang="en")
    assert result.methods[0].choice == "wedge"
    assert any("does not admit" in one.text for one in result.assumptions)


@pytest.mark.parametrize(
    ("parent", "example", "methods", "has", "lacks"),
    [
        ("tokyo", "t-wall-with-key", OTHER, "large_inertia.key.steel", "seismic.sliding"),
        ("hirakata", "t-wall-with-key", OPEN, "seismic.key.area", "large_inertia.sliding"),
        (
            "hirakata",
            "l-wall",
            "  earthquake: {use: none, clause: '1'}\n  key: {use: none, clause: '2'}",
            "normal.sliding",
            "key.depth",
        ),
        (
            "shiga",
            "catch-wall",
            "  earthquake: {use: two_levels, clause: '1'}\n  overturning: {use: net, clause: '2'}",
            "impact.overturning",
            "seismic.sliding",
        ),
    ],
)
def test_a_child_can_choose_against_its_parent(tmp_path, parent, example, methods, has, lacks):
    items = {one.id for one in checker(tmp_path, methods, parent)(base=design(example)).items}
    assert (has in items, lacks in items) == (True, False)
