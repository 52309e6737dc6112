"""Try a profile against the third law of a pass, on designs made from its inputs' own declarations."""

from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, get_args

import numpy as np

from ...authoring.probe.changes import Way, pairs_for
from ...authoring.probe.findings import Breach, findings
from ...authoring.probe.population import DRAWS, bench_with_seeds, has_section, tuned, varied
from ...authoring.rule_tests import design_of, find_tests
from ...engine.program import Profile
from ...folders import data_folder
from ...inputs.design import Design
from ...language.catalogue import HEADER
from ...problems import InputError

PER_SECTION = 100  # A design whose slips are searched costs as much as this many others, and more.


class Probed(NamedTuple):
    structure: str
    designs: int  # that sat beyond a limit
    tried: int
    breaches: list[Breach]
    declared: Counter[str]
    undeclared: list[str]  # inputs that do not say which way is worse


def probe(profile: Profile, structures: list[str], count: int, seed: int) -> Iterator[Probed]:
    written = list(_written_designs(profile))
    for structure in structures:
        bench, seeds = bench_with_seeds(profile, structure, written)
        random, drawn = np.random.default_rng([seed, *structure.encode()]), has_section(bench, seeds)
        designs, found, declared = 0, dict[tuple[str, str], Breach](), Counter[str]()
        for is_drawn, wanted in ((False, count), (True, count // PER_SECTION)):
            if not wanted or is_drawn not in drawn:
                continue
            population = varied(bench, seeds[drawn == is_drawn], DRAWS * wanted, random)
            beyond = tuned(bench, population, wanted, random)
            designs += len(beyond)
            for way in get_args(Way):
                pairs = pairs_for(way, bench, beyond, random)
                found = {(way, one.key): one for one in findings(way, bench, pairs, declared)} | found
        silent = [key for key, field in bench.graph.fields.items() if field.worse is None and field.is_read]
        yield Probed(structure, designs, bench.tried, list(found.values()), declared, silent)


def _written_designs(profile: Profile) -> Iterator[Mapping[str, Any]]:
    """The examples, and the designs in the tests of the profile and of those that it extends."""
    for path in sorted(data_folder("examples").glob("*.yaml")):
        yield {key: setting.value for key, setting in Design(path).settings.items()}
    for header in (next(iter(layer.files)) for layer in profile.stack.layers if layer.header is not None):
        for test in find_tests(header.parent / "tests") if header.name == HEADER else ():
            with suppress(InputError):
                yield design_of(test)
