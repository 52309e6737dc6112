"""The rule author's commands. Each imports its job when it runs, so that the others start quickly."""

import os
import re
from pathlib import Path
from typing import Annotated

import typer

from ..engine.program import Profile
from ..language.catalogue import PACK, known_headers
from ..problems import Place, excerpt, refusal, suggestion
from ..wording import Language, say
from . import files, output
from .options import AsOfOption, FormatOption, LanguageOption, ProfileOption, SetOption, SheetOption, day, option
from .usage import Command, Group, Misuse

app = typer.Typer(cls=Group, rich_markup_mode=None)
FolderOption = Annotated[str, option("--out", "FOLDER", "authoring.option_folder")]


@app.callback(invoke_without_command=True, help="authoring.about")
def start(context: typer.Context, lang: LanguageOption = None) -> None:
    if context.invoked_subcommand is None:
        output.complain(context.get_help())
        raise typer.Exit(2)


@app.command(cls=Command, help="authoring.about_new")
def new(
    context: typer.Context,
    name: Annotated[str, typer.Argument(metavar="ID", help="authoring.argument_id")],
    extends: Annotated[str | None, option("--extends", "PROFILE", "authoring.option_extends")] = None,
    profile: Annotated[str, option("--profile", "PROFILE", "authoring.option_parent")] = "national",
    out: FolderOption = "",
    lang: LanguageOption = None,
) -> None:
    from ..render.rules.starter import profile_files

    if not re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,60}", name) or name.lower() in known_headers():
        raise refusal(Place(), "authoring.bad_id", name=excerpt(name))
    parent, folder = extends or profile, Path(out, name)
    files.require_new(str(folder))
    is_id = parent.partition("@")[0].lower() in known_headers()
    written = parent if is_id else Path(os.path.relpath(parent, folder)).as_posix()
    _write_all(folder, profile_files(name, Profile(parent), written, context.obj))
    _tell(context.obj, "authoring.started", folder=folder)


@app.command(cls=Command, help="authoring.about_lint", epilog="authoring.exit_codes")
def lint(context: typer.Context, profile: ProfileOption, lang: LanguageOption = None) -> int:
    from ..jobs.rules.lint import lint

    problems, advice = lint(Profile(profile))
    advice = [one._replace(text=say("authoring.advice", text=one.text)) for one in advice]
    output.write_text("".join(f"{problem.describe(context.obj)}\n" for problem in (*problems, *advice)))
    verdict = "authoring.lint_faults" if problems else "authoring.lint_advice" if advice else "authoring.lint_clean"
    _tell(context.obj, verdict, count=len(problems or advice))
    return int(bool(problems))


@app.command(cls=Command, help="authoring.about_test", epilog="authoring.exit_codes")
def test(context: typer.Context, profile: ProfileOption, lang: LanguageOption = None) -> int:
    from ..jobs.rules.test import run_tests
    from ..render.rules.test import report_lines

    report = run_tests(Profile(profile))
    output.write_text("\n".join(report_lines(report, context.obj)) + "\n")
    return int(bool(report.failures) or not report.total)


@app.command(cls=Command, help="probe.about", epilog="authoring.exit_codes")
def probe(
    context: typer.Context,
    profile: ProfileOption,
    structure: Annotated[str | None, option("--structure", "STRUCTURE", "probe.option_structure")] = None,
    designs: Annotated[str, option("--designs", "200", "probe.option_designs")] = "200",
    seed: Annotated[str, option("--seed", "0", "probe.option_seed")] = "0",
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> int:
    from ..jobs.new import program_named
    from ..jobs.rules.probe import probe
    from ..render.rules.probe import probe_lines

    rules, is_broken = Profile(profile, day(as_of)), False
    structures = [program_named(rules, structure).graph.structure] if structure else list(rules.summary.covers)
    for probed in probe(rules, structures, _whole(designs, "--designs", 1, 5000), _whole(seed, "--seed", 0, 10**9)):
        output.write_text("".join(f"{line}\n" for line in probe_lines(probed, context.obj)))
        is_broken |= bool(probed.breaches)
    if is_broken:
        _tell(context.obj, "probe.remedy")
    return int(is_broken)


@app.command(cls=Command, help="authoring.about_show")
def show(
    context: typer.Context,
    profile: ProfileOption,
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="authoring.argument_name")] = None,
    report: Annotated[str | None, option("--report", "FILE", "authoring.option_book")] = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..jobs.rules.show import block_named, distinct_rules, rules_named, rules_under
    from ..render.rules.book import rule_book
    from ..render.rules.show import render_listed, render_shown

    rules = Profile(profile, day(as_of))
    if report is not None:
        files.suffix_of(report, files.REPORTS)
        files.write_report(report, rule_book(rules, context.obj), [])
        _tell(context.obj, "ledgers.written", file=report)
    found, block = (rules_named(rules, name), block_named(rules, name)) if name else ([], None)
    if found or block:
        output.write_text(render_shown(found, block, rules, context.obj))
    elif name or report is None:
        listed = rules_under(rules, name) if name else [rule for rule, _ in distinct_rules(rules)]
        output.write_text(render_listed(listed, rules, context.obj))


