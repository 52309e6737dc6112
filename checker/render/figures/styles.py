"""The colours and strokes of a drawing."""

from .svg import FAINT, INK, TONES

RED, BLUE = TONES["fail"], TONES["review"]
# A polygon's fill and edge, and a line's stroke, width and dashes.
AREAS = {
    "plain": ("none", INK),
    "concrete": ("#d5d9de", INK),
    "soil": ("#f3ead8", "none"),
    "rock": ("#d9cdb6", "none"),
    "gravel": ("#e4e0d4", FAINT),
    "debris": ("#ddb892", "#8a5a2b"),
    "water": ("#cfe3f5", "none"),
    "dashed": ("none", FAINT),
    "accent": ("#f6d9a8", "#b06f00"),
    "force": ("#f6dcda", RED),
}
STROKES = {
    "ground": ("#7a5c2e", 1.1, None),
    "rock": ("#7a5c2e", 0.6, None),
    "water": (BLUE, 0.8, "5 2"),
    "bar": (BLUE, 1.3, None),
    "dashed": (FAINT, 0.6, "3 2"),
    "accent": ("#b06f00", 1.2, None),
    "force": (RED, 1.2, None),
}

HALO = {
    "stroke": "#fff",
    "stroke_opacity": 0.9,
    "stroke_width": 2.6,
    "stroke_linejoin": "round",
    "paint_order": "stroke",
}

SHADES = ("#4d7fb3", "#7aa2cb", "#a3bfdc", "#c6d8ea", "#e0eaf4", "#f1f5fa")
