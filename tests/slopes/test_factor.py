"""The factor on a given slip, against published figures, closed forms and a fine calculation."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from slopes import by_hand
from slopes.sections import FILL, FREDLUND, PIEZOMETRIC, SEAM

import yoheki

MODIFIED = """
format: 1
id: modified
title: Modified Fellenius
edition: "1"
extends: hirakata
blocks:
  slip_factor:
    rules:
      effective_force: {formula: "max((weight - pore_pressure * width) * cosine - kh * weight * sine, 0)"}
"""
# A plane at 30° under a 6 m vertical face, with its moment centre anywhere above: W = 18 × 6 × 10.392 / 2.
WEDGE = {
    "ground": [[-5, 0], [0, 0], [0, 6], [20, 6]],
    "layers": [{"unit_weight": 18, "cohesion": 10, "friction_angle": 25}],
    "slip": {"center": [1, 12], "line": [[0, 0], [6 * math.sqrt(3), 6]]},
}


@pytest.mark.parametrize(
    ("changes", "published", "tolerance"),
    [({}, 1.928, 0.002), ({"water": PIEZOMETRIC}, 1.693, 0.003), (SEAM, 1.288, 0.015)],
)
def test_fredlund_and_krahn(check, changes, published, tolerance):
    assert check(FREDLUND | changes).item("normal.slip").value == pytest.approx(published, rel=tolerance)


def test_an_author_changes_to_the_modified_form_without_code(check, tmp_path):
    (tmp_path / "modified.yaml").write_text(MODIFIED)
    result = check(FREDLUND, tmp_path / "modified.yaml", water=PIEZOMETRIC)
    assert result.item("normal.slip").value == pytest.approx(1.716, rel=0.01)


@settings(max_examples=12)
@given(x=st.floats(17, 23), y=st.floats(14, 22), depth=st.floats(0.5, 3))
def test_layers_water_loads_and_inertia_agree_with_a_fine_calculation(x, y, depth):
    radius = math.hypot(x - 14, y) + depth
    design = {key: value for key, value in FILL.items() if key != "bedrock"}
    result = yoheki.check(design | {"slip": {"center": [x, y], "radius": radius}}, "hirakata")
    for case, kh in (("normal", 0), ("seismic", 0.25)):
        assert result.item(f"{case}.slip").value == pytest.approx(by_hand.factor(design, (x, y), radius, kh), rel=0.003)


def test_a_straight_slip_gives_the_block_on_a_plane(check):
    """Fs = (c·l + W·cos30°·tan25°) / (W·sin30°). The weight's moment about the centre is that of its two parts."""
    weight = 18 * 6 * 6 * math.sqrt(3) / 2
    expected = (10 * 12 + weight * math.cos(math.pi / 6) * math.tan(math.radians(25))) / (weight / 2)
    assert check(WEDGE).item("normal.slip").value == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("offset", [-0.005, 0, 0.005])
@pytest.mark.parametrize("way", [1, -1])
def test_a_line_along_a_boundary_takes_the_weaker_layer(check, offset, way):
    """With no cohesion, Fs = tan20° / tan30°."""
    upper, lower = [WEDGE["layers"][0], {"unit_weight": 18, "cohesion": 0, "friction_angle": 20}][::way]
    top = [[x, y + offset] for x, y in WEDGE["slip"]["line"]]
    result = check(WEDGE, layers=[upper, lower | {"top": top}])
    assert result.item("normal.slip").value == pytest.approx(math.tan(math.radians(20)) * math.sqrt(3), rel=1e-4)


def test_a_head_above_the_ground_counts_unless_it_is_still_water_at_the_foot(check):
    """The plane lies a mean 3 m below the crest. Water that stands at 7 m over it has a mean head of 4 m."""

    def lost(table):
        dry, wet = (check(WEDGE, **more).values["normal.resisting"].value for more in ({}, {"water": {"table": table}}))
        return (dry - wet) / (12 * math.cos(math.pi / 6) - 0.5) / math.tan(math.radians(25))

    # At depth d, N′ = 18·d·cos²30° − 9.8·(d + 1) is 0 at d = 2.649 m, and 12.4 kN/m² at the toe.
    depth = 9.8 / (13.5 - 9.8)
    assert lost([[-1, 0], [0, 7], [20, 7]]) == pytest.approx(486.0 - 12.4 * (6 - depth), rel=0.002)
    assert lost([[-5, 7], [20, 7]]) == pytest.approx(9.8 * 3 * 12, rel=0.002)


def test_a_line_along_a_circle_gives_the_circles_factor(check):
    xs = np.linspace(13, 49, 73)
    line = np.column_stack([xs, 27.432 - np.sqrt(24.384**2 - (xs - 36.576) ** 2)])
    on_line, on_circle = check(FREDLUND, slip={"center": [36.576, 27.432], "line": line}), check(FREDLUND)
    for name in ("normal.slip", "seismic.slip"):
        assert on_line.item(name).value == pytest.approx(on_circle.item(name).value, rel=0.003)


def test_total_stress_leaves_out_the_water(check):
    assert check(FREDLUND, water=PIEZOMETRIC, stress="total").item("normal.slip").value == pytest.approx(
        1.928, rel=0.002
    )


def test_excess_pressure_and_dynamic_strength_act_in_earthquakes_alone(check):
    def factors(**more):
        result = check(FREDLUND, layers=[FREDLUND["layers"][0] | more])
        return result.item("normal.slip").value, result.item("seismic.slip").value

    (normal, seismic), frictionless = factors(), factors(friction_angle=0)[1]
    assert factors(dynamic_strength=2 * 28.728) == pytest.approx((normal, 2 * frictionless))
    assert factors(excess_pressure=2000) == pytest.approx((normal, frictionless))
    assert frictionless < factors(excess_ratio=0.3)[1] < seismic


def test_a_countermeasure_adds_its_moment(check):
    """On the plane, a force along the slip adds P / (W·sin30°)."""
    arm = 12 * math.cos(math.pi / 6) - 0.5
    gain = (
        check(WEDGE, restraint={"force": 100, "arm": arm}).item("normal.slip").value
        - check(WEDGE).item("normal.slip").value
    )
    assert gain == pytest.approx(100 / (18 * 6 * 6 * math.sqrt(3) / 4), rel=1e-4)
    assert check(WEDGE, restraint={"force": 100}).item("normal.slip").missing == ("restraint.arm",)


def test_shigas_restraint_brings_the_factor_to_the_planned_one(check):
    weak = FREDLUND | SEAM | {"water": PIEZOMETRIC}
    needed = check(weak, "shiga").values["normal.needed_force"].value
    assert needed > 0
    assert check(weak, "shiga", restraint={"force": needed}).item("normal.slip").value == pytest.approx(1.2)


@pytest.mark.parametrize("find", ["cohesion", "friction_angle"])
def test_strength_worked_back_gives_the_present_factor(check, find):
    """On the plane, with Fs = 0.98: c = (0.98·W/2 − W·cos30°·tan25°) / 12 and tanφ = (0.98·W/2 − 120) / (W·cos30°)."""
    known = {key: value for key, value in WEDGE["layers"][0].items() if key != find}
    result = check(WEDGE, "shiga", layers=[known], back_analysis={"factor": 0.98, "find": find})
    assert result.item("normal.slip").value == pytest.approx(0.98)
    assert result.values[f"back_analysis.{find}"].value == pytest.approx(
        {"cohesion": 4.030, "friction_angle": 17.69}[find], rel=1e-3
    )
    assert result.values["normal.needed_force"].value == pytest.approx(0.22 * 561.18 / 2, rel=1e-3)
