"""The commands. Each `help` is the code of its wording, which is looked up only when help is shown."""

from pathlib import Path
from typing import Annotated

import typer

from ..derivation.items import result_of
from ..engine.program import Profile
from ..inputs.application import needs_sections
from ..inputs.design import Design
from ..inputs.loaded_design import load_design
from ..inputs.profiles import known_profiles
from ..jobs.new import program_named
from ..problems import Problem
from ..render.result.text import render_text
from ..wording import say
from . import application, files, output, questions, rules
from .options import (
    EXIT_CODES,
    AsOfOption,
    DesignArgument,
    FormatOption,
    LanguageOption,
    OwnProfileOption,
    ProfileOption,
    SetOption,
    SheetOption,
    chosen_profile,
    day,
    option,
    warn_of_profile,
)
from .usage import Command, Group, Misuse

# `--help` is answered in usage.py.
app = typer.Typer(cls=Group, add_completion=False, rich_markup_mode=None, context_settings={"help_option_names": []})


@app.callback(invoke_without_command=True, help="commands.about")
def start(
    context: typer.Context,
    lang: LanguageOption = None,
    version: Annotated[bool, typer.Option("--version", help="commands.option_version")] = False,
) -> None:
    if version:
        from importlib import metadata

        output.write_text(f"yoheki {metadata.version('yoheki')}\n")
        raise typer.Exit
    if context.invoked_subcommand is None:
        output.complain(context.get_help())
        raise typer.Exit(2)


@app.command(cls=Command, help="commands.about_check", epilog="commands.exit_codes")
def check(
    context: typer.Context,
    design: DesignArgument,
    profile: OwnProfileOption = None,
    form: FormatOption = "text",
    report: Annotated[str | None, option("--report", "FILE", "commands.option_report")] = None,
    corrections: Annotated[str | None, option("--corrections", "FILE", "application.option_corrections")] = None,
    letter: Annotated[str | None, option("--letter", "FILE", "application.option_letter")] = None,
    checklist: Annotated[str | None, option("--checklist", "FILE", "application.option_checklist")] = None,
    previous: Annotated[str | None, option("--previous", "FILE", "application.option_previous")] = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> int:
    chosen, papers = (
        chosen_profile(profile, as_of),
        application.Papers(report, corrections, checklist, letter, previous),
    )
    if needs_sections(whole := Design(design)) or any(papers[1:]):
        return application.check_application(whole, chosen, as_of, papers, form, context.obj)
    loaded = load_design(whole, chosen, day(as_of), illustrated=report is not None)
    warn_of_profile(loaded, context.obj)
    result = result_of(loaded, context.obj)
    if report is not None:
        from ..derivation.calculation import Calculation
        from ..render.report.calculation import calculation_report

        files.write_report(report, calculation_report(Calculation(loaded, result), context.obj), [design])
    if form == "json":
        output.write_json(result.to_dict())
    else:
        output.write_text(render_text(result, context.obj, output.wants_colour()))
    return EXIT_CODES[result.verdict]


app.command(cls=Command, help="commands.about_explain")(questions.explain)
app.command(cls=Command, help="commands.about_compare")(questions.compare)
app.command(cls=Command, help="commands.about_size", epilog="commands.exit_codes_size")(questions.size)
app.command(cls=Command, help="mend.about", epilog="mend.exit_codes")(application.mend)
app.command(cls=Command, help="application.about_decide")(application.decide)


@app.command(cls=Command, help="commands.about_audit", epilog="commands.exit_codes_audit")
def audit(
    context: typer.Context,
    profile: ProfileOption,
    ledger: Annotated[str | None, typer.Argument(metavar="LEDGER", help="commands.argument_ledger")] = None,
    out: Annotated[list[str] | None, typer.Option("--out", metavar="FILE", help="commands.option_results")] = None,
    only: Annotated[list[str] | None, typer.Option("--only", metavar="PATTERN", help="commands.option_items")] = None,
    settings: SetOption = None,
    sheet: SheetOption = None,
    items: Annotated[bool, typer.Option("--items", help="commands.option_item_columns")] = False,
    report: Annotated[str | None, typer.Option("--report", metavar="FILE", help="commands.option_summary")] = None,
    visits: Annotated[str | None, typer.Option("--visits", metavar="N", help="commands.option_visits")] = None,
    mapping: Annotated[str | None, typer.Option("--mapping", metavar="FILE", help="commands.option_mapping")] = None,
    draft: Annotated[str | None, typer.Option("--draft-mapping", metavar="FILE", help="commands.option_draft")] = None,
    template: Annotated[str | None, typer.Option("--template", metavar="FILE", help="commands.option_template")] = None,
    survey: Annotated[bool, typer.Option("--survey", help="commands.option_survey")] = False,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> int:
    from ..auditing.ledger_run import Options
    from ..auditing.mapping import LedgerMapping
    from .audit import Outputs, read_settings, read_visits, run_audit, run_template

    if template is not None and ledger is None:
        run_template(template, Profile(profile, day(as_of)), context.obj, is_survey=survey)
        return 0
    outputs = Outputs(out or (), report, draft)
    if ledger is None or not any(outputs) or template is not None or survey:
        raise Misuse(context, say("commands.audit_needs"))
    mapped = None if mapping is None else LedgerMapping.read(mapping)
    patterns, is_drafting = ",".join(only or ()), draft is not None
    options = Options(patterns, read_settings(settings or ()), sheet, items, mapped, read_visits(visits), is_drafting)
    return EXIT_CODES[run_audit(ledger, Profile(profile, day(as_of)), outputs, options, context.obj)]


@app.command(cls=Command, help="commands.about_profiles")
def profiles(
    context: typer.Context,
    profile: Annotated[str | None, typer.Option("--profile", metavar="PROFILE", help="commands.option_only")] = None,
    form: FormatOption = "text",
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..render.answers.profiles import describe_profiles, render_profiles

    faults: list[Problem] = []
    found = known_profiles(day(as_of), faults) if profile is None else [Profile(profile, day(as_of))]
    for fault in faults:
        output.complain(fault.describe(context.obj))
    if form == "json":
        output.write_json(describe_profiles(found, context.obj))
    else:
        output.write_text(render_profiles(found, context.obj))


@app.command(cls=Command, help="commands.about_new")
def new(
    context: typer.Context,
    structure: Annotated[str, typer.Argument(metavar="STRUCTURE", help="commands.argument_structure")],
    profile: ProfileOption,
    out: Annotated[str | None, typer.Option("--out", metavar="FILE", help="commands.option_out")] = None,
    whole: Annotated[bool, typer.Option("--all", help="commands.option_all_keys")] = False,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..render.designs.starter import render_starter
    from ..render.rules.schemas import design_schema, design_schema_name

    chosen = Profile(profile, day(as_of))
    graph = program_named(chosen, structure).graph
    text = render_starter(graph, profile, design_schema_name(chosen), context.obj, whole=whole)
    if out is None:
        output.write_text(text)
    else:
        files.create(out, text)
        files.write(str(Path(out).with_name(design_schema_name(chosen))), design_schema(chosen, context.obj))


@app.command(cls=Command, help="page.about_serve")
def serve(
    context: typer.Context,
    port: Annotated[str | None, option("--port", "N", "page.option_port")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="page.option_no_browser")] = False,
    lang: LanguageOption = None,
) -> None:
    from ..web.server import serve

    if port is not None and not (port.isdecimal() and int(port) < 2**16):
        raise Misuse(context, say("page.not_a_port"))
    serve(None if port is None else int(port), context.obj, output.write_text, browser=not no_browser)


app.add_typer(rules.app, name="rules")
