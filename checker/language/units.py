"""Units. Inside the engine every number is in metres, kilonewtons, degrees and seconds."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from ..problems import Fault, excerpt


class Dimension(NamedTuple):
    length: float = 0
    force: float = 0
    angle: float = 0
    time: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(round(mine + theirs, 9) for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(round(mine * exponent, 9) for mine in self))


class Unit(NamedTuple):
    name: str
    scale: float
    dimension: Dimension

    def show(self, number: float) -> float:
        """An engine's number in this unit, without the binary noise that scaling adds."""
        return number if self.scale == 1 else float(f"{number / self.scale:.15g}")


PLAIN = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
ANGLE = Dimension(angle=1)
PRESSURE = Dimension(length=-2, force=1)
MASS = Dimension(length=-1, force=1, time=2)
NO_UNIT = Unit("", 1, PLAIN)

SIMPLE = {
    "m": (1.0, LENGTH),
    "cm": (1e-2, LENGTH),
    "mm": (1e-3, LENGTH),
    "ft": (0.3048, LENGTH),
    "N": (1e-3, FORCE),
    "kN": (1.0, FORCE),
    "MN": (1e3, FORCE),
    "kgf": (9.80665e-3, FORCE),
    "tf": (9.80665, FORCE),
    "Pa": (1e-3, PRESSURE),
    "kPa": (1.0, PRESSURE),
    "MPa": (1e3, PRESSURE),
    "kg": (1e-3, MASS),
    "t": (1.0, MASS),
    "s": (1.0, Dimension(time=1)),
    "°": (1.0, ANGLE),
    "%": (1e-2, PLAIN),
}
SPELLINGS = {name.casefold(): name for name in SIMPLE} | {
    "deg": "°",
    "degree": "°",
    "degrees": "°",
    "度": "°",
    "メートル": "m",
    "センチ": "cm",
    "ミリ": "mm",
    "feet": "ft",
    "フィート": "ft",
}
FACTOR = re.compile(r"([/·*・]?)([^\d/·*・^]+)\^?([234]?)")
SUPERSCRIPTS = {"": "", "2": "²", "3": "³", "4": "⁴"}


@cache
def parse_unit(text: str) -> Unit:
    """Read `kN/m3`, `kN·m/m`, `N/㎟` and the like. The name comes back in its printed form."""
    rest = unicodedata.normalize("NFKC", text.replace("º", "°").replace("˚", "°")).replace(" ", "").casefold()
    name, scale, dimension = "", 1.0, PLAIN
    while rest:
        found = FACTOR.match(rest)
        if not found or found[2] not in SPELLINGS or bool(found[1]) != bool(name):
            raise Fault("files.unknown_unit", unit=excerpt(text), known=", ".join(SIMPLE))
        joint, simple, exponent = found[1], SPELLINGS[found[2]], found[3]
        power = int(exponent or 1) * (-1 if joint == "/" else 1)
        name += (joint if joint in "/" else "·") + simple + SUPERSCRIPTS[exponent]
        scale *= SIMPLE[simple][0] ** power
        dimension = dimension.times(SIMPLE[simple][1].power(power))
        rest = rest[found.end() :]
    return Unit(name, float(f"{scale:.12g}"), dimension)


def base_unit(dimension: Dimension) -> Unit:
    """The engine's own unit for a dimension, for a quantity that names none."""
    powers = (("kN", dimension.force), ("m", dimension.length), ("°", dimension.angle), ("s", dimension.time))

    def factor(name: str, power: float) -> str:
        return name if power == 1 else name + SUPERSCRIPTS.get(f"{power:g}", f"^{power:g}")

    above = "·".join(factor(name, power) for name, power in powers if power > 0)
    below = "".join("/" + factor(name, -power) for name, power in powers if power < 0)
    return Unit((above or "1") + below if below else above, 1, dimension)
