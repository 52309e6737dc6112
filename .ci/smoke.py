"""Use every library once, through the yoheki that is installed for this Python, from outside the checkout."""

import csv
import http.client
import json
import re
import subprocess
import sys
import tempfile
from contextlib import chdir, closing
from pathlib import Path

import xlsxwriter

YOHEKI = (sys.executable, "-m", "yoheki")
EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "l-wall.yaml"
# The second wall has water behind it, and slides.
LEDGER = """\
name,structure,wall.height,wall.embedment,wall.top_width,wall.bottom_width,wall.front_batter,backfill.unit_weight,\
backfill.saturated_weight,backfill.friction_angle,backfill.surcharge,foundation.friction,water.behind
甲,gravity,2,0.5,0.4,1.4,0.3,18,20,30,5,0.5,0
乙,gravity,2,0.5,0.4,1.4,0.3,18,20,30,5,0.5,1.9
"""


def yoheki(line: str, code: int = 0) -> bytes:
    done = subprocess.run([*YOHEKI, *line.split()], capture_output=True, check=False)
    if done.returncode != code:
        sys.exit(f"yoheki {line} exited {done.returncode}:\n{(done.stdout + done.stderr).decode(errors='replace')}")
    return done.stdout


def check() -> None:
    Path("wall.yaml").write_bytes(EXAMPLE.read_bytes())
    yoheki("new cantilever --profile tokyo --out new.yaml")
    yoheki("check wall.yaml --profil tokyo", 2)
    assert json.loads(yoheki("check wall.yaml --profile tokyo --format json --report wall.pdf"))["verdict"] == "pass"
    assert Path("wall.pdf").read_bytes().startswith(b"%PDF")


def audit() -> None:
    Path("walls.csv").write_text(LEDGER, "cp932")
    with xlsxwriter.Workbook("walls.xlsx") as book:
        sheet = book.add_worksheet()
        for number, row in enumerate(csv.reader(LEDGER.splitlines())):
            sheet.write_row(number, 0, row)
    command = "audit --profile hirakata --only sliding --lang en"
    yoheki(f"{command} walls.csv --out out.xlsx --report summary.html", 1)
    for ledger in ("walls.csv", "walls.xlsx", "out.xlsx"):
        yoheki(f"{command} {ledger} --out out.csv", 1)
        rows = csv.DictReader(Path("out.csv").read_text("utf-8-sig").splitlines())
        assert {row["name"]: row["verdict"] for row in rows} == {"甲": "pass", "乙": "fail"}


def author() -> None:
    yoheki("rules new town --extends tokyo")
    yoheki("rules lint --profile town")
    yoheki("rules test --profile town")
    yoheki("rules probe --profile town --structure cut_slope --designs 5")


def serve() -> None:
    with subprocess.Popen([*YOHEKI, "serve", "--port", "0", "--no-browser"], stdout=subprocess.PIPE) as server:
        try:
            port = re.search(rb":(\d+)/", server.stdout.readline() if server.stdout else b"")
            assert port, "The server did not start."
            for method, path, body in (
                ("GET", "/", None),
                ("GET", "/page/document.css", None),
                ("POST", "/page/open?name=wall.yaml&profile=tokyo", EXAMPLE.read_bytes()),
            ):
                with closing(http.client.HTTPConnection("127.0.0.1", int(port[1]), timeout=120)) as connection:
                    connection.request(method, path, body)
                    response = connection.getresponse()
                    assert response.status == 200, (path, response.read())
        finally:
            server.terminate()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        for step in (check, audit, author, serve):
            step()
