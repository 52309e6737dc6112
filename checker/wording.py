"""Everything a user reads exists in Japanese and English. The words are in reports/wording/."""

import locale
import os
from functools import cache
from typing import Literal, NamedTuple

import yaml

from .folders import data_folder

Language = Literal["ja", "en"]
Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


class Text(NamedTuple):
    ja: str
    en: str

    def to(self, language: Language) -> str:
        return self.ja if language == "ja" else self.en

    @classmethod
    def same(cls, words: str) -> "Text":
        return cls(words, words)


def say(code: str, /, **details: object) -> Text:
    """The wording named `file.entry`, with its blanks filled. A detail may itself be a Text."""
    file, _, name = code.partition(".")
    entry = entries_of(file)[name]

    def fill(language: Language) -> str:
        words = {key: value.to(language) if isinstance(value, Text) else value for key, value in details.items()}
        return entry[language].format_map(words)

    return Text(fill("ja"), fill("en"))


def default_language() -> Language:
    """Japanese in a Japanese locale, else English."""
    setting = next(filter(None, map(os.environ.get, ("LC_ALL", "LC_MESSAGES", "LANG"))), None)
    if setting is None:  # Windows sets none of them.
        try:
            setting = locale.getlocale()[0]
        except ValueError:
            setting = None
    return "ja" if (setting or "").lower().startswith(("ja_", "ja-", "ja.", "japanese")) or setting == "ja" else "en"


@cache
def entries_of(file: str) -> dict[str, dict[str, str]]:
    path = data_folder("reports") / "wording" / f"{file}.yaml"
    entries: dict[str, dict[str, str]] = yaml.load(path.read_bytes(), Loader)
    return entries
