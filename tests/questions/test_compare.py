from shipped import design

STRICTER = """
format: 1
id: strict
title: Strict
edition: "1"
extends: tokyo
rules:
  limits.sliding.normal: {value: 1.6, clause: "2"}
  limits.overturning.normal: {value: 1.6, clause: "3"}
"""


def test_every_covering_profile_is_compared_and_the_deciding_rule_named(ask):
    """Tokyo alone caps the heel's moment at the stem's."""
    code, found = ask("compare", design("l-wall"), "--format", "json")
    verdicts = {result["profile"]["id"]: result["verdict"] for result in found["results"]}
    others = ("national", "hirakata", "tokyo-cliff", "hyogo-road")
    assert code == 0 and verdicts == {"tokyo": "pass", **dict.fromkeys(others, "fail")}
    housing = [one for one in found["differences"] if one["profiles"][1] in others[:2] and "heel" in one["item"]]
    assert {tuple(one["rules"]) for one in housing} == {("normal.heel_design_moment",)}


def test_a_rule_that_differs_without_effect_is_not_blamed(ask, tmp_path):
    (tmp_path / "strict.yaml").write_text(STRICTER)
    _, text = ask("compare", design("l-wall"), "--profile", "tokyo", "--profile", str(tmp_path / "strict.yaml"))
    assert "limits.sliding.normal" in text and "strict: 1.6 [2]" in text and "limits.overturning" not in text


def test_a_rule_that_only_one_profile_has(ask):
    _, text = ask("compare", design("l-wall", wall__embedment=0.3), "--profile", "tokyo,hirakata")
    assert "hirakata has this rule" in text and "tokyo has none" in text


def test_a_profile_that_cannot_check_the_design_costs_no_other(ask):
    code, text = ask("compare", design("l-wall"), "--profile", "tokyo,shiga")
    assert code == 0 and "PASS" in text and "cannot be checked under shiga" in text
    assert ask("compare", design("l-wall", wall__hight=3))[0] == 2
