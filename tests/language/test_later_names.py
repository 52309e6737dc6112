"""A release that adds or moves names, against profiles that were written before it and after."""

import pytest

from yoheki.engine.program import Profile
from yoheki.jobs.rules.lint import lint

RECORD = """
structures: {box: box solid}
names:
  - {values: a b n load soil wet old.limit, checks: fits, places: case=case}
  - {block: case, values: demand scale, checks: holds}
  - {block: former, values: x}
"""
# `old.limit`, `scale` and the block `former` have moved, and all that RECORD lacks is new.
TODAY = """
rules:
  old.limit: {moved: limits.width}
  limits.width: {value: 10, unit: m}
  fits: {require: a + extra <= limits.width, clause: "1", shows: [has_fillet]}
  fillet.width: {label: Fillet, unit: m, input: {}, absent: 0}
  has_fillet: {formula: given(fillet)}
  extra: {formula: fillet.width + margin}
  margin: {value: 1, unit: m}
  allowance: {value: 50, unit: m, public: true}
  case: {block: case}
  crash: {block: crash, when: a > 50 m}
  slender: {label: Slender, require: b <= 4 * a, clause: "2"}
  posts: {input: {form: list}}
  posts.x: {unit: m, input: {}}
blocks:
  case:
    rules:
      scale: {moved: factor}
      factor: {value: 2}
      gap: {value: 7, unit: m}
      demand: {formula: factor * a + margin + 0 * gap}
      holds: {require: demand <= allowance, clause: "3"}
  crash:
    rules:
      holds: {require: a <= 60 m, clause: "4"}
  former: {moved: latter}
  latter:
    rules:
      x: {value: 3}
"""
LABEL = "label: {ja: 照査, en: Check}, clause: '9'"


@pytest.fixture
def later(toy):
    toy.write("packaged/rules/released/formulas.yaml", RECORD)
    toy.write("packaged/formulas/today.yaml", TODAY)
    return toy


def figures(toy, **inputs):
    return {item.id: (item.value, item.limit) for item in toy.check(a=2, b=3, **inputs).items}


def linted(toy):
    return [[(problem.key, problem.text.en) for problem in found] for found in lint(Profile(toy.path))]


def test_an_own_value_and_a_later_one_do_not_see_each_other(later):
    later.rules(f"margin: {{value: 5, unit: m, clause: '9'}}\nc: {{require: a <= margin, {LABEL}}}")
    found = figures(later)
    assert (found["c"], found["fits"], found["case.holds"]) == ((2, 5), (3, 10), (5, 50))
    assert linted(later) == [[], []]


def test_an_own_input_is_not_counted_by_a_later_one_too(later):
    later.rules(f"fillet.width: {{unit: m, input: {{}}, {LABEL}}}\nc: {{require: fillet.width <= 9 m, {LABEL}}}")
    found = figures(later, fillet={"width": 4})
    assert (found["c"], found["fits"]) == ((4, 9), (3, 10))
    faults, advice = linted(later)
    assert faults == [] and any("fillet.width_builtin" in text for _, text in advice)


def test_an_own_input_does_not_join_a_later_group_or_list(later):
    later.rules(f"""
        fillet.size: {{unit: m, input: {{}}}}
        posts.count: {{input: {{}}}}
        c: {{when: given(fillet), require: posts.count <= 9, {LABEL}}}
    """)
    result = later.check(a=2, b=3, fillet={"size": 1}, posts={"count": 4})
    assert (result.values["has_fillet"].value, result.item("c").value) == (False, 4)
    assert later.check(a=2, b=3, fillet={"width": 1}).item("c").status == "not_applicable"


def test_an_own_check_does_not_remove_a_later_one(later):
    found = figures(later.rules(f"slender: {{require: b <= 100 m, {LABEL}}}"))
    assert (found["slender"], found["slender_builtin"]) == ((3, 100), (3, 8))


def test_an_own_rule_may_be_of_another_kind_than_the_later_one(later):
    later.rules(
        f"margin: {{block: mine}}\ncrash: {{value: 4, clause: '9'}}\nc: {{require: margin.x <= crash, {LABEL}}}",
        "mine: {rules: {x: {formula: 1 + 1}}}",
    )
    found = figures(later)
    assert (found["c"], found["fits"]) == ((2, 4), (3, 10)) and "crash_builtin.holds" in found


def test_an_own_block_and_placement_take_nothing_from_later_ones(later):
    later.rules("crash: {block: crash}", f"crash: {{rules: {{mine: {{require: a <= 1 m, {LABEL}}}}}}}")
    found = {item.id: item.status for item in later.check(a=2, b=3).items if "crash" in item.id}
    assert found == {"crash.mine": "fail", "crash_builtin.holds": "not_applicable"}


def test_an_own_check_does_not_fall_under_a_later_placements_condition(later):
    assert figures(later.rules(f"crash.mine: {{require: a <= 1 m, {LABEL}}}"))["crash.mine"] == (2, 1)


