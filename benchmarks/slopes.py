"""Circles per second at 50 slices against pyslope 1.4.0's ordinary method, and the search against a far denser one.

The peer is no dependency: `pip install pyslope==1.4.0` first. It exits 1 if a target is missed.
"""

import math
import sys
import time
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
from pyslope import Material, Slope

import yoheki
from yoheki.engine import kernels
from yoheki.engine.program import Profile
from yoheki.engine.slopes import search
from yoheki.inputs.loaded_design import load_design
from yoheki.language.graph import Kernel

CIRCLES, PEER_CIRCLES, RUNS = 40_000, 2000, 7
TARGET, MOST_SECONDS, MOST_EXCESS = 30, 1, 0.005
DENSE = search.Effort(places=150, fullnesses=50, hollows=40, rounds=16)
SOIL = {"unit_weight": 18.85, "cohesion": 28.728, "friction_angle": 20}
PLAIN = {"format": 1, "structure": "slope", "layers": [SOIL]}
FREDLUND = PLAIN | {"ground": [[0, 18.288], [18.288, 18.288], [42.672, 6.096], [54.864, 6.096]]}
SEAM = {"top": [[0, 4.877], [54.864, 4.877]], "unit_weight": 18.85, "cohesion": 0, "friction_angle": 10}
EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
SECTIONS: dict[str, Any] = {
    "Fredlund and Krahn": FREDLUND,
    "the same with its weak seam": FREDLUND | {"layers": [SOIL, SEAM], "bedrock": [[0, 4.572], [54.864, 4.572]]},
    "fill-slope.yaml": EXAMPLES / "fill-slope.yaml",
    "wall-on-soft-ground.yaml": EXAMPLES / "wall-on-soft-ground.yaml",
}


def main() -> int:
    with np.errstate(all="ignore"):
        missed = circles_per_second() < TARGET
    for name, design in SECTIONS.items():
        usual, seconds = factors(design, search.Effort())
        dense, _ = factors(design, DENSE)
        excess = max(one / other - 1 for one, other in zip(usual, dense, strict=True))
        print(f"{name}: both load cases in {seconds:.2f} s, at most {100 * excess:.2f} % above the dense search")
        missed |= not (seconds < MOST_SECONDS and excess <= MOST_EXCESS)
    return int(missed)


def circles_per_second() -> float:
    """The same slope and circles for both. Each finds where they meet the ground."""
    slope = Slope(height=12.192, angle=None, length=24.384)
    slope.set_materials(Material(18.85, 20, 28.728, 100))
    slope.update_analysis_options(slices=50)
    (crest_x, crest_y), (toe_x, toe_y) = slope.get_top_coordinates(), slope.get_bottom_coordinates()
    random = np.random.default_rng(1)
    xs, ys = crest_x + random.uniform(14, 20, CIRCLES), crest_y + random.uniform(6, 12, CIRCLES)
    radii = np.hypot(xs - toe_x, ys - toe_y) + random.uniform(0.2, 2, CIRCLES)
    ground = [[0, crest_y], [crest_x, crest_y], [toe_x, toe_y], [toe_x + crest_x, toe_y]]
    evaluator = load_design(PLAIN | {"ground": ground}, Profile("hirakata")).evaluator
    term = evaluator.program.graph.quantities["normal.search"].term
    assert isinstance(term, Kernel)
    objective = kernels.objective(term, evaluator, 0)
    some = list(zip(*(part[:PEER_CIRCLES].tolist() for part in (xs, ys, radii)), strict=True))

    def peer() -> list[float]:
        return [slope._analyse_circular_failure_ordinary(*circle) for circle in some]

    assert np.allclose(peer(), objective(xs, ys, radii)[:PEER_CIRCLES], rtol=0.01)
    turns = [(PEER_CIRCLES / timed(peer), CIRCLES / timed(lambda: objective(xs, ys, radii))) for _ in range(RUNS)]
    slow, fast = (median(rates) for rates in zip(*turns, strict=True))
    print(f"pyslope: {slow:,.0f} circles a second (median of {RUNS})")
    print(f"yoheki, through the rules: {fast:,.0f}, {fast / slow:.1f} times that (target: at least {TARGET})")
    return float(fast / slow)


def factors(design: Any, effort: search.Effort) -> tuple[list[float], float]:
    search.EFFORT = effort
    items = yoheki.check(design, "hirakata").items
    seconds = math.nan if effort == DENSE else timed(lambda: yoheki.check(design, "hirakata"))
    return [item.value or math.nan for item in items if item.id.endswith(".slip")], seconds


def timed(job: Callable[[], object]) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


if __name__ == "__main__":
    sys.exit(main())
