"""Read what a Japanese input method types for digits, signs and units. NFKC would also turn 10³ into 103."""

import re

FULL_WIDTH = {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
SIGNS = {"≦": "<=", "≤": "<=", "≧": ">=", "≥": ">=", "≠": "!=", "×": "*", "÷": "/", "−": "-", "、": ",", "\u3000": " "}
UNITS = {"㎜": "mm", "㎝": "cm", "㎡": "m2", "㎥": "m3", "・": "·"}
PLAIN = FULL_WIDTH | str.maketrans(SIGNS | UNITS | {"“": '"', "”": '"'})
UNQUOTED = re.compile(r"""("[^"]*"|'[^']*')|[^"']+""")


def halfwidth(text: str) -> str:
    """A word in quotes names a category, and is left as it is."""
    return UNQUOTED.sub(lambda found: found[1] or found[0].translate(PLAIN), text)
