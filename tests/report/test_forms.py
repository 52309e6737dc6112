"""The HTML and the PDF."""

import io
import re

import pytest
from pypdf import PdfReader
from shipped import EXAMPLES, covered, design, report

from yoheki.cli.main import run
from yoheki.render.formats.html import render_html
from yoheki.render.formats.pdf import compiler, render_pdf

MARKUP = '<script>alert(1)</script> #panic("x") $a_b$ *c* @d \\ ]'


def pages(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def test_markup_in_a_name_stays_text():
    document = report(design("dry-stone") | {"name": MARKUP, "claimed": {MARKUP: 1}}, "national")
    assert "<script>" not in render_html(document) and "&lt;script&gt;alert(1)" in render_html(document)
    assert MARKUP.replace(" ", "") in re.sub(r"\s", "", pages(render_pdf(document))[0])


def test_the_html_needs_nothing_else():
    html = render_html(report(design("l-wall"), "tokyo"))
    assert "<math" in html and "<svg" in html
    assert not re.search(r"src=|href=(?!.#)|url\(|@import", html)


def test_tokyos_example_is_about_ten_numbered_pages_and_always_the_same_bytes(tmp_path):
    for name in ("one.pdf", "two.pdf"):
        assert (
            run(
                [
                    "check",
                    str(EXAMPLES / "l-wall.yaml"),
                    "--profile",
                    "tokyo",
                    "--report",
                    str(tmp_path / name),
                    "--lang",
                    "ja",
                ]
            )
            == 0
        )
    pdf = (tmp_path / "one.pdf").read_bytes()
    assert pdf == (tmp_path / "two.pdf").read_bytes() and b"CreationDate" not in pdf
    found = pages(pdf)
    assert 7 <= len(found) <= 12 and f"2 / {len(found)}" in found[1]
    assert "構造計算書" in found[0] and "目次" in found[1] and "総合判定" in found[1] and b"NotoSansJP" in pdf


def test_the_tall_wall_with_its_five_cases_takes_no_more_than_twenty_pages():
    assert len(pages(render_pdf(report(design("tall-cantilever"), "hirakata", "ja")))) <= 20


@pytest.mark.parametrize("name", dict(covered()))
def test_the_fonts_have_every_letter(name):
    """PDF/A refuses a letter that no font has, where a plain PDF shows a box."""
    document = report(design(name), dict(covered())[name], "ja")
    assert (
        compiler(document, dated="")
        .compile(format="pdf", pdf_standards="a-2b", pdf_tags=False, timestamp=0)
        .startswith(b"%PDF")
    )


def test_a_report_needs_a_known_form_and_a_place(tmp_path, capsys):
    command = ["check", str(EXAMPLES / "dry-stone.yaml"), "--profile", "national", "--report"]
    assert run([*command, str(tmp_path / "a.docx")]) == 2 and ".html, .pdf" in capsys.readouterr().err
    assert run([*command, str(tmp_path / "absent" / "a.html")]) == 2
    assert not list(tmp_path.iterdir())
