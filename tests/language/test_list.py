import math

import pytest

LAYERS = """
layers: {input: {form: list, max: 3}}
layers.thickness: {label: Thickness, unit: m, input: {min: 0, max: 10}}
layers.weight: {unit: kN/m3, input: {}, absent: 20}
layers.kind: {input: {choices: [sand, clay]}}
"""
PRESSURE = LAYERS + "x: {sum: layers.thickness * layers.weight, over: layers}\n"


def test_a_sum_over_the_entries(toy):
    assert toy.showing(PRESSURE).x(layers=[{"thickness": 2, "weight": 18}, {"thickness": "500 mm"}]) == 36 + 10


def test_entries_may_be_numbered_keys(toy):
    assert toy.showing(PRESSURE).x(**{"layers.1.thickness": 1, "Layers.2.Thickness": 2}) == 60


def test_conditions_and_given_answer_for_each_entry(toy):
    toy.showing(LAYERS + 'x: {sum: layers, over: layers, where: given(layers.kind) and layers.kind == "clay"}')
    assert toy.x(layers=[{"kind": "clay"}, {"thickness": 1}, {"kind": "clay"}]) == 1 + 3


@pytest.mark.parametrize(
    "inputs", [{}, {"layers": []}, {"layers": [{"thickness": 1}, {"weight": 18}]}, {"layers.2.thickness": 1}]
)
def test_an_absent_list_member_or_entry_is_missing(toy, inputs):
    result = toy.rules(PRESSURE + "c: {require: x <= 100 kN/m2, clause: '1'}").check(**inputs)
    assert (result.item("c").status, result.item("c").missing) == ("unknown", ("layers.thickness",))
    assert result.values["layers.thickness"].label == "Thickness"


def test_given_of_the_list_is_one_answer(toy):
    toy.showing(LAYERS + "x: {formula: given(layers)}")
    assert (toy.x(), toy.x(layers=[{"kind": "sand"}, {"thickness": 1}])) == (False, True)


def test_rows_of_a_batch_have_lists_of_their_own_length(toy):
    toy.rules(PRESSURE + "c: {when: a > 0, require: x <= 100 kN/m2, clause: '1'}")
    columns = {"a": [1, 0, 1], "layers.1.thickness": [1, 9, 2], "layers.2.thickness": [math.nan, 9, 4]}
    statuses, values, _ = toy.batch(columns)
    assert (statuses["c"], values["c"][::2]) == (["pass", "not_applicable", "fail"], [20, 120])


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"layers": 2}, "layers is a list"),
        ({"layers": {"thickness": 2}}, "layers is a list"),
        ({"layers": [{"thickness": 1}] * 4}, "at most 3 entries"),
        ({"layers": [{"thicknes": 1}]}, "layers.thickness"),
        ({"layers": [{"thickness": 1}, {"thickness": 11}]}, "layers.2.thickness: "),
    ],
)
def test_a_faulty_list_is_refused(toy, inputs, message):
    assert message in toy.showing(PRESSURE).refusal(**inputs)


def test_a_list_holds_no_list(toy):
    assert "within a list" in toy.showing(PRESSURE + "layers.parts: {input: {form: list}}").refusal()
