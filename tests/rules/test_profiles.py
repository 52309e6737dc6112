"""The YAML tests beside each built-in profile's rules, run as `yoheki rules test` runs them, and its lint."""

import pytest

from yoheki.engine.program import Profile
from yoheki.jobs.rules.lint import lint
from yoheki.jobs.rules.test import run_tests
from yoheki.language.catalogue import built_in_ids
from yoheki.language.entries import written_entries


@pytest.mark.parametrize("name", built_in_ids())
def test_its_tests_pass_and_see_every_check_both_pass_and_fail(name):
    report = run_tests(Profile(name))
    faults = [f"{test.name}: {fault.describe('en')}" for test, found in report.failures for fault in found]
    assert not faults, "\n".join(faults)
    assert report.total > 30 and report.unproven == []


@pytest.mark.parametrize("name", built_in_ids())
def test_it_lints_clean(name):
    assert [problem.describe("en") for found in lint(Profile(name)) for problem in found] == []


@pytest.mark.parametrize("name", built_in_ids())
def test_each_computed_entry_has_its_clause_or_assumption(name):
    def is_sourced(body):
        cases = [case for case in body.get("cases", ()) if "then" in case]
        return body.keys() & {"clause", "assumed"} or (cases and all(map(is_sourced, cases)))

    rulebook, computed = Profile(name).rulebook, {"formula", "cases", "least", "sum", "max", "min", "pick"}
    own = (document for layer, document in rulebook.files if rulebook.layers[layer].owner == name)
    entries = ((key, holder[key]) for document in own for _, key, holder in written_entries(document))
    assert [key for key, body in entries if body.keys() & computed and not is_sourced(body)] == []
