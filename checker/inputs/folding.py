"""Text without the differences that people do not mean."""

import unicodedata
from functools import lru_cache

BEFORE_NFKC = str.maketrans({"º": "°", "˚": "°", "−": "-", "〜": "~", "\u200b": "", "\r": ""})


def fold(text: str) -> str:
    """Without the differences of width and letter case."""
    if not text.isascii():  # NFKC alone would turn 10³ into 103, and 3① into 31.
        text = "".join(f"^{letter}" if unicodedata.category(letter) == "No" else letter for letter in text)
    return unicodedata.normalize("NFKC", text.translate(BEFORE_NFKC)).strip().casefold()


@lru_cache(4096)
def squeezed(text: str) -> str:
    """A header or a name, also without its spaces, underscores and の."""
    return "".join(fold(text).replace("_", " ").replace("の", "").split())
