"""The first law of a pass, and what the other three add to the language."""

import pytest

RULES = """
depth: {label: {ja: 水深, en: Depth of water}, unit: m, input: {min: 0}, absent: 0, hazard: water, worse: higher}
soft: {input: {form: flag}, hazard: weakness, worse: true}
shown: {label: {ja: 検討済み, en: It is shown}, input: {form: flag}, absent: false, hazard: none, worse: false}
c: {require: a <= 5 m, clause: '1'}
"""


def test_a_hazard_that_nothing_reads_keeps_a_design_from_passing(toy):
    result = toy.rules(RULES).check(a=1, depth=2)
    assert (result.verdict, result.item("unread").status) == ("incomplete", "unknown")
    assert "Depth of water" in result.item("unread").reason


@pytest.mark.parametrize("inputs", [{}, {"depth": 0}, {"soft": False}, {"shown": True}, {"b": 3}])
def test_what_tells_of_no_danger_is_only_listed(toy, inputs):
    assert toy.rules(RULES).check(a=1, **inputs).verdict == "pass"


@pytest.mark.parametrize(
    ("check", "verdict"),
    [
        ("{require: a >= depth / 4, clause: '2'}", "pass"),
        ("{require: a >= 0 m, when: given(depth), clause: '2'}", "incomplete"),
        ("{require: a >= 0 m, when: stated(depth), clause: '2'}", "incomplete"),
        ("{require: a >= depth / 4, level: advice, clause: '2'}", "incomplete"),
        ("{require: a >= depth / 4, when: a > 3 m, clause: '2'}", "incomplete"),
        ("{require: a >= 0 m, shows: [depth], clause: '2'}", "incomplete"),
        ("{review: Look at it., when: depth > 0, clause: '2'}", "incomplete"),
    ],
)
def test_only_a_mandatory_calculation_takes_a_hazard(toy, check, verdict):
    assert toy.rules(f"{RULES}d: {check}").check(a=1, depth=2).verdict == verdict


def test_each_row_answers_for_the_branch_that_it_took(toy):
    rules = "x: {unit: m, cases: [{when: a > 2 m, then: depth}, {then: 0}]}\nd: {require: x <= 9 m, clause: '2'}"
    _, _, verdicts = toy.rules(RULES + rules).batch({"a": [1, 3, 1], "depth": [2, 2, 0]})
    assert verdicts == ["incomplete", "pass", "pass"]


def test_a_rule_may_dismiss_a_fact_with_its_reason(toy):
    toy.rules(RULES + "shallow: {dismiss: [depth], when: depth < 1 m, reason: So little does no harm.}")
    result = toy.check(a=1, depth=0.5)
    assert result.verdict == "pass"
    assert "So little does no harm." in str(result.to_dict())
    assert toy.check(a=1, depth=1).verdict == "incomplete"


def test_a_dismissal_needs_a_reason(toy):
    assert "clause" in toy.rules(RULES + "any: {dismiss: [depth]}").refusal(a=1)


def test_turning_off_the_item_for_a_hazard_does_not_let_it_pass(toy):
    toy.rules(RULES + "flood: {unread: [depth], reason: No method., clause: '2'}")
    result = toy.check(a=1, depth=2)
    assert [item.id for item in result.items if item.status == "unknown"] == ["flood"]
    assert toy.extend("flood: {when: false}").check(a=1, depth=2).item("unread").status == "unknown"


def test_a_declaration_turns_an_unknown_into_a_review_and_is_listed(toy):
    toy.rules(RULES + "sinks: {unread: [soft], reason: No method., unless_shown: shown, clause: '2'}")
    assert toy.check(a=1, soft=True).verdict == "incomplete"
    result = toy.check(a=1, soft=True, shown=True)
    assert (result.verdict, result.item("sinks").status) == ("pass", "review")
    assert "It is shown" in str(result.assumptions)


def test_a_check_of_agreement_neither_fails_nor_makes_a_pass_by_itself(toy):
    toy.rules("c: {require: a <= b, miss: unknown, clause: '1'}")
    assert toy.item(a=2, b=1).status == "unknown"
    assert (toy.item(a=1, b=2).status, toy.check(a=1, b=2).verdict) == ("pass", "incomplete")


@pytest.mark.parametrize(
    ("inputs", "least"), [({"a": 2}, 2), ({"a": 2, "b": 1}, 1), ({"a": 2, "b": 3}, 2), ({"b": 3}, None)]
)
def test_the_least_of_the_sources_that_hold(toy, inputs, least):
    assert toy.showing("x: {least: [{then: a}, {when: given(b), then: b}]}").x(**inputs) == least


def test_worse_has_to_suit_the_input(toy):
    assert "worse" in toy.rules("k: {input: {form: flag}, worse: higher}\nc: {require: k, clause: '1'}").refusal()
