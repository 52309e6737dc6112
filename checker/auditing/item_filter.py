"""Which items an audit is limited to."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase

from ..engine.program import Profile, Program
from ..language.graph import Check
from ..problems import Place, excerpt, refusal, suggestion


class ItemFilter:
    """A pattern matches a whole item id, or any run of its dotted parts: `sliding`, `normal`, `*.stem.*`."""

    def __init__(self, only: str | Iterable[str] | None) -> None:
        written = ",".join([only] if isinstance(only, str) else only or ())
        self.patterns = re.findall(r"[^\s,|]+", written)
        self._unmatched = dict.fromkeys(self.patterns)

    def checks(self, program: Program) -> dict[str, Check]:
        items = {name: check for name, check in program.graph.checks.items() if not check.refuses}
        matches = {pattern: [name for name in items if _matches(name, pattern)] for pattern in self.patterns}
        self._unmatched = {pattern: None for pattern in self._unmatched if not matches[pattern]}
        chosen = set().union(*matches.values())
        return {name: check for name, check in items.items() if name in chosen or not self.patterns}

    def require_matched(self, profile: Profile) -> None:
        """A misspelt pattern would leave its items unchecked, and the walls would pass without them."""
        known: list[str] = []
        for structure in profile.summary.covers:
            if self._unmatched:
                self.checks(program := profile.program(structure))
                known += [part for name in program.graph.checks for part in (name, *name.split("."))]
        for pattern in self._unmatched:
            raise refusal(Place(), "ledgers.no_such_item", pattern=excerpt(pattern), hint=suggestion(pattern, known))


def _matches(name: str, pattern: str) -> bool:
    return fnmatchcase(f".{name}.", f"*.{pattern.lower()}.*")
