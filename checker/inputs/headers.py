"""A ledger's header to the input that it names: a key or a label, in any case or width, with an optional unit."""

import re
from collections import defaultdict
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from ..engine.lists import split_number
from ..language.graph import Field
from ..language.units import Unit, parse_unit
from ..problems import Fault, excerpt
from ..wording import Text, say
from .cells import is_blank
from .keys import Keys
from .values import fold

# What a row says besides its inputs, and the wording that lists each one's headers.
OWN = {
    "name": "ledgers.header_name",
    "structure": "ledgers.header_structure",
    "profile": "ledgers.header_profile",
    "format": "ledgers.header_format",
}
WITH_UNIT = re.compile(r"(.+?)\s*[(\[（［〔【](?:単位\s*[:：]?)?([^()\[\]（）［］]*)[)\]）］〕】]\s*", re.DOTALL)
BARE_UNIT = re.compile(r"(.+?)(?:\s+|(?<=[^\x00-\x7f])/?(?=[a-zA-Z°]))([!-~°²³㎡㎜㎝]+)\s*", re.DOTALL)
MARKS = re.compile(r"^\s*[①-⑳㉑-㉟㊱-㊿]|\s*[※*＊]\d*\s*$")  # a column's number, or a footnote's
BRACKETS = "()[]（）［］〔〕【】"
NO_UNIT = {"", "-", "1:n", "n"}


class Header(NamedTuple):
    key: str
    field: Field  # in the header's unit, if it has one


def own_column(header: str) -> str | None:
    return _own_spellings().get(_squeezed(MARKS.sub("", header)))


def with_unit(header: str, cell: str) -> str | None:
    """The header with the unit that a cell under it gives. None if the cell is no unit, or the header has another."""
    written = cell.strip().strip(BRACKETS).strip()
    if is_blank(written) or fold(written) in NO_UNIT:
        return header
    unit, parts = _unit(written), WITH_UNIT.fullmatch(header)
    if unit and parts and (stated := _unit(parts[2])):
        return header if stated == unit else None
    return f"{header.strip()} ({written})" if unit else None


class Headers:
    def __init__(self, fields: dict[str, Field]) -> None:
        self.keys = Keys(fields)
        self.words = {_squeezed(word): word for key in self.keys.known for word in key.split(".")}
        self.labels: dict[str, list[str]] = defaultdict(list)
        self.spellings = {_squeezed(key): key for key in (*fields, *OWN)}  # each as it is shown
        for key, field in fields.items():
            for label in dict.fromkeys(map(_squeezed, field.label)) if not field.within else ():
                self.labels[label].append(key)
            self.spellings |= {_squeezed(label): label for label in field.label if not field.within}

    def find(self, header: str) -> Header | None:
        """None for a column that is no input. Raises if it is one, but cannot be read safely."""
        header = MARKS.sub("", header)
        if found := self._named(header):
            return found
        parts = WITH_UNIT.fullmatch(header) or BARE_UNIT.fullmatch(header)
        found = self._named(parts[1]) if parts else None
        if not parts or not found or fold(parts[2]) in NO_UNIT:
            return found
        if (unit := _unit(parts[2])) is None:
            return None  # 壁高(地上) is some other height.
        if unit.dimension != found.field.unit.dimension or found.field.form in ("choice", "flag", "batter"):
            code = "designs.wrong_unit" if found.field.unit.name else "designs.takes_no_unit"
            raise Fault(code, value=excerpt(header), unit=found.field.unit.name)
        return Header(found.key, found.field._replace(unit=unit))

    def hint(self, header: str) -> Text:
        """The input that a column may have been meant for, if one is very near."""
        from difflib import get_close_matches

        parts = WITH_UNIT.fullmatch(header)
        spelt = split_number(_squeezed(parts[1] if parts else header))[0]
        near = get_close_matches(spelt[:100], self.spellings, n=1, cutoff=0.75)
        if not near and len(spelt) > 1 and not spelt.isascii():  # 水位 for 背面の水位
            near = [spelling for spelling in self.spellings if spelling.endswith(spelt)]
        return say("files.did_you_mean", word=self.spellings[near[0]]) if near else Text.same("")

    def _named(self, header: str) -> Header | None:
        keys = self.labels.get(_squeezed(header), [])
        if len(keys) > 1:
            raise Fault("ledgers.ambiguous_header", known=", ".join(keys))
        respelt = ".".join(self.words.get(word, word) for word in _squeezed(header).split("."))
        for key in (*keys, header, respelt):
            with suppress(Fault):
                if named := self.keys.lookup(fold(key)):
                    return Header(*named)
        return None


@cache
def _own_spellings() -> dict[str, str]:
    return {spelling: name for name, code in OWN.items() for spelling in _squeezed("|".join(say(code))).split("|")}


def _unit(text: str) -> Unit | None:
    try:
        return parse_unit(text) if text.strip() else None
    except Fault:
        return None


@lru_cache(4096)
def _squeezed(text: str) -> str:
    return "".join(fold(text).replace("_", " ").replace("の", "").split())
