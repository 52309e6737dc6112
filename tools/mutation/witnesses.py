"""A rule test with its values kept, so that it can tell quickly whether a mutant is worth running it for.

The kept values only rule tests out. A mutant is killed by the test itself, run as `yoheki rules test` runs it.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any
from unittest.mock import patch

import numpy as np

from yoheki.authoring.editions import edition_of, first_edition
from yoheki.authoring.rule_tests import RuleTest, _supposing, design_of, run_test
from yoheki.engine import judge
from yoheki.engine.evaluator import _EVALUATORS, Evaluator
from yoheki.engine.program import Profile
from yoheki.inputs.design import Design
from yoheki.inputs.loaded_design import LoadedDesign, impossibilities
from yoheki.jobs.rules.test import tests_of
from yoheki.language.graph import Reference, Term
from yoheki.problems import InputError

from .programs import TracedProfile, TracedProgram

UNNOTICED = 1e-6  # a relative change that no test's tolerance would show


class Witness:
    def __init__(self, test: RuleTest, profile: TracedProfile) -> None:
        self.test, self.profile = test, profile
        design = Design(design_of(test))
        self.traced: TracedProgram = profile.traced[design.structure(profile.summary)]
        program, given = self.traced.program, test.body.get("given")
        if given:
            design = Design(design_of(test) | {name: given[name] for name in given if name in program.graph.fields})
        loaded = LoadedDesign(design, profile, Evaluator(program, design.columns(program.graph.fields), 1))
        self._kept = (_supposing(loaded, given) if given else loaded).evaluator
        self._supposed = dict(self._kept._values)
        started = time.process_time()
        with _evaluated_apart_from(self._kept) as self._in_searches:
            self._seen = list(self._observe(self._kept))
        self.cost = time.process_time() - started
        self.searches: bool = self._kept.has_searched()
        expected = test.body.get("items", {}).values()
        self._expects_causes = any(isinstance(item, dict) and "missing" in item for item in expected)

    @cached_property
    def passes(self) -> bool:
        """Ask while no mutant is applied."""
        return not self.fails()

    def fails(self) -> bool:
        try:
            return bool(run_test(self.test, self.profile).faults)
        except Exception:  # A mutant may hand a kernel what the rules never would.
            return True

    def may_notice(self, edited: set[Term], affected: set[Term]) -> bool:
        """Ask while the mutant is applied. `affected` are the edited terms and all that rests on them."""
        kept = self._kept._values
        reached = [term for term in edited if term in kept and term not in self._supposed]
        in_search = not self._in_searches.isdisjoint(edited)
        if not reached and not in_search:
            return False
        if self._expects_causes:
            return True
        try:
            if not in_search:
                probe = self._without(edited)
                if all(_same(probe.value(term), kept[term], 0) for term in reached):
                    return False
            seen = zip(self._observe(self._without(affected)), self._seen, strict=True)
            return not all(_same(now, before, UNNOTICED) for now, before in seen)
        except Exception:
            return True

    def _without(self, terms: set[Term]) -> Evaluator:
        evaluator = Evaluator(self._kept.program, self._kept.columns, 1)
        evaluator._values = self._kept._values.copy()
        for term in terms:
            evaluator._values.pop(term, None)
        evaluator._values |= self._supposed
        evaluator._fixed, evaluator.supposed = self._kept._fixed, self._kept.supposed
        evaluator._kernels = {term: found for term, found in self._kept._kernels.items() if term not in terms}
        return evaluator

    def _observe(self, evaluator: Evaluator) -> Iterator[Any]:
        """All that the test's expectations rest on."""
        body, checks = self.test.body, evaluator.program.graph.checks
        for name in body.get("values", ()):
            yield evaluator.value(Reference(name))
        for name, expected in body.get("items", {}).items():
            outcome = judge.judge(checks[name], evaluator)
            fields = expected.keys() - {"missing"} if isinstance(expected, dict) else ["status"]
            yield from (getattr(outcome, field) for field in sorted(fields))
        refused = [key for _, key, _ in impossibilities(evaluator)]
        yield body["refused"] in refused if "refused" in body else bool(refused)
        if "verdict" in body:
            yield judge.verdict((one, judge.judge(one, evaluator)) for one in checks.values() if not one.refuses)


def witnesses_of(profile: Profile) -> Iterator[Witness]:
    editions = {None: TracedProfile(first_edition(profile))}
    for test in tests_of(profile):
        if (day := test.file.get("edition")) not in editions:
            editions[day] = TracedProfile(edition_of(profile, day))
        try:
            yield Witness(test, editions[day])
        except (InputError, KeyError):  # Its design is refused before any formula is read.
            if "refused" not in test.body:
                raise


@contextmanager
def _evaluated_apart_from(kept: Evaluator) -> Iterator[set[Term]]:
    """The terms that other evaluators compute meanwhile: a search makes rows of its own, and keeps none."""
    evaluated: set[Term] = set()
    plain = dict(_EVALUATORS)

    def evaluate(evaluator: Evaluator, term: Term) -> Any:
        if evaluator is not kept:
            evaluated.add(term)
        return plain[type(term)](evaluator, term)

    with patch.dict(_EVALUATORS, dict.fromkeys(plain, evaluate)):
        yield evaluated


def _same(one: Any, other: Any, tolerance: float) -> bool:
    if np.shape(one) != np.shape(other):
        return False
    return bool(np.all(one == other) or np.allclose(one, other, rtol=tolerance, atol=1e-12, equal_nan=True))
