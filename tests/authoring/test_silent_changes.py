"""A change that would do nothing, or half of what was meant, is named once at its own line."""

import pytest

BASE = """
    format: 1
    id: base
    title: {ja: 基本, en: Base}
    edition: "2020-04-01"
    covers: [box, crate]
    rules:
      angle: {label: {ja: 角度, en: Angle}, unit: °, input: {min: 0, max: 50}, hazard: weakness, worse: lower}
      limits.width: {value: 50, unit: cm, clause: "1"}
      spare: {formula: a * tan(angle)}
      way: {cases: [{when: a > 1 m, then: '"long"'}, {then: '"short"'}]}
      width: {label: {ja: 幅, en: Width}, when: 'way in ["long", "short"]', require: a + spare <= limits.width}
      one: {block: case, with: {push: 1 m}}
      two: {block: case}
    blocks:
      case:
        rules:
          push: {formula: b}
          total: {formula: a + push}
          fits: {label: {ja: 収まり, en: Fit}, require: total <= 9 m, clause: "2"}
"""


@pytest.fixture
def lint(toy, city, command):
    toy.write("packaged/formulas/crate.yaml", "structure: {id: crate, title: Crate}")
    toy.write("base/profile.yaml", BASE)

    def lint(rules, more=""):
        city(rules)
        toy.write("city/more.yaml", more or "rules: {}")
        return command("rules lint --profile city --lang en").out.splitlines()

    return lint


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("""way: {formula: '"longe"'}""", "No rule tests for the word longe"),
        ("width: {when: a > 3 m and a < 2 m}", "No design can meet"),
        ("""width: {when: soil == "sand" and soil == "clay"}""", "No design can meet"),
        ("width: {when: a < 5000 m}", "a runs from -100 m to 100 m"),
        ("width: {when: a - b > 300 m}", "No design can meet"),
        ("spare: {formula: a * tan(angle * pi / 180)}", "Angles are in degrees"),
        ("limits.width: {value: 0.05 mm, clause: '3'}", "orders of magnitude from the 50 cm"),
        ("angle: {default: 20, clause: '3'}", "require: angle <= "),
        ("one.total: {formula: 2 * a}", "old rule standing in two"),
        ("spare: {formula: load}", "is in m, but this is in kN"),
    ],
)
def test_it_is_named_once_at_its_line(lint, rules, words):
    (line, _) = lint(rules)
    assert "rules.yaml:2" in line and words in line


def test_an_override_that_misses_a_structure_or_a_placement(lint):
    (line, _) = lint("{}", "structures: [box]\nrules:\n  spare: {formula: 0.1 * a}")
    assert "more.yaml:3" in line and "standing for crate" in line
    lines = lint("{}", "blocks: {case: {rules: {push: {formula: 2 * b}}}}")
    assert "one.push" in lines[0]


@pytest.mark.parametrize(
    "rules",
    [
        "spare: {formula: 0}",
        "spare: {cases: [{when: a > 2 m, then: 0.5}, {then: 0}]}",
        """way: {formula: '"long"'}""",
        "width: {when: false}",
        "width: {when: angle > 0 and a < 2 m}",
        "spare: {structures: [box], formula: 0.1 * a}",
        "angle: {default: 20, assumed: {ja: 通常の値です。, en: It is usual.}}",
    ],
)
def test_a_sound_override_keeps_its_parents_unit_and_words(lint, rules):
    assert lint(rules) == ["No faults found."]


def test_no_tests_prove_nothing(city, command):
    city("{}")
    assert "has been seen" not in command("rules test --profile city --lang en").out
