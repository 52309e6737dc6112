"""Categories in a table that no look-up can ask for, which is how a misspelt one shows."""

from collections.abc import Collection, Iterator
from difflib import get_close_matches

from ..language.linker import Linker
from ..problems import Place, Problem, excerpt
from ..wording import say

Key = tuple[Place, int]  # a table, and the position of one of its keys


class Categories:
    """Gathered over all structures, since each may look a table up by a different input."""

    def __init__(self) -> None:
        self.written: dict[Key, tuple[str, tuple[str, ...]]] = {}
        self.sought: dict[Key, set[str]] = {}

    def note(self, linker: Linker, files: Collection[str]) -> None:
        for (name, position), words in linker.sought.items():
            table, headings, _ = linker.tables[name]
            if table.place.file in files:
                self.written.setdefault((table.place, position), (name, headings[position].words or ()))
                self.sought.setdefault((table.place, position), set()).update(words)

    def strays(self) -> Iterator[Problem]:
        for key, (name, words) in self.written.items():
            sought = sorted(self.sought[key])
            is_complete = set(sought) <= set(words)  # Then its spare rows may be meant for a later profile.
            for word in words:
                if word not in sought and (not is_complete or get_close_matches(word, sought)):
                    text = say("authoring.stray_category", word=excerpt(word), known=", ".join(sought))
                    yield Problem(key[0], name, text)
