import pytest

FIELDS = {
    "length": "{unit: m, input: {min: 0.1, max: 30}}",
    "spacing": "{unit: mm, input: {min: 50, max: 2000}}",
    "weight": "{unit: kN/m3, input: {}}",
    "strength": "{unit: N/mm2, input: {}}",
    "number": "{input: {}}",
    "batter": "{input: {form: batter, min: 0, max: 3}}",
    "slope": "{unit: °, input: {form: slope, min: 0, max: 80}}",
    "flag": "{input: {form: flag}}",
    "choice": "{input: {choices: {D22: D22, soft_rock: {ja: 軟岩, en: Weak rock}, '2': Second}}}",
}


@pytest.mark.parametrize(
    ("field", "written", "value"),
    [
        ("length", "3.45", 3.45),
        ("length", "３．４５", 3.45),
        ("length", "3450 mm", 3.45),
        ("length", "3,450mm", 3.45),
        ("length", "３４５ＣＭ", 3.45),
        ("length", "3450㎜", 3.45),
        ("length", "'+.5'", 0.5),
        ("length", "100 mm", 0.1),
        ("length", "3e1", 30),
        ("spacing", "0450", 450),
        ("spacing", "0.25 m", 250),
        ("weight", "17 kN/m³", 17),
        ("weight", "17kN/㎥", 17),
        ("weight", "2 tf/m3", 19.6133),
        ("strength", "24 MPa", 24),
        ("number", "−2", -2),
        ("number", "40 %", 0.4),
        ("batter", "1:0.5", 0.5),
        ("batter", "１：０．５", 0.5),
        ("batter", "1.0 :0.5", 0.5),
        ("batter", "0.5", 0.5),
        ("slope", "1:1", 45),
        ("slope", "30°", 30),
        ("slope", "30度", 30),
        ("flag", "No", False),
        ("flag", "TRUE", True),
        ("flag", "あり", True),
        ("choice", "d22", "D22"),
        ("choice", "Ｄ 22", "D22"),
        ("choice", "Soft-Rock", "soft_rock"),
        ("choice", "軟岩", "soft_rock"),
        ("choice", "weak rock", "soft_rock"),
        ("choice", "2.0", "2"),
    ],
)
def test_a_value_as_a_person_types_it(toy, field, written, value):
    toy.showing(f"x: {FIELDS[field]}")
    assert toy.check_file(toy.design(f"x: {written}")).values["x"].value == pytest.approx(value)


@pytest.mark.parametrize(
    ("field", "written", "message"),
    [
        ("length", "3450", '0.1 to 30 m. Check the value and its unit. If it is in mm, write "3450 mm".'),
        ("spacing", "0.25", '50 to 2000 mm. Check the value and its unit. If it is in m, write "0.25 m".'),
        ("length", "-3", "outside the plausible range"),
        ("length", "3.45 kN", "Give it in m"),
        ("length", "3.45 shaku", "Give it in m"),
        ("length", "3m4", "Give it in m"),
        ("weight", "1.8 t/m3", "write tf or kgf, or give it in kN/m³"),
        ("number", "3 m", "cannot have a unit"),
        ("length", "3,45", "The comma"),
        ("spacing", "0,250", "The comma"),
        ("length", "1:0.5", "is not a number"),
        ("number", "1e999", "outside the plausible range"),
        *(
            ("number", text, "is not a number")
            for text in (".nan", "inf", "true", "1.2.3", "1 2", "1_000", "1/2", "2+1")
        ),
        *(("number", text, "is not a number") for text in ("10³", "10⁴", "10⁰", "3①", "3₂")),
        ("number", "0x10", "cannot have a unit"),
        ("batter", "2:1", "is not a batter"),
        ("batter", "1:0.5 m", "is not a batter"),
        ("slope", "1:-2", "outside the plausible range"),
        ("flag", "maybe", "Write true or false"),
        ("choice", "D23", "Did you mean D22? Choose one of: D22, soft_rock, 2."),
        ("length", "[1, 2]", "Give one value"),
    ],
)
def test_a_value_that_could_be_misread_is_refused(toy, field, written, message):
    refusal = toy.showing(f"x: {FIELDS[field]}").file_refusal(toy.design(f"x: {written}"))
    assert "design.yaml:3: x: " in refusal
    assert message in refusal


@pytest.mark.parametrize("written", ["", "~", "null", "''"])
def test_a_blank_is_not_given_rather_than_zero(toy, written):
    toy.rules("c: {require: a <= 1 m, clause: '1'}")
    assert toy.check_file(toy.design(f"a: {written}")).item("c").missing == ("a",)
