"""The table of a slab fixed on three sides, against the plate that it came from and the beams that it tends to."""

import numpy as np
import pytest
from mechanics import plate
from mechanics.walls import Batch
from numpy.testing import assert_allclose

PLACES = ("root", "support", "field")


def moments(ratios, root_load, edge_load):
    """The moments of slabs 1 m deep under a linear load, one row for each place."""
    forces = {
        "normal.stem_forces.shear_force": (root_load + edge_load) / 2,
        "normal.stem_forces.moment": root_load / 6 + edge_load / 3,
    }
    walls = {
        "wall.height": 2,
        "base.thickness": 1,
        "counterfort.thickness": 1,
        "counterfort.spacing": np.add(ratios, 1),
    }
    batch = Batch("national", "counterfort", walls, forces)
    return np.array([batch[f"normal.stem_panel.{place}"] for place in PLACES])


@pytest.mark.parametrize("ratio", plate.RATIOS)
def test_every_row_is_the_plates(ratio):
    found = [moments([ratio], 1, edge_load)[:, 0] / min(ratio, 1) ** 2 for edge_load in (1, 0)]
    assert_allclose(found, plate.coefficients(ratio), atol=0.51e-4, rtol=0)


@pytest.mark.parametrize(("edge_load", "cantilever"), [(1, 1 / 2), (0, 1 / 6)])
def test_a_wide_slab_is_a_cantilever(edge_load, cantilever):
    assert_allclose(moments([10, 20, 100], 1, edge_load)[0], cantilever, rtol=0.005)


def test_a_tall_slab_is_a_beam_fixed_at_both_ends():
    spans = np.array([0.01, 0.1, 0.3])
    assert_allclose(moments(spans, 1, 1)[1:], [spans**2 / 12, spans**2 / 24], rtol=0.005)


def test_a_reversed_load_stretches_the_other_face():
    spans = np.array([0.1, 0.3])
    assert_allclose(moments(spans, -1, -1)[1:], [spans**2 / 24, spans**2 / 12], rtol=0.005)
