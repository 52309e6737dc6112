"""What came of a profile's tests."""

from collections.abc import Iterator

from ...jobs.rules.test import Report
from ...problems import printable
from ...wording import Language, say


def report_lines(report: Report, language: Language) -> Iterator[str]:
    for test, faults in report.failures:
        yield say("authoring.test_failed", name=printable(test.name) or test.body.place).to(language)
        yield from (f"  {fault.describe(language)}" for fault in faults)
    if report.unproven or report.total:
        yield say("authoring.unproven" if report.unproven else "authoring.all_proven").to(language)
    for item, statuses in report.unproven:
        lacking = " / ".join(sorted(statuses))
        yield f"  {item}: {say('authoring.never_seen', status=lacking).to(language)}"
    counts = {"count": report.total, "passed": report.total - len(report.failures), "failed": len(report.failures)}
    yield say("authoring.tests_run" if report.total else "authoring.no_tests", **counts).to(language)
