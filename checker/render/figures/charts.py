"""Charts, as SVG."""

from collections.abc import Sequence

from ..formats.terminal import width
from .svg import TONES, element, label, picture

WIDTH = 470.0


def bars(entries: Sequence[tuple[str, int, str]]) -> str:
    """A bar for each label, count and tone."""
    start = min(4.4 * max(width(name) for name, _, _ in entries) + 10, 0.6 * WIDTH)
    scale = (WIDTH - start - 50) / max(1, *(count for _, count, _ in entries))
    parts: list[str] = []
    for number, (name, count, tone) in enumerate(entries):
        top = 14.0 * number
        parts += [
            label((start - 6, top + 9), name, "end"),
            element("rect", x=start, y=top + 1, width=count * scale, height=10, fill=TONES[tone]),
            label((start + count * scale + 4, top + 9), f"{count:,}"),
        ]
    return picture(parts, 0, 0, WIDTH, 14 * len(entries))
