"""A document of headings, paragraphs and tables as a Word file, for an office to edit."""

import io
from typing import Any

from docx import Document as new_file
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from ..document import Document, Heading, Paragraph, Table, row
from .terminal import width

FONT = "游明朝"
PAGE, MARGIN, NARROW = (210, 297), 22, 12  # mm
FORM_SHARES = (0, 3, 5, 3)
ALIGNMENTS = {
    "right": WD_ALIGN_PARAGRAPH.RIGHT,
    "centre": WD_ALIGN_PARAGRAPH.CENTER,
    "title": WD_ALIGN_PARAGRAPH.CENTER,
}


def render_docx(document: Document) -> bytes:
    file, out = new_file(), io.BytesIO()
    file.core_properties.title, file.core_properties.author, file.core_properties.comments = (
        document.title[:255],
        "",
        "",
    )
    page = file.sections[0]
    page.page_width, page.page_height = map(Mm, PAGE)
    page.left_margin = page.right_margin = page.top_margin = page.bottom_margin = Mm(MARGIN)
    usual = file.styles["Normal"]
    usual.font.name, usual.font.size, usual.paragraph_format.space_after = FONT, Pt(10.5), Pt(4)
    usual.element.rPr.rFonts.set(qn("w:eastAsia"), FONT)  # python-docx sets only the Latin font.
    usual.element.rPr.append(OxmlElement("w:lang", {qn("w:eastAsia"): "ja-JP"}))
    for block in document.blocks:
        if isinstance(block, Table):
            _table(file, block)
        elif isinstance(block, Heading | Paragraph):
            _paragraph(file, block)
    file.save(out)
    return out.getvalue()


def _paragraph(file: Any, block: Heading | Paragraph) -> None:
    paragraph, tone = file.add_paragraph(), block.tone if isinstance(block, Paragraph) else "heading"
    run, layout = paragraph.add_run(block.text), paragraph.paragraph_format
    layout.alignment = ALIGNMENTS.get(tone)
    if tone in ("title", "heading"):
        run.bold, layout.space_before, layout.keep_with_next = True, Pt(12), True
    if tone == "title":
        run.font.size, layout.space_after = Pt(16), Pt(12)


def _table(file: Any, block: Table) -> None:
    """The columns that wrap share the room by their longest text, and the first row repeats on each page."""
    rows = [row(*block.headings), *block.rows]
    table = file.add_table(len(rows), len(block.sides), "Table Grid")
    table.autofit = False
    shares = [
        min(max(*(width(cells[at].text) for cells in rows), 30), 70) * (side == "*")
        for at, side in enumerate(block.sides)
    ]
    shares = list(FORM_SHARES) if block.is_form else shares
    room = PAGE[0] - 2 * MARGIN - NARROW * shares.count(0)
    widths = [Mm(room * share / sum(shares) if share else NARROW) for share in shares]
    for column, size in zip(table.columns, widths, strict=True):
        column.width = size
    for number, (cells, line) in enumerate(zip(rows, table.rows, strict=True)):
        line._tr.get_or_add_trPr().append(OxmlElement("w:cantSplit"))
        for cell, place, size in zip(cells, line.cells, widths, strict=True):
            run = place.paragraphs[0].add_run(cell.text)
            place.width, run.font.size, run.bold = size, Pt(9.5), not number
    table.rows[0]._tr.get_or_add_trPr().append(OxmlElement("w:tblHeader"))
    file.add_paragraph()
