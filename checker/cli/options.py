"""The arguments and options that commands share. Each `help` is the code of its wording."""

from datetime import date
from typing import Annotated, Any

import typer

from ..engine.program import Profile
from ..inputs.application import Application
from ..inputs.design import Design
from ..inputs.loaded_design import LoadedDesign
from ..language.profiles import read_date
from ..problems import Fault, InputError, Place, excerpt, refusal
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
SectionOption = Annotated[str | None, option("--section", "NAME", "application.option_section")]
SetOption = Annotated[list[str] | None, option("--set", "KEY=VALUE", "commands.option_set")]
SheetOption = Annotated[str | None, option("--sheet", "NAME", "commands.option_sheet")]
# Declared to be accepted and listed. It is read before parsing, so that a usage error is in that language too.
LanguageOption = Annotated[
    str | None, typer.Option("--lang", metavar="ja|en", help="commands.option_lang", callback=one_of("ja", "en"))
]
AsOfOption = Annotated[str | None, option("--as-of", "DATE", "commands.option_as_of")]


def day(written: str | None, name: str = "--as-of") -> date | None:
    if written is not None and read_date(written) is None:
        raise refusal(Place(name), "rules.not_a_date", text=excerpt(written))
    return read_date(written)


def chosen_profile(profile: str | None, as_of: str | None) -> Profile | None:
    """That of --profile. Without one, a design is checked under its own."""
    chosen = None if profile is None else Profile(profile, day(as_of))
    if chosen:
        chosen.require_usable()
    return chosen


def section_named(application: Application, section: str | None) -> int:
    try:
        if section is None and application.names[1:]:
            raise Fault("application.which_section", known=", ".join(application.names))
        return 0 if section is None else application.index_of(section)
    except Fault as fault:
        raise InputError([fault.at(Place("--section"))]) from None


def opened(
    design: str, section: str | None, profile: str | None, as_of: str | None, language: Language, *, illustrated: bool
) -> LoadedDesign:
    """A design, or one section of an application at its worst station."""
    from ..jobs.review import sections_of

    chosen = chosen_profile(profile, as_of)
    sections = sections_of(Design(design), chosen, day(as_of), language, illustrated=illustrated)
    loaded = sections.worst(section_named(sections.application, section))
    warn_of_profile(loaded, language)
    return loaded


def warn_of_profile(loaded: LoadedDesign, language: Language) -> None:
    if loaded.overruled():
        named, used = excerpt(loaded.design.profile), loaded.profile.summary.id
        output.complain(say("commands.profile_wins", named=named, used=used).to(language))
