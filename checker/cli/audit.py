"""The `audit` command's work. It is apart because its libraries are slow to import."""

import time
from collections.abc import Callable, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

from ..auditing.ledger_run import VISITS, LedgerRun, Options
from ..auditing.tally import LISTED
from ..engine.program import Profile
from ..inputs.folding import fold
from ..problems import Place, excerpt, refusal
from ..render.audit.geojson import require_coordinates
from ..render.audit.mapping_draft import render_mapping
from ..render.audit.result_file import SUFFIXES, write_audit
from ..render.audit.summary import audit_summary
from ..render.formats.plain import render_plain
from ..wording import Language, say
from . import files, output


class Outputs(NamedTuple):
    results: Sequence[str]
    report: str | None
    draft: str | None  # of a mapping


def run_audit(ledger: str, profile: Profile, outputs: Outputs, options: Options, language: Language) -> str:
    """Returns the worst verdict."""
    suffixes = {name: files.suffix_of(name, SUFFIXES) for name in outputs.results}
    if outputs.report is not None:
        files.suffix_of(outputs.report, files.REPORTS)
    if outputs.draft is not None:
        files.suffix_of(outputs.draft, (".yaml", ".yml"))
        files.require_new(outputs.draft)  # It may be one that someone has filled in.
    names = [name for name in (*suffixes, outputs.report, outputs.draft) if name is not None]
    with ExitStack() as stack:
        opened = {name: stack.enter_context(files.replacing(name, [ledger])) for name in names}
        audit = LedgerRun(Path(ledger), profile, options, language)
        if ".geojson" in suffixes.values():
            require_coordinates(audit.layout)
        with output.Progress() as progress, audit.judged(_showing(progress, language)):
            for name, suffix in suffixes.items():
                write_audit(opened[name], suffix, audit)
        if outputs.report is not None:
            opened[outputs.report].write(files.rendered(audit_summary(audit.tally, language), outputs.report))
        if outputs.draft is not None:
            opened[outputs.draft].write(render_mapping(audit.tally, language).encode())
    summary = render_plain(audit_summary(audit.tally, language, LISTED).blocks)
    output.write_text(f"{summary}\n{say('ledgers.written', file=', '.join(names)).to(language)}\n")
    return audit.tally.verdict


def run_template(name: str, profile: Profile, language: Language, *, is_survey: bool) -> None:
    from ..auditing.template import survey_fields, template_fields
    from ..render.audit.template import write_template

    files.suffix_of(name, (".xlsx",))
    files.require_new(name)  # It may be a ledger that someone has filled in.
    own = ("id", "name", "address", "latitude", "longitude", "structure") if is_survey else ("name", "structure")
    with files.replacing(name, []) as file:
        fields = survey_fields(profile) if is_survey else template_fields(profile)
        write_template(file, own, fields, profile.summary, language)


def read_visits(written: str | None) -> int | None:
    typed = fold(written or str(VISITS))
    if typed != "all" and not (typed.isascii() and typed.isdigit() and len(typed) < 10):
        raise refusal(Place("--visits"), "ledgers.bad_visits", text=excerpt(typed))
    return None if typed == "all" else int(typed)


def read_settings(written: Sequence[str]) -> dict[str, str]:
    pairs = [setting.replace("＝", "=").partition("=") for setting in written]
    settings: dict[str, str] = {}
    for key, _, value in pairs:
        if not key.strip() or not value.strip():
            raise refusal(Place("--set"), "ledgers.bad_setting", text=excerpt(key))
        if settings.setdefault(key.strip(), value.strip()) != value.strip():
            raise refusal(Place("--set"), "ledgers.key_twice", key=excerpt(key))
    return settings


def _showing(progress: output.Progress, language: Language) -> Callable[[int], None]:
    start = time.monotonic()
    return lambda rows: progress.show(
        say("ledgers.progress", count=rows, seconds=round(time.monotonic() - start)).to(language)
    )
