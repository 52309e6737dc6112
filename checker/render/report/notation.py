"""The number and the symbol of each line in a report.

A symbol means the nearest line above that has it. Where that would mislead, or the rules name none, it carries
its line's number.
"""

from collections.abc import Iterable, Sequence

from ...derivation.calculation import Judgement, Passage, Recalled, Tabulated
from ...derivation.simplify import is_constant
from ...derivation.trace import Line
from ...engine.trees import Node
from ...language.units import Dimension
from ..mathematics.typesetting import Pieces, Typesetter, legible, literal, symbol

# By powers of length and force, for a quantity with no symbol.
LETTERS = {(1, 0): "L", (2, 0): "A", (3, 0): "V", (-1, 1): "F", (0, 1): "M", (1, 1): "M", (-2, 1): "p", (-3, 1): "w"}


class Notation:
    def __init__(self, conditions: Sequence[Line], passages: Iterable[Passage]) -> None:
        self.numbers = {line: number for number, line in enumerate(conditions, 1)}
        self.tagged: set[Line] = set()
        self.in_rows: dict[Line, str] = {}
        self.formula = Typesetter(self._leaf, "·")
        latest: dict[str, Line] = {}
        for line in conditions:
            if latest.setdefault(_own(line), line) is not line:
                self.tagged |= {line, latest[_own(line)]}
        for entry in passages:
            if isinstance(entry, Line):
                self.numbers.setdefault(entry, len(self.numbers) + 1)
                latest[_own(entry)] = entry
            elif isinstance(entry, Recalled):
                latest[_own(entry.line)] = entry.line
            elif isinstance(entry, Tabulated):
                self.in_rows[entry.line] = entry.number
            self.tagged |= {line for line in named_in(entry) if latest.get(_own(line)) is not line}

    def symbol(self, line: Line) -> tuple[Pieces, int]:
        own = _own(line)
        number = self.numbers.get(line) if line in self.tagged or not own else None
        tag = self.in_rows.get(line) or (f"({number})" if number else None)
        return symbol(own or _letter(line.quantity.unit.dimension), tag)

    def _leaf(self, node: Node) -> tuple[Pieces, int]:
        if node.kind == "number":
            return literal(*node.datum)
        line: Line = node.datum
        return literal(line.value, line.quantity.unit) if is_anonymous(line) else self.symbol(line)


def is_anonymous(line: Line) -> bool:
    """A constant with no symbol is written as its number."""
    return is_constant(line) and not _own(line)


def needs_no_name(side: Node) -> bool:
    """A check states a constant, or an input with no symbol, by its number alone."""
    if side.kind != "line" or _own(side.datum):
        return False
    return is_constant(side.datum) or side.datum.origin == "given"


def named_in(entry: Passage) -> list[Line]:
    """The lines whose symbols an entry prints."""
    nodes = entry.nodes() if isinstance(entry, Line | Judgement) else []
    if isinstance(entry, Judgement):
        nodes = [*(side for side in entry.sides if not needs_no_name(side)), *entry.grounds, *entry.shows]
    return [line for node in nodes for line in printed_lines(node)]


def printed_lines(node: Node) -> list[Line]:
    return [node.datum] if node.kind == "line" else [line for part in node.parts for line in printed_lines(part)]


def _own(line: Line) -> str:
    """As it is printed, so that two symbols which come out alike are told apart."""
    return legible(line.quantity.symbol)


def _letter(dimension: Dimension) -> str:
    return "θ" if dimension.angle else LETTERS.get((int(dimension.length), int(dimension.force)), "k")
