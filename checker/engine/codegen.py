"""A formula's sympy tree to numpy code, and to a plain tree for printing, in the author's order of operations."""

from functools import cache
from typing import Any

from sympy.printing.printer import Printer

from ..language.expression import Arithmetic, Measure, parse
from ..language.units import NO_UNIT, parse_unit
from .trees import Node


@cache
def numpy_code(text: str) -> str:
    formula = parse(text)
    assert isinstance(formula, Arithmetic)
    arguments = {name: f"x{number}" for number, name in enumerate(formula.names)}
    return f"lambda {', '.join(arguments.values())}: {_NumpyPrinter(arguments).doprint(formula.tree)}"


@cache
def plain_tree(text: str) -> Node:
    formula = parse(text)
    assert isinstance(formula, Arithmetic)
    return _plain(formula.tree, formula.names)


def _plain(tree: Any, names: tuple[str, ...]) -> Node:
    def node(kind: str, *parts: Any, datum: object = None) -> Node:
        return Node(kind, tuple(_plain(part, names) for part in parts), datum)

    if tree.is_Symbol:
        return node("operand", datum=names.index(tree.name))
    if not tree.args:
        return node("number", datum=(float(tree), NO_UNIT)) if tree.is_Number else node("pi")
    if tree.func == Measure:
        unit = parse_unit(tree.args[1].name)
        return node("number", datum=(float(tree.args[0]) * unit.scale, unit))
    if tree.is_Function:
        return node("call", *tree.args, datum=tree.func.__name__)
    left, right = tree.args
    if tree.is_Pow:
        return node("power", left, right)
    if tree.is_Add:
        subtracted = right.is_Mul and right.args[0] == -1
        return node("subtract", left, right.args[1]) if subtracted else node("add", left, right)
    if left == -1:
        return node("negate", right)
    return node("divide", left, right.base) if right.is_Pow and right.exp == -1 else node("multiply", left, right)


class _NumpyPrinter(Printer):  # type: ignore[misc]
    """sympy's own numpy printer reorders terms, and would let Python divide two constants by zero."""

    def __init__(self, arguments: dict[str, str]) -> None:
        super().__init__()
        self.arguments = arguments

    def _print_Symbol(self, symbol: Any) -> str:
        return self.arguments[symbol.name]

    def _print_Atom(self, number: Any) -> str:
        return f"({float(number)!r})"

    def _print_Add(self, total: Any) -> str:
        code: str = self._print(total.args[0])
        for part in total.args[1:]:
            subtracted = part.is_Mul and len(part.args) == 2 and part.args[0] == -1
            code = f"minus({code}, {self._print(part.args[1])})" if subtracted else f"plus({code}, {self._print(part)})"
        return code

    def _print_Mul(self, product: Any) -> str:
        code: str = self._print(product.args[0])
        for part in product.args[1:]:
            divisor = part.is_Pow and part.exp == -1
            code = f"divide({code}, {self._print(part.base)})" if divisor else f"({code} * {self._print(part)})"
        return code

    def _print_Pow(self, power: Any) -> str:
        if power.exp == 2:
            return f"square({self._print(power.base)})"
        return f"power({self._print(power.base)}, {self._print(power.exp)})"

    def _print_Function(self, call: Any) -> str:
        if call.func == Measure:
            return self._print_Atom(float(call.args[0]) * parse_unit(call.args[1].name).scale)
        return f"{call.func.__name__}({', '.join(map(self._print, call.args))})"
