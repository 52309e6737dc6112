"""The trial wedge against the closed forms, and against polygons and a triangle of forces."""

import numpy as np
import pytest
from mechanics.walls import PROFILES, Batch, batches, plain_walls, polygon, reinforced_walls, tan
from numpy import cos, radians, sin
from numpy.testing import assert_allclose

COUNT = 100


def back_angle(walls):
    taper = (walls["wall.bottom_width"] - walls["wall.top_width"]) / walls["wall.height"]
    return np.arctan(taper - walls["wall.front_batter"])


def closed_form(walls, kh):
    """Mononobe-Okabe, which is Coulomb at kh = 0, with the surcharge on the wedge's width in plan."""
    phi, beta = radians(walls["backfill.friction_angle"]), radians(walls["backfill.slope_angle"])
    alpha, delta, theta, height = back_angle(walls), 2 * phi / 3, np.arctan(kh), walls["wall.height"]
    root = np.sqrt(sin(phi + delta) * sin(phi - beta - theta) / (cos(alpha + delta + theta) * cos(alpha - beta)))
    k = cos(phi - alpha - theta) ** 2 / (cos(theta) * cos(alpha) ** 2 * cos(alpha + delta + theta) * (1 + root) ** 2)
    surcharge = walls["backfill.surcharge"] * cos(alpha) * cos(beta) / cos(alpha - beta)
    return k * (walls["backfill.unit_weight"] * height**2 / 2 + surcharge * height)


def greatest_wedge(walls, foot, start, alpha, delta, slips, kh):
    """The plane rises from (foot, 0). The ground leaves the crest's back at x = start: berm, slope, then level."""
    height, slip = walls["wall.height"], radians(slips)[:, None]
    slope_foot = start + walls["backfill.berm"]
    slope_top = slope_foot + walls["backfill.slope_height"] / tan(walls["backfill.slope_angle"])

    def ground(x):
        return x, height + (np.clip(x, slope_foot, slope_top) - slope_foot) * tan(walls["backfill.slope_angle"])

    near = foot - height * np.tan(alpha)
    inside, outside = near + 0 * slip, near + 200 + 0 * slip
    for _ in range(50):  # Where the slip comes out. Each slope is flatter than φ − θ, so a wedge that pushes has one.
        far = (inside + outside) / 2
        buried = (far - foot) * np.tan(slip) < ground(far)[1]
        inside, outside = np.where(buried, far, inside), np.where(buried, outside, far)
    area, _ = polygon((foot, 0), *(ground(np.clip(x, near, far)) for x in (far, slope_top, slope_foot, near)))
    strip = start + walls["strip.offset"]
    loaded = np.clip(strip + walls["strip.width"], near, far) - np.clip(strip, near, far)
    weight = walls["backfill.unit_weight"] * area + walls["backfill.surcharge"] * (far - near)
    weight = weight + walls["strip.load"] * loaded
    # Resolve square to the reaction on the slip, which leans φ from its normal.
    lean = slip - radians(walls["backfill.friction_angle"])
    thrust = weight * (sin(lean) + kh * cos(lean)) / (cos(alpha + delta) * cos(lean) + sin(alpha + delta) * sin(lean))
    return thrust.max(axis=0)


def broken_ground(random, walls, kh):
    room = walls["backfill.friction_angle"] - np.degrees(np.arctan(kh))
    return walls | {
        "backfill.berm": random.uniform(0, 3, COUNT),
        "backfill.slope_angle": random.uniform(0.2, 0.9, COUNT) * room,
        "backfill.slope_height": random.uniform(0.2, 3, COUNT),
        "strip.load": random.uniform(0, 40, COUNT),
        "strip.offset": random.uniform(0, 5, COUNT),
        "strip.width": random.uniform(0.5, 3, COUNT),
    }


@pytest.mark.parametrize(("case", "kh"), [("normal", 0), ("seismic", 0.2)])
@batches()
def test_the_wedge_rises_to_the_closed_form_as_its_step_shrinks(case, kh, random):
    walls = plain_walls(random, COUNT)
    room = walls["backfill.friction_angle"] - np.degrees(np.arctan(kh))
    walls["backfill.slope_angle"] = random.uniform(0, 0.8, COUNT) * room
    exact, before = closed_form(walls, kh), 1
    for step in (4, 1, 0.25):
        shortfall = 1 - Batch("tokyo", "gravity", walls, {"trial.step": step})[f"{case}.thrust.total"] / exact
        assert (shortfall >= -1e-12).all()
        assert (shortfall <= before + 1e-12).all()
        assert shortfall.max() < 1e-3 * step**2  # A smooth maximum is missed by the square of the step.
        before = shortfall


@batches()
def test_the_national_coefficient_is_coulombs(random):
    walls = plain_walls(random, COUNT) | {"backfill.surcharge": 0}
    walls["backfill.slope_angle"] = random.uniform(0, 1, COUNT) * walls["backfill.friction_angle"]
    assert_allclose(Batch("national", "gravity", walls)["normal.thrust.total"], closed_form(walls, 0), equal_nan=False)


TRIALS = [
    ("national", "normal", 0, np.arange(5, 89.1, 0.5)),
    ("tokyo", "normal", 0, np.arange(10, 86)),
    ("tokyo", "seismic", 0.2, np.arange(10, 86)),
]


@pytest.mark.parametrize(("profile", "case", "kh", "slips"), TRIALS)
@batches(3)
def test_the_wedge_on_a_back_face_under_broken_ground_is_its_polygon(profile, case, kh, slips, random):
    walls = broken_ground(random, plain_walls(random, COUNT), kh)
    foot, alpha = walls["wall.bottom_width"], back_angle(walls)
    start, delta = foot - walls["wall.height"] * np.tan(alpha), radians(2 / 3 * walls["backfill.friction_angle"])
    expected = greatest_wedge(walls, foot, start, alpha, delta, slips, kh)
    assert_allclose(Batch(profile, "gravity", walls)[f"{case}.thrust.total"], expected, rtol=1e-8)


@pytest.mark.parametrize(("profile", "case", "kh", "slips"), TRIALS)
@batches(3)
def test_the_wedge_behind_a_heel_under_broken_ground_is_its_polygon(profile, case, kh, slips, random):
    walls = broken_ground(random, reinforced_walls(random, COUNT), kh)
    stem = walls["wall.height"] - walls["base.thickness"]
    start = walls["base.toe"] + walls["wall.front_batter"] * stem + walls["wall.top_width"]
    delta = random.uniform(0, 15, COUNT)  # Under broken ground it is a convention, not mechanics.
    expected = greatest_wedge(walls, walls["base.width"], start, 0, radians(delta), slips, kh)
    found = Batch(profile, "cantilever", walls, {f"{case}.load.plane_friction": delta})[f"{case}.thrust.total"]
    assert_allclose(found, expected, rtol=1e-8)


@pytest.mark.parametrize("profile", PROFILES)
@batches()
def test_a_higher_slope_never_pushes_less(profile, random):
    walls = plain_walls(random, COUNT) | {"backfill.slope_angle": random.uniform(5, 45, COUNT)}
    low, high = (
        Batch(profile, "gravity", walls | {"backfill.slope_height": rise})["normal.thrust.total"] for rise in (1, 4)
    )
    assert (high >= low - 1e-9).all()
