"""An expression's text to its syntax. Arithmetic becomes a sympy tree in the author's order of terms.

The text is parsed with `ast` and a whitelist. `sympify` would run it as code, and would take
`gamma`, `beta`, `N`, `S`, `E` and `I` for its own.
"""

import ast
import math
import re
from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any, Literal

import sympy

from ..problems import Fault, excerpt, suggestion
from .graph import Relation
from .halfwidth import halfwidth
from .units import SIMPLE, parse_unit

MAX_LENGTH = 600
MAX_EXPONENT = 100
MAX_OPERATIONS = 100  # The compiled code nests a bracket for each, and Python stops at 200.

# Name: least and most arguments. The trigonometric ones work in degrees, so they are not sympy's.
FUNCTIONS = dict.fromkeys(("sin", "cos", "tan", "asin", "acos", "atan", "sqrt", "exp", "ln", "abs"), (1, 1)) | {
    "min": (2, 20),
    "max": (2, 20),
    "round": (2, 2),
    "floor": (1, 1),
}
RELATIONS: dict[type, Relation] = {
    ast.Lt: "<",
    ast.LtE: "<=",
    ast.Gt: ">",
    ast.GtE: ">=",
    ast.Eq: "==",
    ast.NotEq: "!=",
}
Measure = sympy.Function("measure")  # a number and its unit

_FACTOR = "(?:" + "|".join(sorted([*SIMPLE, "deg"], key=len, reverse=True)) + r")[234²³⁴]?(?![\w.(])"
_WRITTEN = re.compile(rf"""("[^"]*"|'[^']*')|(?<![\w.])(\d+(?:\.\d+)?) ?({_FACTOR}(?:[/·]{_FACTOR})*)( *\*\*)?""")
_PARSED = re.compile(r"_measure\(([^,]+), '([^']+)'\)")


@dataclass(frozen=True)
class Arithmetic:
    text: str
    tree: Any
    names: tuple[str, ...]


@dataclass(frozen=True)
class Word:
    word: str


@dataclass(frozen=True)
class Truth:
    value: bool


@dataclass(frozen=True)
class Compare:
    left: "Syntax"
    relation: Relation
    right: "Syntax"


@dataclass(frozen=True)
class Connective:
    operator: Literal["and", "or", "not"]
    parts: tuple["Syntax", ...]


@dataclass(frozen=True)
class IsGiven:
    name: str


@dataclass(frozen=True)
class IsStated:
    name: str


@dataclass(frozen=True)
class TableCall:
    name: str
    keys: tuple["Syntax", ...]


Syntax = Arithmetic | Word | Truth | Compare | Connective | IsGiven | IsStated | TableCall


@cache
def parse(text: str) -> Syntax:
    if len(text) > MAX_LENGTH:
        raise Fault("rules.too_long", limit=MAX_LENGTH)
    source = _WRITTEN.sub(_mark_unit, " ".join(halfwidth(text).replace("^", "**").split()))
    try:
        if "#" in source:  # Python would drop the rest as a comment.
            raise SyntaxError
        body = ast.parse(source, mode="eval").body
        if sum(isinstance(node, ast.BinOp | ast.UnaryOp | ast.Call) for node in ast.walk(body)) > MAX_OPERATIONS:
            raise Fault("rules.too_many_operations", limit=MAX_OPERATIONS)
        return _syntax(body)
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        raise Fault("rules.syntax", text=excerpt(text)) from None


def _mark_unit(found: re.Match[str]) -> str:
    if found[4]:
        raise Fault("rules.power_of_unit", text=f"{found[2]} {found[3]}")
    return found[1] or f"_measure({found[2]}, {found[3]!r})"


