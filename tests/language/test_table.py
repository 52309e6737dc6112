import pytest

DEPTHS = """
    depths:
      label: Depths
      clause: Table 1
      table:
        keys: {ground: {category: true}, height: {unit: m}}
        columns: {depth: {unit: cm}, grade: {category: true}}
        rows:
          - [sand, H <= 2, 35, low]
          - [sand, 2 < H < 5, 45, high]
          - [[clay, soft_rock], any, null, any]
"""


def table(rows, more=""):
    body = f"{{keys: {{k: {{}}}}, columns: {{v: {{}}}}, rows: {rows}{more}}}"
    return f"t: {{clause: '1', table: {body}}}\nx: {{formula: t.v(n)}}"


@pytest.mark.parametrize(("a", "depth"), [(1, 0.35), (2, 0.35), (2.001, 0.45), (4.999, 0.45), (5, None)])
def test_open_and_closed_ends(toy, a, depth):
    toy.showing(DEPTHS + "    x: {formula: 'depths.depth(soil, a)'}")
    assert toy.x(soil="sand", a=a) == pytest.approx(depth)


def test_binary_rounding_does_not_move_a_key_to_the_next_row(toy):
    toy.showing(DEPTHS + "    x: {formula: 'depths.depth(soil, a - b)', unit: cm}")
    assert 4.4 - 2.4 > 2
    assert toy.x(soil="sand", a=4.4, b=2.4) == 35


def test_a_column_of_categories(toy):
    toy.showing(DEPTHS + "    x: {formula: 'depths.grade(soil, a)'}")
    assert (toy.x(soil="sand", a=3), toy.x(soil="clay", a=3)) == ("high", "any")


@pytest.mark.parametrize(("soil", "a", "found"), [("sand", 9, False), ("soft_rock", 9, True), ("sand", None, None)])
def test_has_row(toy, soil, a, found):
    assert toy.showing(DEPTHS + "    x: {formula: 'depths.has_row(soil, a)'}").x(soil=soil, a=a) is found


@pytest.mark.parametrize("soil", ["sand", "clay"])
def test_no_row_or_a_blank_cell_is_unknown_and_names_the_table(toy, soil):
    item = toy.rules(DEPTHS + "    c: {require: 'b >= depths.depth(soil, a)', clause: '1'}").item(soil=soil, a=9, b=9)
    assert (item.status, item.missing) == ("unknown", ())
    assert item.reason == 'The table "Depths" has no value for this design.'


@pytest.mark.parametrize(("n", "value"), [(-0.1, None), (0, 5), (4, 7), (10, 10), (15, 20), (20, 30), (20.1, None)])
def test_interpolation_never_extrapolates(toy, n, value):
    assert toy.showing(table("[[0, 5], [10, 10], [20, 30]]", ", interpolate: true")).x(n=n) == value


def test_without_interpolation_a_number_matches_only_itself(toy):
    toy.showing(table("[[0, 5], [10, 10]]"))
    assert (toy.x(n=10), toy.x(n=4)) == (10, None)


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        (table("[[k <= 2, 1], [2 <= k, 2]]"), "Rows 1 and 2 overlap"),
        (table("[[1, 1], [any, 2]]"), "Rows 1 and 2 overlap"),
        (table("[[1, 1], [2]]"), "Row 2 has the wrong number of cells"),
        (table("[[5 < k < 2, 1]]"), "is not an interval"),
        (table("[[tall, 1]]"), "is not an interval"),
        (table("[[1, much]]"), '"much" is not a number'),
        (table("[[2, 1], [1, 2]]", ", interpolate: true"), "cannot be interpolated"),
        (table("[[k < 1, 1], [2, 2]]", ", interpolate: true"), "cannot be interpolated"),
        (DEPTHS + "    x: {formula: 'depths.depth(soil, load)'}", "The units differ: m and kN"),
        (DEPTHS + "    x: {formula: depths.depth(soil)}", "Give it 2"),
        (DEPTHS + "    x: {formula: 'depths.dept(soil, a)'}", "Did you mean depth?"),
        (DEPTHS + "    x: {formula: '2 * depths.depth(soil, a)'}", "cannot be part of a formula"),
        (DEPTHS + "    x: {formula: depths}", "is a table or a group"),
        ("x: {formula: a.depth(n)}", "a is not a table"),
    ],
)
def test_a_faulty_table_is_refused(toy, rules, message):
    assert message in toy.showing(rules).refusal()
