import pytest


def test_a_value_is_in_its_unit(toy):
    toy.showing("""
        cover: {value: 60, unit: mm, clause: '1'}
        x: {formula: a - cover}
    """)
    values = toy.check(a=1).values
    assert values["cover"][1:] == (60, "mm")
    assert values["x"][1:] == (pytest.approx(0.94), "m")


def test_a_formula_is_shown_in_its_declared_unit(toy):
    assert toy.showing("x: {formula: load / (a * b), unit: N/mm2}").x(load=3000, a=2, b=3) == 0.5


@pytest.mark.parametrize(("a", "expected"), [(0.5, 10), (1, 10), (1.5, 20), (3, 30)])
def test_the_first_case_that_holds_is_taken(toy, a, expected):
    toy.showing("x: {unit: kN, cases: [{when: a <= 1 m, then: 10}, {when: a <= 2 m, then: 20}, {then: 30}]}")
    assert toy.x(a=a) == expected


def test_a_quantity_may_be_a_category_or_a_truth(toy):
    assert toy.showing("""x: {cases: [{when: wet, then: "'mud'"}, {then: soil}]}""").x(wet=True) == "mud"
    assert toy.x(wet=False, soil="clay") == "clay"
    assert toy.showing("x: {formula: a > b}").x(a=2, b=1) is True


def test_a_default_is_used_and_listed_only_when_the_input_is_absent(toy):
    toy.showing("x: {label: Surcharge, unit: kN/m2, input: {}, default: 10, clause: Art. 3}")
    result = toy.check()
    assert result.values["x"].value == 10
    assert result.assumptions == (("x", "Surcharge (x) is not given and is taken as 10 kN/m².", "Art. 3"),)
    assert toy.check(x=0).values["x"].value == 0
    assert toy.check(x=0).assumptions == ()


def test_a_large_default_is_listed_in_full(toy):
    toy.showing("x: {unit: N/mm2, input: {}, default: 200000, clause: '1'}")
    assert "taken as 200000 N/mm²" in toy.check().assumptions[0].text


def test_defaults_of_choices_and_flags_are_listed_in_words(toy):
    toy.showing("x: {input: {choices: {a: Alpha, z: Omega}}, default: a, assumed: Usual.}")
    assert toy.check().assumptions[0].text == "x (x) is not given and is taken as Alpha. Usual."
    toy.showing("x: {input: {form: flag}, default: false, clause: '1'}")
    assert toy.check().assumptions[0].text == "x (x) is not given and is taken as no."


def test_what_absence_means_is_no_assumption(toy):
    result = toy.showing("x: {unit: m, input: {}, absent: 0}").check()
    assert (result.values["x"].value, result.assumptions) == (0, ())


def test_a_default_with_no_case_for_the_design_leaves_the_input_missing(toy):
    toy.rules("""
        weight: {unit: kN, input: {}, default: [{when: soil == 'sand', then: 17, clause: Table 2}]}
        c: {require: weight <= load, clause: '1'}
    """)
    assert toy.check(soil="sand", load=20).assumptions[0].clause == "Table 2"
    item = toy.item(soil="clay", load=20)
    assert (item.status, item.missing, item.reason) == ("unknown", ("weight",), "Missing input: weight.")


def test_only_the_assumptions_that_were_used_are_listed(toy):
    toy.showing("""
        one: {value: 1, assumed: First.}
        two: {value: 2, assumed: Second.}
        x: {cases: [{when: wet, then: one}, {then: two, assumed: Dry.}]}
    """)
    assert [found.text for found in toy.check(wet=True).assumptions] == ["First."]
    assert {found.text for found in toy.check(wet=False).assumptions} == {"Second.", "Dry."}


def test_inputs_that_play_no_part_are_listed(toy):
    toy.showing("x: {cases: [{when: given(load), then: a}, {then: b}]}")
    (notice,) = toy.check(a=1, b=2, load=5).assumptions
    assert notice.text == "These inputs play no part in this result: b."


@pytest.mark.parametrize("link", ["{{formula: {0} + 1}}", "{{cases: [{{when: not (wet or {0} + 1 < 0), then: 60}}]}}"])
def test_a_long_chain_is_computed_and_a_longer_one_refused(toy, link):
    def chain(length):
        names = ["n", *(f"q{number}" for number in range(1, length)), "x"]
        return "\n".join(f"{names[step + 1]}: {link.format(names[step])}" for step in range(length))

    assert toy.showing(chain(60)).x(n=0, wet=False) == 60
    assert "wait on one another" in toy.showing(chain(300)).refusal()


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("x: {formula: laod}", "toy.yaml:4: x: Nothing is called laod. Did you mean load?"),
        ("x: {formula: y}\ny: {formula: x}", "x → y → x"),
        ("x: {value: a, clause: '1'}", "A `value` is a constant"),
        ("x: {value: 1}", "This has no source"),
        ("x: {input: {}, default: 1}", "This has no source"),
        ("x: {value: 1, formula: a, clause: '1'}", "both `value` and `formula`"),
        ("x: {formula: a, when: wet}", "`when` means nothing beside `formula`"),
        ("x: {cases: [{then: 1}, {when: wet, then: 2}]}", "Only the last case"),
        ("x: {cases: [{when: wet}]}", "either a `then`"),
        ("x: {cases: [{when: a, then: 1}]}", "needs a condition but is a number"),
        ("x: {cases: [{when: wet, then: 1}, {then: soil}]}", "needs a number but is a category"),
        ("x: {formula: soil == 'snad'}", '"snad" is not among the choices'),
        ("x: {input: {min: low}}", '"low" is not a number'),
        ("x: {formula: given(y)}\ny: {formula: a}", "y is not an input"),
    ],
)
def test_a_faulty_quantity_is_refused(toy, rules, message):
    assert message in toy.showing(rules).refusal()


def test_a_group_plays_a_part_by_being_there(toy):
    toy.showing("""
        fence.height: {unit: m, input: {}}
        fence.width: {unit: m, input: {}}
        x: {cases: [{when: given(fence), then: a}, {then: b}]}
    """)
    assert toy.check(a=1, fence={"height": 2}).assumptions == ()
