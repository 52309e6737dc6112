from importlib.resources import files

import pytest
import yaml
from jsonschema import Draft202012Validator

import yoheki
from support import refusal_of
from yoheki.folders import data_folder
from yoheki.language.schema import LIBRARY_ONLY, read_rules


def test_the_schema_is_valid_and_accepts_a_profile_as_an_editor_reads_it(toy):
    schema = yaml.safe_load((files("yoheki.language") / "schema.yaml").read_bytes())
    Draft202012Validator.check_schema(schema)
    toy.rules("x: {value: 1.5, clause: 3}\nc: {require: true, clause: 4}")
    assert list(Draft202012Validator(schema).iter_errors(yaml.safe_load(toy.path.read_bytes()))) == []


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("x:\n  label: X\n  formla: a", "toy.yaml:6: x: The key formla is not known here. Did you mean formula?"),
        ("x: 1.5", "toy.yaml:4: x: Write `key: value` pairs here."),
        ("x: {cases: a}", "x.cases: Write a list here"),
        ("x: {formula: [a]}", "x.formula: Write one value here"),
        ("x: {formula: }", "x.formula: Write one value here"),
        ("x: {cases: []}", "x.cases: This is empty"),
        ("x:\n  cases:\n    - then: 1\n    - thne: 2", "toy.yaml:7: x.cases.1: The key thne"),
        ("x: {require: wet, level: must}", '"must" is not among the choices. Choose one of: mandatory, advice.'),
        ("x: {formula: a}\n2x: {formula: a}", 'toy.yaml:5: "2x" cannot be used here'),
        ("x: {table: {keys: {k: {}}, rows: [[1]]}}", "x.table.columns: This key is required"),
        ("x: {axis: {from: 0, to: 1}}", "x.axis.step: This key is required"),
        ("x: {formula: a}\nx: {formula: b}", "toy.yaml:5: rules.x: This key is given twice (first on line 4)"),
    ],
)
def test_a_fault_is_told_with_its_file_line_and_key(toy, rules, message):
    assert message in toy.rules(rules).refusal()


def test_every_fault_of_shape_is_told_in_one_run(toy):
    assert len(toy.rules("x: {formla: a}\ny: 2\nz: {cases: []}").refusal().splitlines()) == 3


def test_every_fault_of_meaning_is_told_once(toy):
    toy.rules("""
        x: {formula: a + load}
        c: {require: x > 0, clause: '1'}
        d: {require: x < 0, clause: '1'}
        e: {require: nothing > 0, clause: '1'}
    """)
    assert [line.split(": ")[1] for line in toy.refusal().splitlines()] == ["x", "e"]


def test_a_profile_needs_its_header(toy):
    toy.write("toy.yaml", "format: 1\nid: toy")
    assert {line.split(": ")[1] for line in toy.refusal().splitlines()} == {"title", "edition"}


def test_header_keys_belong_in_the_header(toy):
    folder = toy.write("city/profile.yaml", toy.rules("x: {formula: a}").path.read_bytes()).parent
    toy.write("city/more.yaml", "extends: other")
    assert "more.yaml:1: extends: This key belongs in profile.yaml" in refusal_of(lambda: yoheki.check({}, folder))


def test_a_label_in_one_language_serves_both(toy):
    assert toy.rules("c: {label: {ja: 天端幅}, require: true, clause: '1'}").item().label == "天端幅"


def test_a_folded_label_is_one_line(toy):
    assert (
        toy.rules("c:\n  label: >\n    Crest\n    width\n  require: true\n  clause: '1'").item().label == "Crest width"
    )


def test_the_formulas_meet_the_schema():
    """A run takes them on trust."""
    files = list(data_folder("formulas").rglob("*.yaml"))
    assert len(files) > 50
    faults = (fault for path in files for fault in read_rules(path, path.read_bytes(), False)[1])
    assert [fault for fault in faults if fault.key not in LIBRARY_ONLY] == []
