"""Tokyo keeps the national tables and refusals, so their tests must hold there unchanged."""

from pathlib import Path

import pytest

from yoheki.authoring.rule_tests import find_tests, run_test
from yoheki.engine.program import Profile
from yoheki.folders import data_folder


@pytest.fixture(scope="module")
def national_tests():
    return find_tests(data_folder("rules") / "national" / "tests")


@pytest.mark.parametrize("topic", ["masonry_table", "masonry", "cut_slope", "bar_sizes", "impossible"])
def test_tokyo_inherits(national_tests, topic):
    tokyo, tests = Profile("tokyo"), [test for test in national_tests if Path(test.body.place.file).stem == topic]
    assert tests
    assert [fault.describe("en") for test in tests for fault in run_test(test, tokyo).faults] == []
