"""A generated ledger of walls as a city might hold them: mixed, mostly low, and with gaps."""

from typing import Any

import numpy as np

SHARES = {"cantilever": 0.4, "gravity": 0.2, "masonry": 0.3, "leaning": 0.04, "dry_stone": 0.03, "hollow_block": 0.03}


def mixed_ledger(count: int, seed: int = 1) -> dict[str, Any]:
    """One wall in fifteen is over 5 m, one in seven has a slope behind, and of those a fifth need the trial wedge."""
    random = np.random.default_rng(seed)

    def between(low: float, high: float) -> Any:
        return random.uniform(low, high, count)

    def sometimes(share: float) -> Any:
        return random.random(count) < share

    def where(mask: Any, values: Any) -> Any:
        return np.where(mask, np.round(values, 2), np.nan)

    structure = random.choice(list(SHARES), count, p=list(SHARES.values()))
    cantilever, gravity, masonry, leaning = (structure == name for name in list(SHARES)[:4])
    concrete = cantilever | gravity | leaning
    height = np.clip(random.lognormal(1.0, 0.45, count), 1.0, 9.5).round(2)
    top = np.where(cantilever, between(0.2, 0.3), between(0.4, 0.7)).round(2)
    batter = np.where(cantilever, 0, random.choice([0.3, 0.4, 0.5], count))
    bottom = top + height * np.where(gravity, batter + between(0, 0.15), np.where(cantilever, 0.04, 0.12))
    sloping, has_bars = concrete & sometimes(0.15), cantilever & sometimes(0.5)
    bars = np.where(has_bars, random.choice(["D13", "D16", "D19", "D22"], count), "")
    return {
        "name": np.char.add("擁壁 ", np.arange(count).astype(str)),
        "structure": structure,
        "wall.height": height,
        "wall.embedment": where(sometimes(0.9), np.maximum(0.3, height * between(0.12, 0.22))),
        "wall.top_width": top,
        "wall.bottom_width": bottom.round(2),
        "wall.front_batter": batter,
        "base.width": where(cantilever, 0.3 + height * between(0.6, 1.0)),
        "base.thickness": where(cantilever, 0.2 + height * 0.04),
        "base.toe": where(cantilever, 0),
        "concrete.strength": where(concrete, random.choice([18, 21, 24], count)),
        "steel.grade": np.where(has_bars, "SD345", ""),
        **{
            f"bars.{member}.{key}": values
            for member in ("stem", "heel")
            for key, values in {
                "size": bars,
                "spacing": where(has_bars, random.choice([125, 200, 250], count)),
                "cover_to_center": where(has_bars, random.choice([70, 80], count)),
            }.items()
        },
        "backfill.unit_weight": where(concrete, random.integers(16, 21, count)),
        "backfill.friction_angle": where(concrete, random.integers(25, 36, count)),
        "backfill.surcharge": where(concrete, random.choice([5, 10], count)),
        "backfill.slope_angle": where(concrete, sloping * random.integers(5, 25, count)),
        "backfill.slope_height": where(sloping & sometimes(0.2), between(0.5, 3)),
        "backfill.masonry_class": where(masonry, random.integers(1, 4, count)),
        "foundation.masonry_class": where(masonry, random.integers(1, 4, count)),
        "foundation.friction": where(concrete, random.choice([0.4, 0.5, 0.6], count)),
        "foundation.allowable_bearing": where(concrete & sometimes(0.8), random.choice([100, 150, 200, 300], count)),
    }


def cantilevers(count: int, seed: int = 1) -> dict[str, Any]:
    """Inverted-T walls under 5 m on level ground, with every input differing from wall to wall."""
    random = np.random.default_rng(seed)
    height, stem = random.uniform(2, 5, count), random.uniform(0.25, 0.45, count)
    return {
        "structure": "cantilever",
        "wall.height": height,
        "wall.embedment": random.uniform(0.4, 0.8, count),
        "wall.top_width": stem,
        "wall.bottom_width": stem,
        "base.width": 0.5 + height * random.uniform(0.5, 0.9, count),
        "base.thickness": random.uniform(0.3, 0.5, count),
        "base.toe": random.uniform(0, 0.5, count),
        "backfill.unit_weight": random.uniform(17, 20, count),
        "backfill.friction_angle": random.uniform(25, 35, count),
        "backfill.surcharge": random.uniform(5, 15, count),
        "foundation.friction": random.uniform(0.4, 0.6, count),
        "foundation.allowable_bearing": random.uniform(100, 300, count),
    }
