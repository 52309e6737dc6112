import errno
import json

import openpyxl
import pytest

from yoheki.auditing import ledger_run as ledger
from yoheki.render.audit import workbook

TEXTS = ["=1+1", "+cmd", "-2+3", "@SUM(A1)", "＝A1", "<r><t>x</t></r>", "<script>alert(1)</script>"]
LEDGER = "name,structure,a,b,=id\n" + "".join(f"{text},box,-1,9,007\n" for text in TEXTS)


def test_csv_opens_in_excel_without_formulas(toy, audit):
    _, rows = audit(LEDGER)
    assert (toy.folder / "out.csv").read_bytes().startswith(b"\xef\xbb\xbfname,structure,a,b,'=id,verdict,")
    assert [row["name"] for row in rows] == [f"'{text}" for text in TEXTS[:5]] + TEXTS[5:]
    assert (rows[0]["a"], rows[0]["'=id"]) == ("-1", "007")


@pytest.mark.parametrize("others", [("1", "9"), ("1", "z"), ("A", "z"), ("", "髙")])
def test_a_formula_is_found_among_any_other_cells(audit, others):
    _, rows = audit("structure,a,b,note\n" + "".join(f"box,1,1,{text}\n" for text in (*others, "=1")))
    assert [row["note"] for row in rows] == [*others, "'=1"]


def test_a_workbook_holds_text_as_text(toy, command):
    toy.write("ledger.csv", LEDGER)
    assert command("audit ledger.csv --profile toy.yaml --out out.xlsx --items").code == 1
    results, summary, _ = openpyxl.load_workbook(toy.folder / "out.xlsx")
    assert [(cell.value.strip(), cell.data_type) for cell in results["A"][1:]] == [(text, "s") for text in TEXTS]
    assert [cell.value for cell in results[2]][2:8] == [-1, 9, "007", "fail", "size.height", 2.25]
    assert (results.freeze_panes, results.auto_filter.ref) == ("B2", "A1:Q8")
    assert (results["O1"].value, results["O2"].value) == ("[size.height]", "fail")
    assert results["F2"].fill.fgColor.rgb == results["O2"].fill.fgColor.rgb != results["N2"].fill.fgColor.rgb
    assert any("7 fail" in (cell.value or "") for cell in summary["A"])


def test_a_workbook_shows_numbers_as_they_were_typed(toy, command):
    toy.write("ledger.csv", "structure,a,b\nbox,2.50,3\n")
    command("audit ledger.csv --profile toy.yaml --out out.xlsx")
    cells = openpyxl.load_workbook(toy.folder / "out.xlsx").worksheets[0][2][1:3]
    assert [(cell.value, cell.number_format) for cell in cells] == [(2.5, "0.00"), (3, "0")]


def test_rows_beyond_a_sheet_go_on_in_another(toy, command, monkeypatch):
    monkeypatch.setattr(workbook, "LAST_ROW", 4)
    toy.write("ledger.csv", LEDGER)
    command("audit ledger.csv --profile toy.yaml --out out.xlsx")
    assert [sheet.max_row for sheet in openpyxl.load_workbook(toy.folder / "out.xlsx")][:2] == [5, 4]


def test_json_lines_keep_every_column(toy, command):
    toy.write("ledger.csv", "structure,a,b,x,x,verdict\nbox,1,2,=p,q,old\n")
    command("audit ledger.csv --profile toy.yaml --out out.jsonl")
    row = json.loads((toy.folder / "out.jsonl").read_text("utf-8"))
    assert [row[key] for key in ("x", "x (2)", "verdict (earlier)", "verdict", "utilization")] == [
        "=p",
        "q",
        "old",
        "pass",
        0.5,
    ]


def test_the_page_has_charts_and_no_markup_from_the_ledger(toy, audit):
    audit(LEDGER, "--report page.html")
    page = (toy.folder / "page.html").read_text("utf-8")
    assert page.count("<svg") == 3 and "&lt;script&gt;" in page and "<script" not in page


def test_the_input_is_never_replaced(toy, command):
    path = toy.write("ledger.csv", LEDGER)
    outcome = command("audit ledger.csv --profile toy.yaml --out ./ledger.csv")
    assert (outcome.code, path.read_text("utf-8")) == (2, LEDGER) and "never replaced" in outcome.err


@pytest.mark.parametrize("suffix", ["csv", "xlsx", "jsonl"])
@pytest.mark.parametrize(("mishap", "code"), [(KeyboardInterrupt(), 130), (OSError(errno.ENOSPC, "No space"), 2)])
def test_the_output_is_whole_or_absent(toy, command, monkeypatch, suffix, mishap, code):
    def interrupted(self):
        raise mishap

    monkeypatch.setattr(ledger.LedgerRun, "finish", interrupted)
    toy.write("ledger.csv", LEDGER)
    old = toy.write(f"results/out.{suffix}", "the last run's")
    assert (
        command(f"audit ledger.csv --profile toy.yaml --out results/out.{suffix} --report results/a.html").code == code
    )
    assert [(path, path.read_text("utf-8")) for path in old.parent.iterdir()] == [(old, "the last run's")]


@pytest.mark.parametrize("lang", ["ja", "en"])
def test_the_template_can_be_filled_in_and_audited(toy, command, audit, lang):
    assert command(f"audit --template new.xlsx --profile toy.yaml --lang {lang}").code == 0
    book = openpyxl.load_workbook(toy.folder / "new.xlsx")
    sheet, choices = book.worksheets
    assert [cell.value for cell in sheet[1]][2:4] == (
        ["幅 (m)", "高さ (m)"] if lang == "ja" else ["Width (m)", "Height (m)"]
    )
    assert sum(rule.type == "list" for rule in sheet.data_validations.dataValidation) == 3  # structure, soil, wet
    sheet.append(["first", choices["A1"].value, 6, 1])
    book.save(toy.folder / "new.xlsx")
    assert audit(None, name="new.xlsx")[1][0]["failed"] == "size.width"
    assert command("audit --template new.xlsx --profile toy.yaml").code == 2  # It is somebody's ledger now.
