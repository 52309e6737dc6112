"""Time `yoheki mend` on a wall with earthquake cases, and hold its offers to an exhaustive search of a coarse grid.

It exits 1 if mending takes 5 s or more, or if an offer is more than 3 % worse than the grid's best.
"""

import subprocess
import sys
import tempfile
import time
from itertools import product
from pathlib import Path
from statistics import median

import numpy as np

from yoheki.engine.grid_search import search
from yoheki.engine.program import Profile
from yoheki.inputs.design import Design
from yoheki.inputs.loaded_design import load_design
from yoheki.jobs.mend import Trier, variables_of

TALL = Path(__file__).resolve().parent.parent / "examples" / "tall-cantilever.yaml"
FAULTS = {"base: {width: 5.4": "base: {width: 4.0", "stem: {size: D22": "stem: {size: D16"}
# Everything else is locked, in the search as on the grid.
COARSE = {
    "base.width": [4.0, 4.25, 4.5, 4.75, 5.0, 5.25, 5.5],
    "base.thickness": [0.5, 0.6, 0.7],
    "base.toe": [0.4, 0.8, 1.2],
    "wall.bottom_width": [0.5, 0.6, 0.7, 0.8],
    "bars.stem.size": None,
    "bars.stem.spacing": [125, 200, 250],
    "bars.heel.size": None,
    "bars.heel.spacing": [125, 200, 250],
}
MOST_SECONDS, MOST_EXCESS = 5, 0.03
RUNS = 3


def main() -> int:
    text = TALL.read_text("utf-8")
    for sound, faulty in FAULTS.items():
        assert sound in text
        text = text.replace(sound, faulty)
    with tempfile.TemporaryDirectory() as folder:
        (design := Path(folder, "wall.yaml")).write_text(text, "utf-8")
        is_missed = False
        for profile in ("hirakata", "tokyo"):
            checking, mending = (seconds(command, design, profile) for command in ("check", "mend"))
            count, excesses = against_the_grid(design, profile)
            print(f"{profile}: mend {mending:.1f} s, {mending / checking:.1f} times a check")
            print(f"  above the best of {count:,} designs: nearest {excesses[0]:+.1%}, least {excesses[1]:+.1%}")
            is_missed |= mending >= MOST_SECONDS or max(excesses) > MOST_EXCESS
    return int(is_missed)


def seconds(command: str, design: Path, profile: str) -> float:
    times = []
    for _ in range(RUNS + 1):  # The first compiles the rules.
        start = time.perf_counter()
        words = [sys.executable, "-m", "yoheki", command, str(design), "--profile", profile]
        done = subprocess.run(words, stdout=subprocess.DEVNULL, check=False)
        times.append(time.perf_counter() - start)
        assert done.returncode == (command == "check")
    return median(times[1:])


def against_the_grid(design: Path, profile: str) -> tuple[int, list[float]]:
    loaded = load_design(Design(design), Profile(profile), illustrated=True)
    variables = [one for one in variables_of(loaded) if one.field.key in COARSE]
    trier = Trier(loaded, variables)
    axes = [
        [at for at, value in enumerate(one.values) if at == one.given or value in (COARSE[one.field.key] or one.values)]
        for one in variables
    ]
    every = trier(np.array(list(product(*axes))))
    best = every.measures[~every.faults.any(axis=1)].min(axis=0)
    found = trier(np.array(search([len(one.values) for one in variables], [one.given for one in variables], trier)))
    assert not found.faults.any()
    return len(every.points), (found.measures.diagonal() / best - 1).tolist()


if __name__ == "__main__":
    sys.exit(main())
