"""Pieces of the page, from reports/templates/page/. Whatever a person typed is escaped there."""

from collections.abc import Iterable

from ..render.document import Block
from ..render.formats.html import templates
from ..wording import Language, say


def fragment(name: str, language: Language, /, **facts: object) -> str:
    def words(code: str, **details: object) -> str:
        return say(code, **details).to(language)

    return templates().get_template(f"page/{name}.html.jinja").render(facts, language=language, words=words)


def blocks(found: Iterable[Block], language: Language) -> str:
    return fragment("blocks", language, blocks=list(found))
