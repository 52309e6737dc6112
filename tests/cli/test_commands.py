import json
import re

import pytest

from yoheki.cli import commands

CHECK = "check design.yaml --profile toy.yaml"


@pytest.mark.parametrize(
    ("body", "code", "verdict"), [("a: 5\nb: 1", 0, "pass"), ("a: 6\nb: 1", 1, "fail"), ("b: 1", 3, "incomplete")]
)
def test_the_exit_code_is_the_verdict(toy, command, body, code, verdict):
    toy.design(body)
    text, data = command(CHECK), command(f"{CHECK} --format JSON")
    assert (text.code, text.err, data.code, data.err) == (code, "", code, "")
    assert text.out.splitlines()[-1].startswith(f"Verdict: {verdict.upper()} (")
    assert json.loads(data.out)["verdict"] == verdict


def test_json_has_the_promised_keys_and_unrounded_numbers(toy, command):
    toy.design("a: 1.23456789\nb: 1")
    result = json.loads(command(f"{CHECK} --format json").out)
    assert result.keys() >= {"format", "profile", "verdict", "assumptions", "values", "items"}
    assert result["profile"].keys() >= {"id", "edition", "digest"}
    expected = {"id": "c", "label": "Width", "status": "pass", "clause": "第1条", "value": 1.23456789, "relation": "<="}
    expected |= {"limit": 5, "unit": "m", "utilization": 1.23456789 / 5, "missing": [], "reason": None}
    assert {key: result["items"][0][key] for key in expected} == expected


def test_bad_input_goes_to_standard_error_alone(toy, command):
    toy.design("a: wide")
    message = 'design.yaml:3: a: "wide" is not a number. Write it as in 3.45 or 3450 mm.\n'
    assert command(f"{CHECK} --format json") == (2, "", message)


def test_the_language_is_the_locales_unless_it_is_given(toy, command, monkeypatch):
    toy.design("a: 1\nb: 1")
    for line in (f"{CHECK} --lang ja", f"{CHECK} --lang=JA", f"--lang ja {CHECK}"):
        assert "総合判定: 適合" in command(line).out
    monkeypatch.setenv("LC_ALL", "ja_JP.UTF-8")
    assert "総合判定: 適合" in command(CHECK).out
    assert "Verdict: PASS" in command(f"{CHECK} --lang en").out


@pytest.mark.parametrize(
    ("line", "english", "japanese"),
    [
        ("", "Usage: yoheki", "使い方: yoheki"),
        ("chek", "Did you mean check?", "「check」の誤り"),
        ("check", "DESIGN is required", "DESIGN を指定"),
        ("new x", "--profile PROFILE is required", "--profile PROFILE を指定"),
        ("check x --profile", "lacks its value", "値がない"),
        ("check x --profil y", "Did you mean --profile?", "「--profile」の誤り"),
        (f"{CHECK} more", "extra argument: more", "余分な引数"),
        (f"{CHECK} --format xml", "Choose one of: text, json", "指定してください: text, json"),
        (f"{CHECK} --lang fr", "Choose one of: ja, en", "指定してください: ja, en"),
        (CHECK, "design.yaml: There is no such file", "ファイルが見つかりません"),
        ("check x --profile nowhere", 'There is no profile "nowhere"', "基準「nowhere」が見つかりません"),
        ("new boxx --profile toy.yaml", "Did you mean box?", "「box」の誤り"),
        ("new box --profile toy.yaml --out no/folder.yaml", "cannot be written", "書き出せません"),
    ],
)
def test_misuse_exits_2_in_either_language(command, line, english, japanese):
    for language, message in (("en", english), ("ja", japanese)):
        code, out, err = command(f"--lang {language} {line}")
        assert (code, out) == (2, "")
        assert message in err


