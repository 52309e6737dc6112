"""The shipped profiles against the laws of a pass, in both directions."""

import pytest
from shipped import design

import yoheki
from yoheki.engine.program import Profile
from yoheki.jobs.rules.probe import probe
from yoheki.render.designs.starter import render_starter

PROFILES = ["national", "hirakata", "tokyo", "shiga", "hyogo-road", "tokyo-cliff"]
# The order forbids the first three whatever their size, and Shiga has no calculation for the others.
CANNOT_PASS = {"national": {"dry_stone", "stacked", "hollow_block"}, "shiga": {"masonry", "crib"}}
CANNOT_PASS |= {"hirakata": CANNOT_PASS["national"], "tokyo": {"dry_stone", "stacked"}}
# These have no thrust to calculate, so a design has to declare what was shown elsewhere.
CANNOT_PASS |= {"hyogo-road": {"masonry"}, "tokyo-cliff": CANNOT_PASS["national"] | {"masonry", "certified_precast"}}


@pytest.mark.parametrize("profile", PROFILES)
def test_every_input_declares_itself(profile):
    fields = (pair for fields in Profile(profile).fields.values() for pair in fields.items())
    assert {key for key, field in fields if field.hazard is None or field.worse is None} == set()


@pytest.mark.parametrize("profile", PROFILES)
def test_every_starter_passes_as_written(profile, tmp_path):
    rules = Profile(profile)
    for name in rules.summary.covers:
        (tmp_path / f"{name}.yaml").write_text(render_starter(rules.program(name).graph, profile, "", "en"), "utf-8")
    verdicts = {path.stem: yoheki.check(path, profile).verdict for path in tmp_path.iterdir()}
    assert {name for name, verdict in verdicts.items() if verdict != "pass"} == {*CANNOT_PASS[profile], "other_wall"}


@pytest.mark.parametrize(
    ("profile", "structure"),
    [
        ("national", "masonry"),
        ("national", "leaning"),
        ("hirakata", "cantilever"),
        ("tokyo", "counterfort"),
        ("shiga", "gravity"),
        ("shiga", "sprayed_frame"),
    ],
)
def test_worse_never_helps(profile, structure):
    (probed,) = probe(Profile(profile), [structure], 20, seed=0)
    assert probed.designs >= 20
    assert probed.breaches == []


def test_an_l_wall_has_no_toe_in_a_design_or_a_ledger():
    wall = design("l-wall", structure="L型")
    del wall["base"]["toe"]
    assert yoheki.check(wall, "tokyo").verdict == "pass"
    assert yoheki.check(wall | {"structure": "cantilever"}, "tokyo").verdict == "incomplete"
