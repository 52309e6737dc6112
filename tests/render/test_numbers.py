from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yoheki.render.mathematics import numbers
from yoheki.render.result.text import render_text

MEANING = {"<": Decimal.__lt__, "<=": Decimal.__le__, ">": Decimal.__gt__, ">=": Decimal.__ge__}


@pytest.mark.parametrize(
    ("value", "limit", "must_differ", "printed"),
    [
        (1.5204, 1.5, False, ("1.520", "1.500")),
        (124.846, 135, False, ("124.8", "135.0")),
        (1.49996, 1.5, True, ("1.49996", "1.50000")),
        (215.04, 215, True, ("215.04", "215.00")),
        (214.96, 215, False, ("215.0", "215.0")),
        (-0.0001, 0, True, ("-0.00010", "0.00000")),
        (-0.0001, 1, False, ("0.000", "1.000")),
        (0.00031, 0.0004, False, ("0.00031", "0.00040")),
        (None, 8, False, ("-", "8.000")),
    ],
)
def test_a_value_beside_its_limit(value, limit, must_differ, printed):
    assert numbers.pair(value, limit, must_differ) == printed


@pytest.mark.parametrize(("utilization", "printed"), [(1, "1.00"), (1.0001, "1.01"), (0.07, "0.07"), (0, "0.00")])
def test_utilization_is_rounded_up(utilization, printed):
    assert numbers.ratio(utilization) == printed


@pytest.mark.parametrize("relation", MEANING)
def test_the_printed_figures_meet_the_limit_only_if_the_item_passes(toy, relation):
    toy.rules(f"most: {{input: {{}}}}\nc: {{label: Probe, require: n {relation} most, clause: X}}")

    @settings(max_examples=100)
    @given(st.sampled_from([0, 0.0004, 0.4835, 1.5, 99.995, 215, 12345.5]), st.integers(-9, 9), st.integers(0, 14))
    def compare(limit, digit, places):
        result = toy.check(n=limit + digit * 10.0**-places, most=limit)
        row = next(line for line in render_text(result, "en").splitlines() if "Probe" in line)
        status, _, value, printed_relation, printed_limit, *utilization, _ = row.split()
        assert MEANING[relation](Decimal(value), Decimal(printed_limit)) == (status == "pass")
        assert MEANING[printed_relation](Decimal(value), Decimal(printed_limit))
        if utilization and "=" in relation:
            assert (Decimal(utilization[0]) <= 1) == (status == "pass")

    compare()