def _syntax(node: ast.expr) -> Syntax:
    match node:
        case ast.BoolOp(op=operator, values=parts):
            return Connective("and" if isinstance(operator, ast.And) else "or", tuple(map(_syntax, parts)))
        case ast.UnaryOp(op=ast.Not(), operand=part):
            return Connective("not", (_syntax(part),))
        case ast.Compare(left=left, ops=[ast.In() | ast.NotIn() as operator], comparators=[ast.List(elts=options)]):
            among = Connective("or", tuple(Compare(_syntax(left), "==", _syntax(option)) for option in options))
            return among if isinstance(operator, ast.In) else Connective("not", (among,))
        case ast.Compare(left=left, ops=operators, comparators=others) if all(type(o) in RELATIONS for o in operators):
            sides = pairwise(map(_syntax, (left, *others)))
            links = tuple(Compare(a, RELATIONS[type(o)], b) for o, (a, b) in zip(operators, sides, strict=True))
            return links[0] if len(links) == 1 else Connective("and", links)
        case ast.Constant(value=str(word)):
            return Word(word)
        case ast.Name(id="true" | "false" as word):
            return Truth(word == "true")
        case ast.Call(func=ast.Name(id="given"), args=[name], keywords=[]):
            return IsGiven(_name(name))
        case ast.Call(func=ast.Name(id="stated"), args=[name], keywords=[]):
            return IsStated(_name(name))
        case ast.Call(func=ast.Attribute() as name, args=keys, keywords=[]):
            return TableCall(_name(name), tuple(map(_syntax, keys)))
    names: dict[str, None] = {}
    tree = _tree(node, names)
    return Arithmetic(_written(node), tree, tuple(names))


def _tree(node: ast.expr, names: dict[str, None]) -> Any:
    match node:
        case ast.Constant(value=int(number) | float(number)) if not isinstance(number, bool) and number < 1e15:
            return sympy.Integer(number) if isinstance(number, int) else sympy.Float(repr(number), 17)
        case ast.Name(id="pi"):
            return sympy.pi
        case ast.Name() | ast.Attribute():
            names[_name(node)] = None
            return sympy.Symbol(_name(node))
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return _negative(_tree(operand, names))
        case ast.BinOp(left=left, op=ast.Add() | ast.Sub() | ast.Mult() | ast.Div() | ast.Pow() as op, right=right):
            return _binary(_tree(left, names), op, _tree(right, names))
        case ast.Call(func=ast.Name(id="_measure"), args=[ast.Constant() as number, ast.Constant(value=str(unit))]):
            return Measure(_tree(number, names), sympy.Symbol(parse_unit(unit).name))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            if name not in FUNCTIONS:
                hint = suggestion(name, FUNCTIONS)
                raise Fault("rules.unknown_function", name=name, hint=hint, known=", ".join(FUNCTIONS))
            if not FUNCTIONS[name][0] <= len(arguments) <= FUNCTIONS[name][1]:
                raise Fault("rules.arguments", name=name, count=FUNCTIONS[name][0])
            return sympy.Function(name)(*(_tree(argument, names) for argument in arguments))
        case ast.Call(func=ast.Attribute() as name):
            raise Fault("rules.lookup_in_formula", name=_name(name))
    raise Fault("rules.not_allowed", text=excerpt(_written(node)))


def _binary(left: Any, operator: ast.operator, right: Any) -> Any:
    if isinstance(operator, ast.Pow):
        power = sympy.Pow(left, right, evaluate=False)
        base, exponent = literal(left), literal(right)
        if abs(exponent or 0) > MAX_EXPONENT or (base and base > 0 and exponent and literal(power) is None):
            raise Fault("rules.too_large")
        return power
    if isinstance(operator, ast.Add | ast.Sub):
        return sympy.Add(left, right if isinstance(operator, ast.Add) else _negative(right), evaluate=False)
    factor = right if isinstance(operator, ast.Mult) else sympy.Pow(right, -1, evaluate=False)
    return sympy.Mul(left, factor, evaluate=False)


def _negative(tree: Any) -> Any:
    return sympy.Mul(-1, tree, evaluate=False)


def _name(node: ast.expr) -> str:
    match node:
        case ast.Name(id=name) if not name.startswith("_"):
            return name
        case ast.Attribute(value=owner, attr=name) if not name.startswith("_"):
            return f"{_name(owner)}.{name}"
    raise Fault("rules.not_allowed", text=excerpt(_written(node)))


def _written(node: ast.expr) -> str:
    return _PARSED.sub(r"\1 \2", ast.unparse(node))


def literal(tree: Any) -> float | None:
    """The value of a tree that holds only plain numbers, such as `-1/3`; otherwise None."""
    if tree.is_Number:
        return float(tree)
    parts = [literal(part) for part in tree.args] if tree.is_Mul or tree.is_Pow else [None]
    numbers = [part for part in parts if part is not None]
    if len(numbers) < len(parts):
        return None
    try:
        return math.prod(numbers) if tree.is_Mul else math.pow(*numbers)
    except (ValueError, OverflowError):
        return None
