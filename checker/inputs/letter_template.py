"""The wording of the letter of corrections, with whatever an office has replaced."""

import re
from pathlib import Path
from typing import Any

from ..language import document
from ..language.catalogue import own_folders
from ..problems import InputError, Problem, excerpt
from ..wording import Language, entries_of, say

OWN_NAME = "letter.yaml"  # in a folder of an office's own rules
BLANK = re.compile(r"\{([^{}]*)\}")


class LetterTemplate:
    def __init__(self, path: str | None, language: Language) -> None:
        usual = entries_of("letter")
        self.parts = {key: text[language] for key, text in usual.items()}
        own = Path(path) if path else next((one for at in own_folders() if (one := at / OWN_NAME).is_file()), None)
        if own is None:
            return
        problems: list[Problem] = []
        written = document.parse(document.read_bytes(own), str(own), problems)
        for key, value in written.items():
            words, known = _words(value, language), BLANK.findall(usual.get(key, {}).get("ja", ""))
            if key not in usual or words is None:
                problems.append(
                    Problem(written.at(key), excerpt(key), say("application.template_key", known=", ".join(usual)))
                )
            elif stray := next((blank for blank in BLANK.findall(words) if blank not in known), None):
                text = say("application.template_blank", blank=excerpt(stray), known=", ".join(known) or "-")
                problems.append(Problem(written.at(key), key, text))
            else:
                self.parts[key] = words.rstrip("\n")
        if problems:
            raise InputError(problems)

    def __call__(self, code: str, /, **details: object) -> str:
        return BLANK.sub(lambda found: str(details.get(found[1], "")), self.parts[code.partition(".")[2]])


def _words(value: Any, language: Language) -> str | None:
    """A part that is left empty is left out of the letter."""
    value = value.get(language, value.get("ja")) if isinstance(value, dict) else value or ""
    return value if isinstance(value, str) else None
