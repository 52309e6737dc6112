"""The `audit` command's work. It is apart because its libraries are slow to import."""

import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

import polars as pl

from ..auditing.ledger_run import LedgerRun, Options
from ..engine.program import Profile
from ..problems import Place, excerpt, refusal
from ..render.audit.result_file import SUFFIXES, write_audit
from ..render.audit.summary import audit_summary
from ..render.formats.plain import render_plain
from ..wording import Language, say
from . import files, output


def run_audit(ledger: str, profile: Profile, out: str, report: str | None, options: Options, language: Language) -> str:
    """Returns the worst verdict."""
    suffix = files.suffix_of(out, SUFFIXES)
    with ExitStack() as stack:
        if report is not None:
            files.suffix_of(report, files.REPORTS)
            page = stack.enter_context(files.replacing(report, [ledger]))
        file = stack.enter_context(files.replacing(out, [ledger]))
        audit = LedgerRun(Path(ledger), profile, options, language)
        write_audit(file, suffix, audit, _with_progress(audit.frames(), language))
        summary = audit_summary(audit.tally, language)
        if report is not None:
            page.write(files.rendered(summary, report))
    output.write_text(render_plain(summary.blocks) + f"\n{say('ledgers.written', file=out).to(language)}\n")
    return audit.tally.verdict


def run_template(name: str, profile: Profile, language: Language) -> None:
    from ..auditing.template import template_fields
    from ..render.audit.workbook import write_template

    files.suffix_of(name, (".xlsx",))
    files.require_new(name)  # It may be a ledger that someone has filled in.
    with files.replacing(name, []) as file:
        write_template(file, template_fields(profile), profile.summary, language)


def read_settings(written: Sequence[str]) -> dict[str, str]:
    pairs = [setting.replace("＝", "=").partition("=") for setting in written]
    settings: dict[str, str] = {}
    for key, _, value in pairs:
        if not key.strip() or not value.strip():
            raise refusal(Place("--set"), "ledgers.bad_setting", text=excerpt(key))
        if settings.setdefault(key.strip(), value.strip()) != value.strip():
            raise refusal(Place("--set"), "ledgers.key_twice", key=excerpt(key))
    return settings


def _with_progress(frames: Iterator[pl.DataFrame], language: Language) -> Iterator[pl.DataFrame]:
    rows, start = 0, time.monotonic()
    with output.Progress() as progress:
        for frame in frames:
            yield frame
            rows += frame.height
            progress.show(say("ledgers.progress", count=rows, seconds=round(time.monotonic() - start)).to(language))
