"""Print numbers so that rounding never makes a failing value look as if it met its limit."""

import math


def decimals(number: float) -> int:
    """Enough for four figures, as calculation sheets print them."""
    return 3 if number == 0 else max(0, min(3, 3 - math.floor(math.log10(abs(number)))))


def figure(number: float | None) -> str:
    return "-" if number is None else f"{number:.{decimals(number)}f}"


def pair(value: float | None, limit: float | None, must_differ: bool) -> tuple[str, str]:
    """A value and its limit to the same place, with more places if the two have to be told apart."""
    if value is None or limit is None:
        return figure(value), figure(limit)
    places = decimals(limit or value)
    while must_differ and places < 12 and round(value, places) == round(limit, places):
        places += 1
    if round(value, places) == round(limit, places):
        places = decimals(limit or value)
    return f"{value:.{places}f}", f"{limit:.{places}f}"


def ratio(utilization: float | None) -> str:
    """Rounded up, so that 1.00 is never shown for more than 1."""
    return "" if utilization is None else f"{math.ceil(utilization * 100 - 1e-9) / 100:.2f}"
