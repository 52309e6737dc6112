"""The search for the critical circle."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from slopes import by_hand
from slopes.sections import FILL, FREDLUND, SEAM, WALL, YAMAGAMI, circle

import yoheki
from yoheki.engine.slopes import search

CASES = ("normal.slip", "seismic.slip")


def test_yamagami_and_ueta(check):
    assert check(YAMAGAMI).item("normal.slip").value == pytest.approx(1.282, rel=0.01)


@pytest.mark.parametrize(("angle", "number"), [(90, 3.83), (75, 4.57), (60, 5.24)])
def test_taylors_stability_numbers_for_clay(check, angle, number):
    ground = [[-15, 0], [0, 0], [round(5 / math.tan(math.radians(angle)), 9), 5], [20, 5]]
    result = check({"ground": ground, "layers": [{"unit_weight": 20, "cohesion": 30, "friction_angle": 0}]})
    assert result.item("normal.slip").value == pytest.approx(number * 30 / (20 * 5), rel=0.005)


@pytest.mark.parametrize("friction", [25, 40])
def test_a_cohesionless_slope_tends_to_the_endless_one(check, friction):
    result = check(YAMAGAMI, layers=[{"unit_weight": 18, "cohesion": 0, "friction_angle": friction}])
    tangent = math.tan(math.radians(friction))
    assert result.item("normal.slip").value == pytest.approx(tangent / 0.5, rel=0.002)
    assert result.item("seismic.slip").value == pytest.approx(tangent * (1 - 0.25 * 0.5) / (0.5 + 0.25), rel=0.002)


@settings(max_examples=6)
@given(way=st.sampled_from([1, -1]), across=st.floats(-5e4, 5e4), up=st.floats(-500, 500))
def test_mirroring_or_shifting_changes_nothing(way, across, up):
    def moved(line):
        return [[way * x + across, y + up] for x, y in line]

    design = FILL | {key: moved(FILL[key]) for key in ("ground", "bedrock")}
    design["layers"] = [FILL["layers"][0], FILL["layers"][1] | {"top": moved(FILL["layers"][1]["top"])}]
    design["water"] = {"table": moved(FILL["water"]["table"])}
    design["surcharges"] = [{"start": way * 35 + across, "end": way * 60 + across, "load": 10}]
    here, there = yoheki.check(FILL, "hirakata"), yoheki.check(design, "hirakata")
    for name in CASES:
        assert there.item(name).value == pytest.approx(here.item(name).value, rel=1e-5)


@pytest.mark.parametrize("design", [FILL, FREDLUND | SEAM | {"slip": None}], ids=["fill", "seam"])
def test_a_denser_search_finds_little_more(check, monkeypatch, design):
    usual = check(design)
    monkeypatch.setattr(search, "EFFORT", search.Effort(60, 16, 60, 20))
    dense = check(design)
    for name in CASES:
        assert usual.item(name).value <= 1.005 * dense.item(name).value


def soil(cohesion, friction, **more):
    return {"unit_weight": 18, "cohesion": cohesion, "friction_angle": friction, **more}


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    "ground",
    [
        [[-40, 12], [-20, 12], [-0.5, 0], [0, 0], [0, 5], [20, 5]],
        [[-700, -30], [-10, 0], [0, 0], [0, 5], [10, 5], [900, 45]],
    ],
    ids=["across a valley", "in a long section"],
)
def test_a_vertical_cut_is_found_wherever_it_stands(check, ground, way):
    """Taylor's 3.83·c / (γ·H). The far bank and the depths are rock-hard, and the toe circle runs on into them."""
    hard = soil(2000, 0, top=[[way * x, y] for x, y in ([-0.4, 13], [-0.3, -1], [1, -1])])
    result = check({"ground": [[way * x, y] for x, y in ground], "layers": [soil(30, 0), hard]})
    assert result.item("normal.slip").value == pytest.approx(3.83 * 30 / (18 * 5), rel=0.005)


def test_a_circle_in_a_thin_crust_is_found(check):
    """A separate program, scanning the arcs from the toe in 3,000 slices, finds 1.7622 on one that touches the base."""
    ground = [[-20, 0], [0, 0], [22, 12], [55, 12]]
    result = check({"ground": ground, "layers": [soil(2, 25), soil(60, 30, top=[[x, y - 0.4] for x, y in ground])]})
    assert result.item("normal.slip").value == pytest.approx(1.7622, rel=0.005)


def test_level_ground_has_no_circle(check):
    assert check(YAMAGAMI, ground=[[0, 5], [25, 5]]).item("normal.slip").status == "unknown"


def test_the_circle_found_gives_its_factor_when_given(check):
    found = check(FILL)
    center, radius = circle(found, "seismic")
    again = check(FILL, slip={"center": center, "radius": radius})
    assert again.item("seismic.slip").value == pytest.approx(found.item("seismic.slip").value)


def test_a_minimum_on_the_edge_is_unknown(check):
    deep_clay = {"layers": [{"unit_weight": 17, "cohesion": 30, "friction_angle": 0}], "bedrock": None}
    assert check(YAMAGAMI | deep_clay).item("normal.search_edge").status == "unknown"
    assert check(YAMAGAMI).item("normal.search_edge").status == "pass"


def test_no_valid_circle_is_unknown(check):
    result = check(YAMAGAMI, bedrock=[[0, 11], [25, 11]])
    assert (result.verdict, result.item("normal.slip").status) == ("incomplete", "unknown")
    assert "No circle" in result.item("normal.slip").reason


