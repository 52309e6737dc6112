"""The examples' results as they were released, so that no figure changes unseen.

format_1/results.csv is the product's own output: a record of the release, and no evidence that a figure is right.
It is never edited. A deliberate change goes into corrections.csv, with its reason.
"""

import csv
from pathlib import Path

import pytest
from shipped import EXAMPLES

import yoheki

HERE = Path(__file__).parent


def rows(path):
    with path.open(encoding="utf-8", newline="") as file:
        return {(row["example"], row["profile"], row["item"]): row for row in csv.DictReader(file)}


RELEASED, CORRECTED = rows(HERE / "format_1" / "results.csv"), rows(HERE / "corrections.csv")


def figures(row):
    return row["status"], *(
        pytest.approx(float(row[key]), 1e-5, 1e-9) if row[key] else None for key in ("value", "limit")
    )


@pytest.mark.parametrize(("example", "profile"), list(dict.fromkeys(key[:2] for key in RELEASED)))
def test_an_example_gives_its_released_result(example, profile):
    result = yoheki.check(EXAMPLES / f"{example}.yaml", profile)
    found = {item.id: (item.status, item.value, item.limit) for item in result.items}
    found["verdict"] = (result.verdict, None, None)
    expected = {key[2]: figures(row) for key, row in (RELEASED | CORRECTED).items() if key[:2] == (example, profile)}
    assert {item: found.get(item) for item in expected} == expected


def test_each_correction_changes_a_released_result_and_says_why():
    assert [
        key for key, row in CORRECTED.items() if not row["why"] or row | {"why": ""} == RELEASED[key] | {"why": ""}
    ] == []
