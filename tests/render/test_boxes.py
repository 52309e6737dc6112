"""Whether a line runs through a label."""

import pytest

from yoheki.render.figures.boxes import crosses


@pytest.mark.parametrize(
    ("edge", "expected"),
    [
        (((5, -9), (5, 9)), True),
        (((-9, 1), (19, 1)), True),
        (((2, 1), (3, 2)), True),
        (((5, -9), (5, -1)), False),  # It stops short.
        (((8, -3), (13, 2)), False),  # It passes a corner.
        (((0, 0), (10, 0)), False),
    ],
)
def test_an_edge_crosses_a_box(edge, expected):
    assert crosses(edge, (0, 0, 10, 4)) is expected
