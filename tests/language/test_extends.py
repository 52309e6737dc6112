import pytest

import yoheki
from support import refusal_of

BASE = """
    most: {label: Limit, value: 200, unit: cm, clause: Base 1}
    c: {label: Width, require: a <= most}
"""
BLOCK = "span: {takes: {most: {value: 2, unit: m, clause: Base 1}}, rules: {c: {require: a <= most, clause: '1'}}}"
DESIGN = {"format": 1, "structure": "box", "a": 1.8}


def test_a_new_value_keeps_the_unit_and_brings_its_own_clause(toy):
    assert toy.rules(BASE).item(a=1.8).status == "pass"
    result = toy.extend("most: {value: 150, clause: City 5}").check(a=1.8)
    item = result.item("c")
    assert (item.status, item.limit, item.clause, item.label) == ("fail", 1.5, "City 5", "Width")
    assert (result.profile.id, result.profile.edition) == ("child", "2")


def test_the_last_of_a_chain_has_the_last_word(toy):
    toy.rules(BASE).extend("most: {value: 150, clause: '5'}").extend("most: {value: 120, clause: '6'}", name="ward")
    assert toy.item(a=1).limit == 1.2


def test_a_check_can_be_added_or_amended(toy):
    toy.rules(BASE).extend("c: {level: advice}\nd: {require: a >= 1 m, clause: City 6}")
    assert [(item.id, item.status) for item in toy.check(a=3).items] == [("c", "warn"), ("d", "pass")]


def test_a_default_can_be_added_to_an_input(toy):
    assert toy.rules(BASE).extend("a: {default: 1.25, clause: City 2}").item().value == 1.25


@pytest.mark.parametrize(
    ("rules", "blocks", "limits"),
    [
        ("", "span: {rules: {most: {value: 3, clause: '5'}}}", [3, 3]),
        ("one.most: {value: 3, clause: '5'}", "", [3, 2]),
        ("two: {with: {most: 3}}", "", [2, 3]),
    ],
)
def test_a_block_can_be_amended_everywhere_or_in_one_place(toy, rules, blocks, limits):
    toy.rules("one: {block: span}\ntwo: {block: span}", BLOCK)
    assert [item.limit for item in toy.extend(rules, blocks).check(a=1).items] == limits


@pytest.mark.parametrize(
    ("rules", "limit"),
    [
        ("one: {with: {most: 1}}", 1),
        ("one: {with: {most: least}}\nleast: {value: 1, unit: m, clause: '6'}", 1),
        ("one: {label: No new binding}", 3),
    ],
)
def test_a_later_binding_beats_an_earlier_replacement(toy, rules, limit):
    toy.rules("one: {block: span, with: {most: 4}}\none.most: {value: 3, clause: '5'}", BLOCK)
    assert toy.extend(rules).check(a=2).item("one.c").limit == limit


def test_a_misspelt_replacement_is_pointed_out(toy):
    (notice,) = toy.rules(BASE).extend("mots: {value: 150, clause: '5'}").check(a=1).assumptions
    assert notice.text.startswith("No check uses mots at ")


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("most: {value: 150}", "child.yaml:7: most: This has no source"),
        ("mosst: {clause: '5'}", "amends no earlier entry. Did you mean most?"),
        ("most: {value: 150 kN, clause: '5'}", "The `unit` is cm, but the expression gives kN"),
        ("most: {clause: '5', table: {keys: {k: {}}, columns: {v: {}}, rows: [[1, 1]]}}", "cannot replace the `value`"),
        ("spare: {formula: a + load}", "The units differ"),
    ],
)
def test_a_faulty_replacement_is_refused(toy, rules, message):
    assert message in toy.rules(BASE).extend(rules).refusal()


def test_profiles_that_extend_each_other_are_refused(toy):
    toy.rules(BASE).extend("c: {level: advice}")
    toy.write("toy.yaml", "format: 1\nid: toy\ntitle: Toy\nedition: '1'\nextends: child.yaml")
    assert "toy.yaml:5: Extending child.yaml leads back" in toy.refusal()


def test_a_folder_is_all_its_files_in_their_stated_order(toy):
    folder = toy.write("city/profile.yaml", toy.rules(BASE).path.read_bytes()).parent
    toy.write("city/topic/early.yaml", "order: 10\nrules: {first: {require: true, clause: '1'}}")
    toy.write("city/tests/example.yaml", "not: rules")
    assert [item.id for item in yoheki.check(DESIGN, folder).items] == ["first", "c"]
    toy.write("city/again.yaml", "rules: {most: {value: 1, clause: '1'}}")
    assert "The same profile also defines this" in refusal_of(lambda: yoheki.check(DESIGN, folder))


def test_a_built_in_profile_is_named_by_its_id(toy):
    toy.write("packaged/rules/toytown/profile.yaml", toy.rules(BASE).path.read_bytes())
    assert yoheki.check(DESIGN, "ToyTown").verdict == "pass"
    assert "Did you mean toytown?" in refusal_of(lambda: yoheki.check(DESIGN, "toyton"))


def test_the_digest_follows_the_rules_but_not_their_line_ends(toy):
    first = toy.rules(BASE).check().profile.digest
    toy.write("toy.yaml", toy.path.read_bytes().replace(b"\n", b"\r\n"))
    assert toy.check().profile.digest == first
    assert toy.rules(BASE.replace("200", "201")).check().profile.digest != first
