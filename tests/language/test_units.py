import pytest

from yoheki.language.units import parse_unit
from yoheki.problems import Fault


@pytest.mark.parametrize(
    ("written", "name", "scale"),
    [
        ("mm", "mm", 0.001),
        ("KN/M3", "kN/m³", 1),
        ("kN/m^3", "kN/m³", 1),
        ("N/㎟", "N/mm²", 1000),
        ("MPa", "MPa", 1000),
        ("kN*m/m", "kN·m/m", 1),
        ("tf/m²", "tf/m²", 9.80665),
        ("kgf/cm2", "kgf/cm²", 98.0665),
        ("度", "°", 1),
        ("%", "%", 0.01),
    ],
)
def test_a_unit_has_a_printed_name_and_a_scale(written, name, scale):
    assert parse_unit(written)[:2] == (name, pytest.approx(scale))


@pytest.mark.parametrize("written", ["yd", "kNm", "/m", "m/", "m5", "kN//m"])
def test_an_unknown_unit_is_refused(written):
    with pytest.raises(Fault, match="is not known"):
        parse_unit(written)


@pytest.mark.parametrize(
    ("formula", "value", "unit"),
    [
        ("a + 50 cm", 2.5, "m"),
        ("load / a^2", 2, "kN/m²"),
        ("load * a", 16, "kN·m"),
        ("sqrt(a * 8 m)", 4, "m"),
        ("(a^3)^(1/3)", 2, "m"),
        ("1 / a", 0.5, "1/m"),
        ("max(a, 0)", 2, "m"),
        ("10 % * a", 0.2, "m"),
        ("0.5 N/mm2 * a^2", 2000, "kN"),
        ("2 t * 9.8 m/s2", 19.6, "kN"),
        ("atan(a / 2 m)", 45, "°"),
    ],
)
def test_the_unit_follows_from_the_formula(toy, formula, value, unit):
    found = toy.showing(f"x: {{formula: '{formula}'}}").check(a=2, load=8).values["x"]
    assert found[1:] == (pytest.approx(value), unit)


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        ("{formula: a + load}", "toy.yaml:4: x: The units differ: m and kN."),
        ("{formula: a + 1}", "The units differ: m and no unit."),
        ("{formula: a <= 5}", "The units differ: m and no unit."),
        ("{formula: 'min(a, load)'}", "The units differ"),
        ("{formula: a^n}", "The units differ"),
        ("{formula: 2^a}", "The units differ"),
        ("{cases: [{when: wet, then: a}, {then: load}]}", "The units differ"),
        ("{formula: a * b, unit: m}", "The `unit` is m, but the expression gives m²"),
        ("{formula: sin(n)}", "The argument of sin must have this unit: °"),
        ("{formula: ln(a)}", "The argument of ln must have this unit: no unit"),
        ("{formula: 2 m^2}", "is ambiguous"),
        ("{formula: a, unit: yard}", "The unit yard is not known"),
        ("{unit: m, input: {}, default: load, clause: '1'}", "The units differ"),
    ],
)
def test_units_that_do_not_agree_are_refused(toy, rule, message):
    assert message in toy.showing(f"x: {rule}").refusal()
