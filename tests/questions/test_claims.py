import pytest
from shipped import design

import yoheki


def claims(claimed):
    result = yoheki.check(design("l-wall", claimed=claimed), "tokyo", lang="en")
    assert result.verdict == "pass"
    return {claim.name: claim for claim in result.claims}


@pytest.mark.parametrize(
    ("name", "printed", "status"),
    [
        ("normal.sliding", "1.52", "agrees"),
        ("normal.sliding", "1.5", "agrees"),
        ("normal.sliding", "1.500", "differs"),
        ("normal.sliding", "1.6", "differs"),
        ("normal.overturning", "4.72", "close"),  # 4.729, rounded down
        ("normal.thrust.total", "５７．１９ kN", "agrees"),
        ("normal.stem.effective_depth", "22 cm", "agrees"),
        ("normal.thrust.totl", "57.19", "unmatched"),
        ("normal.toe.steel", "100", "unmatched"),
    ],
)
def test_a_figure_is_compared_to_the_digits_printed(name, printed, status):
    assert claims({name: printed})[name].status == status


def test_the_earliest_difference_in_each_chain_is_marked():
    found = claims(
        {"normal.sliding": "1.74", "normal.thrust.total": "50.0", "dead.weight": "217.37", "bars.stem.area": "12.0"}
    )
    assert [name for name, claim in found.items() if claim.earliest] == ["bars.stem.area", "normal.thrust.total"]


def test_the_text_lists_those_that_differ(ask):
    code, text = ask(
        "check", design("l-wall", claimed={"normal": {"sliding": "1.74", "overturning": "4.73"}}), "--profile", "tokyo"
    )
    assert code == 0 and "1 agree" in text and "to differ: normal.sliding" in text


@pytest.mark.parametrize("printed", ["about 2", "57 m", "1e999"])
def test_what_is_no_such_figure_is_refused(printed):
    with pytest.raises(yoheki.InputError, match=r"claimed\.normal\.thrust\.total"):
        claims({"normal.thrust.total": printed})


def test_a_claim_may_go_by_its_label():
    found = claims({"滑動の安全率": "1.52", "常時 鉛直力の総和": "217.4", "せん断応力度": "0.05"})
    assert [found[name].status for name in ("normal.sliding", "normal.vertical")] == ["agrees", "agrees"]
    assert found["せん断応力度"].status == "unmatched" and "Heel: shear" in found["せん断応力度"].label
