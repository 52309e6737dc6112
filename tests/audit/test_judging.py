import numpy as np
import polars as pl
import pytest

import yoheki

GOOD = "box,1,1\n"


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("box,wide,1", 'Row 3, column a: "wide" is not a number'),
        ("box,101,1", 'Row 3, column a: "101" is outside the plausible range'),
        ("box,inf,1", "Row 3, column a: "),
        ("box,1,0", "Row 3, column b: Too flat."),
        ("bux,1,1", "Row 3, column structure: "),
        (",1,1", "Row 3, column structure: "),
        ("box,1,1,5", "Row 3: The row has more cells than the header (5)"),
        ('box,"1,1', "Row 3: A quotation mark"),
    ],
)
def test_a_bad_row_costs_no_other(audit, row, message):
    outcome, rows = audit(f"structure,a,b\n{GOOD}{row}\n{GOOD}")
    assert (outcome.code, [row["verdict"] for row in rows]) == (2, ["pass", "invalid", "pass"])
    assert rows[1]["message"].startswith(message) and rows[1]["utilization"] == rows[1]["governing"] == ""
    assert message in outcome.out


@pytest.mark.parametrize(("rows", "code"), [(GOOD, 0), (GOOD + "box,,1\n", 3), ("box,9,1\nbox,,1\n", 1)])
def test_the_exit_code_is_the_worst_verdict(audit, rows, code):
    assert audit(f"structure,a,b\n{rows}")[0].code == code


def test_the_governing_item_is_the_worst_failure(audit):
    _, rows = audit("structure,a,b,wet\nbox,6,8,yes\nbox,1,3,yes\nbox,4,3,no\n")
    assert [(row["governing"], row["utilization"], row["failed"]) for row in rows] == [
        ("size.height", "2.0", "size.width size.height dry"),
        ("dry", "", "dry"),
        ("size.width", "0.8", ""),
    ]


def test_an_unknown_water_level_is_not_a_dry_one(audit):
    _, rows = audit("structure,a,b,water\nbox,1,1,不明\nbox,1,1,-\n")
    assert [(row["verdict"], row["missing"]) for row in rows] == [("incomplete", "water"), ("pass", "")]


def test_a_row_says_what_was_assumed_and_left_for_review(audit):
    outcome, rows = audit("structure,a,b,most,soil\nbox,,1,,clay\nbox,9,1,10,\n", "--set a=200cm")
    assert [row["message"] for row in rows] == [
        "Assumed by --set: a. Assumed by the profile: most. 1 left for review.",
        "",
    ]
    assert [row["utilization"] for row in rows] == ["0.4", "0.9"]
    assert "assumed by --set for 1 walls" in outcome.out and "2 pass (1 with items left for review)" in outcome.out


@pytest.mark.parametrize("setting", ["aa=1", "a=wide", "a", "structure=bux"])
def test_a_bad_setting_is_refused(audit, setting):
    outcome, rows = audit(f"structure,a,b\n{GOOD}", f"--set {setting}")
    assert (outcome.code, rows) == (2, []) and outcome.err.startswith("--set: ")


def test_the_structure_may_be_a_setting(audit):
    assert audit("a,b\n1,1\n", "--set structure=box")[0].code == 0


@pytest.mark.parametrize(
    ("only", "verdict"), [("height", "pass"), ("size", "fail"), ("*.h*,dry", "pass"), ("dry", "incomplete")]
)
def test_only_limits_the_items_and_says_so(audit, only, verdict):
    outcome, rows = audit("structure,a,b\nbox,9,1\n", f"--only {only}")
    assert rows[0]["verdict"] == verdict
    assert "Only these items" in rows[0]["message"] and "Only these items" in outcome.out


def test_a_pattern_that_matches_nothing_is_refused(audit):
    outcome, rows = audit("structure,a,b\nbox,9,1\n", "--only height,widht")
    assert (outcome.code, rows) == (2, []) and "width" in outcome.err


def test_other_columns_are_listed_once_with_a_suggestion(audit):
    outcome, _ = audit("structure,a,b,owner,watre\nbox,1,1,x,9\nbox,1,1,y,9\n")
    assert outcome.out.count("owner") == 1
    assert "watre. Did you mean water?" in outcome.out.replace("`", "").replace('"', "")


def test_a_profile_column_names_no_path(toy, audit):
    toy.write(
        "packaged/rules/strict/profile.yaml",
        toy.path.read_text("utf-8").replace("id: toy", "id: strict").replace("4 m", "2 m"),
    )
    _, rows = audit("structure,a,b,profile\nbox,1,3,\nbox,1,3,Strict\nbox,1,3,toy\nbox,1,3,toy.yaml\n")
    assert [row["verdict"] for row in rows] == ["pass", "fail", "pass", "invalid"]


def test_the_summary(audit):
    outcome, _ = audit("name,structure,a,b\nw,box,6,5\nx,box,10,1\ny,box,,1\nz,box,,\n")
    lines = [" ".join(line.split()) for line in outcome.out.splitlines()]
    assert "4 walls: 2 fail, 2 incomplete, 0 pass (0 with items left for review), 0 invalid" in lines
    failing, worst, lacking = ("2 size.width Width 第1条, 第9条", "1 3 x FAIL fails on Width", "a Width 1 2")
    second = "2 2 w FAIL fails on Height"
    assert lines.index(worst) < lines.index(second) < lines.index(failing) < lines.index(lacking)


@pytest.mark.parametrize(
    "columns",
    [
        {"structure": "box", "a": np.array([1, 6, np.nan]), "b": 1},
        {"structure": ["box", "箱", "Box"], "Width (mm)": ["1,000", 6000, None], "b": (1, 1, 1)},
        {"structure": np.array(["box"] * 3), "a": np.ma.array([1, 6, 0], mask=[0, 0, 1]), "b": np.ones(3, "float32")},
        pl.DataFrame({"structure": ["box"] * 3, "a": [1, 6, None], "b": ["1", "1 m", "1.0"]}),
    ],
)
def test_from_python(toy, columns):
    result = yoheki.audit(columns, toy.path, items=True)
    assert result["verdict"].tolist() == ["pass", "fail", "incomplete"]
    assert result["size.width"].tolist() == ["pass", "fail", "unknown"]
    assert result["utilization"].tolist() == [0.25, 1.2, 0.25]


def test_from_python_what_cannot_be_meant_is_told(toy):
    with pytest.raises(yoheki.InputError, match="b: The columns differ in length"):
        yoheki.audit({"structure": "box", "a": [1, 2], "b": [1]}, toy.path)
    with pytest.warns(UserWarning, match="water"):
        yoheki.audit({"structure": "box", "a": 1, "b": 1, "watre": 9}, toy.path)
    assert len(yoheki.audit({"structure": [], "a": []}, toy.path)["verdict"]) == 0
