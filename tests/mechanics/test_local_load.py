"""The height given to a strip's or an upper wall's thrust, against the wedge's thrust integrated over the depth.

The moment at the foot of a plane is the integral of the greatest thrust above each depth.
"""

import numpy as np
import pytest
from mechanics.walls import Batch
from numpy import cos, radians, sin, tan
from numpy.testing import assert_allclose

COUNT = 300
DEPTHS = (np.arange(80) + 0.5) / 80
SLIPS = radians(np.arange(5, 89.1, 0.5))[:, None]
UNIT_WEIGHT = 18


def walls_under(load):
    """Bodies with vertical backs on level ground. A fifth of the loads start at the crest."""
    random = np.random.default_rng(0)
    height, upper = random.uniform(1.5, 6, COUNT), random.uniform(1, 4, COUNT)
    offset = height * np.maximum(random.uniform(-0.3, 1.2, COUNT), 0) ** 2
    walls = {
        "wall.height": height,
        "wall.embedment": 0.5,
        "wall.top_width": 1,
        "wall.bottom_width": 1,
        "wall.front_batter": 0,
        "backfill.unit_weight": UNIT_WEIGHT,
        "backfill.friction_angle": random.uniform(25, 40, COUNT),
        "backfill.surcharge": random.uniform(0, 10, COUNT),
    }
    if load == "strip":
        width = np.exp(random.uniform(np.log(0.1), np.log(8), COUNT))
        return walls | {"strip.load": random.uniform(5, 100, COUNT), "strip.offset": offset, "strip.width": width}
    base = upper * random.uniform(0.6, 1, COUNT)
    return walls | {
        "upper_wall.distance": offset,
        "upper_wall.height": upper,
        "upper_wall.embedment": 0.15 * upper,
        "upper_wall.base_width": base,
        "upper_wall.vertical_load": base * (20 * upper + 10),
        "upper_wall.horizontal_load": 3 * upper * (upper + 1),
    }


def forces_on_wedge(walls, width):
    """The vertical and horizontal force of the load within `width` of the crest."""
    if "strip.load" in walls:
        return walls["strip.load"] * np.clip(width - walls["strip.offset"], 0, walls["strip.width"]), 0
    beyond, base = width - walls["upper_wall.distance"], walls["upper_wall.base_width"]
    part = np.clip(beyond / base, 0, 1)
    share = part * (2 - part)
    behind = UNIT_WEIGHT * (walls["upper_wall.height"] - walls["upper_wall.embedment"]) * np.maximum(beyond - base, 0)
    return walls["upper_wall.vertical_load"] * share + behind, walls["upper_wall.horizontal_load"] * share


def horizontal_thrust(walls, depth, kh):
    phi, width = radians(walls["backfill.friction_angle"]), depth / tan(SLIPS)
    vertical, horizontal = forces_on_wedge(walls, width)
    weight = (UNIT_WEIGHT * depth / 2 + walls["backfill.surcharge"]) * width + vertical
    lean, delta = SLIPS - phi, 2 * phi / 3
    thrust = (weight * sin(lean) + (kh * weight + horizontal) * cos(lean)) / cos(lean - delta)
    return thrust.max(axis=0) * cos(delta)


def over_integral(profile, case, kh, load):
    walls = walls_under(load)
    height = walls["wall.height"]
    integral = height * np.mean([horizontal_thrust(walls, share * height, kh) for share in DEPTHS], axis=0)
    # Tokyo prescribes a third of the height for a uniform surcharge, which is not what is tested here.
    batch = Batch(profile, "gravity", walls, {"earth.surcharge_arm": 0.5})
    return batch[f"{case}.thrust_overturning"] / integral


@pytest.mark.parametrize("load", ["strip", "upper_wall"])
@pytest.mark.parametrize(("profile", "case", "kh"), [("national", "normal", 0), ("tokyo", "seismic", 0.2)])
def test_the_moment_is_that_of_the_integral(profile, case, kh, load):
    ratio = over_integral(profile, case, kh, load)
    assert np.quantile(ratio, 0.01) > 0.995
    assert ratio.min() > 0.98  # A far upper wall reaches the shallowest wedges on slips flatter than those tried.
    assert np.quantile(ratio, 0.75) < 1.01  # In the rest, a far load's thrust is held up at a third of the height.


def test_a_very_wide_strip_is_a_uniform_load():
    walls = walls_under("strip") | {"strip.offset": 0, "strip.width": 100}
    uniform = {key: value for key, value in walls.items() if not key.startswith("strip")}
    uniform["backfill.surcharge"] = walls["backfill.surcharge"] + walls["strip.load"]
    strip, spread = (Batch("national", "gravity", one) for one in (walls, uniform))
    assert_allclose(strip["normal.overturning_moment"], spread["normal.overturning_moment"], rtol=1e-3)


def test_a_line_load_is_a_narrow_strip_and_never_less():
    walls = walls_under("strip") | {"strip.load": 600, "strip.width": 0.05}
    walls["strip.offset"] = walls["strip.offset"] + 0.2
    lined = {key: value for key, value in walls.items() if not key.startswith("strip")}
    lined |= {
        "line_loads.1.vertical": 30,
        "line_loads.1.x": 1.05 + walls["strip.offset"],
        "line_loads.1.y": walls["wall.height"],
    }
    strip, line = (Batch("national", "gravity", one) for one in (walls, lined))
    for name in ("normal.horizontal", "normal.overturning_moment"):
        assert ((line[name] / strip[name] > 0.995) & (line[name] / strip[name] < 1.06)).all()
