import pytest

PASSING = "ok: {require: true, clause: '0'}\n"


@pytest.mark.parametrize(
    ("relation", "a", "status", "utilization"),
    [
        ("<=", 1, "pass", 0.5),
        ("<=", 2, "pass", 1),
        ("<=", 2.000001, "fail", 1.0000005),
        ("<=", -1, "pass", 0),
        ("<", 2, "fail", 1),
        (">=", 4, "pass", 0.5),
        (">=", 1, "fail", 2),
        (">=", 0, "fail", None),
        (">=", -1, "fail", None),
        (">", 2, "fail", 1),
        ("==", 2, "pass", None),
        ("!=", 2, "fail", None),
    ],
)
def test_a_comparison_with_its_utilization(toy, relation, a, status, utilization):
    item = toy.rules(f"c: {{require: a {relation} b, clause: Art. 1}}").item(a=a, b=2)
    assert (item.status, item.value, item.relation, item.limit, item.unit) == (status, a, relation, 2, "m")
    assert item.utilization == (utilization and pytest.approx(utilization, rel=1e-12))


def test_a_value_at_its_limit_meets_it_despite_binary_rounding(toy):
    item = toy.rules("c: {require: a - b <= 5 m, clause: '1'}").item(a=8.05, b=3.05)
    assert (item.status, item.utilization) == ("pass", 1)
    assert toy.rules("c: {require: a - b > 5 m, clause: '1'}").item(a=8.05, b=3.05).status == "fail"


@pytest.mark.parametrize(
    ("a", "expected"),
    [(-1, ("fail", ">=", 2)), (2.5, ("pass", ">=", 2)), (9, ("pass", "<=", 10)), (11, ("fail", "<=", 10))],
)
def test_a_range_reports_the_end_that_governs(toy, a, expected):
    item = toy.rules("c: {require: 2 m <= a <= 10 m, clause: '1'}").item(a=a)
    assert (item.status, item.relation, item.limit) == expected


def test_a_condition_has_no_figures(toy):
    item = toy.rules("c: {require: soil != 'clay', reason: No clay., clause: '1'}").item(soil="clay")
    assert (item.status, item.value, item.relation, item.reason) == ("fail", None, None, "No clay.")
    assert toy.item(soil="sand").reason is None


def test_a_check_may_choose_its_unit(toy):
    item = toy.rules("c: {require: a >= 6 cm, unit: mm, clause: '1'}").item(a=0.07)
    assert (item.value, item.limit, item.unit) == (70, 60, "mm")


def test_a_check_cites_its_limits_clause_too(toy):
    toy.rules("most: {value: 2, unit: m, clause: Art. 9}\nc: {require: a <= most, clause: Art. 1}")
    assert toy.item(a=1).clause == "Art. 1, Art. 9"


@pytest.mark.parametrize(
    ("rules", "status", "verdict"),
    [
        (PASSING + "c: {require: false, clause: '1'}", "fail", "fail"),
        (PASSING + "c: {require: false, level: advice, clause: '1'}", "warn", "pass"),
        (PASSING + "c: {require: a > 0, clause: '1'}", "unknown", "incomplete"),
        (PASSING + "c: {require: a > 0, level: advice, clause: '1'}", "unknown", "pass"),
        (PASSING + "c: {unknown: Not written yet., clause: '1'}", "unknown", "incomplete"),
        (PASSING + "c: {review: Look., clause: '1'}", "review", "pass"),
        (PASSING + "c: {review: Look., when: wet, clause: '1'}", "review", "pass"),
        (PASSING + "c: {require: false, when: false, clause: '1'}", "not_applicable", "pass"),
        (PASSING + "c: {require: true, when: wet, clause: '1'}", "unknown", "incomplete"),
        ("c: {require: a > 0, clause: '1'}\nd: {require: false, clause: '2'}", "unknown", "fail"),
        ("c: {require: true, when: false, clause: '1'}", "not_applicable", "incomplete"),
        ("c: {require: true, level: advice, clause: '1'}", "pass", "incomplete"),
        ("c: {review: Look., clause: '1'}", "review", "incomplete"),
    ],
)
def test_status_and_verdict(toy, rules, status, verdict):
    result = toy.rules(rules).check()
    assert (result.item("c").status, result.verdict) == (status, verdict)


@pytest.mark.parametrize(
    ("forced", "wet", "a", "status"),
    [
        ("fail", True, 1, "fail"),
        ("fail", True, None, "fail"),
        ("fail", False, 1, "pass"),
        ("fail", None, 1, "unknown"),
        ("fail", None, 3, "fail"),
        ("pass", True, 3, "pass"),
        ("pass", None, 3, "unknown"),
        ("unknown", True, 1, "unknown"),
        ("review", True, 1, "review"),
    ],
)
def test_an_exception_settles_a_check(toy, forced, wet, a, status):
    toy.rules(f"c: {{require: a <= 2 m, except: [{{when: wet, status: {forced}, reason: Wet.}}], clause: '1'}}")
    item = toy.item(wet=wet, a=a)
    assert (item.status, item.reason == "Wet.") == (status, bool(wet))


def test_the_first_exception_wins_and_doubt_about_it_blocks_the_second(toy):
    toy.rules("""
        c:
          require: false
          clause: '1'
          except: [{when: wet, status: fail, reason: First.}, {when: a > 0, status: pass, reason: Second.}]
    """)
    assert (toy.item(wet=True, a=1).reason, toy.item(wet=False, a=1).reason) == ("First.", "Second.")
    item = toy.item(a=1)
    assert (item.status, item.reason) == ("unknown", "Missing input: wet.")


def test_a_check_that_refuses_is_an_input_error_and_no_item(toy):
    toy.rules(PASSING + "fits: {require: a <= b, refuses: a, reason: It must fit.}")
    assert toy.refusal(a=3, b=2) == "a: It must fit. (3 <= 2 m does not hold; correct the values.)"
    assert "(2.0000001 <= 2 m" in toy.refusal(a=2.0000001, b=2)
    assert [item.id for item in toy.check(a=1, b=2).items] == ["ok"]


def test_a_check_applies_only_to_its_structures(toy):
    toy.write("packaged/formulas/ball.yaml", "structure: {id: ball, title: Ball}")
    toy.rules(
        "c: {require: true, structures: [solid], clause: '1'}\nd: {require: true, structures: [ball], clause: '1'}"
    )
    assert [item.id for item in toy.check().items] == ["c"]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("c: {require: a > 0}", "This has no source"),
        ("c: {require: a, clause: '1'}", "needs a condition but is a number"),
        ("c: {require: a > 0, unit: kN, clause: '1'}", "The units differ"),
        ("c: {require: soil > 'sand', clause: '1'}", "needs a number but is a category"),
        ("c: {review: Look., level: advice, clause: '1'}", "`level` means nothing beside `review`"),
        ("c: {require: true, structures: [solod], clause: '1'}", "Did you mean solid?"),
    ],
)
def test_a_faulty_check_is_refused(toy, rules, message):
    assert message in toy.rules(rules).refusal()
