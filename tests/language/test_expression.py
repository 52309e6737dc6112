import json

import pytest


def formula(text):
    return f"x: {{formula: {json.dumps(text)}}}"


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("10 - n - 3", 3),
        ("10 - (n - 3)", 9),
        ("10 - -n", 14),
        ("10 + -1 * n", 6),
        ("24 / n / 2", 3),
        ("24 / (n / 2)", 12),
        ("24 / n * 2", 12),
        ("1 / n", 0.25),
        ("1 * n * 1 + 0", 4),
        ("n / 1", 4),
        pytest.param("n+" * 100 + "n", 404, id="the most operations"),
        ("-n^2", -16),
        ("(-n)^2", 16),
        ("n^-1", 0.25),
        ("2 * n^-1", 0.5),
        ("2^n^0.5", 4),
        ("n**1.5", 8),
        ("-1/4", -0.25),
        ("1e-3 * n", 0.004),
        ("n * pi", 12.566370614),
        ("sin(30°) + cos(60 deg) + tan(45°)", 2),
        ("(asin(0.5) + acos(0.5) + atan(1)) / 1°", 135),
        ("ln(exp(n)) + abs(-n) + sqrt(n)", 10),
        ("min(n, 7, 2) + max(n, 1)", 6),
        ("floor(0.3 / 0.1)", 3),
        ("round(1.005, 0.01)", 1.01),
        ("round(n + 0.5, 1)", 5),
    ],
)
def test_arithmetic(toy, text, value):
    assert toy.showing(formula(text)).x(n=4) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("3 < n <= 4", True),
        ("4 < n <= 5", False),
        ("soil in ['sand', 'clay']", True),
        ("soil not in ['sand', 'clay']", False),
        ("n in [1, 2]", False),
        ("not n > 5 and n > 5", False),
        ("n > 1 or n > 5 and n > 6", True),
        ("given(n) and not given(a)", True),
    ],
)
def test_conditions(toy, text, value):
    assert toy.showing(formula(text)).x(n=4, soil="clay") is value


def test_names_that_sympy_has_for_its_own_are_ordinary(toy):
    names = ["gamma", "beta", "N", "S", "E", "I"]
    values = [f"{name}: {{value: {number}, clause: '1'}}" for number, name in enumerate(names, 1)]
    assert toy.showing("\n".join([*values, formula(" * ".join(names))])).x() == 720


@pytest.mark.parametrize(
    "text", ["1 / (n - 4)", "1 / 0", "0 / 0", "sqrt(-n)", "ln(n - 4)", "asin(n)", "(-8)^0.5", "n^(999 * n)"]
)
def test_what_cannot_be_computed_has_no_value(toy, text):
    assert toy.showing(formula(text)).x(n=4) is None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("__import__('os')", "There is no function __import__"),
        ("n.__class__", "is not allowed"),
        ("(lambda: 1)()", "is not allowed"),
        ("[n for n in a]", "is not allowed"),
        ("n[0]", "is not allowed"),
        ("1 if wet else 2", "is not allowed"),
        ("(n := 1)", "is not allowed"),
        ("f'{n}'", "is not allowed"),
        ("n // 2", "is not allowed"),
        ("n is n", "is not allowed"),
        ("2 * 'sand'", "is not allowed"),
        ("1j", "is not allowed"),
        ("True", "is not allowed"),
        ("1e999", "is not allowed"),
        ("max(n, key=n)", "is not allowed"),
        ("2 * wet", "needs a number but is a condition"),
        ("sqr(n)", "Did you mean sqrt?"),
        ("sqrt(n, n)", "wrong number of arguments"),
        ("n = 1", "cannot be read"),
        ("2 n", "cannot be read"),
        ("n # + 1", "cannot be read"),
        ("", "cannot be read"),
        ("(" * 250 + "n" + ")" * 250, "cannot be read"),
        ("-" * 590 + "n", "more than 100 operations"),
        ("n+" * 250 + "n", "more than 100 operations"),
        ("n + " * 200 + "n", "longer than 600 characters"),
    ],
    ids=lambda text: text[:20],
)
def test_only_the_whitelist_is_read(toy, text, message):
    assert message in toy.showing(formula(text)).refusal()


def test_a_rule_is_never_run_as_code(toy):
    witness = toy.folder / "witness"
    assert "There is no function open" in toy.showing(formula(f"open({witness.as_posix()!r}, 'w')")).refusal()
    assert not witness.exists()
