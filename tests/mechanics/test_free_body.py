"""Random walls and loads: the members balance the base, the tables add up, and no load that can be away helps."""

import numpy as np
import pytest
from mechanics.walls import Batch, batches, plain_walls, reinforced_walls
from numpy.testing import assert_allclose
from shipped import covered, design, report

from yoheki.engine.judge import Status

COUNT = 40


def line_loads(random, walls, places):
    loads = {}
    for number, (x, y) in enumerate(places, 1):
        entry = {"vertical": random.uniform(0, 30, COUNT), "horizontal": random.uniform(0, 4, COUNT), "x": x, "y": y}
        loads |= {f"line_loads.{number}.{key}": value for key, value in entry.items()}
    return loads


def loaded_cantilevers(random):
    """With upright stems, so that the piece of base between the roots carries nothing but the stem."""
    walls = reinforced_walls(random, COUNT)
    height, toe, stem, thickness = (
        walls[key] for key in ("wall.height", "base.toe", "wall.bottom_width", "base.thickness")
    )
    width = walls["base.width"] + 0.6 * height
    walls |= {"wall.top_width": stem, "wall.front_batter": 0, "base.width": width, "concrete.unit_weight": 24}
    walls |= {"base.heel_thickness": 0.7 * thickness, "base.toe_thickness": 0.8 * thickness}
    walls |= {"haunch.width": 0.3, "haunch.height": 0.4, "front_haunch.width": toe / 2, "front_haunch.height": 0.2}
    walls |= {"backfill.slope_angle": 15, "backfill.slope_height": random.uniform(0.1, 2, COUNT)}
    walls |= {"strip.load": 20, "strip.offset": random.uniform(0, 3, COUNT), "strip.width": 1}
    walls |= {"fence.load": 1, "fence.height": 1.1}
    places = [(toe / 2, thickness), (toe + stem / 4, height), (random.uniform(toe + stem, width + 2), height)]
    return walls | line_loads(random, walls, places)


@pytest.mark.parametrize(("profile", "case"), [("national", "normal"), ("hirakata", "large_inertia")])
@batches(2)
def test_the_members_balance_the_base(profile, case, random):
    walls = loaded_cantilevers(random) | {"seismic.coefficient": 0.1}
    batch = Batch(profile, "cantilever", walls, {"toe.soil_depth": 0.4})

    def of(name):
        return batch[f"{case}.{name}"]

    toe, stem = walls["base.toe"], walls["wall.bottom_width"]
    x = toe + (np.arange(2000)[:, None] + 0.5) / 2000 * stem
    pressure = np.maximum(of("pressure.front") + of("pressure.gradient") * (x - of("pressure.start")), 0)
    lift, on_stem = (pressure - 24 * walls["wall.height"]) * stem / 2000, walls["line_loads.2.vertical"]
    assert_allclose(of("toe_shear") + lift.sum(0) - on_stem, of("heel_shear"), atol=1e-3, equal_nan=False)
    about_toe_root = of("toe_moment") + of("heel_moment") + of("heel_shear") * stem + on_stem * stem / 4
    moved = of("thrust.vertical") * (walls["base.width"] - toe - stem) / 3  # The heel takes Pv as a triangle.
    assert_allclose(about_toe_root - (lift * (x - toe)).sum(0) + moved, of("overturning_moment"), atol=1e-3)


@batches(2)
def test_the_foot_of_a_body_carries_what_the_ground_does(random):
    walls = plain_walls(random, COUNT) | {"fence.load": 1, "fence.height": 1, "seismic.coefficient": 0.1}
    height, crest = walls["wall.height"], walls["wall.front_batter"] * walls["wall.height"]
    walls |= line_loads(random, walls, [(crest + 0.2, height + 1), (crest + random.uniform(1.3, 4, COUNT), height)])
    for case in ("normal", "seismic"):
        batch = Batch("tokyo", "gravity", walls, {"body.depths": height})
        assert_allclose(batch[f"{case}.body.axial_force"], batch[f"{case}.vertical"], equal_nan=False)
        assert_allclose(batch[f"{case}.body.shear_force"], batch[f"{case}.horizontal"])
        assert_allclose(
            batch[f"{case}.body.centre_moment"], batch[f"{case}.vertical"] * batch[f"{case}.offset"], atol=1e-8
        )


def assert_no_better(structure, walls, group):
    without = {key: value for key, value in walls.items() if not key.startswith(group)}
    without |= {"backfill.surcharge": 0} if group == "backfill.surcharge" else {}
    loaded, bare = (Batch("national", structure, one).outcomes() for one in (walls, without))
    for name, outcome in bare.items():
        if name.startswith("normal."):
            assert (loaded[name].status[outcome.status == Status.FAIL] == Status.FAIL).all(), name
            assert not (loaded[name].utilization < outcome.utilization - 1e-3).any(), name


@pytest.mark.parametrize("group", ["strip", "fence", "line_loads.3", "line_loads"])
@batches(1)
def test_no_load_that_can_be_away_helps_a_cantilever(group, random):
    assert_no_better("cantilever", loaded_cantilevers(random), group)


@pytest.mark.parametrize("group", ["backfill.surcharge", "line_loads"])
@batches(2)
def test_nor_a_plain_wall(group, random):
    walls = plain_walls(random, COUNT)
    if group == "line_loads":
        walls |= line_loads(random, walls, [(random.uniform(0, 4, COUNT), walls["wall.height"])])
    assert_no_better("gravity", walls, group)


LINES = [{"vertical": 9, "horizontal": 1, "x": x, "y": 3.4} for x in (0.1, 1.2, 4)]
WET = {"water__behind": 1.2, "water__front": 0.6, "backfill__saturated_weight": 20, "backfill__friction_angle": 30}
SHAPED = {"haunch__width": 0.3, "haunch__height": 0.3, "base__heel_thickness": 0.25}
SLOPED = {
    "backfill__slope_angle": 20,
    "backfill__slope_height": 0.4,
    "strip__load": 9,
    "strip__offset": 1,
    "strip__width": 2,
}
SHEETS = [(design(name), profile) for name, profile in covered() if name in ("catch-wall", "counterfort", "leaning")]
SHEETS += [
    (design("l-wall", line_loads=LINES, seismic__required=True, **WET, **SHAPED, **SLOPED), "hirakata"),
    (design("gravity", line_loads=LINES, **WET), "tokyo"),
]


@pytest.mark.parametrize(("source", "profile"), SHEETS)
def test_each_printed_table_adds_up_with_no_remainder(source, profile):
    tables = [one for one in report(source, profile).blocks if one.kind == "table" and one.rows[-1][0].text == "Total"]
    assert tables  # One whose thrust is unknown has only that of its weights.
    for table in tables:
        *rows, total = ([cell.text.replace("−", "-") for cell in row] for row in table.rows)
        assert not any("own formula" in row[0] for row in rows)
        for column in (at for at, text in enumerate(total) if at and text):
            assert sum(float(row[column] or 0) for row in rows) == pytest.approx(float(total[column]), abs=0.006)
