"""A visual survey under the built-in rules, from the field's words to the list of visits."""

import csv
import json
import re
import signal
import subprocess
import sys
import time

import openpyxl
import pytest
from pypdf import PdfReader

import yoheki

SURVEY = """\
令和6年度 擁壁台帳
管理番号,所在地,構造,高さ(m),勾配,水抜き穴,クラック,はらみ,判定区分,緯度,経度
A,甲町1,練積み,1.0,5分,φ50,無,無,Ⅰ,34.8,135.6
B,甲町2,間知石積,7.5,3分,有,有,有,Ⅲ,34°48′36″,135度39分
C,乙町,RC,約3m,直,有,無,無,Ⅰ,,
D,乙町,不明,2.0〜4.0,,,著しい,無,,34.9,135.7
"""
SOUND = {
    "structure": "masonry",
    "wall": {"height": 3.5, "embedment": 0.5, "top_width": 0.4, "bottom_width": 0.6, "front_batter": 0.4},
    "masonry.unit_depth": 0.35,
    "backfill.masonry_class": 2,
    "foundation.masonry_class": 2,
    "drainage": {"hole_diameter": 75, "area_per_hole": 3},
}


@pytest.fixture
def toy(tmp_path, monkeypatch):
    """No toy rules here."""
    monkeypatch.chdir(tmp_path)
    (tmp_path / "walls.csv").write_text(SURVEY, "utf-8")
    return tmp_path


def audit(options, ledger="walls.csv"):
    from yoheki.cli.main import run

    return run(f"audit {ledger} --profile national {options}".split())


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def verdict_with(changes):
    return yoheki.audit(SOUND | changes, "national")["verdict"][0]


def test_distress_outranks_a_detail(toy):
    assert audit("--out a.csv --lang en") == 1
    rows = rows_of(toy / "a.csv")
    assert [(row["verdict"], row["rank"]) for row in rows] == [
        ("fail", "4"),
        ("fail", "1"),
        ("incomplete", "3"),
        ("fail", "2"),
    ]
    assert rows[1]["rank_reason"].startswith(
        "Bulging: present; Cracks: present; Grade III; Higher than its type allows"
    )
    assert rows[3]["failed"] == "condition.cracks"


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"structure": "間知ブロック練積擁壁"}, "pass"),
        ({"structure": "ブロック積"}, "incomplete"),
        ({"structure": "石積", "水抜き穴": "無"}, "fail"),
        ({"structure": "RC+練積"}, "incomplete"),
        ({"structure": "練積（増積み）"}, "fail"),
        ({"structure": "井桁"}, "incomplete"),
        ({"structure": "Aタイプ"}, "invalid"),
        ({"structure": "Aタイプ", "はらみ": "大"}, "fail"),
        ({"クラック": "無", "はらみの有無": "なし", "湧水": "軽微"}, "pass"),
        ({"クラック": "有"}, "incomplete"),
        ({"クラック": "×"}, "incomplete"),
        ({"クラック": "確認不可"}, "incomplete"),
        ({"クラック": "有(著しい)"}, "fail"),
        ({"クラック": "無", "亀裂": "著しい"}, "fail"),
        ({"土砂流出": "有"}, "fail"),
        ({"水抜き穴": "有"}, "pass"),
        ({"水抜き穴": "詰まり"}, "fail"),
        ({"湧水": "有"}, "incomplete"),
        ({"判定区分": "Ⅲ"}, "incomplete"),
        ({"高さ": 3.0}, "pass"),
        ({"高さ(最小)": 2.0, "高さ(最大)": 6.0}, "fail"),
        ({"高さ": "3m以上"}, "incomplete"),
        ({"高さ": "6m以上"}, "fail"),
        ({"備考": "R5豪雨で一部崩落"}, "incomplete"),
        ({"備考": "ひび割れ・はらみ等は見られない", "路線": "緊急輸送道路", "変形": "無"}, "pass"),
        ({"陥没": "有"}, "incomplete"),
        ({"判定": "危険"}, "incomplete"),
        ({"詰まり": "×"}, "incomplete"),
        ({"地下水位": 1.2}, "incomplete"),
        ({"地下水位": "なし", "載荷重": 0, "路線名": "1号"}, "pass"),
        ({"concrete.strength": "#REF!"}, "invalid"),
        ({"concrete.strength": "#REF!", "drainage": {"hole_diameter": "無"}}, "fail"),
    ],
)
@pytest.mark.filterwarnings("ignore:.*Not an input")
def test_what_a_row_says_counts(toy, changes, verdict):
    assert verdict_with(changes) == verdict


def test_a_remark_of_distress_moves_a_wall_up(toy):
    walls = {"構造": ["練積", "練積", "練積(崩壊)"], "高さ": [4, 3, 2.5], "備考": ["", "倒壊のおそれ", ""]}
    assert list(yoheki.audit(walls, "national")["rank"]) == [3, 1, 2]


def test_the_visible_height_judges_without_the_embedment(toy):
    wall = {"format": 1, "structure": "練石積", "wall": {"visible_height": "H=7.5m", "front_batter": "3分"}}
    item = yoheki.check(wall, "national").item("masonry.height")
    assert (item.status, item.value, item.limit) == ("fail", 7.5, 3)
    with pytest.raises(yoheki.InputError, match="leaves the structure open"):
        yoheki.check(wall | {"structure": "ブロック積"}, "national", lang="en")


