"""What the ground and the water give back must balance what is put on them."""

import numpy as np
import pytest
from mechanics.walls import PROFILES, Batch, batches, plain_walls, polygon, reinforced_walls, tan
from numpy.testing import assert_allclose

from yoheki.engine.judge import Status

COUNT = 200
WATER = 9.8

pytestmark = pytest.mark.parametrize("profile", PROFILES)


@batches()
def test_ground_pressure_balances_the_load_and_its_moment(profile, random):
    walls = reinforced_walls(random, COUNT)
    width, load = walls["base.width"], random.uniform(20, 500, COUNT)
    share = np.linspace(0.01, 0.99, COUNT)  # Triangles at both ends, and trapezoids between.
    batch = Batch(profile, "cantilever", walls, {"normal.vertical": load, "normal.resultant": share * width})
    start, end, front, gradient = (batch[f"normal.pressure.{part}"] for part in ("start", "end", "front", "gradient"))
    back = front + gradient * (end - start)
    force, moment = polygon((start, 0), (end, 0), (end, back), (start, front))
    assert_allclose(force, load)
    assert_allclose(moment, load * share * width)
    assert_allclose(batch["normal.pressure.peak"], np.maximum(front, back))
    assert (np.minimum(front, back) > -1e-6).all()
    lifted = abs(share - 0.5) > 1 / 6
    assert_allclose(np.minimum(front, back)[lifted], 0, atol=1e-6)
    assert_allclose((end - start)[~lifted], width[~lifted])
    assert ((start >= 0) & (end <= width + 1e-9)).all()


@batches()
def test_no_ground_carries_a_resultant_outside_the_base(profile, random):
    walls = reinforced_walls(random, COUNT) | {"foundation.allowable_bearing": 5000}
    share = random.choice([-1, -0.01, 0, 1, 1.01, 2], COUNT)
    batch = Batch(profile, "cantilever", walls, {"normal.resultant": share * walls["base.width"]})
    outcomes = batch.outcomes()
    assert (outcomes["normal.bearing"].status == Status.FAIL).all()
    assert (outcomes["normal.toe.steel"].status != Status.PASS).all()
    assert (outcomes["normal.heel.steel"].status != Status.PASS).all()


@batches()
def test_the_toe_and_heel_balance_the_rest_of_the_wall(profile, random):
    """A stem with upright faces stands on the piece of base between the two roots."""
    walls = reinforced_walls(random, COUNT)
    walls |= {"wall.top_width": walls["wall.bottom_width"], "wall.front_batter": 0, "wall.embedment": 0.2}
    walls |= {"backfill.slope_angle": random.uniform(0, 15, COUNT), "concrete.unit_weight": 24}
    walls["base.width"] = walls["base.width"] + 0.4 * walls["wall.height"]
    batch = Batch(profile, "cantilever", walls)
    toe, thickness = walls["base.toe"], walls["wall.bottom_width"]
    x = toe + (np.arange(2000)[:, None] + 0.5) / 2000 * thickness
    pressure = batch["normal.pressure.front"] + batch["normal.pressure.gradient"] * (x - batch["normal.pressure.start"])
    lift = (np.maximum(pressure, 0) - 24 * walls["wall.height"]) * thickness / 2000
    assert_allclose(batch["normal.toe_shear"] + lift.sum(0), batch["normal.heel_shear"], atol=1e-3, equal_nan=False)
    about_toe_root = batch["normal.toe_moment"] + batch["normal.heel_moment"] + batch["normal.heel_shear"] * thickness
    # The heel takes Pv as a triangle (資料7 Ⅰ 4.1.4), a third of its length short of where the base takes it.
    moved = batch["normal.thrust.vertical"] * (walls["base.width"] - toe - thickness) / 3
    assert_allclose(about_toe_root - (lift * (x - toe)).sum(0) + moved, batch["normal.overturning_moment"], atol=1e-3)


