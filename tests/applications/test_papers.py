"""The letter, the check list and the combined report."""

import re
from pathlib import Path

import docx
import openpyxl
import pytest
from pypdf import PdfReader

A, REMARK = "L型擁壁 A", '=1+1 <b>&</b> {date} #panic("x")'


@pytest.fixture
def decided(office, site):
    del site["sections"][2]["bars"]["heel"]
    office.write(site)
    office.decide(A, "normal.bearing", "correction", "--remark", REMARK)
    office.decide(A, "normal.eccentricity", "waived")
    office.decide(A, "透水層", "correction")
    return office


def cells(path):
    file = docx.Document(path)
    return [[cell.text for cell in row.cells] for table in file.tables for row in table.rows[1:]], file


def test_the_letter_has_each_point_with_clause_figure_and_remark(decided):
    assert decided("check", "site.yaml", "--corrections", "a.docx", lang="ja")[0] == 1
    rows, file = cells("a.docx")
    bearing = next(row for row in rows if "地盤反力度" in row[1])
    assert "指針 5-2" in bearing[1] and "150.0 kN/m² 以下" in bearing[2] and REMARK in bearing[2]
    labels = " ".join(row[1] for row in rows)
    assert "透水層" in labels and "偏心距離" not in labels and "材料と施工" not in labels
    assert any("ほか" in row[1] and "かかと版の主鉄筋 呼び名" in row[2] for row in rows)
    words = " ".join([*(one.text for one in file.paragraphs), *(text for row in rows for text in row)])
    assert "株式会社○○　御中" in words and not re.search(r"[a-z]{2}[._][a-z]{2}", words)
    decided("check", "site.yaml", "--corrections", "a.pdf", lang="ja")
    assert REMARK.replace(" ", "") in re.sub(r"\s", "", PdfReader("a.pdf").pages[0].extract_text())


def test_an_office_replaces_the_wording(decided):
    Path("own.yaml").write_text("title: 補正依頼書\noffice: ○○市 開発指導課\nend:\n", "utf-8")
    decided("check", "site.yaml", "--corrections", "a.docx", "--letter", "own.yaml", lang="ja")
    words = [one.text for one in cells("a.docx")[1].paragraphs]
    assert "補正依頼書" in words and "○○市 開発指導課　甲" in words and "以上" not in words
    Path("own.yaml").write_text("titel: x\nremark: '{remark.__class__}'\n", "utf-8")
    code, text = decided("check", "site.yaml", "--corrections", "b.docx", "--letter", "own.yaml")
    assert code == 2 and "own.yaml:1" in text and "own.yaml:2" in text and not Path("b.docx").exists()


def test_the_check_list_has_every_item_and_keeps_text_as_text(decided):
    decided("check", "site.yaml", "--checklist", "a.xlsx")
    sheet, by_items = openpyxl.load_workbook("a.xlsx")
    applying = [
        item for one in decided.checked()["sections"] for item in one["items"] if item["status"] != "not_applicable"
    ]
    assert sheet.max_row == len(applying) + 1 and by_items.max_column == 5
    assert [cell.data_type for row in sheet for cell in row if cell.value == REMARK] == ["s"]


def test_the_report_shows_the_computed_status_beside_the_decision(decided):
    decided("check", "site.yaml", "--report", "a.html", lang="ja")
    html = Path("a.html").read_text("utf-8")
    assert re.search(r"常時 偏心距離</td><td[^>]*>不適合</td><td[^>]*>[^<]*</td><td[^>]*>免除", html)
    assert len(re.findall(r"<h1[^>]*>断面 \d", html)) == 4 and "<b>&</b>" not in html


def test_the_letter_has_the_applicants_figure_that_differs(office, site):
    site["sections"][1]["claimed"] = {"normal.sliding": "9.99"}
    office.write(site)
    office("check", "site.yaml", "--corrections", "a.docx")
    assert any("9.99 in your sheets" in row[2] for row in cells("a.docx")[0])
