"""The functions that a compiled formula may call. Angles are degrees."""

from collections.abc import Callable
from functools import cache, reduce
from typing import Any

import numpy as np

from .arrays import RELATIVE_SLACK, Array

DEGREE = np.pi / 180


def _sine(angle: Any) -> Any:
    """By the tangent of the half angle: numpy computes tangents several at a time, but sines and cosines singly."""
    half = np.tan(angle * (DEGREE / 2))
    return 2 * half / (1 + half * half)


def _cosine(angle: Any) -> Any:
    squared = np.square(np.tan(angle * (DEGREE / 2)))
    return (1 - squared) / (1 + squared)


def plus(one: Any, other: Any) -> Any:
    """A load that no wall of a batch has is a single zero, and adding it would copy the array."""
    return one if _is_zero(other) else other if _is_zero(one) else one + other


FUNCTIONS: dict[str, Callable[..., Any]] = {
    "sin": _sine,
    "cos": _cosine,
    "tan": lambda angle: np.tan(angle * DEGREE),
    "asin": lambda ratio: np.arcsin(ratio) / DEGREE,
    "acos": lambda ratio: np.arccos(ratio) / DEGREE,
    "atan": lambda ratio: np.arctan(ratio) / DEGREE,
    "sqrt": np.sqrt,
    "exp": np.exp,
    "ln": np.log,
    "abs": np.abs,
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "floor": lambda value: np.floor(value + RELATIVE_SLACK),
    "round": lambda value, step: np.floor(np.divide(value, step) + 0.5 + RELATIVE_SLACK) * step,  # halves go up
    "plus": plus,
    "minus": lambda one, other: one if _is_zero(other) else one - other,
    "divide": np.divide,
    "square": np.square,
    "power": lambda base, exponent: np.power(base, exponent) + 0 * base + 0 * exponent,  # NaN ** 0 is unknown too
}


def _is_zero(value: Any) -> bool:
    return isinstance(value, float) and value == 0


@cache
def function_of(code: str) -> Callable[..., Array]:
    """`code` comes from the code generator, which writes only numbers, operators and the names above."""
    function: Callable[..., Array] = eval(code, {"__builtins__": {}, **FUNCTIONS})
    return function


@cache
def can_be_infinite(code: str) -> bool:
    """Sums and products of plausible inputs cannot, so their results need not be searched."""
    return any(f"{name}(" in code for name in ("divide", "power", "exp", "ln", "round"))
