"""The YAML tests beside each built-in profile's rules."""

from pathlib import Path

import pytest

from yoheki.engine.program import Profile
from yoheki.folders import data_folder
from yoheki.jobs.authoring.rule_tests import find_tests, run_test
from yoheki.language.catalogue import built_in_ids

TESTS = [
    pytest.param(name, test, id=f"{name}/{Path(test.body.place.file).stem}: {test.name}")
    for name in built_in_ids()
    for test in find_tests(data_folder("rules") / name / "tests")
]


@pytest.fixture(scope="module")
def profiles():
    return {name: Profile(name) for name in built_in_ids()}


@pytest.mark.parametrize(("name", "test"), TESTS)
def test_rule(profiles, name, test):
    assert [fault.describe("en") for fault in run_test(test, profiles[name]).faults] == []
