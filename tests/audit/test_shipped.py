"""Ledgers under the built-in profiles."""

import csv

import numpy as np
import openpyxl
import polars as pl
import pytest

import yoheki
from yoheki.cli.main import run
from yoheki.engine import batches, peaks

WALL = {
    "structure": "gravity",
    "wall": {"height": 2, "embedment": 0.5, "top_width": 0.4, "bottom_width": 1.4, "front_batter": 0.3},
    "backfill": {"unit_weight": 18, "saturated_weight": 20, "friction_angle": 30, "surcharge": 5},
    "foundation.friction": 0.5,
}


@pytest.mark.parametrize("lang", ["ja", "en"])
@pytest.mark.parametrize("profile", ["national", "hirakata", "tokyo", "shiga"])
def test_every_column_of_a_template_is_read(tmp_path, monkeypatch, capsys, profile, lang):
    monkeypatch.chdir(tmp_path)
    assert run(f"audit --template new.xlsx --profile {profile} --lang {lang}".split()) == 0
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    for structure in ("gravity", "slope"):
        book.worksheets[0].append(["first", structure])
    book.save(tmp_path / "new.xlsx")
    run(f"audit new.xlsx --profile {profile} --out out.csv --lang en".split())
    rows = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    assert "invalid" not in [row["verdict"] for row in rows] and "Not an input" not in capsys.readouterr().out


def test_nested_columns_are_read():
    # Water to 1.9 m adds 9.8 × 1.9²/2 = 17.7 kN to a wall that weighs 41.4 kN, and lifts it by 13 kN.
    verdicts = yoheki.audit(WALL | {"water": {"behind": [0, 1.9]}}, "hirakata", only="sliding")["verdict"]
    assert list(verdicts) == ["pass", "fail"]


def test_half_a_label_is_pointed_out():
    with pytest.warns(UserWarning, match="背面の水位"):
        yoheki.audit(WALL | {"水位": 1.9}, "hirakata", only="sliding")


@pytest.mark.parametrize("kind", [list, pl.Series])
def test_a_column_of_mappings_is_refused(kind):
    with pytest.raises(yoheki.InputError, match="cannot hold mappings"):
        yoheki.audit(WALL | {"water": kind([None, {"behind": 1.9}])}, "hirakata", only="sliding", lang="en")


def test_batches_side_by_side_keep_every_row_in_its_place(monkeypatch):
    walls = WALL | {"water.behind": np.random.default_rng(1).uniform(0, 1.9, 101)}
    whole = yoheki.audit(walls, "hirakata", only="sliding")["utilization"]
    monkeypatch.setattr(batches, "FIRST", 3)
    monkeypatch.setattr(batches, "LARGEST", 7)
    assert yoheki.audit(walls, "hirakata", only="sliding")["utilization"] == pytest.approx(whole)
    assert list(np.argsort(whole)) == list(np.argsort(walls["water.behind"]))  # More water always slides more.


@pytest.mark.parametrize("profile", ["hirakata", "tokyo", "shiga"])
def test_trying_only_the_slips_near_coulombs_changes_nothing(monkeypatch, profile):
    random, count = np.random.default_rng(2), 300
    walls = {
        "structure": "gravity",
        "wall": {"height": random.uniform(1, 7, count), "embedment": 0.5, "top_width": 0.5, "front_batter": 0.2},
        "wall.bottom_width": random.uniform(0.6, 5, count),
        "backfill": {"unit_weight": 18, "friction_angle": random.uniform(20, 42, count), "surcharge": 10},
        "backfill.slope_angle": np.maximum(random.uniform(-20, 45, count), 0),
        "backfill.slope_height": np.where(random.random(count) < 0.6, random.uniform(0.2, 6, count), np.nan),
        "foundation.friction": 0.5,
    }
    short = yoheki.audit(walls, profile, items=True)
    monkeypatch.setattr(peaks, "FEWEST", count + 1)
    for name, column in yoheki.audit(walls, profile, items=True).items():
        assert list(column) == pytest.approx(list(short[name]), nan_ok=True), name


def test_a_column_that_is_no_input_may_hold_anything():
    others = {
        "photos": [["a", "b"], ["c", "d"]],
        "seen": np.array(["2024-04-05"] * 2, "datetime64[D]"),
        "memo": [None, "崩落"],
    }
    assert list(yoheki.audit(WALL | others, "hirakata", only="sliding")["verdict"]) == ["pass", "incomplete"]
