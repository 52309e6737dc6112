"""Three-valued logic: what is not known is never taken for zero, false or true."""

import pytest

P_AND_Q = "p: {input: {form: flag}}\nq: {input: {form: flag}}\n"


@pytest.mark.parametrize(
    ("p", "q", "both", "either"),
    [
        (True, True, True, True),
        (True, False, False, True),
        (True, None, None, True),
        (False, False, False, False),
        (False, None, False, None),
        (None, None, None, None),
    ],
)
def test_and_and_or_in_either_order(toy, p, q, both, either):
    for operator, expected in (("and", both), ("or", either)):
        toy.showing(P_AND_Q + f"x: {{formula: p {operator} q}}")
        assert toy.x(p=p, q=q) is toy.x(p=q, q=p) is expected


@pytest.mark.parametrize(
    "formula",
    ["not wet", "n != 1", "soil not in ['clay']", "0 * n", "n - n", "n^0", "1^n", "min(n, 1)", "max(1, n)", "floor(n)"],
)
def test_an_unknown_spreads(toy, formula):
    assert toy.showing(f'x: {{formula: "{formula}"}}').x() is None


def test_a_doubtful_case_does_not_fall_through_to_the_next(toy):
    assert toy.showing("x: {cases: [{when: wet, then: 1}, {then: 2}]}").x() is None


def test_only_the_inputs_that_matter_are_missing(toy):
    toy.rules("x: {cases: [{when: wet, then: a}, {then: b}]}\nc: {require: x * n >= 0, clause: '1'}")
    assert toy.item(wet=True).missing == ("a", "n")
    assert toy.item(wet=False, n=1).missing == ("b",)
    assert toy.item(n=1).missing == ("wet",)


def test_a_method_that_does_not_hold_says_why(toy):
    toy.rules("x: {cases: [{when: wet, unknown: Not under water.}, {then: 1}]}\nc: {require: x > 0, clause: '1'}")
    item = toy.item(wet=True)
    assert (item.status, item.missing, item.reason) == ("unknown", (), "Not under water.")


def test_a_design_that_no_case_covers_says_so(toy):
    toy.rules("x: {label: Drag, cases: [{when: wet, then: 1}]}\nc: {require: x > 0, clause: '1'}")
    assert toy.item(wet=False).reason == 'No case of "Drag" covers this design.'


def test_a_case_needs_only_those_of_its_inputs_that_are_absent(toy):
    toy.rules("x: {label: Drag, cases: [{needs: [a, b]}]}\nc: {require: x > 0, clause: '1'}")
    result = toy.check(a=1)
    assert result.item("c").missing == ("b",)
    assert result.values["b"] == ("Height", None, "m")
    item = toy.item(a=1, b=1)
    assert (item.status, item.missing, item.reason) == ("unknown", (), 'No case of "Drag" covers this design.')


def test_a_safety_factor_divided_by_zero_does_not_pass(toy):
    item = toy.rules("c: {label: Sliding, require: a / b >= 1.5, clause: '1'}").item(a=1, b=0)
    assert (item.status, item.value) == ("unknown", None)
    assert item.reason.startswith('"Sliding" cannot be computed')


def test_a_range_fails_on_its_known_end_but_does_not_pass_on_it(toy):
    toy.rules("c: {require: b <= a <= 2 m, clause: '1'}")
    assert (toy.item(a=3).status, toy.item(a=3).limit, toy.item(a=1).status) == ("fail", 2, "unknown")
