"""Any row gives the same items through `audit` as through `check`, whatever rows lie beside it."""

import random

import pytest

import yoheki
from yoheki.engine import batches
from yoheki.engine.program import Profile
from yoheki.language.catalogue import built_in_ids

WALLS = 12  # of each structure


def varied(graph, chance):
    """The structure's example, with values dropped, scaled, and added from its other inputs."""
    design = {key: text for key, text in graph.example.items() if chance.random() < 0.95}
    size = chance.choice([1, 1, 2.2])
    for key, text in design.items():
        if text.replace(".", "").isdigit() and graph.fields.get(key) and graph.fields[key].unit.name == "m":
            design[key] = round(float(text) * size * chance.uniform(0.9, 1.1), 3)
    others = [(key, field) for key, field in graph.fields.items() if field.form != "list" and not field.within]
    for key, field in chance.sample(others, min(len(others), chance.randrange(5))):
        if field.choices or field.form == "flag":
            design[key] = chance.choice([*field.choices] or ["true", "false"])
        elif field.form in ("number", "slope", "batter"):
            design[key] = round(field.unit.show(field.least + (field.most - field.least) * chance.random() / 5), 3)
    return {"structure": graph.structure, **design}


@pytest.mark.parametrize("profile", built_in_ids())
def test_audit_agrees_with_check(profile, monkeypatch):
    monkeypatch.setattr(batches, "BUDGET", 5_000_000)  # so that some batches outgrow it and start again
    rules, chance = Profile(profile), random.Random(5)
    designs = [varied(rules.program(name).graph, chance) for name in rules.summary.covers for _ in range(WALLS)]
    chance.shuffle(designs)
    columns = {key: [design.get(key) for design in designs] for one in designs for key in one}
    audited = yoheki.audit(columns, profile, items=True)
    assert {"pass", "fail", "incomplete", "invalid"} == set(audited["verdict"])
    for row, design in enumerate(designs):
        found = {name: column[row] for name, column in audited.items()}
        try:
            result = yoheki.check({"format": 1, **design}, profile)
        except yoheki.InputError:
            assert found["verdict"] == "invalid", design
            continue
        assert found["verdict"] == result.verdict, design
        assert {item.id: found[item.id] for item in result.items} == {item.id: item.status for item in result.items}
        assert found["failed"].split() == [item.id for item in result.items if item.status == "fail"]
        assert set(found["missing"].split()) == {key for item in result.items for key in item.missing}, design
        decisive = [item for item in result.items if item.status == ("fail" if result.verdict == "fail" else "pass")]
        if ratios := [item.utilization for item in decisive if item.utilization is not None]:
            assert found["utilization"] == pytest.approx(max(ratios))
