"""A mapping file: what a ledger's own headers and words mean, and which columns to ignore."""

from pathlib import Path
from typing import Any

from ..inputs.design import FORMAT, is_current_format
from ..inputs.folding import fold, squeezed
from ..inputs.headers import unit_in
from ..language import document
from ..problems import InputError, Place, Problem, excerpt, suggestion
from ..wording import say

KEYS = ("format", "columns", "values")


class LedgerMapping:
    def __init__(self, data: bytes = b"", name: str = "") -> None:
        self.columns: dict[str, tuple[str, Place]] = {}  # by the ledger's header, squeezed
        self.values: dict[str, dict[str, str]] = {}  # by the same, and the ledger's word as it is written
        self.written: dict[str, str] = {}  # each of those headers
        self._problems: list[Problem] = []
        top = document.parse(data, name, self._problems) if data else document.Mapping(Place(name))
        for key in (key for key in top if key not in KEYS):
            self._note(top, key, "designs.unknown_key", hint=suggestion(key, KEYS))
        if not is_current_format(str(top.get("format", FORMAT))):
            self._note(top, "format", "designs.other_format", value=excerpt(top["format"]), format=FORMAT)
        for header, meant in self._pairs(top, "columns").items():
            self.columns[squeezed(header)], self.written[squeezed(header)] = (meant, top["columns"].at(header)), header
        for header in self._under(top, "values"):
            self.values[squeezed(header)], self.written[squeezed(header)] = self._pairs(top["values"], header), header
        if self._problems:
            raise InputError(self._problems)

    @classmethod
    def read(cls, path: str) -> "LedgerMapping":
        return cls(document.read_bytes(Path(path)), path)

    def ignores(self, header: str) -> bool:
        return squeezed(header) in self.columns and fold(self.columns[squeezed(header)][0]) in say("ledgers.ignore")

    def meant(self, header: str) -> str:
        """The header that stands for a ledger's own, in the ledger's unit unless it names another."""
        if squeezed(header) not in self.columns:
            return header
        meant, unit = self.columns[squeezed(header)][0], unit_in(header)
        return "" if self.ignores(header) else f"{meant} ({unit})" if unit and not unit_in(meant) else meant

    def words_under(self, header: str) -> dict[str, str]:
        return {fold(word): meant for word, meant in self.values.get(squeezed(header), {}).items()}

    def _under(self, holder: document.Mapping, key: str) -> Any:
        if holder.get(key) and not isinstance(holder[key], document.Mapping):
            self._note(holder, key, "ledgers.bad_mapping")
            return {}
        return holder.get(key) or {}

    def _pairs(self, holder: document.Mapping, key: str) -> dict[str, str]:
        """One left empty is not yet settled."""
        pairs = self._under(holder, key)
        for word in (word for word, meant in pairs.items() if meant and not isinstance(meant, str)):
            self._note(pairs, word, "ledgers.bad_mapping")
        return {word: meant for word, meant in pairs.items() if meant and isinstance(meant, str)}

    def _note(self, holder: document.Mapping, key: str, code: str, **details: object) -> None:
        self._problems.append(Problem(holder.at(key), excerpt(key), say(code, **details)))
