"""A value against its axis, as SVG, with its extreme marked."""

import math

from ...derivation.illustrations import Curve
from ...language.graph import Quantity
from ..mathematics import numbers
from .lettering import Words, lettered
from .svg import FAINT, RULE, TONES, Spot, element, label, path, picture

WIDTH, HEIGHT = 170.0, 90.0


def curve(plot: Curve) -> str:
    across, up = (_ticks(values) for values in zip(*plot.points, strict=True))

    def placed(x: float, y: float) -> Spot:
        return (x - across[0]) / (across[-1] - across[0]) * WIDTH, (up[-1] - y) / (up[-1] - up[0]) * HEIGHT

    parts = []
    for tick in across:
        x, _ = placed(tick, 0)
        parts += [path([(x, 0), (x, HEIGHT)], stroke=RULE), label((x, HEIGHT + 10), f"{tick:g}", "middle", fill=FAINT)]
    for tick in up:
        _, y = placed(0, tick)
        parts += [path([(0, y), (WIDTH, y)], stroke=RULE), label((-4, y + 3), f"{tick:g}", "end", fill=FAINT)]
    x, y = placed(*plot.extreme)
    words = [*_valued(plot.across, plot.extreme[0]), ("", ", "), *_valued(plot.up, plot.extreme[1])]
    parts += [
        path([placed(*point) for point in plot.points], stroke=TONES["review"], stroke_width=1.3),
        element("circle", cx=x, cy=y, r=2.4, fill=TONES["fail"]),
        lettered((WIDTH, -6), words, "end", fill=TONES["fail"]),
        lettered((WIDTH / 2, HEIGHT + 21), _title(plot.across), "middle"),
        lettered((-30, -6), _title(plot.up)),
    ]
    return picture(parts, -34, -16, WIDTH + 48, HEIGHT + 41)


def _title(quantity: Quantity) -> Words:
    return [(quantity.symbol, f" ({quantity.unit.name})" if quantity.unit.name else "")]


def _valued(quantity: Quantity, value: float) -> Words:
    figure = f"{numbers.working(value)} {quantity.unit.name}".replace(" °", "°").strip()
    return [(quantity.symbol, f" = {figure}" if quantity.symbol else figure)]


def _ticks(values: tuple[float, ...]) -> list[float]:
    low, high = min(values), max(values)
    rough = (high - low or 1) / 6
    power = 10.0 ** math.floor(math.log10(rough))
    step = next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough)
    first = math.floor(low / step)
    return [number * step for number in range(first, max(math.ceil(high / step), first + 1) + 1)]
