"""An item depends on the wall alone: not on its neighbours in a batch, nor on a guess at what was left out."""

from fnmatch import fnmatchcase

import numpy as np
import pytest
from mechanics.walls import (
    PROFILES,
    Batch,
    batches,
    counterfort_walls,
    masonry_walls,
    plain_walls,
    program_of,
    reinforced_walls,
)
from numpy.testing import assert_allclose

from yoheki.engine.judge import Status
from yoheki.language.graph import word_code

WALLS = {
    "cantilever": reinforced_walls,
    "counterfort": counterfort_walls,
    "gravity": plain_walls,
    "masonry": masonry_walls,
}
# Where leaving a key out describes another wall, which may be the safer one: the profile, the structure and the item.
MEANT_BY_ABSENCE = {
    # An endless slope puts more soil on a heel and more friction on the virtual back,
    # and its greater thrust can centre a resultant that lay too far back.
    "backfill.slope_height": ["* cantilever *", "* counterfort *", "* gravity *.eccentricity"],
    # A smooth cut can push harder than the soil would without it.
    "backfill.cut_angle": ["* normal.*", "* seismic.*"],
    # The base and a key then take the friction coefficient that the design also gives, which may be the greater.
    "foundation.friction_angle": ["* *.sliding", "tokyo * *.key.*"],
}

pytestmark = [pytest.mark.parametrize("profile", PROFILES), pytest.mark.parametrize("structure", WALLS)]


def is_meant(key, item):
    return any(fnmatchcase(item, pattern) for pattern in MEANT_BY_ABSENCE.get(key, ()))


def varied(random, structure, count):
    """Walls of which a third have each further feature."""
    walls = WALLS[structure](random, count)
    walls |= {"bars.key.size": "D13", "bars.key.spacing": 250, "bars.key.cover_to_center": 70}
    features = [
        {"backfill.slope_angle": (5, 35), "backfill.slope_height": (0.5, 3)},
        {"backfill.berm": (0, 2)},
        {"backfill.freeboard": (0, 0.3)},
        {"backfill.cut_angle": (45, 80)},
        {"water.behind": (0.1, 1.2), "backfill.saturated_weight": (20, 22)},
        {"strip.load": (5, 50), "strip.offset": (0, 3), "strip.width": (0.5, 2)},
        {"fence.height": (1, 2), "fence.load": (0.5, 3)},
        {"key.depth": (0.2, 0.5), "key.width": (0.2, 0.3), "key.offset": (0, 0.1)},
        {"foundation.friction_angle": (20, 40), "foundation.cohesion": (0, 20)},
        {"seismic.coefficient": (0.15, 0.25)},
    ]
    for feature in features:
        present = random.random(count) < 1 / 3
        walls |= {key: np.where(present, random.uniform(*span, count), np.nan) for key, span in feature.items()}
    return walls


@batches(1)
def test_a_wall_is_judged_alike_alone_and_in_a_mixed_batch(profile, structure, random):
    walls = varied(random, structure, 40)
    together = Batch(profile, structure, walls).outcomes()
    for row in range(8):
        wall = {key: column[row] if np.ndim(column) else column for key, column in walls.items()}
        alone = Batch(profile, structure, wall).outcomes()
        assert {name: one.status[0] for name, one in alone.items()} == {
            name: many.status[row] for name, many in together.items()
        }
        assert_allclose(
            [(one.value[0], one.limit[0]) for one in alone.values()],
            [(many.value[row], many.limit[row]) for many in together.values()],
            atol=1e-9,
        )


@batches(1)
def test_leaving_out_an_input_with_no_default_never_makes_an_item_pass(profile, structure, random):
    count = 30
    walls = varied(random, structure, count)
    quantities = program_of(profile, structure).graph.quantities
    keys = sorted(key for key in walls.keys() & quantities.keys() if quantities[key].term.default is None)
    # The walls whole, and then once more without each key.
    left_out = np.repeat(["", *keys], count)
    columns = {key: word_code(column) if isinstance(column, str) else column for key, column in walls.items()}
    copies = {key: np.where(left_out == key, np.nan, np.resize(columns[key], left_out.size)) for key in columns}
    for name, status in Batch(profile, structure, copies).statuses().items():
        before, *after = (status == Status.PASS).reshape(-1, count)
        helped = [key for key, passed in zip(keys, after, strict=True) if (passed & ~before).any()]
        assert [key for key in helped if not is_meant(key, f"{profile} {structure} {name}")] == [], name


@batches(1)
def test_no_load_that_can_be_away_ever_helps(profile, structure, random):
    walls = varied(random, structure, 40)
    loaded = Batch(profile, structure, walls).outcomes()
    checks = program_of(profile, structure).graph.checks
    for key in ("strip.load", "fence.load"):
        lighter = Batch(profile, structure, walls | {key: 0 * walls[key]}).outcomes()
        # A load of 0 still calls for the trial wedge, so the method is the same.
        for name in (name for name, check in checks.items() if check.comparisons and check.aways):
            assert not (lighter[name].utilization > loaded[name].utilization + 1e-6).any(), (key, name)
