"""Run all of a profile's tests, and find the checks that they leave unproven."""

from collections.abc import Iterator
from typing import NamedTuple

from ...authoring.editions import each_edition, edition_of, first_edition
from ...authoring.reach import never_holds
from ...authoring.rule_tests import RuleTest, find_tests, run_test
from ...engine.program import Profile
from ...language.catalogue import HEADER
from ...language.graph import Check, Constant, Formula, Graph, Reference
from ...problems import InputError, Place, Problem

BREACHES = {"fail", "warn"}


class Unproven(NamedTuple):
    item: str
    lacking: set[str]  # the statuses that no test expects of it


class Report(NamedTuple):
    total: int
    failures: list[tuple[RuleTest, list[Problem]]]
    unproven: list[Unproven]


def tests_of(profile: Profile) -> list[RuleTest]:
    header = profile.stack.path
    return find_tests(header.parent / "tests") if header.name == HEADER else []


def run_tests(profile: Profile) -> Report:
    """A test runs under the first edition unless its file names another, so that no day changes its outcome."""
    tests, editions = tests_of(profile), {None: first_edition(profile)}
    editions[None].require_usable()
    failures: list[tuple[RuleTest, list[Problem]]] = []
    seen: dict[str, set[str]] = {}
    for test in tests:
        if (day := test.file.get("edition")) not in editions:
            try:
                editions[day] = edition_of(profile, day)
            except InputError as error:
                raise InputError(one._replace(place=test.file.at("edition")) for one in error.problems) from None
        outcome = run_test(test, editions[day])
        failures += [(test, outcome.faults)] if outcome.faults else []
        for _, item, status in () if outcome.faults else outcome.asserted:
            seen.setdefault(item, set()).add(status)
    checks = {one[0]: one[1:] for edition in each_edition(profile) for one in _own_checks(edition)}
    alike: dict[object, set[str]] = {}  # One check against the same limits is one rule, on whichever member.
    for name, (_, places) in checks.items():
        alike.setdefault(places, set()).update(seen.get(name, ()))
    found = (Unproven(name, _lacking(statuses, alike[places])) for name, (statuses, places) in checks.items())
    return Report(len(tests), failures, [one for one in found if one.lacking])


def _lacking(statuses: set[str], seen: set[str]) -> set[str]:
    """A check may be advice for one structure and mandatory for another. Either breach shows that it can fail."""
    return statuses - seen - (BREACHES if seen & BREACHES else set())


def _own_checks(profile: Profile) -> Iterator[tuple[str, set[str], tuple[Place, ...]]]:
    """Those that can pass or fail, and that this profile writes or sets a limit of.

    Each comes with its outcomes, and with where it and its limits are written.
    """
    files = {str(path) for path in profile.stack.layers[-1].files}
    for structure in profile.summary.covers:
        program = profile.program(structure)
        graph, never = program.graph, never_holds(program)
        for name, check in graph.checks.items():
            places = tuple(_places(check, graph))
            is_own = not files.isdisjoint(place.file for place in places)
            if is_own and not check.refuses and not isinstance(check.require, Constant) and not never(check.when):
                yield name, {"pass", check.miss}, places


def _places(check: Check, graph: Graph) -> Iterator[Place]:
    yield check.place
    for limit in (comparison.right for comparison in check.comparisons):
        operands = limit.operands if isinstance(limit, Formula) else [limit] if isinstance(limit, Reference) else []
        yield from (graph.quantities[operand.name].place for operand in operands)
