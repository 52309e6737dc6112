"""The steps whose formulas an earlier chapter has given, so that their numbers are enough."""

from collections.abc import Iterable

from ...derivation.algebra import unwrapped
from ...derivation.passages import Judgement, Passage, Title
from ...derivation.simplify import OWN_LINE
from ...derivation.trace import Line
from ...engine.trees import Node


def repeats(passages: Iterable[Passage]) -> set[Line]:
    earlier: set[object] = set()
    here: set[object] = set()
    found: set[Line] = set()
    for entry in passages:
        if isinstance(entry, Title) and entry.level == 1:
            earlier |= here
        line = entry.step if isinstance(entry, Judgement) else entry
        if isinstance(line, Line) and line.expression and unwrapped(line.expression).kind not in ("line", *OWN_LINE):
            here.add(formula := (line.quantity.symbol, line.name.partition(".")[2], _shape(line.expression)))
            found |= {line} if formula in earlier and line.quantity.within else set()
    return found


def _shape(node: Node) -> Node:
    if node.kind == "line":
        return Node("line", datum=node.datum.quantity.symbol or node.datum.value)
    return node.rebuilt(_shape)
