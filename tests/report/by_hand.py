"""Work out printed MathML as a reader with a calculator would. It converts no unit, and shares no code."""

import math
import re
from xml.etree import ElementTree

SIGNS = {"×": "*", "·": "*", "−": "-", "°": "", "√": "sqrt", "≦": "<=", "≧": ">="}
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
        for chain in re.split(r"<=|>=|<|>|→|≠|,(?=[^()]*\?[^()]*=)", text):
            if len(sides := [side for side in chain.split("=") if "?" not in side]) > 1:
                yield sides


def cells(html):
    """For each cell of a table that shows its working, the Python text of that and of its figure."""
    for working, figure in re.findall(r"<td[^>]*>(<math>(?:(?!</td>).)*</math>) ([−\d.]+)</td>", html):
        if "?" not in (text := _python(ElementTree.fromstring(working))):
            yield text.removesuffix("="), figure.replace("−", "-")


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
            return ""
        case "mfrac":
            return f"(({parts[0]})/({parts[1]}))"
        case "msup" if parts[0] in ("sin", "cos", "tan"):
            return f"a{parts[0]}" if parts[1] == "-1" else f"raised({parts[0]},{parts[1]})"
        case "msup":
            return f"{parts[0]}**({parts[1]})"
        case "mrow" if parts[0] == "|":
            return f"abs({parts[1]})"
    return SIGNS.get(text, text) + "".join(parts)
