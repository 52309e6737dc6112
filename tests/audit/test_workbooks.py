"""A workbook's cell is what it shows, however the file was written."""

import zipfile

import pytest
import xlsxwriter

from yoheki.inputs.ledger.number_formats import BUILT_IN, shown

STRICT = "http://purl.oclc.org/ooxml"
HEADER = ["structure", "a", "b"]


def verdicts(rows):
    return [row["verdict"] for row in rows]


@pytest.mark.parametrize(
    ("number", "code", "text"),
    [
        (1.8, '"1:"0.0', "1:1.8"),
        (0.35, r"1\:0.0", "1:0.35"),
        (3, '0"分"', "3分"),
        (75, '"φ"General', "φ75"),
        (5.04, '0.0"m"', "5.04m"),
        (3500, '#,##0"mm"', "3500mm"),
        (3500, "0.0,", "3.5"),
        (1002, "000-000", "001-002"),
        (7, "00000", "00007"),
        (2.5, "0.00_ ;[Red]\\(0.00\\)", "2.50"),
        (-2.5, "0.0;(0.0)", "-2.5"),
        (0.5, "#.##", "0.5"),
        (0, '0;0;"-"', "0"),
        (0, '0;0;"無"', "無"),
        (4, ";;;", "4"),
        (0.305, "0%", "30.5%"),
        (12345.5, "0.0E+00", "12345.5"),
        (2, '[<1]0.0"m";0"cm"', "2cm"),
        (38443, BUILT_IN[58], "平成17年4月1日"),
        (43586, "[$-411]ge.m.d", "R1.5.1"),
        (45387.5, "yyyy/mm/dd h:mm", "2024/04/05 12:00"),
        (60.5 / 86400, "mm:ss.0", "00:01:00.500000"),
    ],
)
def test_a_number_as_its_format_shows_it(number, code, text):
    assert shown(number, code, False) == text


def strict_workbook(path, rows, texts=""):
    link = f'<Relationship Id="{{}}" Type="{STRICT}/officeDocument/relationships/{{}}" Target="{{}}"/>'
    links = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{}</Relationships>'
    names = f'xmlns:x="{STRICT}/spreadsheetml/main" xmlns:r="{STRICT}/officeDocument/relationships"'
    parts = link.format("a", "worksheet", "/xl/one.xml") + link.format("b", "sharedStrings", "texts.xml")
    header = "".join(f'<x:c t="inlineStr"><x:is><x:t>{text}</x:t></x:is></x:c>' for text in (*HEADER, "wa_x000D_ter"))
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("_rels/.rels", links.format(link.format("a", "officeDocument", "xl/book.xml")))
        archive.writestr("xl/_rels/book.xml.rels", links.format(parts))
        archive.writestr(
            "xl/book.xml", f'<x:workbook {names}><x:sheets><x:sheet name="a" r:id="a"/></x:sheets></x:workbook>'
        )
        box = "<x:si><x:r><x:t>b</x:t></x:r><x:r><x:t>ox</x:t></x:r><x:rPh><x:t>ハコ</x:t></x:rPh></x:si>"
        archive.writestr("xl/texts.xml", f"<x:sst {names}>{box}{texts}</x:sst>")
        body = "".join(f'<x:row><x:c t="s"><x:v>0</x:v></x:c>{row}</x:row>' for row in rows)
        archive.writestr(
            "xl/one.xml", f"<x:worksheet {names}><x:sheetData><x:row>{header}</x:row>{body}</x:sheetData></x:worksheet>"
        )


def test_strict_and_prefixed_xml(toy, audit):
    three = "<x:c><x:v>3</x:v></x:c>"
    strict_workbook(toy.folder / "a.xlsx", [three * 2, three * 3, three * 2 + "<x:c><x:f>B4</x:f></x:c>"])
    assert verdicts(audit(None, name="a.xlsx")[1]) == ["pass", "fail", "invalid"]


@pytest.mark.parametrize(
    ("row", "texts", "message"),
    [
        ("", f"<x:si><x:t>{'x' * 100_001}</x:t></x:si>", "more than 100,000 letters"),
        ('<x:c r="XFD2"><x:v>1</x:v></x:c>', "", "more than 2,000 columns"),
    ],
    ids=["cell", "columns"],
)
def test_limits(toy, audit, row, texts, message):
    strict_workbook(toy.folder / "a.xlsx", [row], texts)
    outcome, rows = audit(None, name="a.xlsx")
    assert (outcome.code, rows) == (2, []) and message in outcome.err


def test_ods(toy, audit):
    def cell(text, attributes=""):
        return f"<table:table-cell {attributes}><text:p>{text}</text:p></table:table-cell>"

    def number(value, text, more=""):
        return cell(text, f'office:value-type="float" office:value="{value}" {more}')

    note = "<table:table-cell><office:annotation><text:p>9</text:p></office:annotation></table:table-cell>"
    rows = [
        "".join(map(cell, [*HEADER, "batter"])),
        cell("box") + number(3, "3", 'table:number-columns-repeated="2"') + note,
        cell("box") + number(5.04, "5.0m") + number(1, "1"),
        cell("box") + number(3, "3") * 2 + number(1, "1:1.0"),
    ]
    blank = '<table:table-row table:number-rows-repeated="1048000">'
    blank += '<table:table-cell table:number-columns-repeated="16384"/>'
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in rows) + blank + "</table:table-row>"
    with zipfile.ZipFile(toy.folder / "a.ods", "w") as archive:
        archive.writestr(
            "content.xml", f'<office:document><table:table table:name="a">{body}</table:table></office:document>'
        )
    assert [row["utilization"] for row in audit(None, name="a.ods")[1]] == ["0.75", "1.008", "1.2"]


def test_every_sheet_is_read_by_its_own_headers_or_named(toy, audit):
    sheets = {
        "north": [HEADER, ["box", 1, 1]],
        "south": [["title"], ["b", "構造", "a (mm)", "owner"], [1, "box", 9000, "x"]],
        "legend": [["nothing"]],
    }
    with xlsxwriter.Workbook(toy.folder / "a.xlsx") as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    outcome, rows = audit(None, name="a.xlsx")
    assert [(row["sheet"], row["utilization"], row["owner"]) for row in rows] == [
        ("north", "0.25", ""),
        ("south", "1.8", "x"),
    ]
    assert '"legend" has no header' in outcome.out
    assert verdicts(audit(None, "--sheet South", "a.xlsx")[1]) == ["fail"]
    assert "south" in audit(None, "--sheet suoth", "a.xlsx")[0].err
