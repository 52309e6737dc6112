"""A document as a PDF. The same document gives the same bytes: no date, and no font of the machine's."""

import json
from pathlib import Path

import pylopdf_fonts_jp
import typst

from ...folders import data_folder
from ..document import Document


def render_pdf(document: Document) -> bytes:
    pdf = compiler(document).compile(format="pdf", pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


def compiler(document: Document, **inputs: str) -> typst.Compiler:
    # `to_dict` would first copy every piece of mathematics.
    data = json.dumps(document, default=vars, ensure_ascii=False).encode("utf-8", "replace").decode()
    return typst.Compiler(
        data_folder("reports") / "templates" / "document.typ",
        sys_inputs={"document": data, **inputs},
        font_paths=[Path(pylopdf_fonts_jp.sans_path()).parent],
        ignore_system_fonts=True,
    )