@pytest.mark.parametrize(
    ("name", "flags"),
    [
        ("", {"--version"}),
        ("check", {"--profile", "--format", "--report", "--corrections", "--letter", "--checklist", "--previous"}),
        ("decide", {"--profile", "--section", "--item", "--as", "--remark", "--by", "--date", "--drop", "--from"}),
        ("mend", {"--profile", "--format", "--section", "--out", "--lock", "--choose"}),
        ("explain", {"--profile", "--section", "--depth"}),
        ("compare", {"--profile", "--section", "--format"}),
        ("size", {"--profile", "--section", "--format", "--vary", "--from", "--to", "--step"}),
        ("profiles", {"--profile", "--format"}),
        ("new", {"--profile", "--out", "--all"}),
    ],
)
def test_help_lists_exactly_the_promised_flags(command, name, flags):
    for language, heading in (("en", "Usage: yoheki"), ("ja", "使い方: yoheki")):
        code, out, _ = command(f"{name} --help --lang {language}")
        assert (code, out.startswith(heading)) == (0, True)
        assert set(re.findall(r"--[a-z-]+", out)) == flags | {"--lang", "--help"} | ({"--as-of"} if name else set())


def test_version(command):
    code, out, _ = command("--version")
    assert code == 0
    assert re.fullmatch(r"yoheki \d+\.\d+\S*\n", out)


@pytest.mark.parametrize("fault", [ZeroDivisionError("by zero"), EOFError(), BrokenPipeError(32, "elsewhere")])
def test_a_crash_cannot_be_taken_for_a_verdict(command, monkeypatch, fault):
    def crash(*arguments, **options):
        raise fault

    monkeypatch.setattr(commands, "Design", crash)
    code, out, err = command(CHECK)
    assert (code, out) == (70, "")
    assert err.startswith(f"yoheki failed internally and has no result: {type(fault).__name__}")
    assert len(err.splitlines()) == 2


def test_profiles_lists_the_built_in_ones_or_the_one_named(toy, command):
    toy.write("packaged/rules/town/profile.yaml", "format: 1\nid: town\ntitle: Town\nedition: '7'\nsource: By-law 3")
    assert command("profiles").out.startswith("town  Town\n  Source:     By-law 3\n  Edition:    7\n")
    assert "Structures: box (Box)" in command("profiles --profile toy.yaml").out
    assert json.loads(command("profiles --profile toy.yaml --format json --lang ja").out) == {
        "format": 1,
        "profiles": [
            {
                "id": "toy",
                "title": "試験基準",
                "source": "試験基準",
                "edition": "2000-01-01",
                "editions": ["2000-01-01"],
                "structures": ["box"],
            }
        ],
    }


@pytest.mark.parametrize("language", ["ja", "en"])
def test_a_new_design_can_be_checked_as_it_is(toy, command, language):
    assert command(f"new BOX --profile toy.yaml --out design.yaml --lang {language}") == (0, "", "")
    assert (toy.folder / "design.yaml").read_text("utf-8") == command(
        f"new box --profile toy.yaml --lang {language}"
    ).out
    assert command(CHECK).code == 0


def test_a_new_design_describes_its_other_keys_and_they_work_when_uncommented(toy, command):
    text = command("new box --profile toy.yaml --all").out
    assert re.search(r"^a: 2 +# Width \[m\]$", text, re.MULTILINE)
    assert re.search(r"^# soil: +# soil \[sand \(Sand\), clay \(Clay\), ", text, re.MULTILINE)
    assert "Batter [1:n] Of the front face." in text
    design = toy.write("design.yaml", text.replace("# batter:", "batter: 1:0.5"))
    assert toy.check_file(design).item("c").value == 2 + 0.5 * 3


def test_new_never_overwrites(toy, command):
    design = toy.write("design.yaml", "my work")
    code, _, err = command("new box --profile toy.yaml --out design.yaml")
    assert (code, design.read_text("utf-8")) == (2, "my work")
    assert "design.yaml: This exists already" in err


def test_a_mistyped_folder_of_profiles_is_named(command, monkeypatch):
    monkeypatch.setenv("YOHEKI_RULES", "nowhere")
    assert "nowhere: YOHEKI_RULES names this" in command("profiles").err
