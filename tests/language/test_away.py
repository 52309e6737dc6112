"""Loads that can be away: each check takes the worst of its states."""

import pytest

RULES = """
push: {unit: m, formula: b}
pull: {unit: m, cases: [{when: given(n), then: n * 1 m}, {then: 0}]}
no_push: {label: {ja: 押す力なし, en: no push}, away: [push], when: push > 0}
no_pull: {label: {ja: 引く力なし, en: no pull}, away: [pull], when: given(n)}
c: {require: a + push - pull <= 5 m, clause: '1'}
d: {require: a + push - pull >= 1 m, clause: '2'}
"""


def test_each_check_takes_its_own_worst_state(toy):
    result = toy.rules(RULES).check(a=3, b=1, n=1.5)
    assert [(result.item(name).value, result.item(name).reason) for name in "cd"] == [
        (4, "The worst state governs: no pull."),
        (1.5, "The worst state governs: no push."),
    ]
    assert result.values["push"].value == 1


def test_the_design_as_given_needs_no_remark(toy):
    item = toy.rules(RULES).item(a=3, b=1)
    assert (item.value, item.reason) == (4, None)


def test_rows_have_only_their_own_states(toy):
    statuses, values, _ = toy.rules(RULES).batch({"a": [3, 0.5, 5], "b": [1, 1, 0], "n": [2.5, float("nan"), 1]})
    assert values == {"c": [4, 1.5, 5], "d": [0.5, 0.5, 4]}
    assert statuses["d"] == ["fail", "fail", "pass"]


def test_a_state_that_cannot_be_worked_out_names_what_it_lacks(toy):
    rules = "x: {unit: kN, cases: [{when: push > 0, then: 1}, {then: load}]}\ne: {require: x <= 2 kN, clause: '3'}"
    item = toy.rules(RULES + rules).check(a=3, b=1).item("e")
    assert (item.status, item.missing) == ("unknown", ("load",))


@pytest.mark.parametrize("line", ["explain design.yaml d", "check design.yaml --report sheet.html"])
def test_the_working_is_that_of_the_state(toy, command, line):
    toy.rules(RULES).design("a: 3\nb: 1\nn: 1.5")
    out = command(f"{line} --profile toy.yaml --lang en").out
    shown = (toy.folder / "sheet.html").read_text("utf-8") if "report" in line else out
    assert "no push" in shown


def test_a_load_stays_away_in_a_branch_that_only_some_rows_take(toy):
    rules = "x: {unit: m, cases: [{when: a > 2 m, then: push}, {then: 9}]}\ne: {require: x >= 1 m, clause: '3'}"
    statuses, _, _ = toy.rules(RULES + rules).batch({"a": [3, 1], "b": [1, 2]})
    assert statuses["e"] == ["fail", "pass"]
