"""Use the Windows package as its three users would. Its own Python runs this, on Windows or under Wine."""

import http.client
import json
import locale
import os
import re
import subprocess
import sys
import tempfile
import zipfile
from contextlib import chdir, closing
from pathlib import Path

import xlsxwriter

PACKAGE = Path(sys.executable).parent.parent
COMMAND, DOUBLE_CLICK = PACKAGE / "yoheki.cmd", PACKAGE / "画面を開く.cmd"
TOWN = 'format: 1\nid: town\ntitle: 町の基準\nedition: "2026-04-01"\nextends: tokyo\n'
LEDGER = (
    ("名称", "構造形式", "壁高", "根入れ深さ", "天端幅", "壁体下端の幅", "前面勾配", "基礎底面の摩擦係数"),
    ("甲", "重力式", 2, 0.5, 0.4, 1.4, 0.3, 0.5),
    ("乙", "空石積み", 3),
)


def line(script: Path, *arguments: str) -> str:
    """cmd takes off the outermost quotes."""
    return f'cmd /s /c "{subprocess.list2cmdline([str(script), *arguments])}"'


def yoheki(*arguments: str, code: int = 0) -> bytes:
    done = subprocess.run(line(COMMAND, *arguments), capture_output=True, check=False)
    assert done.returncode == code, (arguments, done.returncode, (done.stdout + done.stderr).decode("cp932", "replace"))
    return done.stdout + done.stderr


def check() -> None:
    wall = str(PACKAGE / "examples" / "l-wall.yaml")
    assert "判定: 適合" in yoheki("check", wall, "--profile", "tokyo", "--report", "計算 書.pdf").decode("cp932")
    assert Path("計算 書.pdf").read_bytes().startswith(b"%PDF")
    assert not list(Path(os.environ["YOHEKI_CACHE"]).glob("*")), "The rules were compiled again."


def letter() -> None:
    site = str(PACKAGE / "examples" / "applications" / "housing-site.yaml")
    yoheki("check", site, "--corrections", "指摘事項.docx", code=1)
    with zipfile.ZipFile("指摘事項.docx") as file:
        assert "地盤反力度" in file.read("word/document.xml").decode()


def audit() -> None:
    with xlsxwriter.Workbook("台帳.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(LEDGER):
            sheet.write_row(number, 0, row)
    command = ("audit", "台帳.xlsx", "--profile", "hirakata", "--out", "結果.xlsx")
    yoheki(*command, code=1)
    with zipfile.ZipFile("結果.xlsx") as held:  # It is open, as it would be in Excel.
        assert any("乙".encode() in held.read(name) for name in held.namelist())
        assert "Excel" in yoheki("audit", "no such.xlsx", *command[2:], code=2).decode("cp932")


def own_profile() -> None:
    (town := PACKAGE / "profiles" / "town.yaml").write_text(TOWN, "cp932")
    (wording := PACKAGE / "profiles" / "letter.yaml").write_text("title: 補正通知書\n", "utf-8")
    try:
        assert "町の基準" in yoheki("profiles").decode("cp932")
        result = yoheki("check", str(PACKAGE / "examples" / "l-wall.yaml"), "--profile", "town", "--format", "json")
        assert json.loads(result)["verdict"] == "pass"
    finally:
        town.unlink()
        wording.unlink()


def serve() -> None:
    server = subprocess.Popen(line(DOUBLE_CLICK, "--no-browser"), stdout=subprocess.PIPE, stdin=subprocess.DEVNULL)
    try:
        address = re.search(rb"http://127.0.0.1:(\d+)/", server.stdout.readline() if server.stdout else b"")
        assert address, "The server did not start."
        wall = (PACKAGE / "examples" / "l-wall.yaml").read_bytes()
        for method, path, body, words in (
            ("GET", "/", None, b'lang="ja"'),
            ("GET", "/page/text.otf", None, b"OTTO"),
            ("POST", "/page/open?name=wall.yaml&profile=tokyo", wall, b"cantilever"),
        ):
            with closing(http.client.HTTPConnection("127.0.0.1", int(address[1]), timeout=120)) as connection:
                connection.request(method, path, body)
                assert words in connection.getresponse().read(), path
        second = subprocess.run(line(DOUBLE_CLICK, "--no-browser"), capture_output=True, timeout=120, check=True)
        assert address[0] in second.stdout
    finally:
        subprocess.run(["taskkill", "/f", "/t", "/pid", str(server.pid)], capture_output=True, check=False)


def files() -> dict[Path, int]:
    return {path: path.stat().st_mtime_ns for path in PACKAGE.rglob("*") if path.is_file()}


if __name__ == "__main__":
    assert locale.getencoding() == "cp932"
    before = files()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, chdir(folder):
        os.environ["YOHEKI_CACHE"] = str(Path(folder, "cache"))
        for step in (check, letter, audit, own_profile, serve):
            step()
            print("ok:", step.__name__, flush=True)
    assert files() == before, "Something was written into the package, which may be read-only."
