"""The arguments and options that commands share. Each `help` is the code of its wording."""

from datetime import date
from typing import Annotated, Any

import typer

from ..engine.program import Profile
from ..inputs.loaded_design import LoadedDesign, load_design
from ..language.profiles import read_date
from ..problems import Place, excerpt, refusal
from ..wording import Language, say
from . import output
from .usage import one_of

EXIT_CODES = {"pass": 0, "fail": 1, "incomplete": 3, "invalid": 2}


def option(name: str, metavar: str, help: str) -> Any:
    return typer.Option(name, metavar=metavar, help=help)


DesignArgument = Annotated[str, typer.Argument(metavar="DESIGN", help="commands.argument_design")]
ProfileOption = Annotated[str, option("--profile", "PROFILE", "commands.option_profile")]
OwnProfileOption = Annotated[str | None, option("--profile", "PROFILE", "commands.option_own_profile")]
FormatOption = Annotated[
    str, typer.Option("--format", metavar="text|json", help="commands.option_format", callback=one_of("text", "json"))
]
SetOption = Annotated[list[str] | None, option("--set", "KEY=VALUE", "commands.option_set")]
SheetOption = Annotated[str | None, option("--sheet", "NAME", "commands.option_sheet")]
# Declared to be accepted and listed. It is read before parsing, so that a usage error is in that language too.
LanguageOption = Annotated[
    str | None, typer.Option("--lang", metavar="ja|en", help="commands.option_lang", callback=one_of("ja", "en"))
]
AsOfOption = Annotated[str | None, option("--as-of", "DATE", "commands.option_as_of")]


def day(written: str | None) -> date | None:
    if written is not None and read_date(written) is None:
        raise refusal(Place("--as-of"), "rules.not_a_date", text=excerpt(written))
    return read_date(written)


def opened(
    design: str, profile: str | None, as_of: str | None, language: Language, *, illustrated: bool
) -> LoadedDesign:
    """Under --profile if there is one, and otherwise under the design's own."""
    chosen = None if profile is None else Profile(profile, day(as_of))
    loaded = load_design(design, chosen, day(as_of), illustrated=illustrated)
    if loaded.overruled():
        named, used = excerpt(loaded.design.profile), loaded.profile.summary.id
        output.complain(say("commands.profile_wins", named=named, used=used).to(language))
    return loaded
