"""A load that an author declares once reaches everything that it should."""

import pytest
from shipped import EXAMPLES, design, report

import yoheki
from yoheki.cli.main import run

PROFILE = """
format: 1
id: windy
title: Windy
edition: "2026-04-01"
extends: national
structures: [concrete_wall]
blocks:
  loads:
    rules:
      load.list.sign: {label: A sign, block: force, with: {horizontal: 2, vertical: 5, x: 0.1, y: 4.45}}
      load.list.post: {label: A post, block: force, with: {vertical: 20, x: 1.3, y: 0.3}}
"""


@pytest.fixture
def profile(tmp_path):
    (tmp_path / "windy.yaml").write_text(PROFILE, "utf-8")
    return tmp_path / "windy.yaml"


def test_the_base_and_the_members_take_it(profile):
    """The stem is 0.3 m thick and stands on a base of 0.3 m, at the toe."""
    before, after = (yoheki.check(design("l-wall"), one).values for one in ("national", profile))

    def gain(name):
        return after[f"normal.{name}"].value - before[f"normal.{name}"].value

    sums = ("vertical", "horizontal", "resisting_moment", "overturning_moment")
    assert [gain(name) for name in sums] == pytest.approx([25, 2, 0.5 + 26, 8.9])
    assert (gain("stem_forces.shear_force"), gain("stem_forces.moment")) == pytest.approx((2, 2 * 4.15 + 5 * 0.05))
    assert gain("heel_shear") + gain("under_heel.force") == pytest.approx(20)


def test_the_report_has_its_row(profile, tmp_path):
    wall = str(EXAMPLES / "l-wall.yaml")
    run(["check", wall, "--profile", str(profile), "--report", str(tmp_path / "sheet.html"), "--lang", "en"])
    assert "A sign" in (tmp_path / "sheet.html").read_text("utf-8")


def test_a_sum_that_a_profile_replaces_still_adds_up(profile):
    profile.write_text(PROFILE + "rules: {dead.weight: {formula: weights.concrete + carried.weight + 7 kN/m}}", "utf-8")
    rows = (row for block in report(design("l-wall"), profile).blocks if block.kind == "table" for row in block.rows)
    assert next(row[5].text for row in rows if "own formula" in row[0].text) == "7.000"


def test_a_given_coefficient_does_not_cancel_a_known_slip():
    wall = design("gravity")
    wall["backfill"] |= {"cut_angle": 40, "cut_friction": 10, "cut_stable": True, "coefficient": 0.3}
    assert yoheki.check(wall, "national").verdict != "pass"
