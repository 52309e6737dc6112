"""Hyogo's road walls against a separate calculation from polygons, by the chapter's figures."""

from math import asin, atan, cos, degrees, hypot, radians, sin, tan

import numpy as np
import pytest
from shipped import design

import yoheki
from yoheki.engine.program import Profile
from yoheki.jobs.compare import compare

PHI, SOIL = radians(30), 19
COMMON = {
    "format": 1,
    "backfill": {"unit_weight": SOIL, "friction_angle": 30, "surcharge": 10},
    "foundation": {"friction": 0.6, "allowable_bearing": 300},
    "drainage": {"hole_diameter": 75, "area_per_hole": 2},
    "concrete": {"strength": 24},
}
BARS = {"size": "D25", "spacing": 250, "cover_to_center": 110}
T_WALL = COMMON | {
    "structure": "cantilever",
    "wall": {"height": 4, "embedment": 1, "top_width": 0.4, "bottom_width": 0.4},
    "base": {"width": 3, "thickness": 0.5, "toe": 0.6},
    "steel.grade": "SD345",
    "bars": dict.fromkeys(("stem", "toe", "heel"), BARS),
}
T_SECTION = [(0, 0), (3, 0), (3, 0.5), (1, 0.5), (1, 4), (0.6, 4), (0.6, 0.5), (0, 0.5)]
RAIL = {"load": 60, "height": 0.76, "wheel": 25, "block_length": 10}


def check(base, **changes):
    merged = base | {key: base.get(key, {}) | value for key, value in changes.items()}
    return yoheki.check(merged, "hyogo-road", lang="en")


def weight(points, unit):
    """With its centroid."""
    x, y = np.array(points, float).T
    cross = x * np.roll(y, -1) - np.roll(x, -1) * y
    area = cross.sum() / 2
    return abs(area) * unit, *((along + np.roll(along, -1)) @ cross / (6 * area) for along in (x, y))


def wedges(foot, top, ground):
    """Each slip by 1°, with its wedge's soil and where it comes out. `ground` goes on from the plane's top."""
    xs, ys = np.array([top, *ground], float).T
    for slip in map(radians, range(5, 90)):
        above = ys - foot[1] - (xs - foot[0]) * tan(slip)
        if above[0] > 0:
            last = int(np.argmax(above < 0))
            share = above[last - 1] / (above[last - 1] - above[last])
            out = [one[last - 1] + share * (one[last] - one[last - 1]) for one in (xs, ys)]
            yield slip, weight([foot, *zip(xs[:last], ys[:last], strict=True), out], SOIL)[0], out


def thrust(foot, top, ground, friction, surcharge, kh=0):
    """Its horizontal and vertical parts. `friction` is a function of where the slip comes out."""
    lean, found = atan((foot[0] - top[0]) / (top[1] - foot[1])), []
    for slip, soil, out in wedges(foot, top, ground):
        load, delta = soil + surcharge * (out[0] - top[0]), friction(out)
        if (divisor := cos(slip - PHI - lean - delta)) > 0:
            found.append((load * hypot(1, kh) * sin(slip - PHI + atan(kh)) / divisor, lean + delta))
    force, dip = max(found)
    return force * cos(dip), force * sin(dip)


def stability(width, loads):
    """Loads are (vertical, horizontal, x, y). Gives the factor against sliding, |e|, the peak pressure and ΣV."""
    vertical, horizontal, x, y = np.array(loads, float).T
    total = vertical.sum()
    offset = abs(width / 2 - (vertical @ x - horizontal @ y) / total)
    peak = total / width * (1 + 6 * offset / width) if offset <= width / 6 else 2 * total / (3 * (width / 2 - offset))
    return 0.6 * total / horizontal.sum(), offset, peak, total


def agrees(result, case, *states):
    found = [result.item(f"{case}.{name}").value for name in ("sliding", "eccentricity", "bearing")]
    sliding, offset, peak, _ = np.array(states).T
    assert found == pytest.approx([sliding.min(), offset.max(), peak.max()], rel=3e-3, abs=5e-4)


def t_wall(run=0.0, rise=0.0, surcharge=10, on_heel=10, kh=0.0, further=(), dips=None):
    height = 4 + rise * min(2 / run, 1) if run else 4
    shoulder = [(1 + run, 4 + rise)]

    def friction(out):
        point = out if out[0] <= 1 + run else ((max(1 + run, 3) + out[0]) / 2, 4 + rise)
        slope, tilt = atan((point[1] - 4) / (point[0] - 1)), atan(kh)
        if not kh or slope + tilt >= PHI:
            return PHI if kh else min(slope, PHI)
        turn = tilt + asin(sin(slope + tilt) / sin(PHI)) - slope
        return atan(sin(PHI) * sin(turn) / (1 - sin(PHI) * cos(turn)))

    push, down = thrust((3, 0), (3, height), [*shoulder[: run > 2], (999, 4 + rise)], friction, surcharge, kh)
    if dips is not None:
        dips.append(degrees(atan(down / push)))
    soil = [(1, 0.5), (3, 0.5), (3, height), *shoulder[: 0 < run < 2], (1, 4)]
    bodies = [(w, kh * w, x, y) for w, x, y in (weight(T_SECTION, 24.5), weight(soil, SOIL))]
    return stability(3, [*bodies, (down, push, 3, height / 3), (2 * on_heel, 0, 2, 4), *further])


