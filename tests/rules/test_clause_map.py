"""Each built-in profile's clause map agrees with its rules, and every kind of disagreement is caught."""

from textwrap import dedent

import pytest

from support import refusal_of
from yoheki.engine.program import Profile
from yoheki.jobs.rules.coverage import coverage
from yoheki.language.catalogue import built_in_ids

RULES = """
    format: 1
    id: city
    title: City
    edition: "1"
    extends: ../toy.yaml
    rules:
      widths:
        clause: Code 1
        table: {keys: {soil: {category: true}}, columns: {least: {unit: m}}, rows: [[sand, 1]]}
      least: {formula: widths.least(soil), clause: Code 1}
      size.width: {require: a >= least}
      size.height: {require: b <= 9 m, clause: "Code 2, 3"}
      size.look: {review: Look at it., clause: Code 3}
      size.possible: {require: a > 0 m, refuses: a}
"""
MAP = """
    clauses:
      - {clause: Code 1, title: {ja: 幅, en: Width}, checked: [size.width], applied: [least, widths]}
      - {clause: Code 2, title: Height, checked: [size.height]}
      - {clause: Code 3, title: Size, checked: ["size.*"], review: ["size.*"]}
      - {clause: Code 4, title: Colour, left_out: No input.}
"""


@pytest.mark.parametrize("name", built_in_ids())
def test_a_built_in_map_agrees_with_its_rules(name):
    clauses, problems = coverage(Profile(name))
    assert [problem.describe("en") for problem in problems] == []
    texts = [text for clause in clauses for text in (clause.title, clause.left_out) if text]
    assert texts and [text for text in texts if text.ja == text.en] == []


@pytest.fixture
def city(toy):
    """The coverage of a folder profile, after one change to its map. The item that it inherits needs no entry."""
    toy.rules("inherited: {require: a < 50 m, clause: Law 1}")
    folder = toy.write("city/profile.yaml", RULES).parent

    def changed(old="", new=""):
        assert old in dedent(MAP)
        toy.write("city/clauses.yaml", dedent(MAP).replace(old, new))
        return coverage(Profile(folder))

    return changed


def test_patterns_resolve_to_items_of_their_own_kind(city):
    (width, _, size, colour), problems = city()
    assert problems == []
    assert (width.title.ja, width.applied, width.left_out) == ("幅", ("least", "widths"), None)
    assert (size.checked, size.review) == (("size.width", "size.height"), ("size.look",))
    assert colour.left_out.en == "No input."


def test_an_item_may_be_listed_under_a_part_of_its_clause(city):
    assert city("Code 1,", "Code 1(a),").problems == []


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("[size.width]", "[size.width, size.widht]", "clauses.yaml:2: Code 1: No item matches size.widht. Did you"),
        ("[size.width]", "[size.width, 'mass.*']", "No item matches mass.*"),
        ("[size.width]", "[size.width, size.possible]", "No item matches size.possible"),
        ("[least, widths]", "[lest]", "quantity or table that matches lest. Did you mean least?"),
        ("[size.width]", "[size.width, size.look]", "size.look is left to a person"),
        ("left_out: No input.", "review: [size.width]", "clauses.yaml:5: Code 4: size.width is a computed check"),
        ("checked: [size.width], ", "", "profile.yaml:11: size.width: This item cites Code 1, but"),
        (', review: ["size.*"]', "", "size.look: This item cites Code 3"),
        ('checked: ["size.*"], ', "", "size.height: This item cites 3,"),
        ("Code 1,", "Code 12,", "size.width: This item cites Code 1,"),
        (", left_out: No input.", "", "clauses.yaml:5: clauses: An entry needs"),
        ("title: Height, ", "", "clauses.yaml:3: clauses: An entry needs"),
        ("{clause: Code 4, title: Colour, left_out: No input.}", "Code 4", "An entry needs"),
        ("applied:", "aplied:", "Did you mean applied?"),
        ("[size.height]", "size.height", "checked: Write a list"),
        ("[size.height]", "[[size.height]]", "checked: Write a list"),
        ("en: Width}", "en: Width, clear}", "title: Write one text"),
        ("No input.", "[No input.]", "left_out: Write one text"),
        ("Code 4", "[Code 4]", "clauses.yaml:5: clause: "),
        ("Code 4", "Code 2", "clauses.yaml:5: Code 2: "),
        ("clauses:", "notes: none\nclauses:", "clauses.yaml:1: notes: "),
    ],
)
def test_a_disagreement_is_reported_once(city, old, new, message):
    (problem,) = city(old, new).problems
    assert message in problem.describe("en")


def test_a_map_that_is_no_list_is_reported(city):
    clauses, (problem,) = city(dedent(MAP).strip(), "clauses: none")
    assert (clauses, problem.key) == ([], "clauses")


def test_a_map_that_is_not_yaml_is_refused(city):
    assert "clauses.yaml" in refusal_of(lambda: city("[size.height]", "[size.height"))


def test_a_profile_without_a_map_is_reported(toy):
    toy.rules("c: {require: a < 50 m, clause: Law 1}")
    toy.write("clauses.yaml", MAP)  # A profile in one file has no folder of its own, so this is not its map.
    for profile in (toy.path, toy.write("city/profile.yaml", RULES)):
        (problem,) = coverage(Profile(profile)).problems
        assert "There is no clause map" in problem.describe("en")
