"""A document as one HTML file that needs no network."""

from functools import cache

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...folders import data_folder
from ..document import Document


@cache
def templates() -> Environment:
    loader = FileSystemLoader(data_folder("reports") / "templates")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


def render_html(document: Document) -> str:
    return templates().get_template("document.html.jinja").render(document=document)
