"""A steep cast frame against a separate calculation: trial wedges, and its loads integrated down the upright."""

from math import atan, cos, radians, sin, tan

import numpy as np
import pytest
from shipped import design

import yoheki

HEIGHT, SPAN, SIDE, SOIL = 4, 2.5, 0.4, 20


@pytest.mark.parametrize(("batter", "phi", "surcharge", "upper"), [(0.5, 35, 0, 0), (0.7, 45, 0, 0), (0.3, 30, 10, 15)])
def test_it_stands_as_a_leaning_wall(batter, phi, surcharge, upper):
    face = {"height": HEIGHT, "angle": f"1:{batter}", "soil": "rock", "seepage": "none", "friction_angle": phi}
    frame = design("cast-frame") | {
        "face": face | {"surcharge": surcharge, "upper_angle": upper},
        "frame": {"span": SPAN, "width": SIDE, "depth": SIDE, "friction": 0.55},
        "infill": {"type": "mortared_stone", "unit_weight": 23, "thickness": 0.3},
        "slide": {"unit_weight": SOIL},
    }
    result = yoheki.check(frame, "shiga", lang="en")

    theta, phi, upper = atan(1 / batter), radians(phi), radians(upper)
    length, dip = HEIGHT / sin(theta), theta - np.pi / 2 + 2 / 3 * phi
    slips = np.linspace(phi, theta, 20001)
    out = (HEIGHT - HEIGHT * batter * tan(upper)) / (np.tan(slips) - tan(upper))
    wedge = SOIL / 2 * (HEIGHT * out - HEIGHT * batter * out * np.tan(slips)) + surcharge * (out - HEIGHT * batter)
    thrust = SPAN * np.max(wedge * np.sin(slips - phi) / np.cos(slips - phi - dip))
    panel = (SPAN - SIDE) ** 2
    own = (24.5 * SIDE * (SPAN**2 - panel) + 23 * 0.3 * panel) / SPAN * length
    base, push, down = SIDE / sin(theta), thrust * cos(dip), thrust * sin(dip)
    moment = own * (base + HEIGHT * batter) / 2 + down * (base + HEIGHT * batter / 3) - push * HEIGHT / 3

    assert result.item("leaning.sliding").value == pytest.approx(0.55 * (own + down) / push, rel=1e-5)
    assert result.item("leaning.eccentricity").value == pytest.approx(max(base / 2 - moment / (own + down), 0), 1e-5)
    along = own * sin(theta) + down * sin(theta) + push * cos(theta)
    assert result.item("leaning.seat").value == pytest.approx(along / SIDE**2 / 1000, rel=1e-5)
    if batter == 0.5:  # The lower part lifts off, up to where its load has no moment about the foot.
        s = np.linspace(0, length, 200001)
        net = 2 * thrust * cos(2 / 3 * phi) * (length - s) / length**2 - own * cos(theta) / length
        net = np.where(np.cumsum(net * s) >= 0, net, 0) * s[1]
        bending = np.cumsum(net.sum() - np.cumsum(net)) * s[1]
        assert result.values["leaning.upright.moment"].value == pytest.approx(bending.max(), rel=1e-3)
    assert result.verdict == ("pass" if batter == 0.7 else "fail")
