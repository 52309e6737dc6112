"""Profiles that were written against format 1, and replace names deep in the formulas, as authors do."""

from pathlib import Path

import pytest

from yoheki.engine.program import Profile
from yoheki.jobs.rules.test import run_tests

STORED = sorted(header.parent for header in Path(__file__).parent.glob("format_1/profiles/*/profile.yaml"))


@pytest.mark.parametrize("folder", STORED, ids=lambda folder: folder.name)
def test_a_released_profile_keeps_its_figures(folder):
    report = run_tests(Profile(folder))
    assert [fault.describe("en") for _, faults in report.failures for fault in faults] == []
    assert report.total
