"""The server by itself, with no browser."""

import base64
import io

import openpyxl
import pytest
from shipped import EXAMPLES, covered

import yoheki
from yoheki.cli.main import run

LEDGER = "名称,構造形式,壁高(mm),根入れ深さ,背面の水位\n<b>一</b>,空石積み,3000,0.3,不明\n二,空石積み,x,,\n".encode(
    "cp932"
)


@pytest.mark.parametrize(
    "headers",
    [{"Host": "example.test"}, {"Host": "127.0.0.1:1"}, {"Origin": "http://example.test"}, {"Origin": "null"}],
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    assert server.request("GET", "/", **headers)[0] == server.request("POST", "/page/form", "{}", **headers)[0] == 403


def test_its_own_names_are_accepted(server):
    name = f"localhost:{server.port}"
    assert server.request("POST", "/page/form", "{}", Host=name, Origin=f"http://{name}")[0] == 200


def test_too_large_an_upload_is_refused_unread(server):
    status, answer = server.request("POST", "/page/audit?lang=en", b"", **{"Content-Length": "20000001"})
    assert status == 413 and "20 MB" in answer["message"]


def test_no_request_names_a_path(server, tmp_path):
    (tmp_path / "own.yaml").write_text("format: 1\nid: own\ntitle: Own\nedition: '1'\nextends: national\n")
    _, answer = server.ask("check", profile=str(tmp_path / "own.yaml"), structure="gravity")
    assert "is not among the choices" in str(answer) and "Verdict" not in str(answer)
    assert server.ask("example", profile="national", about=str(tmp_path / "own"))[0] == 422
    assert server.request("GET", "/page/../wording/page.yaml")[0] == 404


@pytest.mark.parametrize("body", ["", "[]", '{"values": []}', '{"values": {"a": 1}}', '{"profile": {}}'])
def test_a_malformed_question_gets_a_message(server, body):
    assert server.request("POST", "/page/check", body)[0] == 422


def test_an_authors_profile_and_input_appear_by_themselves(server):
    _, form = server.ask("form", profile="town", structure="gravity")
    assert (
        form["profiles"]["town"] == "Town"
        and "<summary>Street</summary>" in form["html"]
        and "Street width" in form["html"]
    )


@pytest.mark.parametrize(("name", "profile"), dict(covered()).items())
def test_a_design_that_is_opened_and_saved_gives_the_same_result(server, tmp_path, name, profile):
    source = EXAMPLES / f"{name}.yaml"
    _, opened = server.upload("open", source.read_text("utf-8").encode("utf-16"), name="a.yaml", profile=profile)
    (tmp_path / "saved.yaml").write_bytes(server.ask("save", **opened)[1])
    expected = yoheki.check(source, profile, lang="en")
    assert yoheki.check(tmp_path / "saved.yaml", profile, lang="en").to_dict() == expected.to_dict()
    assert f"banner {expected.verdict}" in server.ask("check", **opened)[1]["verdict"]
    assert "Other keys" not in server.ask("form", **opened)[1]["html"]


def test_what_cannot_be_checked_is_still_saved_as_typed(server):
    values = {
        "name": 'a: "b" #c',
        "wall.height": "3,5 <m>",
        "wall.height.x": "null",
        "layers.2.cohesion": "1",
        "claimed.a.b": "1.50",
    }
    _, saved = server.ask("save", structure="gravity", values=values)
    assert server.upload("open", saved, profile="national")[1]["sections"][0]["values"] == values
    _, form = server.ask("form", profile="national", structure="gravity", values=values)
    assert "3,5 &lt;m&gt;" in form["html"]


def test_a_ledger_is_audited_and_not_kept(server):
    status, answer = server.upload("audit", LEDGER, name="台帳.csv", profile="national")
    assert status == 200 and "&lt;b&gt;一" in answer["html"] and "<b>一" not in answer["html"]
    assert answer["walls"][0]["values"] == {
        "name": "<b>一</b>",
        "wall.height": "3",
        "wall.embedment": "0.3",
        "water.behind": "?",
    }
    sheet = openpyxl.load_workbook(io.BytesIO(base64.b64decode(answer["workbook"]))).worksheets[0]
    assert [row[5].value for row in sheet.iter_rows()] == ["verdict", "fail", "fail"]
    assert not list(server.scratch.iterdir())


def test_a_fault_in_an_upload_names_it_and_not_a_folder_here(server):
    status, answer = server.upload("audit", b"1,2\n", name="walls.csv", profile="national")
    assert status == 422 and answer["message"].startswith("walls.csv") and not list(server.scratch.iterdir())


def test_a_worksheet_can_be_chosen(server):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for sheet in (book.active, book.create_sheet("South")):
        sheet.append(["structure", "wall.height"])
        sheet.append(["dry_stone", 2])
    book.save(file)
    for sheet, count in (("", 2), ("South", 1)):
        _, answer = server.upload("audit", file.getvalue(), name="a.xlsx", profile="national", sheet=sheet)
        assert len(answer["walls"]) == count


def test_a_line_may_be_typed_a_point_to_a_row(server):
    values = {"ground": "[[0, 0],\n[10, 0],\n[20, 5]]"}
    assert server.ask("check", profile="national", structure="slope", values=values)[1]["errors"] == []


def test_a_port_in_use_is_told(server, capsys):
    assert run(["serve", "--port", str(server.port), "--no-browser"]) == 2
    assert "Give another" in capsys.readouterr().err


def test_a_second_start_finds_the_running_server(server, monkeypatch, capsys):
    own = server.request("GET", "/page/identity")[1]
    monkeypatch.setattr("yoheki.web.server.USUAL_PORTS", [server.port])
    assert run(["serve", "--no-browser", "--lang", "en"]) == 2  # That one has other profiles than this.
    monkeypatch.setattr("yoheki.web.server.identity", lambda: own)
    assert run(["serve", "--no-browser", "--lang", "en"]) == 0
    assert f"Already serving at {server.address}" in capsys.readouterr().out