@pytest.mark.parametrize(
    "ledger",
    [
        "構造,高さ,,\n練積,2.0,～,6.5\n",
        "構造,高さ,\n,最小,最大\n練積,2.0,6.5\n",
        "構造,高さ(cm),勾配(分)\n練積,650,3\n",
        "諸元,,背面の法面\n構造,高さ,高さ\n練積,6.5,20\n",
    ],
)
def test_a_height_under_any_header(toy, capsys, ledger):
    (toy / "walls.csv").write_text(ledger, "utf-8")
    audit("--out a.csv --lang en")
    assert re.search(r"\b6\.50  ", capsys.readouterr().out)


def test_a_mapping_is_drafted_and_settles_headers_and_words(toy):
    (toy / "walls.csv").write_text("記号,タカサ(cm),角,排水路名\nA型,650,3分,東\n", "utf-8")
    assert audit("--out a.csv") == 2
    audit("--draft-mapping map.yaml --lang en")
    draft = (toy / "map.yaml").read_text("utf-8")
    assert '"排水路名":  # SETTLE THIS' in draft and audit("--draft-mapping map.yaml") == 2
    for header, meant in {
        "記号": "構造形式",
        "タカサ(cm)": "地上高さ",
        "角": "wall.front_batter",
        "排水路名": "無視",
    }.items():
        draft = draft.replace(f'"{header}":', f'"{header}": {meant}')
    (toy / "map.yaml").write_text(draft, "utf-8")
    audit("--mapping map.yaml --draft-mapping more.yaml")
    (toy / "more.yaml").write_text((toy / "more.yaml").read_text("utf-8").replace('"A型":', '"A型": 練積み'), "utf-8")
    assert audit("--mapping more.yaml --out a.csv") == 1
    assert float(rows_of(toy / "a.csv")[0]["utilization"]) == pytest.approx(6.5 / 3)


def test_a_mapping_to_nothing_is_refused_at_its_line(toy, capsys):
    (toy / "map.yaml").write_text("columns:\n  勾配: wall.front_bater\n", "utf-8")
    assert audit("--mapping map.yaml --out a.csv --lang en") == 2
    assert re.search(r"map.yaml:2: 勾配: .*wall.front_batter", capsys.readouterr().err)


def test_what_is_handed_round_is_wholly_japanese(toy):
    audit("--out a.xlsx --out a.csv --report a.pdf --visits 2 --lang ja")
    results, summary, visits = openpyxl.load_workbook(toy / "a.xlsx")
    texts = [str(cell) for sheet in (results, summary, visits) for row in sheet.values for cell in row if cell]
    texts += [page.extract_text() for page in PdfReader(toy / "a.pdf").pages]
    assert [word for text in texts for word in re.findall(r"[a-z]{3,}[._][a-z]{4,}|verdict|incomplete", text)] == []
    assert [row[2:5] for row in visits.values][1:] == [("B", "甲町2", 7.5), ("D", "乙町", 4)]
    assert (visits.page_setup.paperSize, rows_of(toy / "a.csv")[0]["verdict"]) == (9, "fail")
    assert audit("--out b.csv", "a.xlsx") == 1 and [row["rank"] for row in rows_of(toy / "b.csv")] == list("4132")


def test_geojson(toy):
    audit("--out a.geojson")
    features = json.loads((toy / "a.geojson").read_text("utf-8"))["features"]
    points = [feature["geometry"] and feature["geometry"]["coordinates"] for feature in features]
    assert points == [[135.6, 34.8], [135.65, 34.81], None, [135.7, 34.9]]
    assert features[1]["properties"]["rank"] == 1


@pytest.mark.parametrize("survey", ["--survey", ""])
def test_a_template_survives_shift_jis(toy, capsys, survey):
    audit(f"--template a.xlsx {survey} --lang ja", "")
    headers = next(openpyxl.load_workbook(toy / "a.xlsx").worksheets[0].values)
    cells = ["空石積み擁壁" if header == "構造形式" else "-" for header in headers]
    (toy / "walls.csv").write_bytes(f"{','.join(headers)}\n{','.join(cells)}\n".encode("cp932"))
    assert audit("--report a.html --lang en") == 1 and "Not an input" not in capsys.readouterr().out
    assert not survey or len(headers) == 20


def test_a_city_replaces_the_scheme(toy):
    (toy / "city.yaml").write_text(
        'format: 1\nid: city\ntitle: City\nedition: "2026-04-01"\nextends: national\n'
        'rules:\n  priority.low: {replaces: true, concern: 999, clause: "1"}\n'
    )
    walls = {"structure": "空石積", "高さ": [6, 1]}
    assert [list(yoheki.audit(walls, profile)["rank"]) for profile in ("national", "city.yaml")] == [[1, 2], [2, 1]]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no such signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_a_signal_leaves_no_file_and_no_traceback(toy, name):
    (toy / "walls.csv").write_text("structure,wall.height\n" + "dry_stone,2\n" * 300_000)
    command = "import signal; signal.signal(2, signal.SIG_DFL); from yoheki.cli.main import main; main()"
    arguments = [sys.executable, "-c", command, *["audit", "walls.csv", "--profile", "national", "--out", "a.xlsx"]]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE) as process:
        while not list(toy.glob(".*.part")) and process.poll() is None:
            time.sleep(0.05)
        process.send_signal(getattr(signal, name))
        assert (process.communicate()[1], process.returncode) == (b"", 128 + getattr(signal, name))
    assert [path.name for path in toy.iterdir()] == ["walls.csv"]
