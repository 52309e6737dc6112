"""Work out printed MathML as a reader with a calculator would. It shares nothing with the program."""

import math
import re
from xml.etree import ElementTree

UNITS = {"m": 1, "cm": 1e-2, "mm": 1e-3, "kN": 1, "N": 1e-3, "t": 1, "kg": 1e-3, "s": 1, "%": 1e-2}
SIGNS = {"×": "*", "·": "*", "−": "-", "°": "", "≦": "<=", "≧": ">="}
FUNCTIONS = {
    **{name: lambda angle, name=name: getattr(math, name)(math.radians(angle)) for name in ("sin", "cos", "tan")},
    **{name: lambda ratio, name=name: math.degrees(getattr(math, name)(ratio)) for name in ("asin", "acos", "atan")},
    **{"sqrt": math.sqrt, "exp": math.exp, "ln": math.log, "floor": math.floor, "π": math.pi},
    **{"min": min, "max": max, "abs": abs, "round": lambda value, step: math.floor(value / step + 0.5) * step},
    "raised": lambda function, power: lambda angle: function(angle) ** power,
}


def chains(html):
    """For each run of equals signs in the working, the Python text of those of its sides that hold only numbers."""
    for working in re.findall(r'<div class="working">(.*?)</div>', html, re.DOTALL):
        text = "".join(_python(ElementTree.fromstring(part)) for part in re.findall("<math.*?</math>", working))
        for chain in re.split("<=|>=|<|>|→|≠", text):
            if len(sides := [side for side in chain.split("=") if "?" not in side]) > 1:
                yield sides


def value(text):
    return eval(text, {"__builtins__": {}, **FUNCTIONS})


def last_place(text):
    """One in the last digit of a printed result."""
    return abs(value(re.sub(r"\d[\d.]*", lambda found: str(10.0 ** -len(found[0].partition(".")[2])), text, count=1)))


def _python(element):
    parts, text = [_python(child) for child in element], (element.text or "").strip()
    match element.tag:
        case "mi":
            return text if text in FUNCTIONS else "?"
        case "mtext":
            return f"*{_scale(text)}"
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msqrt":
            return f"sqrt({''.join(parts)})"
        case "msup" if parts[0] in ("sin", "cos", "tan"):
            return f"a{parts[0]}" if parts[1] == "-1" else f"raised({parts[0]},{parts[1]})"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "mrow" if parts[0] == "|":
            return f"abs({parts[1]})"
        case "mrow" if (
            element[-1].tag == "mtext" and {child.tag for child in element[:-2]} <= {"mn", "mo"} and len(parts) < 5
        ):
            return "".join(parts) if "=" in parts else f"({''.join(parts)})"
    return SIGNS.get(text, text) + "".join(parts)


def _scale(unit):
    factors = re.findall(r"([/·]?)([A-Za-z%]+)([²³⁴]?)", unit)
    return math.prod(
        UNITS[name] ** ((" ²³⁴".index(power or " ") + 1) * (-1 if joint == "/" else 1))
        for joint, name, power in factors
    )
