"""What a release has promised. Add to the files here, and never edit or remove what they hold.

Running this file prints today's names, from which names.txt is added to.
"""

import csv
import inspect
from pathlib import Path

import pytest
import typer

import yoheki
from yoheki.cli.commands import app
from yoheki.cli.main import run
from yoheki.inputs.profiles import known_profiles

HERE = Path(__file__).parent
STORED = HERE / "format_1"


def names():
    """By kind: the public names, arguments, flags, JSON keys, structures, item ids and input keys."""
    result = yoheki.check(STORED / "t-wall-with-key.yaml", "hirakata").to_dict()
    found = {
        "python": yoheki.__all__,
        "json": [*result, *result["items"][0], *result["profile"], *result["claims"][0]],
        **{f"python {name}": inspect.signature(getattr(yoheki, name)).parameters for name in ("check", "audit")},
        **dict(flags(typer.main.get_command(app), "yoheki")),
    }
    for profile in known_profiles():
        name, graphs = profile.summary.id, [profile.program(one).graph for one in profile.summary.covers]
        found[f"{name} structures"] = profile.summary.covers
        found[f"{name} items"] = [item for graph in graphs for item, check in graph.checks.items() if not check.refuses]
        found[f"{name} inputs"] = [key for graph in graphs for key in graph.fields]
    return {kind: set(words) for kind, words in found.items()}


def flags(command, path):
    yield path, [flag for parameter in command.params for flag in parameter.opts if flag.startswith("--")]
    for name, member in getattr(command, "commands", {}).items():
        yield from flags(member, f"{path} {name}")


def test_no_released_name_is_gone():
    current = names()
    for line in (HERE / "names.txt").read_text("utf-8").splitlines():
        kind, _, words = line.partition(": ")
        assert set(words.split()) - current[kind] == set(), kind


@pytest.mark.parametrize(
    ("name", "profile", "item", "status"),
    [
        ("t-wall-with-key", "hirakata", "normal.sliding", "pass"),
        ("catch-wall", "shiga", "impact.eccentricity", "fail"),
        ("fill-slope", "tokyo", "seismic.slip", "pass"),
    ],
)
def test_stored_designs_open(name, profile, item, status):
    assert yoheki.check(STORED / f"{name}.yaml", profile).item(item).status == status


def test_a_stored_profile_opens_in_each_edition():
    first, later = (
        yoheki.check(STORED / "t-wall-with-key.yaml", f"{STORED / 'city'}@{year}-04-01") for year in (2020, 2024)
    )
    assert [result.item("normal.sliding").limit for result in (first, later)] == [1.6, 1.7]
    assert later.item("crest_width").limit == 0.25


def test_a_stored_ledger_opens(tmp_path):
    assert run(["audit", str(STORED / "ledger.csv"), "--profile", "national", "--out", str(tmp_path / "a.csv")]) == 1
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as file:
        assert [(row["備考"], row["verdict"]) for row in csv.DictReader(file)] == [("007", "fail"), ("", "incomplete")]


if __name__ == "__main__":
    for kind, words in names().items():
        ordered = sorted(words)
        for start in range(0, len(ordered), 4):
            print(f"{kind}: {' '.join(ordered[start : start + 4])}")
