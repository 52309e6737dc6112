"""Sums over the blocks that are placed under one name."""

BLOCKS = "part: {takes: {size: {unit: m}}, rules: {double: {formula: 2 * size}}}"
PARTS = """
parts.one: {block: part, with: {size: a}}
parts.two: {block: part, when: given(b), with: {size: b}}
"""


def test_a_sum_reads_each_members_own_names(toy):
    toy.showing(f"{PARTS}x: {{sum: double + 1 m, of: parts}}", BLOCKS)
    assert (toy.x(a=1, b=2), toy.x(a=1), toy.x(b=2)) == (8, 3, None)


def test_where_picks_members(toy):
    toy.showing(f"{PARTS}x: {{sum: size, of: parts, where: size > 1 m}}", BLOCKS)
    assert (toy.x(a=1, b=2), toy.x(a=1)) == (2, 0)


def test_a_later_profile_joins_the_collection(toy):
    toy.showing(f"{PARTS}x: {{sum: size, of: parts}}", BLOCKS)
    assert toy.extend("parts.three: {block: part, with: {size: 10 m}}").x(a=1) == 11


def test_a_misspelt_collection_is_refused(toy):
    assert "No block is placed under prats" in toy.showing(f"{PARTS}x: {{sum: size, of: prats}}", BLOCKS).refusal(a=1)


def test_a_sum_says_what_it_is_over(toy):
    assert "A sum needs" in toy.showing("x: {sum: a}").refusal(a=1)
