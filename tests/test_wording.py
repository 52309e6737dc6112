"""The code and reports/wording/ agree: every code that is used has its words, and no words lie unused."""

import ast
import re
from pathlib import Path
from string import Formatter

import pytest
import yaml

import yoheki
from yoheki.engine.judge import Status, Verdict
from yoheki.folders import data_folder
from yoheki.inputs.keys import PROJECT_FIELDS
from yoheki.language.schema import rule_schema
from yoheki.render.result.text import HEADINGS
from yoheki.render.rules.diff import KINDS
from yoheki.wording import default_language

WORDING = {
    f"{path.stem}.{name}": entry
    for path in (data_folder("reports") / "wording").glob("*.yaml")
    for name, entry in yaml.load(path.read_bytes(), yaml.BaseLoader).items()
}
CODE = re.compile(rf"({'|'.join({code.partition('.')[0] for code in WORDING})})\.(?!yaml$)\w*[a-z]")
NODES = [node for path in Path(yoheki.__file__).parent.rglob("*.py") for node in ast.walk(ast.parse(path.read_bytes()))]
# Codes that the source puts together as it runs.
SCHEMA = rule_schema()
ASSEMBLED = {
    *(f"project.{name}" for name in PROJECT_FIELDS),
    *(
        f"keys.{key}"
        for key in (*SCHEMA["properties"], *SCHEMA["$defs"]["entries"]["additionalProperties"]["properties"])
    ),
    *(f"authoring.kind_{kind}" for kind in KINDS),
    *(f"coverage.{way}" for way in ("checked", "applied", "review", "left_out")),
    *(f"rules.kind_{kind}" for kind in ("number", "truth", "word")),
    *(f"rules.expected_{kind}" for kind in ("object", "array", "scalar")),
    *(f"results.{status.name.lower()}" for status in Status),
    *(f"results.verdict_{verdict.name.lower()}" for verdict in Verdict),
    *(f"results.heading_{name}" for name in HEADINGS if name),
    *(f"results.profile_{name}" for name in ("source", "edition", "structures")),
}


def blanks(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def calls():
    """Each call that names its code outright, with the details that it passes; None among them stands for `**`."""
    for node in NODES:
        match node:
            case ast.Call(func=ast.Attribute(attr="words"), args=[ast.Constant(value=name)]):
                yield f"results.{name}", {keyword.arg for keyword in node.keywords}
            case ast.Call(func=ast.Name(id="say" | "Fault" | "refusal"), args=[*_, ast.Constant(value=code)]):
                yield code, {keyword.arg for keyword in node.keywords}


def test_the_codes_used_are_the_codes_worded():
    in_templates = {
        code
        for path in data_folder("reports").rglob("*.jinja")
        for code in re.findall(r"words\(['\"]([\w.]*\w)['\"]", path.read_text("utf-8"))
    }
    written = in_templates | {
        node.value for node in NODES if isinstance(node, ast.Constant) and CODE.fullmatch(str(node.value))
    }
    assert written | ASSEMBLED | {code for code, _ in calls()} == WORDING.keys()


def test_every_entry_has_both_languages_with_the_same_blanks():
    for code, entry in WORDING.items():
        assert entry.keys() == {"ja", "en"} and all(entry.values()), code
        assert blanks(entry["ja"]) == blanks(entry["en"]), code


def test_every_call_fills_its_blanks():
    for code, details in calls():
        assert None in details or blanks(WORDING[code]["en"]) == details, code


def test_the_wording_can_be_printed_on_japanese_windows():
    for code, entry in WORDING.items():
        assert b"?" not in "".join(entry.values()).replace("?", "").encode("cp932", "replace"), code


@pytest.mark.parametrize(
    ("environment", "system", "language"),
    [
        ({"LANG": "ja_JP.UTF-8"}, None, "ja"),
        ({"LANG": "ja"}, None, "ja"),
        ({"LANG": "ja_JP.UTF-8", "LC_ALL": "C"}, None, "en"),
        ({"LANG": "jam_JM"}, None, "en"),
        ({}, "Japanese_Japan", "ja"),
        ({}, None, "en"),
    ],
)
def test_the_language_follows_the_locale(monkeypatch, environment, system, language):
    for name in ("LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.delenv(name, raising=False)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    monkeypatch.setattr("locale.getlocale", lambda: (system, None))
    assert default_language() == language
