"""Every form of one ledger gives the same result."""

import datetime
import json

import openpyxl
import pytest
import xlsxwriter

from yoheki.inputs.ledger import delimited

CLEAN = "name,structure,a,b,id\n髙①,box,2.5,3,007\nsecond,box,6,1,008\nthird,box,,1,009\n"
# 3 / 4, 6 / 5, and 1 / 4 with the width unknown.
EXPECTED = [("pass", "0.75", ""), ("fail", "1.2", ""), ("incomplete", "0.25", "a")]


def findings(rows):
    return [(row["verdict"], row["utilization"], row["missing"]) for row in rows]


def workbook(path, sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize(
    "ledger",
    [
        CLEAN.encode("cp932"),
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r"),
        CLEAN.rstrip() + "\x1a",
        CLEAN.replace(",", ";").replace("2.5", "2,5"),
        CLEAN.replace("2.5", '"2,5"'),
        CLEAN.replace(",", ", "),
        "台帳,,,,\n\n" + CLEAN.replace("\nsecond", "\n,, ,,\n\nsecond") + ",,,,\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
        CLEAN.replace("name,structure,a,b", "名称,構造形式, 幅（ｍ）,HEIGHT [m]").replace("box", "箱"),
        CLEAN.replace(",a,", ",Ａ (mm),").replace("2.5", '"2,500"').replace(",6,", ",６０００,"),
        CLEAN.replace(",a,", ",a (mm),").replace(",6,", ",6.000,").replace(",", ";").replace("2.5", "2.500,0"),
        CLEAN.replace("id\n", "id\n,単位,(cm),m,\n").replace("2.5", "250").replace(",6,", ",600,"),
        CLEAN.replace(",a,", ",a [m],").replace("id\n", "id\n\n-,-,[m],-,no.\n"),
        CLEAN.replace("id\n", "id\n,,-,-,\n"),
        CLEAN.replace("2.5", "250 cm").replace(",,1", ",不明,1"),
        CLEAN.replace(",,1", ",－,1"),
        CLEAN.replace("second", '"two\nlines, ""quoted"""').replace("third", '5" pipe'),
    ],
)
@pytest.mark.parametrize("block", [1, 10_000])
def test_a_ledger_however_it_was_saved(audit, monkeypatch, ledger, block):
    monkeypatch.setattr(delimited, "BLOCK", block)
    outcome, rows = audit(ledger.encode() if isinstance(ledger, str) else ledger)
    assert (outcome.code, findings(rows)) == (1, EXPECTED)
    assert [row.get("id", row.get(" id")).strip() for row in rows] == ["007", "008", "009"]


@pytest.mark.parametrize("header", ["water_level", "Water  level", "top_load", "Top Load", "TOP＿LOAD (m)"])
def test_underscores_and_spaces_are_alike(toy, audit, header):
    toy.rules("""
        water: {label: {ja: 水位, en: Water level}, unit: m, input: {}, absent: 0}
        top_load: {label: Crest, unit: m, input: {}, absent: 0}
        low: {require: water + top_load <= 1 m, clause: 第1条}
    """)
    assert findings(audit(f"structure,{header}\nbox,2\n")[1]) == [("fail", "2.0", "")]


@pytest.mark.parametrize("first", ["box,m,m", ",m,1"])
def test_a_wall_is_not_taken_for_a_row_of_units(audit, first):
    _, rows = audit(f"structure,a,b\n{first}\nbox,1,1\n")
    assert [row["verdict"] for row in rows] == ["invalid", "pass"]


def test_json_lines(audit):
    walls = [{"a": 2.5, "b": 3, "id": {"x": "007"}}, {"a": "6 m", "b": 1}, {"a": None, "b": 1}]
    lines = "\n\n".join(json.dumps({"structure": "box"} | wall) for wall in walls)
    _, rows = audit(lines, name="ledger.jsonl")
    assert (findings(rows), rows[0]["id.x"]) == (EXPECTED, "007")


def test_a_folder_of_designs_is_as_strict_as_check(toy, audit):
    for name, body in {
        "1": "a: 2.5\nb: 3",
        "2": "a: 6\nb: 1",
        "3": "b: 1",
        "4": "a: 1\nb: 1\nwatr: 9",
        "5": "[",
    }.items():
        toy.write(f"designs/{name}.yaml", f"format: 1\nstructure: box\n{body}")
    _, rows = audit(None, name="designs")
    assert findings(rows[:3]) == EXPECTED
    assert [(row["file"], row["verdict"]) for row in rows[3:]] == [("4.yaml", "invalid"), ("5.yaml", "invalid")]
    assert "water" in rows[3]["message"] and "5.yaml:" in rows[4]["message"]


def test_a_workbook(toy, audit):
    rows = [
        [],
        ["Title"],
        ["structure", "a", "b", "id"],
        ["box", 2.5, 3, 7],
        [],
        ["box", "6", 1, "008"],
        ["box", None, 1],
    ]
    book = workbook(toy.folder / "ledger.xlsx", {"notes": [["nothing"]], "walls": rows})
    book["walls"]["D4"].number_format = "000"
    book.save(toy.folder / "ledger.xlsx")
    outcome, rows = audit(None, name="ledger.xlsx")
    assert (findings(rows), [row["id"] for row in rows]) == (EXPECTED, ["007", "008", ""])
    assert '"walls" was read' in outcome.out


@pytest.mark.parametrize(
    ("cell", "cause"),
    [
        ("#DIV/0!", "spreadsheet error #DIV/0!"),
        ("〃", "ditto mark"),
        ("=A1*2", "has no result"),
        (datetime.time(0, 1, 0, 500_000), "turned into a time"),
        (datetime.time(1, 2), "turned into a time"),
        (60.5 / 86400, "turned into a time"),
        ("01:00.5", "turned into a time"),
    ],
)
def test_what_a_spreadsheet_has_spoilt_is_named(toy, audit, cell, cause):
    rows = [["structure", "a", "b", "batter"], ["box", 1, 1, cell], ["box", 1, 1, "1:0.5"]]
    workbook(toy.folder / "ledger.xlsx", {"walls": rows})
    outcome, rows = audit(None, name="ledger.xlsx")
    assert (outcome.code, [row["verdict"] for row in rows]) == (2, ["invalid", "pass"])
    assert rows[0]["message"].startswith("Row 2, column batter: ") and cause in rows[0]["message"]


@pytest.mark.parametrize(
    ("ledger", "message"),
    [
        (b"", "No header"),
        (b"x,y\n1,2\n", "No header"),
        (b"a,b\n1,2\n", "no structure column"),
        (b"structure,a\n", "no walls"),
        (b"structure,a,Width\nbox,1,2\n", "give the same input"),
        (b"structure,a (kN)\nbox,1\n", "does not fit"),
        (b"structure,a,b\n,mm,shaku\nbox,1,1\n", "ledger.csv:2: b: In the row of units"),
        (b"structure,a (m)\n,mm\nbox,1\n", "not the one in the header"),
        (b"structure,a\n,kN\nbox,1\n", "does not fit"),
        (b"structure,a\n,mm\n", "no walls"),
        (b"structure,a\nbox,1\n\x81,2\n", "ledger.csv:3: "),
        (b"PK\x03\x04 and no more", "cannot be read as a workbook"),
        (b"\xd0\xcf\x11\xe0", "Save it again as xlsx"),
    ],
)
def test_a_ledger_that_cannot_be_read_writes_nothing(audit, ledger, message):
    outcome, rows = audit(ledger)
    assert (outcome.code, rows) == (2, []) and message in outcome.err


@pytest.mark.parametrize(
    "header",
    [
        "structure,Size,,water\n,a,b,",
        "structure,a,Loads,\n,(m),b,water",
        "Ledger,,,\nstructure,a,b,Loads\nstructure,,,water",
        "構造形式,幅 m,高さ,水の位",
        "structure,Size,,water\n,Plan,Side,\n,a,b,",
        "structure,a,b,水\n,,,位",
        "①構造形式,幅【m】,高さ(単位:m)※1,水位m",
    ],
)
def test_no_column_is_lost_from_a_header(audit, header):
    # (3 + 3) / 5
    assert findings(audit(f"{header}\nbox,3,1,3\n")[1]) == [("fail", "1.2", "")]


def test_a_column_with_no_header_is_listed(audit):
    assert "#3" in audit("structure,a,,b,\nbox,1,9,1,\n")[0].out
    assert "#5" in (out := audit("structure,a,,b,\nbox,1,,1,9\n")[0].out) and "#3" not in out


def test_a_merged_cell_holds_for_every_wall_that_it_covers(toy, audit):
    rows = [["structure", "a", "b", "water", "batter"], ["box", 3, 1, 3], [None, 4, 1], [], ["box", 1, 1, None, "?"]]
    book = workbook(toy.folder / "ledger.xlsx", {"walls": [*rows, ["box", 1, "?"]]})
    for merged in ("A2:A4", "D2:D4", "C6:D6"):
        book["walls"].merge_cells(merged)
    book.save(toy.folder / "ledger.xlsx")
    found = findings(audit(None, name="ledger.xlsx")[1])
    assert found[:2] == [("fail", "1.2", ""), ("fail", "1.4", "")]
    assert [set(missing.split()) for _, _, missing in found[2:]] == [{"batter"}, {"b", "water"}]


def test_none_is_nothing_and_unknown_is_not(toy, audit):
    toy.rules("""
        hole: {label: Hole, unit: m, input: {min: 0}}
        rise: {label: Rise, unit: m, input: {min: 0}, default: 0, assumed: Level.}
        drains: {require: hole >= 1 m + rise, clause: 第1条}
    """)
    _, rows = audit("structure,hole,rise\nbox,なし,\nbox,1,なし\nbox,1,調査中\n")
    assert [row["verdict"] for row in rows] == ["fail", "pass", "incomplete"]


def test_an_audits_workbook_can_be_audited_again(toy, command, audit):
    toy.write("ledger.csv", CLEAN)
    command("audit ledger.csv --profile toy.yaml --out first.xlsx")
    assert findings(audit(None, name="first.xlsx")[1]) == EXPECTED


def test_a_formulas_placeholder_is_no_result_and_a_hidden_ledger_is_named(toy, audit):
    with xlsxwriter.Workbook(toy.folder / "ledger.xlsx") as book:
        for name in ("walls", "old"):
            sheet = book.add_worksheet(name)
            sheet.write_row(0, 0, ["structure", "a", "b", "water"])
            sheet.write_row(1, 0, ["box", 3, 1, "=B2"])
        sheet.hide()
    outcome, rows = audit(None, name="ledger.xlsx")
    assert "has no result" in rows[0]["message"] and 'hidden sheet "old"' in outcome.out


def test_the_schema_beside_a_design_is_no_wall(toy, audit):
    toy.write("designs/1.yaml", "format: 1\nstructure: box\na: 2.5\nb: 3")
    toy.write("designs/toy.design.schema.json", "{}")
    assert findings(audit(None, name="designs")[1]) == EXPECTED[:1]


@pytest.mark.parametrize("other", ["water", "水位"])
def test_a_setting_given_twice_is_refused(audit, other):
    outcome, _ = audit(CLEAN, f"--set water=2 --set {other}=0")
    assert outcome.code == 2 and "given twice" in outcome.err
