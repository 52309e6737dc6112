import pytest

ALONG = "z: {unit: m, axis: {from: 0, to: a, step: 1}}\n"


@pytest.mark.parametrize(("a", "total"), [(0, 0), (3, 0 + 1 + 2 + 3), (2.5, 0 + 1 + 2 + 2.5), (-1, None), (None, None)])
def test_a_range_includes_its_end_once(toy, a, total):
    assert toy.showing(ALONG + "x: {sum: z, over: z}").x(a=a) == total


def test_binary_rounding_adds_no_point(toy):
    toy.showing("z: {axis: {from: 0, to: n, step: 0.3}}\nx: {sum: 1, over: z}")
    assert 2.1 / 0.3 > 7
    assert toy.x(n=2.1) == 8


def test_listed_points_follow_the_range(toy):
    toy.showing("z: {unit: m, axis: {from: 1, to: 2, step: 1, points: [b, 10]}}\nx: {sum: z, over: z}")
    assert toy.x(b=0.5) == 13.5


def test_an_extreme_and_where_it_lies(toy):
    # z(6 - z) at 0..5 is 0, 5, 8, 9, 8, 5.
    toy.showing(ALONG + "peak: {max: z * (6 m - z), over: z}\nat: {pick: z, at: peak}\nx: {formula: peak / at}")
    values = toy.check(a=5).values
    assert (values["peak"][1:], values["at"][1:]) == ((9, "m²"), (3, "m"))


def test_where_leaves_points_out_even_if_they_have_no_value(toy):
    assert toy.showing(ALONG + "x: {min: load / z, over: z, where: z > 0}").x(a=4, load=10) == 2.5


def test_one_point_without_a_value_makes_the_extreme_unknown(toy):
    toy.rules(ALONG + "q: {label: Spread, formula: a / z}\nx: {min: q, over: z}\nc: {require: x >= 1, clause: '1'}")
    item = toy.item(a=4)
    assert item.status == "unknown"
    assert item.reason.startswith('"Spread" cannot be computed')


def test_an_extreme_of_no_points_is_unknown_and_their_sum_is_zero(toy):
    assert toy.showing(ALONG + "x: {max: z, over: z, where: z > b}").x(a=2, b=5) is None
    assert toy.showing(ALONG + "m: {max: z, over: z, where: z > b}\nx: {pick: z, at: m}").x(a=2, b=5) is None
    assert toy.showing(ALONG + "x: {sum: z, over: z, where: z > b}").x(a=2, b=5) == 0


@pytest.mark.parametrize("absent", ["a", "b", "load"])
def test_a_missing_input_is_traced_through_an_axis(toy, absent):
    toy.rules(ALONG + "x: {sum: z * load, over: z, where: z > b}\nc: {require: x >= 0, clause: '1'}")
    item = toy.item(**{"a": 3, "b": 1, "load": 1} | {absent: None})
    assert (item.status, item.missing) == ("unknown", (absent,))


def test_a_range_with_too_many_points_is_unknown(toy):
    assert toy.showing("z: {axis: {from: 0, to: n, step: 1}}\nx: {max: z, over: z}").x(n=1e9) is None


def test_cases_along_an_axis(toy):
    toy.showing(ALONG + "q: {cases: [{when: z < 2 m, then: z}, {then: b}]}\nx: {sum: q, over: z}")
    assert toy.x(a=3, b=10) == 0 + 1 + 10 + 10
    assert toy.x(a=1) == 1


@pytest.mark.parametrize(("inner", "outer", "expected"), [("w", "z", 2 * (10 + 20)), ("z", "w", 20 * (0 + 1 + 2))])
def test_two_axes_at_once(toy, inner, outer, expected):
    rules = f"w: {{axis: {{points: [10, 20]}}}}\ns: {{sum: z * w, over: {inner}}}\nx: {{max: s, over: {outer}}}"
    assert toy.showing(ALONG + rules).x(a=2) == expected


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("x: {formula: z}", "still varies along z"),
        ("x: {formula: a}\nc: {require: z > 0, clause: '1'}", "still varies along z"),
        ("w: {axis: {points: [z]}}\nx: {max: w, over: w}", "still varies along z"),
        ("x: {max: z, over: a}", "a is not an axis"),
        ("x: {max: z}", "x.over: This key is required"),
        ("s: {sum: z, over: z}\nx: {pick: z, at: s}", "s is not a maximum or minimum"),
        ("w: {axis: {from: 0, to: 1, step: 0}}\nx: {max: w, over: w}", "The range is not usable"),
        (
            "v: {axis: &v {from: 1, to: 11, step: 1}}\nw: {axis: *v}\nx: {max: v * w * z, over: z}",
            "At most 2 axes",
        ),
    ],
)
def test_a_faulty_axis_is_refused(toy, rules, message):
    assert message in toy.showing(ALONG + rules).refusal()