@app.command(cls=Command, help="methods.about")
def methods(
    context: typer.Context,
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="methods.argument")] = None,
    profile: Annotated[str | None, option("--profile", "PROFILE", "methods.option_profile")] = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..inputs.profiles import known_profiles
    from ..render.rules.methods import render_methods

    profiles = [Profile(profile, day(as_of))] if profile else known_profiles(day(as_of))
    library = profiles[0].rulebook.library
    if name and name not in library:
        raise refusal(Place(), "methods.unknown", name=excerpt(name), hint=suggestion(name, library))
    output.write_text(render_methods([library[name]] if name else list(library.values()), profiles, context.obj))


@app.command(cls=Command, help="authoring.about_pack")
def pack(
    context: typer.Context,
    profile: ProfileOption,
    out: Annotated[str | None, option("--out", "FILE", "authoring.option_pack")] = None,
    lang: LanguageOption = None,
) -> None:
    from ..jobs.rules.pack import packed

    rules = Profile(profile)
    target = out or f"{rules.summary.id}{PACK}"
    files.suffix_of(target, (PACK,))
    files.write(target, packed(rules))
    _tell(context.obj, "authoring.packed", file=target, digest=rules.digest)


@app.command(cls=Command, help="authoring.about_diff")
def diff(
    context: typer.Context,
    before: Annotated[str, typer.Argument(metavar="A", help="authoring.argument_before")],
    after: Annotated[str | None, typer.Argument(metavar="B", help="authoring.argument_after")] = None,
    profile: Annotated[str | None, option("--profile", "PROFILE", "authoring.option_after")] = None,
    ledger: Annotated[str | None, option("--on", "LEDGER", "authoring.option_ledger")] = None,
    settings: SetOption = None,
    sheet: SheetOption = None,
    form: FormatOption = "text",
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..jobs.rules.diff import changes
    from ..render.formats.plain import render_plain
    from ..render.rules.diff import describe_changes, impact_blocks, render_changes

    if (after is None) == (profile is None):
        raise Misuse(context, say("authoring.two_profiles"))
    pair = Profile(before, day(as_of)), Profile(after or profile or "", day(as_of))
    found, walls = changes(*pair), None
    if ledger is not None:
        from ..auditing.ledger_run import Options
        from ..authoring.ledger_impact import impact
        from .audit import read_settings

        walls = impact(Path(ledger), *pair, Options(None, read_settings(settings or ()), sheet), context.obj)
    if form == "json":
        output.write_json(describe_changes(found, walls, context.obj))
    else:
        output.write_text(render_changes(found, pair, context.obj))
        output.write_text(f"\n{render_plain(impact_blocks(walls, context.obj))}" if walls else "")


@app.command(cls=Command, help="authoring.about_coverage", epilog="authoring.exit_codes")
def coverage(
    context: typer.Context, profile: ProfileOption, as_of: AsOfOption = None, lang: LanguageOption = None
) -> int:
    from ..jobs.rules.coverage import coverage
    from ..render.rules.coverage import coverage_lines

    clauses, problems = coverage(Profile(profile, day(as_of)))
    lines = [*coverage_lines(clauses, context.obj), *(problem.describe(context.obj) for problem in problems)]
    output.write_text("\n".join(lines).lstrip() + "\n")
    return int(bool(problems))


@app.command(cls=Command, help="authoring.about_schema")
def schema(
    context: typer.Context,
    profile: ProfileOption,
    out: FolderOption = "",
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..render.rules.schemas import RULES_SCHEMA, design_schema, design_schema_name, rules_schema

    rules = Profile(profile, day(as_of))
    written = {
        RULES_SCHEMA: rules_schema(rules, context.obj),
        design_schema_name(rules): design_schema(rules, context.obj),
    }
    _write_all(Path(out), written)
    _tell(context.obj, "ledgers.written", file=", ".join(str(Path(out, name)) for name in written))


def _whole(text: str, flag: str, least: int, most: int) -> int:
    if not (re.fullmatch(r"\d{1,10}", text) and least <= int(text) <= most):
        raise refusal(Place(flag), "probe.not_a_count", text=excerpt(text), least=least, most=most)
    return int(text)


def _write_all(folder: Path, texts: dict[str, str]) -> None:
    for name, text in texts.items():
        files.write(str(folder / name), text)


def _tell(language: Language, code: str, **details: object) -> None:
    output.write_text(say(code, **details).to(language) + "\n")
