"""Walls per second for sliding, overturning and bearing: `yoheki.audit` against civilpy 0.6.1.

The peer is no dependency: `pip install civilpy==0.6.1` first. It exits 1 if the target is missed.
"""

import sys
import time
from statistics import median

from civilpy.structural.abutment import RetainingWall
from ledgers import cantilevers

import yoheki

WALLS, PEER_WALLS = 1_000_000, 50_000
PROFILE, ONLY = "hirakata", "sliding,overturning,bearing"
TARGET = 20
RUNS = 7
FEET, POUNDS_PER_CUBIC_FOOT, POUNDS_PER_SQUARE_FOOT = 3.28084, 6.36588, 20.8854


def main() -> int:
    walls = cantilevers(WALLS)
    theirs = {
        "stem_height": (walls["wall.height"] - walls["base.thickness"]) * FEET,
        "stem_thickness": walls["wall.top_width"] * FEET,
        "toe_length": walls["base.toe"] * FEET,
        "heel_length": (walls["base.width"] - walls["base.toe"] - walls["wall.top_width"]) * FEET,
        "footing_thickness": walls["base.thickness"] * FEET,
        "backfill_gamma": walls["backfill.unit_weight"] * POUNDS_PER_CUBIC_FOOT,
        "backfill_phi": walls["backfill.friction_angle"],
        "surcharge": walls["backfill.surcharge"] * POUNDS_PER_SQUARE_FOOT,
    }
    rows = zip(*(column[:PEER_WALLS].tolist() for column in theirs.values()), strict=True)
    arguments = [dict(zip(theirs, row, strict=True)) for row in rows]

    def peer() -> float:
        start = time.perf_counter()
        for wall in arguments:
            RetainingWall(**wall).stability()
        return PEER_WALLS / (time.perf_counter() - start)

    def ours() -> float:
        start = time.perf_counter()
        verdicts = yoheki.audit(walls, PROFILE, only=ONLY)["verdict"]
        rate = WALLS / (time.perf_counter() - start)
        assert set(verdicts) == {"pass", "fail"}
        return rate

    turns = [(peer(), ours()) for _ in range(RUNS + 1)][1:]
    slow, fast = (median(rates) for rates in zip(*turns, strict=True))
    print(f"civilpy: {slow:,.0f} walls a second (median of {RUNS})")
    print(f"yoheki.audit, {PROFILE}: {fast:,.0f}, {fast / slow:.1f} times that (target: at least {TARGET})")
    return int(fast / slow < TARGET)


if __name__ == "__main__":
    sys.exit(main())
