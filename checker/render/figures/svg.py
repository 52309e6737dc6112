"""The few SVG elements that the figures need. Sizes are in points, and all text is escaped."""

from collections.abc import Iterable
from html import escape

from ...problems import printable

Spot = tuple[float, float]

INK, FAINT, RULE = "#1c2430", "#5b6675", "#c9d0d9"
TONES = {"pass": "#2e8555", "fail": "#b3261e", "incomplete": "#c98a12", "invalid": FAINT, "review": "#1d5a96"}
FONT = "'Noto Sans JP', 'Noto Sans CJK JP', 'Yu Gothic UI', 'Hiragino Sans', sans-serif"


def element(tag: str, content: str = "", /, **attributes: object) -> str:
    written = (
        f' {name.rstrip("_").replace("_", "-")}="{escape(format(value, ".2f" if isinstance(value, float) else ""))}"'
        for name, value in attributes.items()
        if value is not None
    )
    return f"<{tag}{''.join(written)}>{content}</{tag}>"


def label(at: Spot, words: str, anchor: str = "start", /, **attributes: object) -> str:
    return element("text", escape(printable(words)), x=at[0], y=at[1], text_anchor=anchor, **attributes)


def path(points: Iterable[Spot], *, closed: bool = False, **attributes: object) -> str:
    listed = " ".join(f"{x:.2f},{y:.2f}" for x, y in points)
    return element("polygon" if closed else "polyline", points=listed, **{"fill": "none", "stroke": INK, **attributes})


def picture(parts: Iterable[str], left: float, top: float, width: float, height: float) -> str:
    return element(
        "svg",
        "".join(parts),
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"{left:.1f} {top:.1f} {width:.1f} {height:.1f}",
        width=f"{width:.1f}pt",
        height=f"{height:.1f}pt",
        font_family=FONT,
        font_size=8,
        fill=INK,
        stroke_width=0.7,
        role="img",
    )
