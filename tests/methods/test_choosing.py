"""How a profile chooses a method, with a toy library."""

import pytest

import yoheki
from support import refusal_of

LIBRARY = {
    "margin": """
        method: {id: margin, title: {ja: 余裕, en: Margin}, choices: {none: none, wide: wide}}
        takes: {size: limits.margin}
        structures: [box]
        rules:
          limits.margin: {unit: m, public: true, value: 1, assumed: It is usual.}
          spare: {cases: [{when: uses.margin.wide, then: limits.margin}, {then: 0}]}
    """,
    "lid": "method: {id: lid, title: Lid, choices: {none: none, flat: flat}}\nstructures: [box]",
    "lid/flat": """
        chosen: {lid: [flat]}
        structures: [box]
        rules:
          limits.lid: {unit: m, public: true, value: 9, clause: chosen}
          lid: {label: Lid, require: b <= limits.lid}
    """,
}


@pytest.fixture
def toy(toy):
    for name, text in LIBRARY.items():
        toy.write(f"packaged/formulas/methods/{name}.yaml", text)
    toy.write("packaged/formulas/spare.yaml", "rules: {spare: {unit: m, public: true, formula: 0}}")
    return toy.rules("c: {label: C, require: a + spare <= 5 m, clause: '1'}")


def choosing(toy, methods, rules="", name="child"):
    toy.extend(rules, name=name)
    toy.path.write_text(toy.path.read_text("utf-8") + f"methods: {{{methods}}}\n", "utf-8")
    return toy


def test_a_choice_and_its_settings_pass_to_a_child(toy):
    choosing(toy, "margin: {use: wide, size: 2, clause: '7'}")
    assert toy.item(a=1).value == 3
    assert choosing(toy, "margin: {use: [none, wide], clause: '8'}", name="third").item(a=1).value == 1
    result = toy.check(a=1, method={"margin": "wide"})
    assert (result.item("c").value, result.methods) == (3, (("margin", "Margin", "wide", "wide", "8"),))


def test_a_setting_alone_keeps_the_choice(toy):
    choosing(toy, "margin: {use: wide, clause: '7'}")
    assert choosing(toy, "margin: {size: 50 cm, clause: '9'}", name="third").item(a=1).value == 1.5


def test_a_methods_checks_cite_the_choice_and_its_limits_can_be_replaced(toy):
    assert choosing(toy, "lid: {use: flat, clause: '7'}").check(a=1, b=1).item("lid").clause == "7"
    assert toy.extend("limits.lid: {value: 4, clause: '8'}", name="third").check(a=1, b=1).item("lid").limit == 4


def test_choosing_again_keeps_a_parents_limits_and_choosing_otherwise_drops_them(toy):
    choosing(toy, "lid: {use: flat, clause: '7'}", "limits.lid: {value: 4, clause: '8'}\nlid: {level: advice}")
    assert choosing(toy, "lid: {use: flat, clause: '9'}", name="third").check(a=1, b=1).item("lid").limit == 4
    result = choosing(toy, "lid: {use: none, clause: '9'}", name="fourth").check(a=1)
    assert ([item.id for item in result.items], result.assumptions) == (["c"], ())


def test_a_name_of_a_method_that_is_not_chosen_is_free(toy):
    assert (
        toy.extend("limits.lid: {value: 3, unit: kN, clause: '8'}\nlid: {require: load <= limits.lid}")
        .check(a=1, load=2)
        .verdict
        == "pass"
    )


@pytest.mark.parametrize(
    ("methods", "message"),
    [
        ("margn: {use: wide, clause: '1'}", "Did you mean margin?"),
        ("margin: {use: wid, clause: '1'}", "They are none, wide."),
        ("margin: {clause: '1'}", "Say which to `use`"),
        ("margin: {use: wide}", "clause"),
        ("margin: {use: wide, siz: 2, clause: '1'}", "It takes: size."),
        ("margin: {use: wide, size: 2 kN, clause: '1'}", "child.yaml:6"),
        ("lid: {use: [flat, none], clause: '1'}", "cannot be left to the designer"),
    ],
)
def test_a_slip_is_refused_at_its_line(toy, methods, message):
    assert message in choosing(toy, methods).refusal(a=1)


def test_a_profile_cannot_declare_a_method(toy):
    toy.path.write_text(toy.path.read_text("utf-8") + "method: {margin: wide}\n", "utf-8")
    assert "write `methods`" in refusal_of(lambda: yoheki.check({"format": 1, "structure": "box"}, toy.path, lang="en"))


def test_the_listing_has_each_choice_and_who_chose_it(toy, command):
    choosing(toy, "margin: {use: wide, size: 2, clause: '7'}")
    lines = [
        " ".join(line.split())
        for line in command("rules methods margin --profile child.yaml --lang en").out.splitlines()
    ]
    assert lines[:3] == ["margin Margin", "none none", "wide wide child"]
    assert "child: wide, size: 2 (7)" in lines


def test_lint_names_a_choice_that_a_rule_makes_idle(toy, command):
    choosing(toy, "margin: {use: wide, clause: '7'}", "spare: {formula: 0.1 * a, replaces: true}")
    assert "margin: No check rests on this choice" in command("rules lint --profile child.yaml --lang en").out


def test_a_setting_keeps_within_its_range(toy):
    toy.write(
        "packaged/formulas/methods/margin.yaml", LIBRARY["margin"].replace("value: 1,", "value: 1, range: [0, 2],")
    )
    choosing(toy, "margin: {use: wide, size: 6, clause: '2'}")
    with pytest.raises(yoheki.InputError, match="6 is outside this figure's range, 0 to 2"):
        yoheki.check({"format": 1, "structure": "box"}, toy.path, lang="en")


def test_a_method_that_is_not_admitted_is_said_to_be_so(toy):
    choosing(toy, "margin: {use: wide, clause: '2'}")
    result = yoheki.check({"format": 1, "structure": "box", "a": 1, "method.margin": "none"}, toy.path, lang="en")
    assert any("does not admit" in assumption.text for assumption in result.assumptions)
