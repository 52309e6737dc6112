"""Search a grid that is too large to try whole, for the best point by each of several measures.

Each round varies the best points so far and judges them as one batch. It is seeded, so its answer never changes.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Indices = NDArray[np.intp]  # a row for each point, and a column for each variable

FIRST, BROOD, PARENTS = 1200, 900, 24  # points
MOST_ROUNDS, PATIENCE = 30, 7
GIVES_UP_AFTER = 10  # rounds with no sound point, after which the faults of the best are taken to be past mending


class Trials(NamedTuple):
    points: Indices
    faults: NDArray[np.float32]  # a column for each requirement: 0 if it is met, and else 1 plus how far it is missed
    measures: NDArray[np.float64]  # a column for each measure, of which less is better

    def joined(self, other: "Trials") -> "Trials":
        points, faults = np.vstack([self.points, other.points]), np.vstack([self.faults, other.faults])
        return Trials(points, faults, np.vstack([self.measures, other.measures]))


def search(sizes: Sequence[int], start: Sequence[int], judge: Callable[[Indices], Trials]) -> list[list[int]]:
    """The best point by each measure, among those that miss fewest requirements."""
    random, highest = np.random.default_rng(0), np.array(sizes) - 1
    seen: set[bytes] = set()
    alone = [[*start[:at], index, *start[at + 1 :]] for at, size in enumerate(sizes) for index in range(size)]
    points = np.vstack([[start], alone, random.integers(0, highest + 1, (FIRST, len(sizes)))])
    tried = judge(_unseen(points, seen))
    weights = np.ones(tried.faults.shape[1], np.float32)
    best: list[int] = []
    idle = 0
    for number in range(MOST_ROUNDS):
        if number == GIVES_UP_AFTER:
            weights[tried.faults[(tried.faults @ weights).argmin()] > 0] = 0
            idle = idle if weights.all() else 0
        faults = tried.faults @ weights
        leaders = [int(np.lexsort((measure, faults))[0]) for measure in tried.measures.T]
        idle, best = idle + 1 if leaders == best and faults[best[0]] == 0 else 0, leaders
        if idle == PATIENCE:
            break
        excess = np.maximum(tried.faults - 1, (tried.faults > 0) * 0.01) @ weights
        broods = [_brood(tried.points, measure, faults, excess, random) for measure in tried.measures.T]
        if len(fresh := _unseen(np.clip(np.vstack(broods), 0, highest), seen)):
            tried = tried.joined(judge(fresh))
    misses = (tried.faults > 0).sum(axis=1)
    return [tried.points[np.lexsort((measure, misses))[0]].tolist() for measure in tried.measures.T]


def _brood(
    points: Indices,
    measure: NDArray[np.float64],
    faults: NDArray[np.float32],
    excess: NDArray[np.float32],
    random: np.random.Generator,
) -> Indices:
    """Of the best sound points, and of those that are better still but just miss, since the best lies on that edge."""
    sound = np.lexsort((measure, faults))[:PARENTS]
    near = np.argsort(measure + excess * 2 * (abs(measure[sound[0]]) + 1e-9), kind="stable")[:PARENTS]
    pool = points[np.concatenate([np.repeat(sound[:3], 4), sound, near])]
    count, width = BROOD // 2, points.shape[1]
    mothers, fathers = (pool[random.integers(0, len(pool), count)] for _ in range(2))
    children = np.where(random.random((count, width)) < random.choice([0, 0.5], (count, 1)), fathers, mothers)
    moves = random.random((count, width)) < random.choice([1, 2, 3, 5], (count, 1)) / width
    steps = random.geometric(random.choice([0.8, 0.5, 0.25], (count, 1)), (count, width))
    found: Indices = children + moves * steps * random.choice([-1, 1], (count, width))
    return found


def _unseen(points: Indices, seen: set[bytes]) -> Indices:
    fresh = {key: at for at, point in enumerate(points) if (key := point.tobytes()) not in seen}
    seen.update(fresh)
    return points[sorted(fresh.values())]
