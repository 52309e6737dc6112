"""A cracked section, checked by its own equilibrium."""

import numpy as np
import pytest
from mechanics.walls import PROFILES, Batch, batches, reinforced_walls
from numpy.testing import assert_allclose

from yoheki.engine.judge import Status

COUNT = 200

pytestmark = pytest.mark.parametrize("profile", PROFILES)


@batches()
def test_the_required_area_gives_the_allowable_stress(profile, random):
    walls, moment = reinforced_walls(random, COUNT), {"normal.stem_forces.moment": 10 ** random.uniform(-1, 3, COUNT)}
    area = Batch(profile, "cantilever", walls, moment)["normal.stem.required_area"]
    spacing = 2865 / area  # mm, for D19 bars of 2.865 cm²
    provided = Batch(profile, "cantilever", walls | {"bars.stem.spacing": spacing}, moment)
    assert_allclose(provided["normal.stem.steel_stress"], 215)


@batches()
def test_the_stresses_balance_the_moment_and_plane_sections_stay_plane(profile, random):
    walls, moment = reinforced_walls(random, COUNT), random.uniform(1, 300, COUNT)
    batch = Batch(profile, "cantilever", walls, {"normal.stem_forces.moment": moment})
    concrete, steel = batch["normal.stem.concrete_stress"], batch["normal.stem.steel_stress"]
    depth = 1000 * walls["wall.bottom_width"] - walls["bars.stem.cover_to_center"]
    compressed = depth * concrete / (concrete + steel / 15)
    pull = steel * 286.5 * 1000 / walls["bars.stem.spacing"]
    assert_allclose(1000 * compressed * concrete / 2, pull, equal_nan=False)
    assert_allclose(pull * (depth - compressed / 3) / 1e6, moment)


@batches()
def test_a_reversed_moment_never_passes(profile, random):
    moment = -(10 ** random.uniform(-3, 2, COUNT))
    moments = dict.fromkeys(("normal.stem_forces.moment", "normal.toe_moment", "normal.heel_moment"), moment)
    outcomes = Batch(profile, "cantilever", reinforced_walls(random, COUNT), moments).outcomes()
    for member in ("stem", "toe", "heel"):
        assert np.all(outcomes[f"normal.{member}.steel"].status == Status.FAIL)
        assert np.all(outcomes[f"normal.{member}.concrete"].status == Status.FAIL)
