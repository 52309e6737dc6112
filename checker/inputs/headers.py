"""A ledger's header to the input that it names: a key or a label, in any case or width, with an optional unit."""

import re
from collections import defaultdict
from typing import NamedTuple

from ..engine.lists import split_number
from ..language.graph import Field
from ..language.units import parse_unit
from ..problems import Fault, excerpt, suggestion
from ..wording import Text, say
from .keys import Keys
from .values import fold

# What a row says besides its inputs, and the wording that lists each one's headers.
OWN = {
    "name": "ledgers.header_name",
    "structure": "ledgers.header_structure",
    "profile": "ledgers.header_profile",
    "format": "ledgers.header_format",
}
WITH_UNIT = re.compile(r"(.+?)\s*[(\[（［〔]([^()\[\]（）［］]*)[)\]）］〕]\s*", re.DOTALL)
NO_UNIT = {"", "-", "1:n", "n"}


class Header(NamedTuple):
    key: str
    field: Field  # in the header's unit, if it has one


def own_column(header: str) -> str | None:
    spelt = _squeezed(header)
    return next((name for name, code in OWN.items() if spelt in _squeezed("|".join(say(code))).split("|")), None)


class Headers:
    def __init__(self, fields: dict[str, Field]) -> None:
        self.keys = Keys(fields)
        self.labels: dict[str, list[str]] = defaultdict(list)
        for key, field in fields.items():
            for label in dict.fromkeys(map(_squeezed, field.label)) if not field.within else ():
                self.labels[label].append(key)

    def find(self, header: str) -> Header | None:
        """None for a column that is no input. Raises if it is one, but cannot be read safely."""
        if found := self._named(header):
            return found
        parts = WITH_UNIT.fullmatch(header)
        found = self._named(parts[1]) if parts else None
        if not parts or not found or fold(parts[2]) in NO_UNIT:
            return found
        try:
            unit = parse_unit(parts[2])
        except Fault:
            return None  # 壁高(地上) is some other height.
        if unit.dimension != found.field.unit.dimension or found.field.form in ("choice", "flag", "batter"):
            code = "designs.wrong_unit" if found.field.unit.name else "designs.takes_no_unit"
            raise Fault(code, value=excerpt(header), unit=found.field.unit.name)
        return Header(found.key, found.field._replace(unit=unit))

    def hint(self, header: str) -> Text:
        """The input that a column may have been meant for, if one is very near."""
        parts = WITH_UNIT.fullmatch(header)
        spelt = split_number(_squeezed(parts[1] if parts else header))[0]
        return suggestion(spelt, [*self.keys.fields, *self.labels, *OWN], cutoff=0.75)

    def _named(self, header: str) -> Header | None:
        keys = self.labels.get(_squeezed(header), [])
        if len(keys) > 1:
            raise Fault("ledgers.ambiguous_header", known=", ".join(keys))
        try:
            return Header(*self.keys.find(keys[0].casefold() if keys else _squeezed(header)))
        except Fault:
            return None


def _squeezed(text: str) -> str:
    return "".join(fold(text).split())
