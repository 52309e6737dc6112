"""Batches of random walls under the real profiles, in the units that a design is written in."""

from functools import cache

import numpy as np
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from yoheki.engine import judge
from yoheki.engine.batches import Batches
from yoheki.engine.columns import Columns
from yoheki.engine.evaluator import Evaluator
from yoheki.engine.lists import split_number
from yoheki.engine.program import Profile
from yoheki.language.graph import Reference, word_code

PROFILES = ("national", "tokyo")
SLABS = ("stem", "toe", "heel")
PANELS = ("stem_support", "stem_span", "heel_support", "heel_span")


def batches(count=5):
    """Give a test a random generator. A smaller seed is no simpler a batch, so nothing is shrunk."""
    generators = st.integers(0, 2**32).map(np.random.default_rng)
    return lambda test: settings(max_examples=count, phases=[Phase.generate])(given(random=generators)(test))


@cache
def program_of(profile, structure):
    return Profile(profile).program(structure)


class Batch:
    """Inputs are numbers, arrays with NaN for absent, or words. `supposing` replaces the rules of quantities."""

    def __init__(self, profile, structure, inputs, supposing=None):
        program = program_of(profile, structure)
        self.graph = program.graph
        self.count = max(map(np.size, inputs.values()))
        self.evaluator = Evaluator(
            program, Columns({key: self._stored(key, value) for key, value in inputs.items()}), self.count
        )
        for name, value in (supposing or {}).items():
            self.evaluator.suppose(name, self._stored(name, value))

    def __getitem__(self, name):
        with np.errstate(all="ignore"):
            return self._full(self.evaluator.value(Reference(name)) / self.graph.quantities[name].unit.scale)

    def outcomes(self):
        with np.errstate(all="ignore"):
            found = {name: judge.judge(check, self.evaluator) for name, check in self.graph.checks.items()}
        return {name: judge.Outcome(*map(self._full, outcome)) for name, outcome in found.items()}

    def statuses(self):
        """In parts that fit in memory."""

        def of_part(evaluator):
            found = (judge.judge(check, evaluator).status for check in self.graph.checks.values())
            return [np.broadcast_to(status, evaluator.count) for status in found]

        parts = Batches(self.evaluator.program)
        parts.fitting = 100
        found = np.hstack([part for _, part in parts.map(of_part, self.evaluator.columns, self.count)])
        return dict(zip(self.graph.checks, found, strict=True))

    def _full(self, values):
        return np.broadcast_to(values, self.count)

    def _stored(self, name, value):
        if isinstance(value, str):
            return np.float64(word_code(value))
        entry = self.graph.fields.get(split_number(name)[0]) or self.graph.quantities[name]
        return np.asarray(value, float)[()] * entry.unit.scale


def tan(degrees):
    return np.tan(np.radians(degrees))


def polygon(*corners):
    """Area, and its first moment about x = 0, of polygons whose corners run anticlockwise."""
    area = moment = 0
    for (x1, y1), (x2, y2) in zip(corners, corners[1:] + corners[:1], strict=True):
        cross = x1 * y2 - x2 * y1
        area, moment = area + cross / 2, moment + (x1 + x2) * cross / 6
    return area, moment


def plain_walls(random, count):
    """Bodies with no footing on level, dry ground. Their backs lean either way, by up to 20°."""
    height, top = random.uniform(1.5, 6, count), random.uniform(0.4, 1.2, count)
    back = random.uniform(-0.35, 0.35, count)
    front = np.maximum(-back, 0) + random.uniform(0, 0.3, count)
    return _common(random, height) | {
        "wall.top_width": top,
        "wall.bottom_width": top + (front + back) * height,
        "wall.front_batter": front,
    }


def reinforced_walls(random, count, members=SLABS):
    height, top = random.uniform(2, 7, count), random.uniform(0.2, 0.4, count)
    bottom, toe = top + random.uniform(0, 0.06, count) * height, random.uniform(0.1, 1, count)
    walls = _common(random, height) | {
        "wall.top_width": top,
        "wall.bottom_width": bottom,
        "wall.front_batter": random.uniform(0, 0.03, count),
        "base.width": toe + bottom + random.uniform(0.25, 0.9, count) * height,
        "base.thickness": random.uniform(0.25, 0.6, count),
        "base.toe": toe,
        "steel.grade": "SD345",
    }
    for member in members:
        walls[f"bars.{member}.size"] = "D19"
        walls[f"bars.{member}.spacing"] = random.uniform(100, 400, count)
        walls[f"bars.{member}.cover_to_center"] = random.uniform(45, 110, count)
    return walls


def counterfort_walls(random, count):
    return reinforced_walls(random, count, (*SLABS, *PANELS)) | {
        "counterfort.spacing": random.uniform(2, 5, count),
        "counterfort.thickness": random.uniform(0.3, 0.6, count),
        "bars.counterfort.size": "D25",
        "bars.counterfort.count": random.integers(2, 7, count),
        "bars.counterfort.cover_to_center": 80,
        "bars.tie.size": "D13",
        "bars.tie.spacing": random.uniform(100, 400, count),
    }


def masonry_walls(random, count):
    return {
        "wall.height": random.uniform(1.5, 6, count),
        "wall.embedment": random.uniform(0.2, 1, count),
        "wall.top_width": random.uniform(0.3, 0.8, count),
        "wall.bottom_width": random.uniform(0.4, 1.2, count),
        "wall.front_batter": random.uniform(0.2, 0.6, count),
        "masonry.unit_depth": random.uniform(0.25, 0.4, count),
        "backfill.masonry_class": "2",
        "foundation.masonry_class": "3",
    } | _drainage(random, count)


def _common(random, height):
    count = len(height)
    return {
        "wall.height": height,
        "wall.embedment": random.uniform(0.3, 1, count),
        "concrete.strength": random.uniform(21, 30, count),
        "backfill.unit_weight": random.uniform(16, 20, count),
        "backfill.friction_angle": random.uniform(25, 40, count),
        "backfill.surcharge": random.uniform(0, 20, count),
        "foundation.friction": random.uniform(0.3, 0.6, count),
        "foundation.allowable_bearing": random.uniform(50, 300, count),
    } | _drainage(random, count)


def _drainage(random, count):
    return {
        "drainage.hole_diameter": random.uniform(60, 100, count),
        "drainage.area_per_hole": random.uniform(2, 4, count),
    }
