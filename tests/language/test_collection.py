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


LISTED = """
rows: {input: {form: list, max: 3}}
rows.size: {unit: m, input: {}}
rows.fixed: {input: {form: flag}, absent: false}
present: {formula: rows.size}
more.rows: {block: part, over: rows, when: given(rows), with: {size: present}}
x: {sum: double, of: [parts, more]}
"""


def test_a_member_over_a_list_stands_for_each_entry(toy):
    toy.showing(PARTS + LISTED, BLOCKS)
    assert (toy.x(a=1), toy.x(a=1, rows=[{"size": 2}, {"size": 3}])) == (2, 12)


def test_rows_with_shorter_lists_keep_their_own_sums(toy):
    toy.rules(
        PARTS + LISTED.replace("more]}", "more], where: size > 0 m}") + "c: {require: x <= 9 m, clause: '1'}", BLOCKS
    )
    _, values, _ = toy.batch({"a": [1, 1], "rows.1.size": [2, 2], "rows.2.size": [3, float("nan")]})
    assert values["c"] == [12, 6]


def test_each_entry_can_be_away_by_itself(toy):
    away = "gone: {label: without, away: [present], when: not rows.fixed}\nc: {require: x <= 9 m, clause: '1'}"
    item = toy.rules(PARTS + LISTED + away, BLOCKS).item(
        a=1, rows=[{"size": 2}, {"size": -3}, {"size": -1, "fixed": True}]
    )
    assert (item.value, item.reason) == (4, "The worst state governs: without no. 2.")


def test_a_block_is_placed_over_a_list_alone(toy):
    assert "a is not a list" in toy.showing(PARTS + LISTED.replace("over: rows", "over: a"), BLOCKS).refusal(a=1)
