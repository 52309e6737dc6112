import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from yoheki import InputError

RULES = "c: {require: a <= 5 m, clause: '1'}"
NAME = "髙橋邸 ①号擁壁"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(toy, encoding, line_end):
    text = line_end.join(["format: 1", f"name: {NAME}", "structure: 箱", "a: ３．５"])
    result = toy.rules(RULES).check_file(toy.write("design.yaml", text.encode(encoding)))
    assert (result.name, result.item("c").value) == (NAME, 3.5)


@pytest.mark.parametrize("style", [{"separators": (",", ":")}, {"indent": "\t"}, {"ensure_ascii": False}])
def test_json(toy, style):
    text = json.dumps({"format": 1, "name": "𠮷田邸", "structure": "box", "a": 3.5e-05, "b": None}, **style)
    result = toy.rules(RULES).check_file(toy.write("design.json", text))
    assert (result.name, result.item("c").value) == ("𠮷田邸", 3.5e-05)


def alias_bomb():
    levels = [f"l{level}: &l{level} [{', '.join([f'*l{level - 1}'] * 9)}]" for level in range(1, 30)]
    return "\n".join(["l0: &l0 [x]", *levels])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        pytest.param("", "has no `key: value` lines", id="empty"),
        pytest.param("- 1\n- 2", "has no `key: value` lines", id="list"),
        pytest.param(b"PK\x03\x04\x14\x00\x06\x00\x08\x00\xff\xdc\x00", "cannot be read as text", id="spreadsheet"),
        pytest.param("format: 1\na: {b: 1\nc: 2", "design.yaml:3: This is not valid YAML", id="unclosed"),
        pytest.param("a: 1\n---\na: 2", "design.yaml:3: The file holds more than one document", id="two"),
        pytest.param("a: !!python/name:os.getcwd ''", "is not supported", id="tag"),
        pytest.param("a: *nothing", "refers to nothing", id="alias"),
        pytest.param("a: &self [*self]", "refers to nothing", id="recursive"),
        pytest.param("[a]: 1", "A key cannot be a list", id="key"),
        pytest.param("#" * 1_000_001, "limit of 1,000,000 bytes", id="size"),
        pytest.param("a: " + "[" * 21 + "]" * 21, "limit of 20 levels", id="nesting"),
        pytest.param("a: " + "[" * 400_000, "brackets", id="nesting that the parser may refuse first"),
        pytest.param("a: [" + "1, " * 50_001 + "]", "limit of 50,000 values", id="values"),
        pytest.param(alias_bomb(), "limit of 50,000 values", id="aliases"),
        pytest.param(
            "l0: &l0 1\n" + "".join(f"l{n + 1}: &l{n + 1} {{k: *l{n}}}\n" for n in range(30)),
            "limit of 20 levels",
            id="nesting by aliases",
        ),
    ],
)
def test_a_file_that_is_no_design_is_refused(toy, content, message):
    assert message in toy.rules(RULES).file_refusal(toy.write("design.yaml", content))


def test_a_file_of_exactly_the_greatest_size_is_read(toy):
    content = toy.design("a: 1").read_bytes().ljust(1_000_000, b"#")
    assert toy.rules(RULES).check_file(toy.write("design.yaml", content)).verdict == "pass"


def test_a_path_that_is_no_file(toy):
    toy.rules(RULES)
    assert "nothing.yaml: There is no such file" in toy.file_refusal(toy.folder / "nothing.yaml")
    assert "This is a folder" in toy.file_refusal(toy.folder)
    assert "Check its name" in toy.file_refusal(toy.folder / ("long" * 100))


def test_any_text_is_either_read_or_refused_and_never_passes_without_its_input(toy):
    toy.rules(RULES)
    pieces = ["b", "n", "soil", "wet", "name", ": ", "\n", "  ", "- ", "1", "e9", "mm", "<<", "&x ", "*x", "? ", "---"]
    pieces += [*"{}[],.:'\"#!|\\％　：\x1b", r'"\ud800"']

    @settings(max_examples=300)
    @given(st.lists(st.sampled_from(pieces), max_size=12).map("".join))
    def attempt(body):
        with suppress(InputError):
            assert toy.check_file(toy.design(body)).verdict == "incomplete"

    attempt()


def test_a_byte_that_is_no_letter_is_named_by_its_line(toy):
    path = toy.rules(RULES).write("design.yaml", "format: 1\nname: 擁壁\nstructure: box\n".encode() + b"a: 1\x81\n")
    assert "design.yaml:4: This cannot be read as text" in toy.file_refusal(path)
