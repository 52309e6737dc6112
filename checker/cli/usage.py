"""Help and usage errors in the user's language. typer's own are English only."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise, takewhile
from typing import Any

import typer
from typer.core import TyperArgument, TyperCommand, TyperGroup, TyperOption

from ..problems import excerpt, suggestion
from ..render.formats.terminal import width, wrap
from ..wording import Language, Text, default_language, say
from . import output

ROOM = 80


class Misuse(typer.TyperException):
    def __init__(self, context: Any, text: Text) -> None:
        super().__init__(text.en)
        self.ctx, self.text = context, text


def language_of(arguments: Sequence[str]) -> Language:
    """The last usable `--lang`, else the locale's."""
    options = takewhile("--".__ne__, arguments)
    words = [part for word in options for part in (word.split("=", 1) if word.startswith("--lang=") else [word])]
    language = default_language()
    for option, value in pairwise(words):
        if option == "--lang" and value.lower() in ("ja", "en"):
            language = "ja" if value.lower() == "ja" else "en"
    return language


def one_of(*choices: str) -> Callable[..., str | None]:
    """A callback that takes any letter case and refuses other words."""

    def validate(context: typer.Context, option: typer.CallbackParam, value: str | None) -> str | None:
        if value is not None and value.lower() not in choices:
            text = say("commands.not_a_choice", name=option.opts[0], value=excerpt(value), known=", ".join(choices))
            raise Misuse(context, text)
        return value and value.lower()

    return validate


def describe(error: typer.TyperException, language: Language) -> str:
    context = getattr(error, "ctx", None)
    advice = say("commands.try_help", command=context.command_path if context else "yoheki")
    fault = error.text if isinstance(error, Misuse) else say("commands.misused", cause=excerpt(error, 200))
    return f"{fault.to(language)}\n{advice.to(language)}"


class Command(TyperCommand):
    allow_extra_args = True  # so that they are refused here, in the user's language

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        _answer_help(ctx, args)
        _require_known_options(ctx, args)
        _skip_coercion(self.params)
        if extra := super().parse_args(ctx, args):
            raise Misuse(ctx, say("commands.extra_argument", value=excerpt(" ".join(extra))))
        return []

    def get_help(self, ctx: Any) -> str:
        return "\n".join(_help(ctx))


class Group(TyperGroup):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        _answer_help(ctx, takewhile(lambda word: word not in self.commands, args))
        _require_known_options(ctx, args)
        _skip_coercion(self.params)
        return super().parse_args(ctx, args)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        if args[0] not in self.commands:
            hint, known = suggestion(args[0], self.commands), ", ".join(self.commands)
            raise Misuse(ctx, say("commands.unknown_command", name=excerpt(args[0]), hint=hint, known=known))
        return super().resolve_command(ctx, args)

    def get_help(self, ctx: Any) -> str:
        return "\n".join(_help(ctx))


def _require_known_options(context: Any, arguments: Iterable[str]) -> None:
    """typer would refuse the same, but the exceptions that tell what was wrong are private to it."""
    options = {name: one for one in context.command.params if isinstance(one, TyperOption) for name in one.opts}
    words = iter(arguments)
    for word in words:
        is_option = word.startswith("-") and word != "-"
        if word == "--" or (not is_option and isinstance(context.command, Group)):
            return
        if is_option:
            name, equals, _ = word.partition("=")
            if name not in options:
                hint = suggestion(name, options)
                raise Misuse(context, say("commands.unknown_option", name=excerpt(name), hint=hint))
            if equals if options[name].is_flag else not equals and next(words, None) is None:
                raise Misuse(context, say("commands.option_value", name=name))


def _skip_coercion(parameters: Iterable[Any]) -> None:
    """Every parameter is text or a flag. typer would import pydantic to confirm that: a third of a warm check.

    It has no public way to leave that out, so pyproject.toml caps its version.
    """
    for parameter in parameters:
        parameter.process_value = partial(_as_typed, parameter)


def _as_typed(parameter: Any, context: Any, value: object) -> object:
    if value is None and parameter.required:
        raise Misuse(context, say("commands.missing", name=_spelling(parameter), help=say(parameter.help)))
    return parameter.callback(context, parameter, value) if parameter.callback else value


def _answer_help(context: Any, arguments: Iterable[str]) -> None:
    """typer would print it without regard to the encoding of the pipe."""
    if "--help" in takewhile("--".__ne__, arguments):
        output.write_text(context.get_help() + "\n")
        raise typer.Exit


def _help(context: Any) -> Iterator[str]:
    def words(code: str) -> str:
        return say(code).to(context.obj)

    command = context.command
    members = getattr(command, "commands", {})
    usage = [*(_spelling(one) for one in command.params if one.required), "[OPTIONS]"]
    usage += [f"[{_spelling(one)}]" for one in command.params if isinstance(one, TyperArgument) and not one.required]
    usage += ["COMMAND ..."] if members else []
    yield from wrap(" ".join(usage), f"{words('commands.usage')} {context.command_path} ", ROOM)
    yield from ("", *wrap(words(command.help), "", ROOM))
    options = {_spelling(one): one.help for one in command.params} | {"--help": "commands.option_help"}
    for entries in filter(None, ({name: member.help for name, member in members.items()}, options)):
        yield ""
        for name, code in entries.items():
            yield from wrap(words(code), f"  {name:<{max(map(width, entries))}}  ", ROOM)
    if command.epilog:
        yield from ("", *wrap(words(command.epilog), "", ROOM))


def _spelling(parameter: Any) -> str:
    name = None if isinstance(parameter, TyperArgument) else parameter.opts[0]
    return " ".join(filter(None, (name, parameter.metavar)))
