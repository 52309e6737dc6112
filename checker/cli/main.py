"""Run a command, and turn whatever happens into a message and an exit code."""

import atexit
import gc
import signal
import sys
from collections.abc import Sequence
from typing import NoReturn

import typer

from ..engine.interpreter import evaluating
from ..problems import InputError, crash_report
from ..wording import Language
from . import output
from .commands import app
from .usage import describe, language_of

BAD_INPUT = 2
CRASHED = 70  # EX_SOFTWARE. Python's own 1 would read as a wall that fails.
INTERRUPTED = 130


def main() -> NoReturn:
    # The rules are many small objects that live to the end, so looking for garbage among them only costs time.
    gc.set_threshold(100_000)  # saves 5 % of a warm check
    atexit.register(gc.freeze)  # saves 10 %, by skipping the collection at exit
    received: list[int] = []

    def stop(number: int, _: object) -> None:
        """As Ctrl-C does, so that no draft is left. A second signal must not break into the tidying."""
        if not received:
            received.append(number)
            raise KeyboardInterrupt

    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) != signal.SIG_IGN:  # as under nohup
            signal.signal(getattr(signal, name), stop)
    code = run(sys.argv[1:])
    sys.exit(128 + received[0] if received and code == INTERRUPTED else code)


def run(arguments: Sequence[str]) -> int:
    language = language_of(arguments)
    try:
        with evaluating():
            return _run(arguments, language)
    except InputError as error:
        error.language = language
        output.complain(str(error))
        return BAD_INPUT
    except typer.TyperException as error:
        output.complain(describe(error, language))
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    except Exception as error:
        output.complain(crash_report(error).to(language))
        return CRASHED


def _run(arguments: Sequence[str], language: Language) -> int:
    """Not through typer's `main`, which exits 1 on some errors."""
    command = typer.main.get_command(app)
    try:
        with command.make_context("yoheki", list(arguments), obj=language) as context:
            return int(command.invoke(context) or 0)
    except typer.Exit as done:
        return done.exit_code
