"""The headers and names that any structure of a profile accepts."""

from collections.abc import Sequence
from functools import cache, cached_property

from ..engine.program import Profile
from ..inputs.headers import Header, Headers, own_column
from ..inputs.structures import read_name
from ..problems import Fault
from .mapping import LedgerMapping

LONGEST = 200  # letters of a header


class Catalogue:
    def __init__(self, profile: Profile, mapping: LedgerMapping | None = None) -> None:
        self.profile, self.mapping = profile, mapping or LedgerMapping()
        self.meant = self.mapping.meant
        self.names_input, self.names_structure = cache(self._names_input), cache(self._names_structure)

    @cached_property
    def all(self) -> Headers:
        return Headers({key: field for fields in self.profile.fields.values() for key, field in fields.items()})

    def find(self, header: str) -> Header | None:
        distinct = {tuple(fields): fields for fields in self.profile.fields.values()}
        return next(filter(None, (Headers(fields).find(header) for fields in distinct.values())), None)

    def score(self, row: Sequence[str]) -> int:
        cells = (cell for cell in set(row) if 0 < len(cell) < LONGEST)
        return sum(self.names_input(cell) or bool(own_column(self.meant(cell))) for cell in cells)

    def _names_input(self, header: str) -> bool:
        try:
            return self.all.find(self.meant(header)) is not None
        except Fault:
            return True

    def _names_structure(self, text: str) -> bool:
        try:
            read_name(text, self.profile.summary)
        except Fault:
            return False
        return not own_column(text)
