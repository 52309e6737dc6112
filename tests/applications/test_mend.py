"""Mending, against trying every design on a coarse grid."""

import itertools
from pathlib import Path

import numpy as np
import pytest
from shipped import design

import yoheki

WEAK = design("l-wall", base__width="2.2", bars__stem__size="D13", profile="hirakata")
AREAS = {"D13": 126.7, "D16": 198.6, "D19": 286.5, "D22": 387.1, "D25": 506.7}  # mm², JIS G 3112


def mended(office, source, *more):
    office.write(source)
    return office("mend", "site.yaml", "--format", "json", *more)


def test_a_wall_with_two_faults_is_mended_and_the_file_passes(office):
    assert office.write(WEAK) or office("size", "site.yaml", "--vary", "base.width")[0] == 1
    for choice in ("nearest", "least"):
        code, found = mended(office, WEAK, "--out", "out.yaml", "--choose", choice)
        assert code == 0 and yoheki.check("out.yaml").verdict == "pass"
    assert len(found["nearest"]["changes"]) < len(found["least"]["changes"])
    concrete, steel = (one["value"] for one in found["given"]["quantities"])
    assert concrete == pytest.approx(0.3 * 3.15 + 2.2 * 0.3)
    assert steel == pytest.approx(7850e-6 * (126.7 * 3.45 + 387.1 * 2.2) / 0.25)


def test_it_is_no_dearer_than_the_best_on_a_coarse_grid(office):
    names = ("base.width", "base.thickness", "wall.bottom_width", "bars.stem.size", "bars.heel.size")
    grid = list(itertools.product(np.arange(2, 3.7, 0.1), *[(0.25, 0.3, 0.35, 0.4, 0.45)] * 2, AREAS, AREAS))
    columns = {name: list(values) for name, values in zip(names, zip(*grid, strict=True), strict=True)}
    fixed = {
        f"{group}.{key}": value
        for group in ("wall", "base", "concrete", "steel", "backfill", "foundation", "drainage")
        for key, value in WEAK[group].items()
    }
    fixed |= {f"bars.{bars}.{key}": value for bars, given in WEAK["bars"].items() for key, value in given.items()}
    verdicts = yoheki.audit({"structure": "cantilever", **fixed, **columns}, "hirakata")["verdict"]
    costs = [
        (0.3 + foot) / 2 * (3.45 - thickness)
        + width * thickness
        + 6 * 7.85e-6 * (AREAS[stem] * 3.45 + AREAS[heel] * width) / 0.25
        for (width, thickness, foot, stem, heel), verdict in zip(grid, verdicts, strict=True)
        if verdict == "pass" and foot >= 0.3
    ]
    held = "wall.top_width,bars.stem.spacing,bars.heel.spacing,bars.stem.cover_to_center,bars.heel.cover_to_center"
    least = mended(office, WEAK, "--lock", held)[1]["least"]
    concrete, steel = (one["value"] for one in least["quantities"])
    assert least["verdict"] == "pass" and concrete + 6e-3 * steel <= 1.03 * min(costs)
    assert least["changes"].keys().isdisjoint(held.split(","))


def test_if_nothing_passes_it_says_what_stands_in_the_way_and_writes_nothing(office):
    office.write(WEAK)
    code, text = office("mend", "site.yaml", "--lock", "底版幅", "--out", "out.yaml")
    blocked, mendable = text.split("These can be mended:")
    assert code == 1 and "Sliding" in blocked and "Stem: steel" in mendable and not Path("out.yaml").exists()


def test_a_section_is_mended_within_its_application(office, site):
    assert mended(office, site, "--section", "1", "--out", "out.yaml")[0] == 0
    before, after = (yoheki.check(name).sections for name in ("site.yaml", "out.yaml"))
    assert after[0].verdict == "pass" and [one.items for one in after[1:]] == [one.items for one in before[1:]]


@pytest.mark.parametrize(
    ("source", "more", "message"),
    [(design("cut-slope", profile="national"), (), "nothing to vary"), (WEAK, ("--lock", "base.widht"), "base.width")],
)
def test_what_cannot_be_done_is_refused(office, source, more, message):
    office.write(source)
    code, text = office("mend", "site.yaml", *more)
    assert code == 2 and message in text