def flooded(profile, structure, walls, behind, front):
    """The change in the forces on the base, less the change in earth pressure."""

    def forces(batch):
        return np.array(
            [
                batch["normal.vertical"] - batch["normal.thrust.vertical"],
                batch["normal.horizontal"] - batch["normal.thrust.horizontal"],
                batch["normal.other_resisting"] - batch["normal.other_overturning"],
            ]
        )

    water = {"water.behind": behind, "water.front": front}
    return forces(Batch(profile, structure, walls | water)) - forces(Batch(profile, structure, walls))


@batches()
def test_a_body_in_still_water_loses_the_weight_of_what_it_displaces(profile, random):
    walls = plain_walls(random, COUNT) | {"backfill.saturated_weight": 21}
    share = random.uniform(0.05, 1, COUNT)
    level, bottom = share * walls["wall.height"], walls["wall.bottom_width"]
    front = walls["wall.front_batter"] * level
    back = front + bottom + (walls["wall.top_width"] - bottom) * share
    area, moment = polygon((0, 0), (bottom, 0), (back, level), (front, level))
    assert_allclose(flooded(profile, "gravity", walls, level, level), [-WATER * area, 0 * area, -WATER * moment])


@batches()
def test_a_cantilever_and_its_soil_lose_the_weight_of_what_they_displace(profile, random):
    walls = reinforced_walls(random, COUNT)
    walls["backfill.saturated_weight"] = walls["backfill.unit_weight"] + 2
    width, base, toe, bottom = (walls[key] for key in ("base.width", "base.thickness", "base.toe", "wall.bottom_width"))
    share = random.uniform(0, 1, COUNT)
    level = base + share * (walls["wall.height"] - base)
    front = toe + walls["wall.front_batter"] * (level - base)
    back = front + bottom + (walls["wall.top_width"] - bottom) * share
    whole = polygon((0, 0), (width, 0), (width, level), (front, level), (toe, base), (0, base))
    soil = polygon((toe + bottom, base), (width, base), (width, level), (back, level))
    force, moment = 2 * np.array(soil) - WATER * np.array(whole)
    assert_allclose(flooded(profile, "cantilever", walls, level, level), [force, 0 * force, moment], atol=1e-9)


@batches()
def test_unequal_levels_press_on_every_face_of_a_body(profile, random):
    walls = plain_walls(random, COUNT) | {"backfill.saturated_weight": 21}
    height, bottom, batter = walls["wall.height"], walls["wall.bottom_width"], walls["wall.front_batter"]
    behind = random.uniform(0.05, 1, COUNT) * height
    front = random.uniform(0, 1, COUNT) * behind
    lean = (bottom - walls["wall.top_width"]) / height - batter
    on_back, on_front = WATER * behind**2 / 2, WATER * front**2 / 2
    uplift, uplift_moment = polygon((0, 0), (bottom, 0), (bottom, WATER * behind), (0, WATER * front))
    moment = on_back * (lean * (bottom - lean * behind / 3) - behind / 3) + on_front * (batter**2 + 1) * front / 3
    expected = [on_back * lean + on_front * batter - uplift, on_back - on_front, moment - uplift_moment]
    assert_allclose(flooded(profile, "gravity", walls, behind, front), expected, atol=1e-9)


@batches()
def test_drowned_soil_pushes_with_its_submerged_weight(profile, random):
    walls = reinforced_walls(random, COUNT) | {"backfill.saturated_weight": 21, "backfill.surcharge": 0}
    height = walls["wall.height"]
    batch = Batch(profile, "cantilever", walls | {"water.behind": height})
    rankine = tan(45 - walls["backfill.friction_angle"] / 2) ** 2
    pressure = rankine * (21 - WATER) + WATER
    assert_allclose(batch["normal.horizontal"], pressure * height**2 / 2, rtol=3e-4)
    assert_allclose(batch["normal.overturning_moment"], pressure * height**3 / 6, rtol=3e-4)
