"""A label of a figure, with its symbols set as in the working."""

from html import escape

from ...problems import printable
from ..document import Math
from ..mathematics.typesetting import legible, row, symbol
from .svg import Spot, element

Words = list[tuple[str, str]]  # each a symbol, which may be empty, and the text after it

SERIF = "'Libertinus Serif', 'Times New Roman', serif"  # The sans-serif γ reads as y.


def plain(words: Words) -> str:
    return "".join(legible(name) + text for name, text in words).strip()


def lettered(at: Spot, words: Words, anchor: str = "start", /, **attributes: object) -> str:
    runs = ((_spans(row(symbol(name)[0])) if name else "") + escape(printable(text)) for name, text in words)
    spoken = printable(plain(words))
    return element("text", "".join(runs).strip(), x=at[0], y=at[1], text_anchor=anchor, aria_label=spoken, **attributes)


def _spans(math: Math) -> str:
    kind, *contents = math
    if kind == "name":
        return element("tspan", escape(contents[0]), font_family=SERIF, font_style="italic", font_size=9.5)
    if kind == "index":
        return _spans(contents[0]) + element("tspan", _spans(contents[1]), baseline_shift="-1.5", font_size=6)
    return "".join(escape(part) if isinstance(part, str) else _spans(part) for part in contents)
