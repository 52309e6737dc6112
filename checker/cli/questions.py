"""The commands that answer a reviewer's questions about one design."""

import math
import os
from typing import Annotated

import typer

from ..derivation.items import result_of
from ..engine.program import Profile
from ..inputs.application import needs_sections
from ..inputs.design import Design
from ..wording import say
from . import output
from .options import (
    EXIT_CODES,
    AsOfOption,
    DesignArgument,
    FormatOption,
    LanguageOption,
    OwnProfileOption,
    SectionOption,
    day,
    opened,
    option,
)
from .usage import Misuse


def explain(
    context: typer.Context,
    design: DesignArgument,
    name: Annotated[str, typer.Argument(metavar="NAME", help="commands.argument_name")],
    profile: OwnProfileOption = None,
    depth: Annotated[str, option("--depth", "N|all", "commands.option_depth")] = "3",
    section: SectionOption = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..jobs.explain import explain
    from ..render.answers.explain import render_explanation

    if not (depth.isdecimal() or depth.lower() == "all"):
        raise Misuse(context, say("commands.not_a_depth"))
    loaded = opened(design, section, profile, as_of, context.obj, illustrated=True)
    explanation = explain(loaded, result_of(loaded, context.obj), name)
    output.write_text(render_explanation(explanation, float(depth) if depth.isdecimal() else math.inf, context.obj))


def compare(
    context: typer.Context,
    design: DesignArgument,
    profiles: Annotated[list[str] | None, option("--profile", "PROFILE", "commands.option_profiles")] = None,
    form: FormatOption = "text",
    section: SectionOption = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> None:
    from ..jobs.compare import compare
    from ..render.answers.compare import comparison_blocks, describe_comparison
    from ..render.formats.plain import render_plain

    # A path may hold a comma.
    names = [name for given in profiles or () for name in ([given] if os.path.lexists(given) else given.split(","))]
    source: str | Design = design
    if needs_sections(Design(design)):
        source = opened(design, section, names[0] if names else None, as_of, context.obj, illustrated=True).design
    comparison = compare(source, [Profile(name, day(as_of)) for name in dict.fromkeys(names)], context.obj, day(as_of))
    if form == "json":
        output.write_json(describe_comparison(comparison))
    else:
        output.write_text(render_plain(comparison_blocks(comparison, context.obj)))


def size(
    context: typer.Context,
    design: DesignArgument,
    keys: Annotated[list[str], option("--vary", "KEY", "commands.option_vary")],
    profile: OwnProfileOption = None,
    least: Annotated[str | None, option("--from", "VALUE", "commands.option_from")] = None,
    most: Annotated[str | None, option("--to", "VALUE", "commands.option_to")] = None,
    step: Annotated[str | None, option("--step", "VALUE", "commands.option_step")] = None,
    form: FormatOption = "text",
    section: SectionOption = None,
    as_of: AsOfOption = None,
    lang: LanguageOption = None,
) -> int:
    from ..jobs.size import Limits, size
    from ..render.answers.size import describe_sizing, sizing_blocks
    from ..render.formats.plain import render_plain

    if keys[1:] or "," in keys[0]:
        raise Misuse(context, say("questions.one_input"))
    sizing = size(
        opened(design, section, profile, as_of, context.obj, illustrated=False), keys[0], Limits(least, most, step)
    )
    if form == "json":
        output.write_json(describe_sizing(sizing))
    else:
        output.write_text(render_plain(sizing_blocks(sizing, context.obj)))
    return EXIT_CODES[sizing.best.verdict if sizing.best else "fail"]
