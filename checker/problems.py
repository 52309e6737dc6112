"""Faults in what a user wrote: each names its place and its remedy."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from .wording import Language, Text, default_language, say


class Place(NamedTuple):
    file: str = ""
    line: int | None = None

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Problem(NamedTuple):
    place: Place
    key: str
    text: Text

    def describe(self, language: Language) -> str:
        return printable(": ".join(part for part in (str(self.place), self.key, self.text.to(language)) if part))


class InputError(ValueError):
    """A design or profile cannot be used. The message has one line for each fault found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = sorted(dict.fromkeys(problems), key=lambda found: (found.place.file, found.place.line or 0))
        self.language = default_language()
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(problem.describe(self.language) for problem in self.problems)


class Fault(Exception):
    """A problem found by code that does not know the place. The caller adds it."""

    def __init__(self, code: str, /, **details: object) -> None:
        self.code, self.text = code, say(code, **details)
        super().__init__(self.text.en)

    def at(self, place: Place, key: str = "") -> Problem:
        return Problem(place, key, self.text)


def refusal(place: Place, code: str, /, **details: object) -> InputError:
    return InputError([Problem(place, "", say(code, **details))])


@contextmanager
def speaking(lang: Language | None) -> Iterator[Language]:
    """The language for a caller of the library, in which any InputError is raised too."""
    if lang not in (None, "ja", "en"):
        raise ValueError(f"lang must be 'ja' or 'en', not {lang!r}")
    language = lang or default_language()
    try:
        yield language
    except InputError as error:
        error.language = language
        raise


def suggestion(word: str, known: Iterable[str], cutoff: float = 0.6) -> Text:
    """A sentence that offers the nearest known word, or nothing."""
    from difflib import get_close_matches

    nearest = get_close_matches(word[:100], list(known), n=1, cutoff=cutoff)
    return say("files.did_you_mean", word=nearest[0]) if nearest else Text.same("")


def crash_report(error: Exception) -> Text:
    """With one line that is enough to find the fault."""
    from traceback import extract_tb

    frame = extract_tb(error.__traceback__)[-1]
    where = f"{Path(frame.filename).name}:{frame.lineno}"
    return say("commands.crashed", cause=f"{type(error).__name__}: {excerpt(error, 200)} ({where})")


def excerpt(text: object, length: int = 60) -> str:
    """A user's text, fit to quote on one line of a terminal."""
    words = printable(str(text))
    return words if len(words) <= length else words[:length] + "…"


def printable(text: str) -> str:
    return "".join(letter if letter.isprintable() or letter == "\u3000" else " " for letter in text)
