"""Broken ground and a cut that stands back, against pairs of wedges whose forces are summed directly."""

import numpy as np
from mechanics.walls import Batch, batches, reinforced_walls
from numpy import cos, radians, sin, tan
from numpy.testing import assert_allclose

COUNT = 150
SLIPS = radians(np.arange(20, 89.9, 0.5))[:, None]


def banked(random):
    walls = reinforced_walls(random, COUNT)
    walls |= {"wall.top_width": walls["wall.bottom_width"], "wall.front_batter": 0}
    heel = walls["base.width"] - walls["base.toe"] - walls["wall.bottom_width"]
    walls["backfill.berm"] = heel * np.maximum(random.uniform(-0.5, 2.2, COUNT), 0)
    walls["backfill.slope_angle"] = random.uniform(5, 34, COUNT)
    walls["backfill.slope_height"] = walls["wall.height"] * random.uniform(0.05, 1, COUNT)
    return walls, heel


def weights(walls, heel, side):
    """Of the wedges from the heel toward one side. Before the stem, the ground keeps its mean slope over the heel."""
    height, gradient = walls["wall.height"], tan(radians(walls["backfill.slope_angle"]))

    def ground(x):
        def rise(at):
            return np.clip((at - walls["backfill.berm"]) * gradient, 0, walls["backfill.slope_height"])

        return height + np.where(x < 0, x * rise(heel) / heel, rise(x))

    near, far = 0 * SLIPS + 0 * heel, 0 * SLIPS + 10 * height
    for _ in range(30):
        width = (near + far) / 2
        is_under = width * tan(SLIPS) < ground(heel + side * width)
        near, far = np.where(is_under, width, near), np.where(is_under, far, width)
    steps = (np.arange(60)[:, None, None] + 0.5) / 60 * width
    area = (ground(heel + side * steps) - steps * tan(SLIPS)).mean(0) * width
    return walls["backfill.unit_weight"] * area + walls["backfill.surcharge"] * width


def two_wedges(walls, heel):
    """The horizontal and vertical force on the virtual back."""
    front, back = weights(walls, heel, -1), weights(walls, heel, 1)
    lean = SLIPS - radians(walls["backfill.friction_angle"])
    per_weight = np.where(lean > 0, tan(lean), np.nan)
    push = np.nanmax((front[:, None] + back) / (1 / per_weight[:, None] + 1 / per_weight), axis=(0, 1))
    return push, np.nanmax(back - push / per_weight, axis=0)


@batches(2)
def test_sliding_is_never_two_per_cent_above_the_two_wedge_solution(random):
    walls, heel = banked(random)
    batch, (push, down) = Batch("national", "cantilever", walls), two_wedges(walls, heel)
    ratio = batch["normal.vertical"] / batch["normal.horizontal"] / ((batch["dead.weight"] + down) / push)
    assert ratio.max() < 1.02
    assert np.median(ratio) > 0.97


@batches(2)
def test_nothing_jumps_as_the_foot_or_the_top_of_a_bank_passes_the_heel(random):
    walls, heel = banked(random)
    run = walls["backfill.slope_height"] / tan(radians(walls["backfill.slope_angle"]))
    for berm in (heel, np.maximum(heel - run, 0.002)):
        one, other = (Batch("national", "cantilever", walls | {"backfill.berm": berm + step}) for step in (-2e-3, 2e-3))
        assert_allclose(one["normal.sliding_factor"], other["normal.sliding_factor"], rtol=5e-3)


def before_a_cut(random):
    return {
        "wall.height": random.uniform(2, 6, COUNT),
        "wall.top_width": 1,
        "wall.bottom_width": 1,
        "wall.front_batter": 0,
        "backfill.unit_weight": 18,
        "backfill.friction_angle": random.uniform(28, 38, COUNT),
        "backfill.surcharge": random.uniform(0, 20, COUNT),
        "backfill.cut_angle": random.uniform(55, 80, COUNT),
        "backfill.cut_friction": random.uniform(15, 28, COUNT),
    }


@batches(2)
def test_a_slip_turns_up_a_cut_that_stands_back(random):
    walls = before_a_cut(random) | {"backfill.cut_offset": random.uniform(0.1, 3, COUNT)}
    height, load, offset = (walls[key] for key in ("wall.height", "backfill.surcharge", "backfill.cut_offset"))
    phi, cut, smooth = (radians(walls[f"backfill.{key}"]) for key in ("friction_angle", "cut_angle", "cut_friction"))
    slips, delta = radians(np.arange(5, 89.1, 0.5))[:, None], 2 * phi / 3
    meets = np.where(slips < cut, offset / (1 / tan(slips) - 1 / tan(cut)), np.inf)
    turn = np.minimum(meets, height)
    near = turn / tan(slips) * (18 * (height - turn / 2) + load)
    far = (height - turn) / tan(cut) * (9 * (height - turn) + load)
    passed = far * sin(cut - smooth) / cos(cut - smooth - delta)
    # The near block, along and across its slip.
    down, push = near + passed * sin(delta), passed * cos(delta)
    thrust = (down * sin(slips - phi) + push * cos(slips - phi)) / cos(slips - phi - delta)
    assert_allclose(Batch("national", "gravity", walls)["normal.thrust.total"], thrust.max(0), rtol=1e-6)


@batches(2)
def test_such_a_cut_runs_from_one_at_the_heel_to_none(random):
    walls = before_a_cut(random) | {"backfill.slope_angle": 15, "backfill.slope_height": 1, "backfill.berm": 0.3}
    walls |= {"wall.bottom_width": 1 + 0.2 * walls["wall.height"], "water.behind": 1, "backfill.saturated_weight": 20}
    free = {key: value for key, value in walls.items() if "cut" not in key}
    for offset, limit in ((1e-4, walls), (50, free)):
        one, other = (
            Batch("national", "gravity", walls | {"backfill.cut_offset": offset}),
            Batch("national", "gravity", limit),
        )
        assert_allclose(one["normal.overturning_moment"], other["normal.overturning_moment"], rtol=2e-3)


@batches(2)
def test_a_line_load_beyond_the_cut_adds_no_thrust(random):
    walls = before_a_cut(random) | {"backfill.cut_offset": 0.5}
    beyond = 1.5 + 1.2 * walls["wall.height"] / tan(radians(walls["backfill.cut_angle"]))
    load = {"line_loads.1.vertical": 200, "line_loads.1.x": beyond, "line_loads.1.y": walls["wall.height"]}
    one, other = (Batch("national", "gravity", walls | more) for more in (load, {}))
    assert_allclose(one["normal.horizontal"], other["normal.horizontal"])
