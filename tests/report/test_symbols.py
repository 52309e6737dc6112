"""Whatever text an author gives as a symbol is printed, in every kind of document."""

import json
import random
import re
from xml.etree import ElementTree

import pytest
from shipped import report

from yoheki.render.formats.html import render_html
from yoheki.render.formats.pdf import render_pdf
from yoheki.render.mathematics.typesetting import as_text, row, symbol

AWKWARD = [
    *("M max", " M ", " ", "\u3000", "\n", "a\tb", "\x00", "\x1b[31m", "\u200b", "\u202e", "\ufffe"),
    *('"', "'", "\\", "a\\b", "#panic()", "$x$", "<b>&", "]]>", "{{ x }}", "_", "a_", ",", "a,", "·", "Σ", "()"),
    *("′", "σ′′", "x\u0304", "\u0304", "😀", "👨\u200d👩\u200d👧", "🇯🇵", "❤\ufe0f", "安全率", "𠮷", "²", "א"),
    *("x" * 5000, "あ" * 5000, "a+" * 2500),
]
_random = random.Random(1)
MIXED = ["".join(_random.choices("".join(one[:10] for one in AWKWARD), k=_random.randint(1, 8))) for _ in range(12)]
# The symbol stands in the conditions, a formula, a table's heading, a plot, a drawing and a check.
RULES = """
x@: {symbol: SYMBOL, unit: m, axis: {from: 0, to: a, step: 1}}
k@: {symbol: SYMBOL, value: 2, clause: '1'}
y@: {symbol: SYMBOL, formula: k@ * x@ * (a - x@)}
top@: {symbol: SYMBOL, max: y@, over: x@}
h@: {symbol: SYMBOL, formula: top@^2 / b^2}
curve@: {plot: top@}
box@.lid: {shape: note, label: Lid, shows: [h@], points: [[0, b]]}
box@.width: {shape: dimension, side: below, shows: [h@], points: [[0, 0], [a, 0]]}
picture@: {figure: [box@]}
"""


def quoted(text):
    return "".join(
        letter if letter.isprintable() else f"\\U{ord(letter):08x}" for letter in json.dumps(text, ensure_ascii=False)
    )


@pytest.mark.parametrize("symbols", [AWKWARD, MIXED], ids=["awkward", "mixed"])
def test_any_symbol_is_printed(toy, command, symbols):
    rules = [RULES.replace("@", str(at)).replace("SYMBOL", quoted(one)) for at, one in enumerate(symbols)]
    require = " and ".join(f"h{at}<b^2" for at in range(len(symbols)))
    toy.rules(f"{''.join(rules)}c: {{require: {require}, clause: '1'}}")
    document = report(toy.design("a: 2\nb: 3"), toy.path)
    assert render_pdf(document).startswith(b"%PDF")
    parts = [match[0] for match in re.finditer(r"<(svg|math)\b.*?</\1>", render_html(document), re.DOTALL)]
    figures = [element for element in map(ElementTree.fromstring, parts) if element.tag.endswith("svg")]
    assert len(figures) == 2 * len(symbols)
    assert max(float(figure.get("width").removesuffix("pt")) for figure in figures) < 600
    assert command("rules show --report book.html --profile toy.yaml")[::2] == (0, "")
    assert command("explain design.yaml c --profile toy.yaml")[::2] == (0, "")


@pytest.mark.parametrize(
    ("written", "printed"),
    [("M  max", "M max"), ("σ′′", "σ′′"), ("a\x1bb", "a b"), ("x\u0304", "x\u0304"), ("x" * 50, "x" * 20 + "…")],
)
def test_a_symbol_reads_as_it_was_written(written, printed):
    assert as_text(row(symbol(written)[0])) == printed