def test_a_blocks_name_hides_no_top_level_one_from_the_other_side(later):
    later.rules(
        "gap: {value: 20, unit: m, clause: '9'}",
        f"case: {{rules: {{margin: {{formula: 30 m}}, mine: {{require: gap <= margin, {LABEL}}}}}}}",
    )
    found = figures(later)
    assert (found["case.mine"], found["case.holds"]) == ((20, 30), (5, 50))


def test_an_own_structure_gets_no_rules_of_a_later_one(later):
    later.write(
        "packaged/formulas/cone.yaml",
        f"structure: {{id: cone, title: Cone}}\nstructures: [cone]\nrules: {{theirs: {{require: false, {LABEL}}}}}",
    )
    path = later.rules(f"mine: {{require: true, {LABEL}}}").path
    path.write_text(
        path.read_text("utf-8").replace("[box]", "[cone]") + "structure: {id: cone, title: Cone}\n", "utf-8"
    )
    found = figures(later, structure="cone")
    assert "mine" in found and "theirs" not in found


def test_a_later_name_is_replaced_only_by_saying_so(later):
    result = later.rules("allowance: {value: 4, unit: m, clause: '9'}").check(a=2, b=3)
    assert result.item("case.holds").limit == 50
    assert any("replaces: true" in assumption.text for assumption in result.assumptions)
    assert "replaces: true" in linted(later)[0][0][1]
    later.rules("allowance: {value: 4, unit: m, clause: '9', replaces: true}")
    assert figures(later)["case.holds"] == (5, 4) and linted(later) == [[], []]
    assert figures(later.extend("allowance: {value: 6, unit: m, clause: '9'}"))["case.holds"] == (5, 6)


@pytest.mark.parametrize(
    ("rules", "blocks", "name"),
    [
        (f"c: {{require: a <= margin, {LABEL}}}", "", "margin"),
        ("margin: {value: 2, unit: m, clause: '9', replaces: true}", "", "margin"),
        ("margin: {symbol: m}", "", "margin"),
        ("case: {with: {gap: 1 m}}", "", "case.gap"),
        ("again: {block: crash}", "", "crash"),
        ("a: {symbol: a}", f"case: {{rules: {{c: {{require: a <= gap, {LABEL}}}}}}}", "gap"),
    ],
)
def test_lint_names_each_use_of_an_internal_name(later, rules, blocks, name):
    ((key, text),), _ = linted(later.rules(rules, blocks))
    assert key == name and "internal" in text


def test_public_names_and_inputs_may_be_used(later):
    later.rules(f"c: {{require: fillet.width + case.demand <= allowance, {LABEL}}}\nslender: {{when: false}}")
    assert linted(later) == [[], []]


@pytest.mark.parametrize(
    ("rules", "blocks", "item", "expected"),
    [
        (f"c: {{require: case.scale * a <= old.limit, {LABEL}}}", "", "c", (4, 10)),
        ("old.limit: {value: 6, unit: m, clause: '9'}", "", "fits", (3, 6)),
        ("case.scale: {value: 3, clause: '9'}", "", "case.holds", (7, 50)),
        ("case: {with: {scale: 4}}", "", "case.holds", (9, 50)),
        ("a: {symbol: a}", "case: {rules: {scale: {value: 5, clause: '9'}}}", "case.holds", (11, 50)),
        (f"p: {{block: former}}\nc: {{require: p.x <= 9, {LABEL}}}", "", "c", (3, 9)),
    ],
)
def test_a_moved_name_is_still_read_and_replaced(later, rules, blocks, item, expected):
    assert figures(later.rules(rules, blocks))[item] == expected
    assert linted(later) == [[], []]


def test_a_name_may_move_to_one_that_a_profile_has_for_its_own(later):
    later.rules(f"""
        old.limit: {{value: 6, unit: m, clause: '9'}}
        limits.width: {{value: 70, unit: m, clause: '9'}}
        c: {{require: old.limit <= limits.width, {LABEL}}}
    """)
    found = figures(later)
    assert (found["fits"], found["c"]) == ((3, 6), (6, 70))


def test_results_and_claims_keep_a_moved_name(later):
    result = later.rules("a: {symbol: a}").check(a=2, b=3, claimed={"old.limit": "10"})
    assert result.values["old.limit"] == result.values["limits.width"]
    assert [(claim.name, claim.status) for claim in result.claims] == [("old.limit", "agrees")]


def test_show_says_what_may_be_relied_on(later, command):
    later.rules("a: {symbol: a}")
    said = {
        name: command(f"rules show {name} --profile toy.yaml").out for name in ("margin", "allowance", "case.demand")
    }
    assert "internal" in said["margin"] and "replaces: true" in said["allowance"]
    assert "internal" not in said["case.demand"] and "replaces" not in said["case.demand"]
