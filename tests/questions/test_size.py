import json

import numpy as np
import pytest
from shipped import design

from yoheki import InputError
from yoheki.engine.program import Profile
from yoheki.inputs.loaded_design import load_design
from yoheki.jobs import size as sizing


def size(ask, source, key, *more, profile="tokyo"):
    return ask("size", source, "--profile", profile, "--vary", key, "--format", "json", *more)


def test_the_least_base_width(ask):
    """Each metre of base adds 73.85 kN/m to 217.37, and sliding needs 1.5 × 57.19 / 0.4 = 214.46: B ≥ 2.861 m."""
    code, found = size(ask, design("l-wall"), "base.width")
    assert (code, found["value"], found["governing"]) == (0, 2.9, ["normal.sliding"])
    assert size(ask, design("l-wall"), "base.width", "--step", "10 mm")[1]["value"] == 2.87


def test_bars_by_size_and_by_spacing(ask):
    """The sheet's moment needs 10.29 cm²/m in the stem: D19 at 250 mm is 11.46, and D22 at 375 mm is 10.32."""
    assert size(ask, design("l-wall"), "bars.stem.size")[1]["value"] == "D19"
    assert size(ask, design("l-wall"), "bars.stem.spacing")[1]["value"] == 375


def test_what_no_value_mends(ask):
    code, found = size(ask, design("l-wall", drainage__hole_diameter=50), "base.width")
    assert code == 1 and found["value"] is None and len(found["unmendable"]) == 1
    assert (
        "No value mends"
        in ask("size", design("l-wall", drainage__hole_diameter=50), "--profile", "tokyo", "--vary", "base.width")[1]
    )


def test_an_incomplete_design_is_said_to_stay_so(ask):
    code, found = size(ask, design("l-wall", drainage=None), "base.width")
    assert (code, found["value"], found["verdict"]) == (3, 2.9, "incomplete")


def test_more_is_not_assumed_safer_nor_unknown_taken_for_mended(toy, command):
    toy.rules(
        """
        c: {require: (a - 2 m)^2 * sqrt(a / 1 m - 1) <= 0.04 m2, clause: '1'}
        d: {require: a != 1 m, clause: '2'}
        """
    )
    toy.design("a: 9")
    found = json.loads(command("size design.yaml --profile toy.yaml --vary a --from 0 --to 5 --format json").out)
    assert found["ranges"] == [[1.8, 2.15]]


def test_a_bad_key_or_range_is_refused(ask):
    assert "base.width" in ask("size", design("l-wall"), "--profile", "tokyo", "--vary", "base.widht")[1]
    assert size(ask, design("l-wall"), "base.width", "--from", "5", "--to", "2")[0] == 2


def test_what_ends_the_range_is_named(ask):
    out = ask("size", design("l-wall"), "--profile", "tokyo", "--vary", "backfill.surcharge")[1]
    assert "0 kN/m² to 10 kN/m²" in out and "normal.sliding" in out.partition("at 11 kN/m²")[2]


def test_a_value_in_a_list_cannot_be_varied(ask):
    code, out = ask("size", design("fill-slope"), "--profile", "national", "--vary", "layers.cohesion")
    assert code == 2 and "cannot be varied" in out


@pytest.mark.parametrize(("key", "message"), [("base.width", "too many"), ("layers.1.cohesion", "cannot be varied")])
def test_what_would_search_without_end_is_refused(key, message):
    with np.errstate(all="ignore"), pytest.raises(InputError) as refused:
        sizing.size(load_design(design("wall-on-soft-ground"), Profile("hirakata")), key, sizing.Limits())
    assert message in refused.value.problems[0].text.en
