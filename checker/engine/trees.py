"""A formula as a plain tree, so that it can be printed without importing sympy."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from .arrays import holds
from .functions import FUNCTIONS

OPERATORS: dict[str, Callable[..., Any]] = {
    "add": np.add,
    "subtract": np.subtract,
    "multiply": np.multiply,
    "divide": np.divide,
    "power": np.power,
    "negate": np.negative,
}


class Node(NamedTuple):
    """`kind` is one of OPERATORS, or one of these with its `datum`.

    number: (value, unit). pi. call: the function's name. operand: its position among the formula's names.
    compare: (relation, whether it holds). derivation/trace.py adds more.
    """

    kind: str
    parts: tuple["Node", ...] = ()
    datum: Any = None

    def rebuilt(self, change: Callable[["Node"], "Node"]) -> "Node":
        return self._replace(parts=tuple(map(change, self.parts)))

    def filled(self, operands: list["Node"]) -> "Node":
        return operands[self.datum] if self.kind == "operand" else self.rebuilt(lambda part: part.filled(operands))

    def walk(self) -> Iterator["Node"]:
        """Parts first."""
        for part in self.parts:
            yield from part.walk()
        yield self


def work_out(node: Node, leaf: Callable[[Node], float]) -> float:
    """What a reader would get from the printed numbers. No result of a check comes from here."""
    if node.kind not in (*OPERATORS, "call", "compare"):
        return np.pi if node.kind == "pi" else leaf(node)
    parts = [work_out(part, leaf) for part in node.parts]
    if node.kind == "compare":
        return float(holds(parts[0], node.datum[0], parts[1]))
    return float((FUNCTIONS[node.datum] if node.kind == "call" else OPERATORS[node.kind])(*parts))