@pytest.mark.parametrize("key", ["cohesion", "unit_weight", "top"])
def test_a_search_does_not_go_round_a_layer_that_it_cannot_judge(check, key):
    layers = [FILL["layers"][0], {other: value for other, value in FILL["layers"][1].items() if other != key}]
    item = check(FILL, layers=layers).item("normal.slip")
    assert item.status == "unknown" and f"layers.{key}" in item.missing


def test_a_countermeasure_helps_only_the_circles_that_cross_it(check):
    plain = check(YAMAGAMI).item("normal.slip").value
    assert check(YAMAGAMI, restraint={"force": 500, "tip": [10, 7]}).item("normal.slip").value == pytest.approx(
        plain, rel=1e-3
    )
    assert 1.2 * plain < check(YAMAGAMI, restraint={"force": 500, "tip": [10, 0]}).item("normal.slip").value < 3
    assert check(YAMAGAMI, restraint={"force": 500}).item("normal.slip").status == "unknown"


def test_circles_pass_below_a_wall_and_its_key():
    soil = {"layers": WALL["layers"][:1], "bedrock": None, "key": {"depth": 0.5, "width": 0.4, "offset": 1.0}}
    result = yoheki.check(WALL | soil, "hirakata")
    center, radius = circle(result, "overall_normal")
    distances = [math.dist(center, corner) for corner in ((0, 0), (2.4, 0), (1, -0.5), (1.4, -0.5))]
    assert max(distances) == pytest.approx(radius, abs=0.01) and max(distances) <= radius + 1e-4
    concrete = [(0, 2.4, (24 - 18) * 0.35), (0.3, 0.6, (24 - 18) * 2.65)]
    expected = by_hand.factor(WALL | soil, center, radius, loads=[*concrete, (0.6, 99, 10)])
    assert result.item("overall_normal.slip").value == pytest.approx(expected, rel=0.005)


def test_a_leaning_walls_weight_and_inertia_act_at_its_centroid():
    """On clay the resistance is fixed, so the concrete's excess over soil shows in the driving moment alone.

    The trapezoid has 5.2 m², with its centroid at x = 1.3795 and y = 1.7436.
    """
    wall = {"height": 4, "embedment": 0.6, "top_width": 0.8, "bottom_width": 1.8, "front_batter": 0.4}
    ground = [[-12, 0.6], [0.24, 0.6], [1.6, 4], [16, 4]]
    design = {"format": 1, "structure": "leaning", "wall": wall, "ground": ground, "backfill": {"surcharge": 0}}
    design |= {"slip": {"center": [0, 5], "radius": 6}}

    def driving(unit_weight, case):
        layers = [soil(30, 0, unit_weight=unit_weight), soil(30, 0, unit_weight=10, top=[[0, -9], [1, -9]])]
        return yoheki.check(design | {"layers": layers}, "hirakata").values[f"overall_{case}.driving"].value

    for case, arm in (("normal", 1.3795), ("seismic", 1.3795 + 0.25 * (5 - 1.7436))):
        excess = driving(18, case) - driving(23, case) * 18 / 23
        assert arm <= 1.002 * excess / (5 * 5.2) <= 1.12 * arm


def test_a_given_circle_through_a_wall_is_unknown():
    item = yoheki.check(WALL | {"slip": {"center": [-1, 5], "radius": 4.8}}, "hirakata", lang="en").item(
        "overall_normal.slip"
    )
    assert item.status == "unknown" and "below the wall" in item.reason


def test_slopes_in_a_batch_give_what_they_give_alone(check):
    grounds = ["0 5; 5 5; 15 10; 25 10", "0 5; 5 5; 20 10; 30 10", "", "0 5; 5 5; 15 10; 25 10"]
    cohesions, radii = [9.8, 12, 5, 20], [None, None, None, 11]
    shared = {"layers.1.unit_weight": 18, "layers.1.friction_angle": 10}
    varied = {"ground": grounds, "layers.1.cohesion": cohesions, "slip.radius": radii}
    varied |= {"slip.center.x": [None, None, None, 8], "slip.center.y": [None, None, None, 14]}
    audited = yoheki.audit({"structure": "slope", **shared, **varied}, "hirakata", only="seismic.slip")
    alone = [
        check(shared | {key: column[row] for key, column in varied.items()}).item("seismic.slip") for row in range(4)
    ]
    assert np.allclose(audited["utilization"], [item.utilization or np.nan for item in alone], equal_nan=True)


def test_slopes_in_a_batch_may_differ_in_their_number_of_layers():
    """The first two are Yamagami and Ueta's, whose one soil the second divides. The third lacks a unit weight."""
    soil = {f"layers.1.{key}": value for key, value in YAMAGAMI["layers"][0].items()}
    second = {key.replace("1", "2"): [None, value, value] for key, value in soil.items()}
    second |= {"layers.2.top": ["", "0 7; 25 7", "0 7; 25 7"], "layers.2.unit_weight": [None, 17.64, None]}
    slope = {"structure": "slope", "ground": "0 5; 5 5; 15 10; 25 10", "bedrock": "0 0; 25 0"}
    audited = yoheki.audit(slope | soil | second, "hirakata", only="normal.slip")
    assert np.allclose(audited["utilization"], [1.5 / 1.282, 1.5 / 1.282, np.nan], rtol=0.01, equal_nan=True)
