"""Tables from CSV files, files that nothing reads, and a profile packed into one file."""

import zipfile

import pytest

import yoheki
from support import refusal_of
from yoheki.engine.program import Profile

TABLE = """
sizes:
  clause: "3"
  table:
    keys: {soil: {category: true}, height: {unit: m, label: 高さ}}
    columns: {most: {unit: mm}}
    rows: 表/sizes.csv
limits.width: {formula: "sizes.most(soil, b)", clause: "3"}
"""
ROWS = 'most（mm）,備考,soil,高さ (m),\r\n"1,200",①,"sand、clay",H ≦ 2,\r\n８００,,"sand, clay",H > 2,\r\n,,,,\r\n'
BOX = {"format": 1, "structure": "box", "a": 1, "b": 1, "soil": "clay"}


@pytest.fixture
def sheet(toy, city, monkeypatch):
    monkeypatch.chdir(toy.folder)
    city(TABLE)
    return lambda text, encoding="cp932": toy.write("city/表/sizes.csv", text.encode(encoding))


def limit(profile="city", **changes):
    return yoheki.check(BOX | changes, profile, lang="en").item("width").limit


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
def test_rows_as_a_spreadsheet_saves_them(sheet, encoding):
    sheet(ROWS, encoding)
    assert (limit(), limit(b=3)) == (1.2, 0.8)


def test_the_rows_are_part_of_the_digest(sheet):
    sheet(ROWS)
    before = Profile("city").digest
    sheet(ROWS.replace("1,200", "1,300"))
    assert (limit(), Profile("city").digest == before) == (1.3, False)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (ROWS.replace("soil", "土質"), "exactly one column for soil"),
        (ROWS.replace("（mm）", "（cm）"), "is not the table's `unit`"),
        (ROWS.replace('"1,200"', "1,200"), "Row 1"),
        ("", "has no rows"),
        (None, "There is no 表/sizes.csv"),
    ],
)
def test_a_faulty_file_is_named(sheet, text, words):
    if text is not None:
        sheet(text)
    assert words in refusal_of(limit)


def test_lint_reports_a_file_that_nothing_reads(toy, sheet, command):
    sheet(ROWS)
    for name in ("old.csv", "rules.yaml.bak", "README.md", "_source/text.pdf", "tests/cases.json"):
        toy.write(f"city/{name}", "x")
    out = command("rules lint --profile city --lang en").out
    unread = [line.partition(":")[0] for line in out.splitlines() if "Nothing reads" in line]
    assert [one.replace("\\", "/") for one in unread] == [
        "city/old.csv",
        "city/rules.yaml.bak",
        "city/tests/cases.json",
    ]


@pytest.fixture
def packed(toy, sheet, command, monkeypatch):
    monkeypatch.setenv("YOHEKI_RULES", str(toy.folder / "base"))
    sheet(ROWS)
    header = toy.folder / "city/profile.yaml"
    toy.write("city/profile.yaml", header.read_text("utf-8").replace("../base", "base"))
    toy.write("city/editions/2999-04-01.yaml", "rules: {limits.width: {value: 7, clause: '3'}}")
    assert Profile("city").digest in command("rules pack --profile city --lang en").out
    return "city.zip"


def test_a_pack_has_the_editions_and_digests_of_its_folder(packed):
    assert [Profile(packed + pin).digest for pin in ("", "@2999-04-01")] == [
        Profile("city" + pin).digest for pin in ("", "@2999-04-01")
    ]
    assert limit(packed) == 1.2


def test_a_digest_pins_an_edition_and_refuses_any_other_content(packed, sheet):
    first, later = (Profile(f"city{pin}").digest for pin in ("", "@2999-04-01"))
    assert (limit(f"{packed}@{first}"), limit(f"{packed}@{later}")) == (1.2, 7)
    sheet(ROWS.replace("1,200", "1,300"))
    assert f"has the digest {first}" in refusal_of(lambda: limit(f"city@{first}"))


def test_a_parent_by_path_cannot_be_packed(city, command):
    city("{}")
    assert "name it by its id" in command("rules pack --profile city --lang en").err


@pytest.mark.parametrize("names", [["../profile.yaml"], ["profile.yaml", "../outside.yaml"], ["rules.yaml"]])
def test_a_zip_that_is_no_profile_is_refused(toy, names, monkeypatch):
    monkeypatch.chdir(toy.folder)
    with zipfile.ZipFile(toy.folder / "odd.zip", "w") as archive:
        for name in names:
            archive.writestr(name, "format: 1")
    assert "not a packed profile" in refusal_of(lambda: limit("odd.zip"))
