"""No wall is lost among the other rows of a ledger, and none of those is taken for a wall."""

import pytest

from yoheki.inputs.ledger import delimited

HEADER = "name,structure,a,b\n"


def utilizations(rows):
    return [row["utilization"] for row in rows]


@pytest.mark.parametrize("block", [1, 10_000])
@pytest.mark.parametrize(
    "rest",
    [
        "- 1 -,,,\nWalls (2/2),,,\n" + HEADER + "y,box,6,1\n",
        "小計,,1,1\ny,box,6,1\n合 計,,7,2\n※ 高さは目測,,,\n",
        "\nname,b,structure,a\ny,1,box,6\n",
        "y,〃,6,同上\n",
    ],
)
def test_titles_totals_second_tables_and_dittos(audit, monkeypatch, rest, block):
    monkeypatch.setattr(delimited, "BLOCK", block)
    outcome, rows = audit(f"Walls (1/2),,,\n{HEADER}x,box,1,1\n{rest}")
    assert utilizations(rows) == ["0.25", "1.2"]
    assert ("skipped" in outcome.out) == ("〃" not in rest)


@pytest.mark.parametrize("header", ["name,structure,a (mm),b", "name,structure,a,b,water", ",,mm,mm"])
def test_a_table_with_other_columns_is_refused_at_its_row(audit, header):
    outcome, rows = audit(f"{HEADER}x,box,1,1\n{header}\ny,box,1,1\n")
    assert (outcome.code, rows) == (2, []) and "ledger.csv:3: Another table" in outcome.err


def test_a_wall_with_only_a_name_is_kept(audit):
    assert [row["name"] for row in audit(f"{HEADER}x,box,1,1\ny,,,\n")[1]] == ["x", "y"]


def test_two_stray_quotes_swallow_no_wall(audit):
    _, rows = audit('structure,a,b,note\nbox,1,1,"see\nbox,9,1,\nbox,1,1,3"\n')
    assert [row["verdict"] for row in rows] == ["invalid", "fail", "pass"]


@pytest.mark.parametrize(("last", "verdict"), [("box,1,1", "invalid"), ("box,1,1,", "pass"), ("box,1,1\n", "pass")])
def test_a_file_that_is_cut_short(audit, last, verdict):
    assert audit(f"structure,a,b,water\nbox,1,1,0\n{last}")[1][1]["verdict"] == verdict


def test_a_long_cell_is_kept_whole_or_refused(toy, audit, command):
    assert audit(f"structure,a,b,note\nbox,1,1,{'x' * 40_000}\n")[1][0]["note"] == "x" * 40_000
    assert "Write the results as CSV" in command("audit ledger.csv --profile toy.yaml --out a.xlsx").err
    assert "100,000 letters" in audit(f"structure,a,b,note\nbox,1,1,{'x' * 200_000}\n")[0].err
