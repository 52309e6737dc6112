"""Designs to try: those that the profile comes with, mixed and varied, then tuned to sit just beyond their limits."""

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.random import Generator

from ...engine.judge import Status
from ...engine.polylines import Polylines
from ...engine.program import Profile
from ...inputs.design import Design
from ...language.graph import Field, word_code
from .bench import Bench, Designs, Flags

NUMBERS = ("number", "batter", "slope")
DRAWS = 12  # designs drawn for each one wanted, since most do not pass
HALVINGS = 8
BEYOND = 0.01  # how far past the limit, as a share of the input: more than a search's own scatter


def bench_with_seeds(profile: Profile, structure: str, written: Iterable[Mapping[str, Any]]) -> tuple[Bench, Designs]:
    """The structure's example, and those of the designs written that are of this structure and can be read."""
    program, polylines = profile.program(structure, illustrated=True), Polylines()
    fields, seeds = program.graph.fields, []
    for source in ({"format": 1, "structure": structure, **program.graph.example}, *written):
        if source.get("structure") == structure:
            design = Design(source)
            columns = design.columns(fields, polylines)
            seeds += [] if design.problems else [columns]
    numbered = dict.fromkeys(key for seed in seeds for key in seed if key not in fields)
    plain = (key for key, field in fields.items() if not field.within and field.form != "list")
    bench = Bench(program, [*plain, *sorted(numbered)], polylines)
    return bench, np.array([[seed.get(key, np.nan) for key in bench.keys] for seed in seeds], np.float64)


def has_section(bench: Bench, designs: Designs) -> Flags:
    """Those with a line drawn, whose slips take long to search."""
    lines = [field.form == "line" for field in bench.fields]
    return np.asarray(~np.isnan(designs[:, lines]).all(axis=1))


def varied(bench: Bench, seeds: Designs, count: int, random: Generator) -> Designs:
    """Each is a seed that passes, if any does, with groups of inputs from other seeds and a few values changed."""
    sound = seeds[bench.judge(seeds).passes] if len(seeds) <= count else seeds
    parents = np.concatenate([sound, seeds[:1]])
    designs = parents[random.integers(len(parents), size=count)]
    groups = [bench.under(prefix) for prefix in sorted({key.rpartition(".")[0] or key for key in bench.keys})]
    is_fresh = np.asarray(np.isnan(seeds).all(axis=0))
    for design in designs:
        for _ in range(random.integers(4)):
            group = groups[random.integers(len(groups))]
            donors = seeds[~np.isnan(seeds[:, group]).all(axis=1)]
            if len(donors):
                donor = donors[random.integers(len(donors))]
                taken = group & ~np.isnan(donor) & (np.isnan(design) | (random.random() < 0.3))
                design[taken] = donor[taken]
        for column in random.integers(len(bench.keys), size=random.integers(4)):
            field = bench.fields[column]
            if field.form not in NUMBERS or is_fresh[column] or np.isnan(design[column]):
                design[column] = _any_value(field, seeds[:, column], random)
            else:
                design[column] = within_range(field, design[column] * random.uniform(0.7, 1.4), design[column])
    return designs


def tuned(bench: Bench, designs: Designs, count: int, random: Generator) -> Designs:
    """Designs that only just do not pass, each by a random input, and as many of the others that do not."""
    judged = bench.judge(designs)
    failing = designs[judged.possible & ~judged.passes & ((judged.statuses >= Status.UNKNOWN).sum(axis=1) <= 3)][:count]
    sound = designs[judged.passes]
    numbers: Flags = np.array([field.form in NUMBERS for field in bench.fields]) & (sound > 0)
    rows = np.flatnonzero(numbers.any(axis=1))
    sound, numbers = sound[rows], numbers[rows]
    if not len(sound):
        return np.asarray(failing)
    chosen = random.integers(len(sound), size=4 * count)
    near, far = sound[chosen], sound[chosen]
    for row, column in enumerate(np.argmax(random.random(near.shape) * numbers[chosen], axis=1)):
        factor = random.choice([0.25, 0.6, 1.6, 4])
        far[row, column] = within_range(bench.fields[column], near[row, column] * factor, near[row, column])
    kept = np.flatnonzero(~bench.judge(far).passes)[:count]
    near, far, end = near[kept], far[kept], far[kept]
    is_whole = np.array([[_counts(*pair) for pair in zip(bench.fields, row, strict=True)] for row in near], bool)
    for _ in range(HALVINGS if len(kept) else 0):
        middle = np.where(is_whole, np.round((near + far) / 2), (near + far) / 2)
        passes = bench.judge(middle).passes[:, None]
        near, far = np.where(passes, middle, near), np.where(passes, far, middle)
    further = np.where(
        is_whole.reshape(far.shape), far, far + np.clip(end - far, -BEYOND * abs(far), BEYOND * abs(far))
    )
    judged = bench.judge(further)
    return np.concatenate([further[judged.possible & ~judged.passes], failing])


def within_range(field: Field, value: float, former: float) -> float:
    """A value that a design may give. One that took the place of a count is a count."""
    return float(np.clip(round(value) if _counts(field, former) else value, field.least, field.most))


def words_of(field: Field, words: Iterable[str]) -> list[float]:
    return [float(word == "true") if field.form == "flag" else word_code(word) for word in words]


def _counts(field: Field, value: float) -> bool:
    return field.form == "number" and not field.unit.name and value >= 2 and value == round(value)


def _any_value(field: Field, seen: Designs, random: Generator) -> float:
    if field.form in ("flag", "choice"):
        return float(random.choice(words_of(field, field.choices or ("true", "false"))))
    if len(seen := seen[~np.isnan(seen)]):
        return float(random.choice(seen))
    if field.form == "line":
        return np.nan
    least, most = max(field.least, 0), min(field.most, 1000 * field.unit.scale)
    return float(f"{least + (most - least) * random.random() ** 3:.3g}")
