import pytest
from slopes.sections import FILL, FREDLUND, WALL

from support import refusal_of

SOIL = FREDLUND["layers"][0]
CROSSING = [SOIL, SOIL | {"top": [[0, 5], [54, 3]]}, SOIL | {"top": [[0, 2], [54, 4]]}]


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"ground": [[0, 18], [20, 18], [19, 6], [54, 6]]}, "ground", "doubles back at point 3"),
        ({"ground": [[0, 18], [20, 18], [20, 6], [20, 9], [54, 6]]}, "ground", "doubles back at point 4"),
        ({"ground": [[0, 18, 1], [20, 18]]}, "ground", "not a line"),
        ({"ground": [[0, 18], [20, "high"]]}, "ground", "not a number"),
        ({"layers": CROSSING}, "layers.top", "3"),
        ({"layers": [SOIL | {"top": [[0, 5], [54, 3]]}]}, "layers.top", "first layer"),
        ({"layers": [SOIL | {"saturated_weight": 10}]}, "layers.saturated_weight", "buoyant"),
        ({"slip": {"center": [36, 60], "radius": 5}}, "slip.radius", "cuts no mass"),
        ({"slip": {"center": [30, 27], "radius": 45}}, "slip.radius", "cuts no mass"),
        ({"slip": {"center": [30, 10], "radius": 9}}, "slip.radius", "cuts no mass"),
        ({"slip": {"center": [30, 30], "line": [[10, 15], [42.672, 6.096]]}}, "slip.line", "both ends"),
        ({"slip": {"center": [30, 0], "line": [[10, 18.288], [42.672, 6.096]]}}, "slip.center.y", "above the mass"),
        ({"surcharges": [{"start": 60, "end": 70, "load": 10}]}, "surcharges.start", "beyond the ground"),
        ({"surcharges": [{"start": 10, "end": 10, "load": 500}]}, "surcharges.start", "no width"),
        ({"restraint": {"force": 10, "arm": 25}}, "restraint.arm", "exceeds the slip's radius"),
    ],
)
def test_impossible_sections_are_refused(check, changes, key, words):
    told = refusal_of(lambda: check(FREDLUND | changes))
    assert told.startswith(f"{key}:") and words in told


@pytest.mark.parametrize(
    "ground",
    [
        FREDLUND["ground"][::-1],
        "0 18.288; 18.288 18.288; 42.672 6.096; 54.864 6.096",
        "（０，１８．２８８），（18.288, 18288 mm），(42.672, 6.096), (42.672, 6.096), (54.864, 6.096)",
    ],
)
def test_a_line_may_be_written_in_other_ways(check, ground):
    assert check(FREDLUND, ground=ground).item("normal.slip").value == pytest.approx(1.928, rel=0.002)


def test_a_layer_may_come_out_on_the_face(check):
    assert check(FILL).item("normal.slip").status == "pass"


def test_a_walls_ground_must_fit_the_wall(check):
    assert "origin" in refusal_of(lambda: check(WALL, ground=[[x, y + 20] for x, y in WALL["ground"]]))
    assert "lower than the backfill" in refusal_of(lambda: check(WALL, ground=[[-12, 0.5], [16, 0.5]]))
