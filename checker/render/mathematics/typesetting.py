"""An expression to typeset mathematics.

A piece of `Math` is a kind and its contents: text for `number`, `name`, `upright`, `text`, `unit`, `operator`,
`keyword` and `sign`; other pieces for `row`, `fraction`, `power`, `index` and `root`; and for `fence`,
one between two brackets, and whether they stretch.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import takewhile

from ...engine.trees import Node
from ...language.units import Unit
from ...problems import excerpt, printable
from ..document import Math
from ..formats.terminal import width

LINE = 66  # letters that fit on a line of working
LONGEST_SYMBOL = 20  # letters. A symbol cannot be broken across lines.
SUM, PRODUCT, POWER, ATOM = range(4)  # how tightly an expression binds
RELATIONS = {"<": "<", "<=": "≦", ">": ">", ">=": "≧", "==": "=", "!=": "≠"}
INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan"}
SYMBOL = re.compile(r"([ΣΔ](?=[^\W\d])|tan|sin|cos)|([^\W\d][\u0300-\u036f]*)([′]*)([A-Za-z\d]+(?:,\w+)?)?|(\d+)|(.)")

Pieces = list[Math]
Leaf = Callable[[Node], tuple[Pieces, int]]


def row(pieces: Sequence[Math]) -> Math:
    return pieces[0] if len(pieces) == 1 else ("row", *pieces)


def operator(sign: str) -> Math:
    return ("operator", RELATIONS.get(sign, sign))


def legible(written: str) -> str:
    """A symbol may be any text. This is as much of it as can be printed, which may be nothing."""
    return excerpt(" ".join(printable(written).split()), LONGEST_SYMBOL)


def symbol(written: str, tag: str | None = None) -> tuple[Pieces, int]:
    """`σsa` is σ with the index sa, and `j·d` a product. A tag tells it from another of the same symbol."""
    written = legible(written) or " "
    pieces: Pieces = []
    for prefix, letter, primes, index, digits, other in SYMBOL.findall(written):
        base = row([("name", letter), *([("sign", primes)] if primes else [])])
        plain = ("upright", prefix) if prefix else ("number", digits) if digits else ("sign", other)
        pieces.append(("index", base, ("upright", index)) if index else base if letter else plain)
    binding = SUM if re.search("[+−/]", written) else PRODUCT if "·" in written else ATOM
    if tag is None:
        return pieces, binding
    pieces, mark = (pieces if binding == ATOM else _fenced(pieces)), ("upright", tag)
    if pieces[-1][0] == "index":
        comma: Pieces = [("sign", ",")] if (tag.isascii() and tag[:1].isalpha()) or written[-1].isdigit() else []
        return [*pieces[:-1], ("index", pieces[-1][1], row([pieces[-1][2], *comma, mark]))], ATOM
    return [*pieces[:-1], ("index", pieces[-1], mark)], ATOM


def indexed(written: str, tag: str) -> str:
    """A symbol with a tag, as text that is equal for two that print alike."""
    return as_text(row(symbol(written, tag or None)[0]))


def measure(digits: str, unit: str) -> tuple[Pieces, int]:
    """A printed number, with its unit if one is given."""
    pieces: Pieces = [("sign", "−")] if digits.startswith("-") else []
    binding = SUM if pieces else PRODUCT if unit not in ("", "°") else ATOM
    pieces.append(("number", digits.removeprefix("-")))
    return [row([*pieces, ("sign" if unit == "°" else "unit", unit)] if unit else pieces)], binding


def literal(value: float, unit: Unit) -> tuple[Pieces, int]:
    """A number that a rule states. A third is a third."""
    value = unit.show(value) + 0.0
    ratio = Fraction(value).limit_denominator(12)
    if float(f"{value:.6g}") != value and abs(ratio - value) < 1e-12 and not unit.name and value > 0:
        return [("fraction", ("number", str(ratio.numerator)), ("number", str(ratio.denominator)))], PRODUCT
    return measure(f"{value:.10g}", unit.name if value or unit.name == "°" else "")


class Typesetter:
    """`leaf` sets whatever is not arithmetic. `times` is the sign of a product."""

    def __init__(self, leaf: Leaf, times: str, *, stacks: bool = True) -> None:
        self.leaf, self.times, self.stacks = leaf, times, stacks
        self.flat = Typesetter(leaf, times, stacks=False) if stacks else self  # A fraction in a fraction is tiny.

    def __call__(self, node: Node, least: int = SUM) -> Pieces:
        pieces, binding = self._set(node)
        return pieces if binding >= least else _fenced(pieces)

    def listed(self, nodes: Sequence[Node]) -> Pieces:
        return _fenced([piece for node in nodes for piece in (("sign", ", "), *self(node))][1:])

    def _set(self, node: Node) -> tuple[Pieces, int]:
        match node.kind, node.parts:
            case "add" | "subtract", (left, right):
                loose = node.kind == "add" and right.kind in ("add", "subtract")
                sign = operator("+" if node.kind == "add" else "−")
                return [*self(left), sign, *self(right, SUM if loose else PRODUCT)], SUM
            case "negate", (part,):
                return [("sign", "−"), *self(part, PRODUCT)], SUM
            case "multiply", (left, right):
                binding = SUM if _starts_negative(left) else PRODUCT
                return [*self(left, binding), operator(self.times), *self(right, PRODUCT)], binding
            case "divide", (above, below):
                fraction = ("fraction", row(self.flat(above)), row(self.flat(below)))
                if self.stacks and length(fraction) <= LINE - 4:
                    return [fraction], PRODUCT
                return [*self(above, PRODUCT), operator("/"), *self(below, POWER)], PRODUCT
            case "power", (base, exponent):
                if base.kind == "call" and base.datum in INVERSES.values():
                    return [("power", ("upright", base.datum), row(self(exponent))), *self.listed(base.parts)], PRODUCT
                *before, last = self(base, ATOM)
                return [*before, ("power", last, row(self.flat(exponent)))], POWER
            case "call", parts:
                return self._call(node.datum, parts)
            case "compare", (left, right):
                return [*self(left), operator(node.datum[0]), *self(right)], SUM
            case "pi", _:
                return [("name", "π")], ATOM
            case "and" | "or" | "not" | "given" | "word" | "truth", _:
                return self._condition(node)
        return self.leaf(node)

    def _condition(self, node: Node) -> tuple[Pieces, int]:
        match node.kind:
            case "and" | "or":
                parts = (self(part, ATOM if part.kind in ("and", "or") else SUM) for part in node.parts)
                return [piece for part in parts for piece in (("keyword", node.kind), *part)][1:], SUM
            case "not":
                return [("keyword", "not"), *self(node.parts[0], POWER)], POWER
            case "given":
                steps = zip(*(key.split(".") for key in node.datum), strict=False)
                group = ".".join(same[0] for same in takewhile(lambda same: len(set(same)) == 1, steps))
                return [("text", f"given({group})")], ATOM
        return [("text", f'"{node.datum}"' if node.kind == "word" else "true" if node.datum else "false")], ATOM

    def _call(self, name: str, parts: Sequence[Node]) -> tuple[Pieces, int]:
        inside = row(self(parts[0]))
        if name in ("sqrt", "abs") and length(inside) <= LINE - 4:
            return ([("root", inside)], POWER) if name == "sqrt" else ([_fence("|", inside, "|")], ATOM)
        inverse = ("power", ("upright", INVERSES.get(name)), row([("sign", "−"), ("number", "1")]))
        own = ("sign", "√") if name == "sqrt" else ("upright", name)
        return [inverse if name in INVERSES else own, *self.listed(parts)], POWER


def _starts_negative(node: Node) -> bool:
    return _starts_negative(node.parts[0]) if node.kind == "multiply" else node.kind == "negate"


def _fence(opening: str, inside: Math, closing: str) -> Math:
    return "fence", opening, inside, closing, _is_tall(inside)


def _is_tall(math: Math) -> bool:
    return math[0] in ("fraction", "root") or any(_is_tall(part) for part in math[1:] if isinstance(part, tuple))


def _fenced(pieces: Pieces) -> Pieces:
    """Brackets that stretch cannot be broken across lines."""
    fence = _fence("(", row(pieces), ")")
    return [fence] if length(fence) <= LINE * 0.7 else [("sign", "("), *pieces, ("sign", ")")]


@lru_cache(maxsize=4096)  # Each bracket and fraction measures all that is within it again.
def length(math: Math) -> float:
    """Roughly, in digits."""
    kind, *contents = math
    if kind == "fence":
        return length(contents[1]) + 2
    if isinstance(contents[0], str):
        return width(contents[0]) * (1.3 if kind == "name" else 1) + {"operator": 1.6, "keyword": 2, "unit": 0.6}.get(
            kind, 0
        )
    lengths = list(map(length, contents))
    if kind in ("power", "index"):
        return lengths[0] + 0.75 * lengths[1]
    return max(lengths) + 0.5 if kind == "fraction" else sum(lengths) + 2 * (kind == "root")


def breakable(pieces: Pieces) -> Iterator[Math]:
    """One piece if it fits a line. Otherwise several, each but the first beginning with an operator."""
    start = 0
    if length(row(pieces)) > LINE:
        for number, piece in enumerate(pieces):
            after_comma = number and pieces[number - 1] == ("sign", ", ")
            if number > start + 1 and (piece[0] in ("operator", "keyword") or after_comma):
                yield row(pieces[start:number])
                start = number
    yield row(pieces[start:])


def as_text(math: Math) -> str:
    """On one line, for a terminal."""
    kind, *contents = math
    if kind == "fence":
        return f"{contents[0]}{as_text(contents[1])}{contents[2]}"
    if isinstance(contents[0], str):
        return {"operator": " {} ", "keyword": " {} ", "unit": " {}"}.get(kind, "{}").format(
            contents[0].replace("−", "-")
        )
    texts = list(map(as_text, contents))
    if kind in ("fraction", "power"):
        pairs = zip(texts, contents, strict=True)
        texts = [f"({text})" if re.search("[ /]", text) and part[0] != "fence" else text for text, part in pairs]
        return (" / " if kind == "fraction" else "^").join(texts)
    return f"√({texts[0]})" if kind == "root" else "".join(texts).replace("  ", " ")
