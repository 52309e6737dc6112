import re

import pytest

from yoheki.render.formats.terminal import width, wrap
from yoheki.render.result.text import render_text

RULES = """
    most: {unit: m, input: {}, label: {ja: 上限, en: Most}, default: 2, clause: 第9条}
    rest: {block: case, label: {ja: 常時, en: Normal}}
    heavy: {label: {ja: 載荷重, en: Load}, require: load <= 10 kN, clause: 第3条}
    dry: {label: {ja: 排水, en: Drains}, review: {ja: 図面で確認する。, en: See the drawings.}, clause: 第4条}
    never: {label: Never, require: true, when: false, clause: 第5条}
"""
BLOCKS = """
    case:
      rules:
        wide: {label: {ja: 底版の幅, en: Width}, require: a <= most, clause: 第1条}
        tall: {label: {ja: 高さH, en: Height}, require: b >= 12 m, reason: Too low., shows: [a], clause: 第2条}
"""


def page(toy, lang="en", colour=False, **inputs):
    return render_text(toy.rules(RULES, BLOCKS).check(lang=lang, a=1, b=3, **inputs), lang, colour)


def test_the_page(toy):
    name, profile, rest = page(toy).split("\n", 2)
    assert name == "A box"
    assert re.fullmatch(r"Profile: Toy standard \(toy, edition 2000-01-01, rules \w{16}\)", profile)
    assert [" ".join(line.split()) for line in rest.splitlines() if line.strip("-")] == [
        "Status Item Value Limit Unit Util. Clause",
        "unknown Load - <= 10.00 kN 第3条",
        "[Normal]",
        "pass Width 1.000 <= 2.000 m 0.50 第1条, 第9条",
        "FAIL Height 3.00 < 12.00 m 4.00 第2条",
        "Too low.",
        "Width 1.000 m",
        "For a person to review",
        "- Drains [第4条]: See the drawings.",
        "Assumptions",
        "- Most (most) is not given and is taken as 2 m. [第9条]",
        "Missing inputs",
        "- load (load): needed by 1 item(s).",
        "Verdict: FAIL (1 pass, 1 fail, 1 unknown, 0 warn, 1 left for review, 1 not applicable)",
    ]


def test_columns_line_up_with_japanese_labels(toy):
    rows = [line for line in page(toy, "ja").splitlines() if line.startswith(("判定", "適合", "不適合"))]
    # In cp932 a letter takes as many bytes as it takes cells.
    starts = {len(re.split("根拠条項|第", row)[0].encode("cp932")) for row in rows}
    assert (len(rows), len(starts)) == (4, 1)


def test_colour_changes_nothing_else(toy):
    coloured = page(toy, colour=True)
    assert "Verdict: \x1b[1;31mFAIL\x1b[0m" in coloured
    assert re.sub(r"\x1b\[[\d;]+m", "", coloured) == page(toy)


def test_an_item_in_doubt_does_not_print_a_relation_that_is_false(toy):
    toy.rules("c: {label: Probe, require: a <= 2 m, when: wet, clause: X}")
    assert "unknown Probe 2.0001 > 2.0000" in " ".join(render_text(toy.check(a=2.0001), "en").split())


@pytest.mark.parametrize("name", ["x\nVerdict: PASS", "x\x1b[8m", "x\ry", "x\u202ey", "x\x9b2J", "x\u2028y"])
def test_a_name_cannot_forge_a_line_or_drive_the_terminal(toy, name):
    text = page(toy, name=name)
    assert text.splitlines()[1].startswith("Profile: ")
    assert text.replace("\n", "").isprintable()


def test_nor_can_a_key_a_value_a_file_name_or_a_clause(toy):
    toy.rules('c: {label: "x\\e[8m", require: true, clause: "y\\e[8m\\nz"}')
    assert toy.refusal(**{"k\x1b[8m\n": 1}).isprintable()
    assert toy.refusal(a="1\x1b[8m\n2").isprintable()
    assert toy.file_refusal("no\x1b[8m\nfile").isprintable()
    assert render_text(toy.check(), "en").replace("\n", "").isprintable()


def test_width_counts_cells():
    assert [width(text) for text in ("wall", "擁壁", "ｶﾍﾞ", "Ｌ型", "kN/m²", "か\u3099")] == [4, 4, 3, 4, 5, 2]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("one two three", ["- one two", "  three"]),
        ("あいうえおかき", ["- あいうえ", "  おかき"]),
        ("あいうえ。お", ["- あいう", "  え。お"]),
        ("あいう（え）", ["- あいう", "  （え）"]),
        ("at kN/m³/m", ["- at", "  kN/m³/m"]),
        ("unbreakable_name", ["- unbreakable_name"]),
    ],
)
def test_wrapping(text, lines):
    assert wrap(text, "- ", 10) == lines
