import pytest

RULES = """
    wall.height: {unit: m, input: {min: 0, max: 30}}
    wall.bars.size: {input: {choices: [D13, D16]}}
    base.width: {unit: m, input: {min: 0, max: 30}, default: 1, clause: '1'}
    c: {require: wall.height <= 5 m, clause: '1'}
    fits: {require: a <= base.width, refuses: a, reason: It must fit the base.}
"""


@pytest.mark.parametrize(
    "body",
    [
        "wall:\n  height: 3",
        "wall: {height: 3}",
        "wall.height: 3",
        "Wall:\n  HEIGHT: 3",
        "wall:\n  height:3",
        "ｗａｌｌ：\n\u3000height：\u30003",
        "wall:\n\theight: 3",
        "wall:\n  height: 3\n  bars:\nbase: {}",
        "a: &three 3\nbase.width: 4\nwall: {height: *three}",
        "wall:\n  <<: {height: 9}\n  height: 3",
    ],
)
def test_ways_to_write_a_key(toy, body):
    assert toy.rules(RULES).check_file(toy.design(body)).item("c").value == 3


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ("wall:\n  hieght: 3", "design.yaml:4: wall.hieght: This key is not known. Did you mean wall.height?"),
        ("base: {height: 3}", "base.height: This key is not known. Did you mean wall.height?"),
        ("wall:\n  hieght:", "wall.hieght: This key is not known"),
        ("wall:\n  height: 3\n  height: 9", "design.yaml:5: wall.height: This key is given twice (first on line 4)"),
        ("wall: {height: 3}\nwall.height: 9", "design.yaml:4: wall.height: This key is given twice (first on line 3)"),
        ("a: 1\nA: 1", "given twice"),
        ("wall: 3", "Write these keys under it: height, bars."),
        ("wall: {height: {value: 3}}", "Give one value"),
        ("wall: {height: 3,45}", "A comma has split a number"),
        ("wall: {height:3}", "each followed by a space"),
        ("a: 2", "design.yaml:3: a: It must fit the base."),
    ],
)
def test_a_faulty_key_is_refused(toy, body, message):
    assert message in toy.rules(RULES).file_refusal(toy.design(body))


def test_every_fault_is_told_in_one_run_in_line_order(toy):
    design = toy.design("""
        a: 2
        wall:
          height: 3450
          bars: {size: D14}
        laod: 5
        b: 1
        b: 2
    """)
    lines = toy.rules(RULES).file_refusal(design).replace(f"{design}:", "").splitlines()
    assert [line.split(": ")[:2] for line in lines] == [
        ["3", "a"],
        ["5", "wall.height"],
        ["6", "wall.bars.size"],
        ["7", "laod"],
        ["9", "b"],
    ]


def test_a_refused_value_does_not_bring_in_its_default_and_a_second_fault(toy):
    assert len(toy.rules(RULES).file_refusal(toy.design("a: 2\nbase.width: 2900")).splitlines()) == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("structure: box", "format: The format is not given. Add `format: 1`"),
        ("format: 2\nstructure: box", "design.yaml:1: format: Format 2 is not supported"),
        ("format: 1", "structure: The structure is not given. Choose one of: box."),
        ("format: 1\nstructure: bocks", 'design.yaml:2: structure: "bocks" is not among the choices'),
        ("format: 1\nstructure: ball", "does not cover ball (it covers: box), and no built-in profile does"),
    ],
)
def test_the_header(toy, text, message):
    toy.write("packaged/formulas/ball.yaml", "structure: {id: ball, title: Ball}")
    assert message in toy.rules(RULES).file_refusal(toy.write("design.yaml", text))


def test_a_structure_that_is_not_covered_names_the_profiles_that_cover_it(toy):
    toy.write("packaged/formulas/ball.yaml", "structure: {id: ball, title: Ball}")
    toy.write("packaged/rules/park/profile.yaml", "format: 1\nid: park\ntitle: Park\nedition: '1'\ncovers: [ball]")
    assert "Use one that does: park." in toy.rules(RULES).refusal(structure="ball")


def test_a_design_without_a_name_takes_its_files(toy):
    assert toy.rules(RULES).check_file(toy.design("")).name == "design"
