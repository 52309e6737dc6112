"""A drawing as SVG, to one scale. Dimensions and labels find their own room."""

import math
from collections.abc import Iterator
from itertools import chain, count, pairwise, takewhile
from statistics import fmean

from ...derivation.illustrations import Drawing, Mark
from ...wording import Language
from ..formats.terminal import width
from ..mathematics.typesetting import legible
from .boxes import Box, bounds, crosses, overlap
from .captions import bare_figure, caption_of, millimetres
from .lettering import Words, lettered, plain
from .loads import arrow, row_of_arrows
from .styles import AREAS, HALO, RED, SHADES, STROKES
from .svg import FAINT, INK, Spot, element, label, path, picture

ROOMS = ((340.0, 200.0), (300.0, 135.0), (170.0, 75.0))  # for the shapes, in points: of a whole, a load case, a member
MOST_FACES = 8  # of a line, that are given their heights and gradients
LANE, ARROW, LETTER, LEADING = 13.0, 30.0, 4.4, 9.5
DETOUR = 66  # how far a label goes to keep off a line


def draw(drawing: Drawing, language: Language) -> str:
    return _Canvas(drawing.marks, ROOMS[drawing.depth], language).svg(has_scale=not drawing.depth)


class _Canvas:
    def __init__(self, marks: list[Mark], room: Spot, language: Language) -> None:
        self.marks = marks
        self.language: Language = language
        left, top, right, bottom = bounds([point for mark in marks for point in _places(mark)])
        self.scale = min(room[0] / max(right - left, 1e-3), room[1] / max(bottom - top, 1e-3))
        self.reach = [point for mark in marks for point in self.placed(mark)]
        self.solid = [point for mark in marks if mark.shape.style == "concrete" for point in self.placed(mark)]
        # No label may lie on an arrow, even on one that is drawn after it.
        self.taken = [bounds(ends) for mark in marks if mark.shape.kind == "arrow" and (ends := self.shaft(mark))]
        self.edges = [edge for mark in marks for edge in self.edges_of(mark)]

    def edges_of(self, mark: Mark) -> list[tuple[Spot, Spot]]:
        """Those that would spoil a label. A dashed line is faint enough for a label's halo to hide."""
        points, shape = self.placed(mark), mark.shape
        if shape.kind == "polygon" and not shape.over and AREAS.get(shape.style, AREAS["plain"])[1] != "none":
            return list(pairwise([*points, points[0]]))
        return list(pairwise(points)) if shape.kind in ("line", "pressure") and shape.style != "dashed" else []

    def placed(self, mark: Mark) -> list[Spot]:
        return [(x * self.scale, -y * self.scale) for x, y in _places(mark)]

    def svg(self, *, has_scale: bool) -> str:
        painters = {"polygon": self.polygon, "line": self.line, "pressure": self.pressure, "dimension": self.dimension}
        painters |= {"gradients": self.gradients, "arrow": self.arrow, "angle": self.angle, "note": self.note}
        spots = [mark for mark in self.marks if mark.shape.kind == "spot" and mark.shows]
        parts, legend = self.spots(spots) if len(spots) > 1 else ([], [])
        for kind, paint in painters.items():
            marks = [mark for mark in self.marks if mark.shape.kind == kind]
            # Concrete covers the ground that it stands in, and short dimensions take the inner lanes.
            if kind == "polygon":
                marks.sort(key=lambda mark: {"soil": 0, "concrete": 2}.get(mark.shape.style, 1))
            if kind == "dimension":
                marks.sort(key=lambda mark: mark.shows[0].value if mark.shows else 0)
            groups = [
                element("g", "".join(paint(mark)), data_keys=" ".join(line.name for line in mark.shows) or None)
                for mark in marks
            ]
            # The figures of an inner lane cover the lines that run out to the outer ones.
            parts += reversed(groups) if kind == "dimension" else groups
        parts += [*legend, *(self.scale_bar() if has_scale else ())]
        left, top, right, bottom = bounds(self.reach)
        return picture(parts, left - 4, top - 4, right - left + 8, bottom - top + 8)

    def spots(self, marks: list[Mark]) -> tuple[list[str], list[str]]:
        """A map and its legend. The lower a value, the darker its cell; each shade is 5 % of the least."""
        cells, legend = [], []
        low = min(mark.shows[0].value for mark in marks)
        step = max(abs(low), 0.1) * 0.05
        places = [self.placed(mark)[0] for mark in marks]
        size = min((math.dist(places[0], other) for other in places[1:]), default=4)
        for mark, (x, y) in zip(marks, places, strict=True):
            shade = SHADES[min(int((mark.shows[0].value - low) / step), len(SHADES) - 1)]
            cells.append(element("rect", x=x - size / 2, y=y - size / 2, width=size, height=size, fill=shade))
        left, top, right, bottom = bounds(places)
        self.taken.append((left - size / 2, top - size / 2, right + size / 2, bottom + size / 2))
        ground = [point for mark in self.marks if mark.shape.kind != "spot" for point in self.placed(mark)]
        if any(x > right and y < top + LEADING * len(SHADES) for x, y in ground):  # It would lie on the section.
            right = bounds(ground)[2]
        for number, shade in enumerate(SHADES):
            x, y = right + size + 4, top + LEADING * number
            self.claim((x, y, x + 60, y + LEADING))
            legend.append(element("rect", x=x, y=y, width=7, height=8, fill=shade))
            name = legible(marks[0].shows[0].quantity.symbol)
            legend.append(lettered((x + 10, y + 7), [(name, "")]))
            legend.append(label((x + 12 + LETTER * width(name), y + 7), f"≧ {low + number * step:.2f}"))
        self.reach.append((right, top - size))
        return cells, legend

    def polygon(self, mark: Mark) -> Iterator[str]:
        fill, stroke = AREAS.get(mark.shape.style, AREAS["plain"])
        yield path(
            self.placed(mark),
            closed=True,
            fill=fill,
            stroke=stroke,
            stroke_width=0.25 if mark.shape.over else None,
            stroke_linejoin="round",
        )

    def line(self, mark: Mark) -> Iterator[str]:
        stroke, weight, dashes = STROKES.get(mark.shape.style, (INK, 0.9, None))
        yield path(self.placed(mark), stroke=stroke, stroke_width=weight, stroke_dasharray=dashes)

    def pressure(self, mark: Mark) -> Iterator[str]:
        outline = self.placed(mark)
        yield from row_of_arrows(outline)
        left, top, right, _ = bounds(outline)
        yield from self.caption((0.3 * left + 0.7 * right, top), caption_of(mark, self.language), "above", RED)

    def angle(self, mark: Mark) -> Iterator[str]:
        """At its first point, from a dashed ray to the second, round to the third."""
        (x, y), ray, other = self.placed(mark)[:3]
        radius = max(0.8 * math.dist((x, y), ray), 12)
        start, end = (math.atan2(point[1] - y, point[0] - x) for point in (ray, other))
        turn = (end - start + math.pi) % math.tau - math.pi
        arc = [
            (x + radius * math.cos(way), y + radius * math.sin(way)) for way in (start + turn * n / 8 for n in range(9))
        ]
        yield path([(x, y), ray], stroke=FAINT, stroke_width=0.5, stroke_dasharray="3 2")
        yield path(arc, stroke=INK, stroke_width=0.5)
        yield from self.caption(max(arc[0], arc[4]), caption_of(mark, self.language), "right", INK)

    def gradients(self, mark: Mark) -> Iterator[str]:
        """The height and the batter of a line's tallest faces."""
        faces = sorted(pairwise(mark.points), key=lambda ends: -abs(ends[1][1] - ends[0][1]))[:MOST_FACES]
        for (x0, y0), (x1, y1) in faces:
            ends = [(x * self.scale, -y * self.scale) for x, y in ((x0, y0), (x1, y1))]
            if abs(y1 - y0) * self.scale >= LEADING:
                side, middle = (
                    "left" if (y1 - y0) * (x1 - x0) >= 0 else "right",
                    tuple(map(fmean, zip(*ends, strict=True))),
                )
                yield from self.measured(ends, millimetres(abs(y1 - y0)), side)
                batter = f"1:{abs((x1 - x0) / (y1 - y0)):.2f}".removesuffix("0")
                yield from self.caption((middle[0], middle[1]), [("", batter)], side, INK)

    def dimension(self, mark: Mark) -> Iterator[str]:
        words = " ".join(bare_figure(line, self.language) for line in mark.shows)
        return self.measured(self.placed(mark), words, mark.shape.side)

    def measured(self, points: list[Spot], words: str, side: str) -> Iterator[str]:
        """It lies in the first free lane outside the concrete. An upright one is worked out with x and y swapped."""
        upright, outward = side in ("left", "right"), 1 if side in ("right", "below") else -1

        def turned(point: Spot) -> Spot:
            return (point[1], point[0]) if upright else point

        ends = sorted(map(turned, points))
        start, end = ends[0][0], ends[-1][0]
        if end - start < 1e-6:
            return
        middle, half = (start + end) / 2, max(end - start - 1, LETTER * width(words) + 2) / 2
        level = outward * (max(outward * point[1] for point in [*ends, *map(turned, self.solid)]) + LANE + 2)
        while True:
            box = bounds([turned((middle - half, level - LEADING)), turned((middle + half, level + 2))])
            if self.claim(box):
                break
            level += outward * LANE
        strokes = [[(start, level), (end, level)]]
        for along, across in ends:
            strokes += [[(along, across + 2 * outward), (along, level + 2 * outward)]]
            strokes += [[(along - 1.8, level + 1.8), (along + 1.8, level - 1.8)]]
        self.edges += [(turned(one), turned(other)) for one, other in strokes]
        yield from (path(map(turned, stroke), stroke=FAINT, stroke_width=0.45) for stroke in strokes)
        x, y = turned((middle, level - 2))
        yield label((x, y), words, "middle", transform=f"rotate(-90 {x:.2f} {y:.2f})" if upright else None, **HALO)

    def shaft(self, mark: Mark) -> list[Spot]:
        """An arrow's tip and tail, if it has a force. Its first point is the tip, and its second the direction."""
        (x, y), (dx, dy) = self.placed(mark)[0], mark.points[1]
        size = math.hypot(dx, dy)
        # A named arrow may show something other than its force: the resultant shows its eccentricity.
        if size == 0 or (mark.shows and mark.shows[0].value == 0 and not mark.shape.label):
            return []
        return [(x, y), (x - ARROW * dx / size, y + ARROW * dy / size)]

    def arrow(self, mark: Mark) -> Iterator[str]:
        if not self.shaft(mark):
            return
        tip, tail = self.shaft(mark)
        yield from arrow(tip, tail)
        self.reach.append(tail)
        yield from self.caption(tail, caption_of(mark, self.language), mark.shape.side, RED)

    def note(self, mark: Mark) -> Iterator[str]:
        colour, words = STROKES.get(mark.shape.style, (INK,))[0], caption_of(mark, self.language)
        yield from self.caption(self.placed(mark)[0], words, mark.shape.side, colour, is_dotted=True)

    def caption(self, at: Spot, words: Words, side: str, colour: str, *, is_dotted: bool = False) -> Iterator[str]:
        """Beside its point, or as near as is free, with a leader."""
        if not words:
            return
        length = LETTER * width(plain(words))
        left = at[0] + {"left": -length - 5, "right": 5}.get(side, -length / 2)
        top = at[1] + {"above": -LEADING - 2, "below": 3}.get(side, -LEADING / 2)
        dx, dy = self.room((left, top, left + length, top + LEADING), side)
        left, top = left + dx, top + dy
        if math.hypot(dx, dy) > 6:
            nearest = (min(max(at[0], left), left + length), min(max(at[1], top), top + LEADING))
            yield path([at, nearest], stroke_width=0.3)  # Not in an arrow's colour, or it would lengthen the arrow.
            if is_dotted:
                yield element("circle", cx=at[0], cy=at[1], r=1, fill=colour)
        if not words[0][0] and any(name for name, _ in words):
            # Typst sets all of a text in one font if any of it needs that font, and the symbols would lose theirs.
            joint = left + LETTER * width(words[0][1].strip())
            yield lettered((joint, top + 7.5), words[:1], "end", fill=colour, **HALO)
            yield lettered((joint + 3, top + 7.5), words[1:], fill=colour, **HALO)
            return
        anchor, share = {"left": ("end", 1.0), "right": ("start", 0.0)}.get(side, ("middle", 0.5))
        yield lettered((left + share * length, top + 7.5), words, anchor, fill=colour, **HALO)

    def room(self, wanted: Box, side: str) -> Spot:
        """Claim the nearest free place, off every line if there is one close by. Returns the shift to it."""

        def shifted(by: Spot, margin: float = 0) -> Box:
            return wanted[0] + by[0] - margin, wanted[1] + by[1], wanted[2] + by[0] + margin, wanted[3] + by[1]

        if side == "centre" and self.claim(wanted):
            return 0, 0
        near = takewhile(lambda by: math.hypot(*by) <= DETOUR, _shifts(side))
        clear = (by for by in near if not any(crosses(edge, shifted(by, 2)) for edge in self.edges))
        return next(by for by in chain(clear, _shifts(side)) if self.claim(shifted(by)))

    def scale_bar(self) -> Iterator[str]:
        left, _, _, bottom = bounds(self.reach)
        power = 10 ** math.floor(math.log10(60 / self.scale))
        metres = max(step * power for step in (1, 2, 5) if step * power * self.scale <= 60.001)
        right, level = left + metres * self.scale, bottom + 13
        self.reach.append((right + 30, level + 1))
        yield path([(left, level - 3), (left, level), (right, level), (right, level - 3)], stroke=FAINT)
        yield label((right + 3, level), f"{metres:g} m", fill=FAINT)

    def claim(self, box: Box) -> bool:
        if any(overlap(box, other) for other in self.taken):
            return False
        self.taken.append(box)
        self.reach += [box[:2], box[2:]]
        return True


def _shifts(side: str) -> Iterator[Spot]:
    """Ever further from where a label would like to be, and never back across its point."""
    heading = {"left": 180, "above": -90, "below": 90}.get(side, 0)
    ways = [math.radians(heading + turn) for turn in (0, -90, 90, -45, 45)]
    for distance in count(0, 3):
        yield from ((distance * math.cos(way), distance * math.sin(way)) for way in ways)


def _places(mark: Mark) -> list[Spot]:
    return mark.points[:1] if mark.shape.kind == "arrow" else mark.points
