"""Print numbers so that rounding never makes a failing value look as if it met its limit."""

import math

import numpy as np

from ...engine.arrays import holds


def decimals(number: float) -> int:
    """Enough for four figures, as calculation sheets print them. A number under 0.01 still gets two."""
    if abs(number) < 1e-6:
        return 3
    power = math.floor(math.log10(abs(number)))
    return max(0, min(3, 3 - power), 1 - power)


def figure(number: float | None) -> str:
    return "-" if number is None else f"{number:z.{decimals(number)}f}"


def pair(value: float | None, limit: float | None, must_differ: bool) -> tuple[str, str]:
    """A value and its limit to the same place, with more places if the two have to be told apart."""
    if value is None or limit is None:
        return figure(value), figure(limit)
    if not must_differ and holds(np.float64(value), "==", limit):
        value = limit  # They were judged equal, so they must not round to either side of a half.
    places = decimals(limit or value)
    while must_differ and places < 12 and round(value, places) == round(limit, places):
        places += 1
    if round(value, places) == round(limit, places):
        places = decimals(limit or value)
    return f"{value:z.{places}f}", f"{limit:z.{places}f}"


def ratio(utilization: float | None) -> str:
    """Rounded up, so that 1.00 is never shown for more than 1."""
    return "" if utilization is None else f"{math.ceil(utilization * 100 - 1e-9) / 100:.2f}"


def working(number: float, extra: int = 0) -> str:
    """A number in the working: three decimals, but four or five figures. One that is exact has no trailing zeros."""
    if abs(number) < 1e-9:
        return "0"
    power = math.floor(math.log10(abs(number)))
    places = max(min(3, 4 - power), 3 - power, 0) + extra
    exact = (count for count in range(places + 2) if math.isclose(round(number, count), number, rel_tol=1e-11))
    return f"{number:.{next(exact, places)}f}"
