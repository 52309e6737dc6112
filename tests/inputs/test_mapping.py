"""`yoheki.check` with a mapping in place of a file."""

import json
from decimal import Decimal

import numpy as np
import pytest

import yoheki

RULES = (
    "wall.height: {unit: m, input: {}}\nc: {label: {ja: 高さ, en: Height}, require: wall.height <= 5 m, clause: '1'}"
)


@pytest.mark.parametrize("height", [3, 3.0, "3000 mm", np.float64(3), np.int32(3), Decimal("3.00")])
def test_a_mapping_gives_what_the_file_gives(toy, height):
    from_file = toy.rules(RULES).check_file(toy.design("name: A box\nwall: {height: 3}"))
    assert toy.check(wall={"height": height}).to_dict() == from_file.to_dict()
    assert from_file.item("c").value == 3


@pytest.mark.parametrize("height", [float("nan"), float("inf"), True, [3], np.array([1.0, 2.0]), b"3", 1j])
def test_what_is_not_one_number_is_refused(toy, height):
    assert toy.rules(RULES).refusal(wall={"height": height}).startswith("wall.height: ")


def test_a_key_given_both_nested_and_dotted_is_refused(toy):
    refusal = toy.rules(RULES).refusal(**{"wall": {"height": 3}, "wall.height": 9})
    assert refusal == "wall.height: This key is given twice. Remove one."


def test_a_mapping_that_holds_itself_is_refused(toy):
    wall = {}
    wall["wall"] = wall
    assert "limit of 20 levels" in toy.rules(RULES).refusal(wall=wall)


def test_the_language_of_labels_and_errors(toy, monkeypatch):
    assert toy.rules(RULES).item(lang="ja").label == "高さ"
    assert "このキーは使えません" in toy.refusal(lang="ja", nothing=1)
    assert toy.item(lang=None).label == "Height"
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert toy.item(lang=None).label == "高さ"
    with pytest.raises(ValueError, match="lang must be"):
        toy.check(lang="fr")


def test_a_result_is_plain_json(toy):
    result = yoheki.check({"format": 1, "structure": "box"}, str(toy.rules(RULES).path)).to_dict()
    assert json.loads(json.dumps(result, allow_nan=False)) == result