@pytest.mark.parametrize(("run", "rise"), [(0, 0), (1.5, 1), (3, 2), (4.5, 2.5), (30, 10)])
def test_an_inverted_t_under_a_bank(run, rise):
    bank = {"slope_angle": degrees(atan(rise / run)), "slope_height": rise} if run else {}
    result, dips = check(T_WALL, backfill=bank, seismic={"ground_type": "I", "required": True}), []
    agrees(result, "normal", t_wall(run, rise, dips=dips), t_wall(run, rise, on_heel=0))
    agrees(result, "seismic", t_wall(run, rise, 0, 0, 0.12, dips=dips))
    found = [result.values[f"{case}.load.plane_friction"].value for case in ("normal", "seismic")]
    assert found == pytest.approx(dips, abs=1e-6)


def test_a_collision_is_shared_by_the_block_and_spreads_into_the_stem():
    result = check(T_WALL, guardrail=RAIL)
    agrees(result, "collision", t_wall(surcharge=0, on_heel=0, further=[(0, 6, 0.8, 4.76), (2.5, 0, 0.8, 4)]))
    push, _ = thrust((1, 0.5), (1, 4), [(999, 4)], lambda _: 2 / 3 * PHI, 0)
    assert result.values["collision.stem_forces.shear_force"].value == pytest.approx(push + 60 / 4.5)
    assert result.values["collision.stem_forces.moment"].value == pytest.approx(push * 3.5 / 3 + 60 / 4.5 * 4.26)


def test_a_block_shorter_than_the_spread_carries_the_collision_whole():
    force = [check(T_WALL, guardrail=RAIL | {"block_length": one}).values for one in (3, 10)]
    short, long = (one["collision.stem_forces.shear_force"].value for one in force)
    assert short - long == pytest.approx(60 / 3 - 60 / 4.5)


def test_wind_on_a_barrier():
    result = check(T_WALL, noise_barrier={"height": 5})
    agrees(result, "wind", t_wall(surcharge=0, on_heel=0, further=[(0, 10, 0.8, 6.5)]))
    sheltered = check(T_WALL, noise_barrier={"height": 4, "both_sides": True})
    assert sheltered.item("wind.sliding").status == "not_applicable"
    moments = [one.values["wind.stem_forces.moment"].value for one in (result, sheltered)]
    assert moments[0] - moments[1] == pytest.approx(10 * 6 - 4 * 5.5)


def test_the_stress_below_improved_ground_and_the_depth_that_it_needs():
    def stress(depth, state):
        _, offset, _, vertical = state
        return vertical / (3 - 2 * offset + 2 * depth * tan(radians(30))) + 20 * depth

    result = check(T_WALL, improvement={"depth": 1, "width": 4.2, "bearing_below": 80})
    assert result.item("normal.improved_ground").value == pytest.approx(stress(1, t_wall()))
    assert stress(result.values["normal.spread.depth"].value, t_wall()) == pytest.approx(80)


@pytest.mark.parametrize(
    ("structure", "height", "top", "bottom", "batter"), [("gravity", 3, 0.4, 2.1, 0.2), ("leaning", 4, 0.9, 1.7, 0.4)]
)
def test_a_plain_wall(structure, height, top, bottom, batter):
    wall = {"height": height, "embedment": 0.5, "top_width": top, "bottom_width": bottom, "front_batter": batter}
    result = check(
        COMMON | {"structure": structure}, wall=wall, seismic={"importance": "important", "ground_type": "II"}
    )
    back = batter * height + top
    body, x, y = weight([(0, 0), (bottom, 0), (back, height), (back - top, height)], 23)
    for case, surcharge, kh, share in (("normal", 10, 0, 2 / 3), ("unloaded", 0, 0, 2 / 3), ("seismic", 0, 0.2, 0.5)):
        push, down = thrust((bottom, 0), (back, height), [(999, height)], lambda _, s=share: s * PHI, surcharge, kh)
        loads = [(body, kh * body, x, y), (down, push, bottom + (back - bottom) / 3, height / 3)]
        agrees(result, case, stability(bottom, loads))


def test_a_counterfort_wall():
    ribbed = design("counterfort") | COMMON
    ribbed |= {"wall": T_WALL["wall"], "base": T_WALL["base"], "counterfort": {"spacing": 3, "thickness": 0.4}}
    ribs, x, _ = weight([(1, 0.5), (3, 0.5), (1, 4)], (24.5 - SOIL) * 0.4 / 3)
    result, further = check(ribbed, guardrail=RAIL), [(ribs, 0, x, 0)]
    agrees(result, "normal", t_wall(further=further), t_wall(on_heel=0, further=further))
    # A fixed beam of span l under P at a from one end has P·a·(l − a)²/l² there.
    worst = max(60 * a * (2.6 - a) ** 2 / 2.6**2 for a in np.linspace(0, 2.6, 1000))
    assert result.values["collision.edge.at_support"].value == pytest.approx(worst, rel=1e-4)


def test_compare_tells_that_hirakata_keeps_the_surcharge_on_the_heel():
    found = compare(design("l-wall"), [Profile("hirakata"), Profile("hyogo-road")], "en")
    sliding = next(one for one in found.differences if one.item == "normal.sliding")
    assert (sliding.state.en, sliding.rules) == ("no surcharge over the heel", [])
    # Tokyo's worked example has ΣV = 217.367 with 25.480 of surcharge, and ΣH = 57.190.
    assert found.results[1].item("normal.sliding").value == pytest.approx(0.4 * (217.367 - 25.48) / 57.19, rel=1e-4)
