"""A ledger's header to the input that it names: a key, a label or the field's word, with an optional unit."""

import re
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from ..engine.lists import split_number
from ..language.graph import Field
from ..language.units import Unit, parse_unit
from ..problems import Fault, excerpt
from ..wording import Text, say
from . import vocabulary
from .cells import is_blank
from .folding import fold, squeezed
from .keys import Keys

# What a row says besides its inputs, and the wording that lists each one's headers.
OWN = {
    "name": "ledgers.header_name",
    "structure": "ledgers.header_structure",
    "profile": "ledgers.header_profile",
    "format": "ledgers.header_format",
    "id": "ledgers.header_id",
    "address": "ledgers.header_address",
    "latitude": "ledgers.header_latitude",
    "longitude": "ledgers.header_longitude",
}
SETTABLE = ("name", "structure", "profile", "format")
WITH_UNIT = re.compile(r"(.+?)\s*[(\[（［〔【](?:単位\s*[:：]?)?([^()\[\]（）［］]*)[)\]）］〕】]\s*", re.DOTALL)
BARE_UNIT = re.compile(r"(.+?)(?:\s+|(?<=[^\x00-\x7f])/?(?=[a-zA-Z°]))([!-~°²³㎡㎜㎝]+)\s*", re.DOTALL)
MARKS = re.compile(r"^\s*[①-⑳㉑-㉟㊱-㊿]|\s*[※*＊]\d*\s*$")  # a column's number, or a footnote's
BRACKETS = "()[]（）［］〔〕【】"
NO_UNIT = {"", "-", "1:n", "n"}


class Header(NamedTuple):
    key: str
    field: Field  # in the header's unit, if it has one
    notation: str = ""  # what its bare numbers are followed by, as 分 for a batter
    is_exact: bool = True  # as opposed to understood from the field's words
    end: str = ""  # higher, lower or either, for one of several columns that give the input


def own_column(header: str) -> str | None:
    return _own(header)[0]


def is_exact_own(header: str) -> bool:
    return _own(header)[1] == 0


def own_positions(headers: Sequence[str]) -> dict[str, int]:
    """Of two columns for one thing, that with the surer header."""
    ranked = sorted((_own(header)[1], at, own) for at, header in enumerate(headers) if (own := own_column(header)))
    return {own: at for _, at, own in reversed(ranked)}


def looks_like_hazard(header: str) -> bool:
    spelt = squeezed(header)
    return names_another_thing(header) or any(word in spelt for word in vocabulary.load("headers")["hazards"])


def names_another_thing(header: str) -> bool:
    """Such as the slope behind the wall."""
    return any(word in fold(header) for word in vocabulary.load("headers")["neighbours"])


def is_fields_word(header: str) -> bool:
    parts = WITH_UNIT.fullmatch(header)
    return squeezed(parts[1] if parts else header) in _fields_words()


def unit_in(header: str) -> str:
    """As it is written, or nothing."""
    parts = WITH_UNIT.fullmatch(header)
    is_unit = parts and (_unit(parts[2]) or fold(parts[2]) in vocabulary.load("notation")["header_notations"])
    return parts[2] if parts and is_unit else ""


def with_unit(header: str, cell: str) -> str | None:
    """The header with the unit that a cell under it gives. None if the cell is no unit, or the header has another."""
    written = cell.strip().strip(BRACKETS).strip()
    if is_blank(written) or fold(written) in NO_UNIT:
        return header
    unit, parts = _unit(written), WITH_UNIT.fullmatch(header)
    if unit and parts and (stated := _unit(parts[2])):
        return header if stated == unit else None
    return f"{header.strip()} ({written})" if unit or written == unit_in(f"-({written})") else None


class Headers:
    def __init__(self, fields: dict[str, Field]) -> None:
        self.keys = Keys(fields)
        self.words = {squeezed(word): word for key in self.keys.known for word in key.split(".")}
        self.labels: dict[str, list[str]] = defaultdict(list)
        self.spellings = {squeezed(key): key for key in (*fields, *SETTABLE)}  # each as it is shown
        for key, field in fields.items():
            for label in dict.fromkeys(map(squeezed, field.label)) if not field.within else ():
                self.labels[label].append(key)
            self.spellings |= {squeezed(label): label for label in field.label if not field.within}

    def find(self, header: str, *, exactly: bool = False) -> Header | None:
        """None for a column that is no input. Raises if it is one, but cannot be read safely."""
        header = MARKS.sub("", header)
        if (found := self._with_unit(header, True)) or exactly:
            return found and found._replace(is_exact=exactly or not is_fields_word(header))
        with suppress(Fault):
            if found := self._with_unit(header, False):
                return found._replace(is_exact=False)
            bare, end = _without_qualifiers(header)
            if bare and (found := self._with_unit(bare, True) or self._with_unit(bare, False)):
                return found._replace(is_exact=False, end=end)
        return None

    def near(self, header: str) -> list[str]:
        """The inputs that a column may have been meant for, if they are very near and few."""
        from difflib import get_close_matches

        parts = WITH_UNIT.fullmatch(header)
        spelt = split_number(squeezed(parts[1] if parts else header))[0]
        if spelt.isascii():
            near = get_close_matches(spelt[:100], self.spellings, n=1, cutoff=0.75)
        else:  # 水位 for 背面の水位. Labels that merely look alike mean other things.
            near = [spelling for spelling in self.spellings if len(spelt) > 1 and spelling.endswith(spelt)]
        return [self.spellings[spelling] for spelling in near] if len(near) <= 3 else []

    def hint(self, header: str) -> Text:
        near = self.near(header)
        return say("files.did_you_mean", word=" / ".join(near)) if near else Text.same("")

    def _with_unit(self, header: str, exactly: bool) -> Header | None:
        named = self._named if exactly else self._in_the_fields_words
        if found := named(header):
            return found
        parts = WITH_UNIT.fullmatch(header) or BARE_UNIT.fullmatch(header)
        found = named(parts[1]) if parts else None
        if not parts or not found or fold(parts[2]) in NO_UNIT:
            return found
        field, written = found.field, fold(parts[2])
        if field.form in ("batter", "slope") and written in vocabulary.load("notation")["header_notations"]:
            return found._replace(notation=written)
        # Saved as Shift_JIS, N/mm² becomes N/mm?.
        units = [unit for power in "23" if (unit := _unit(parts[2].replace("?", power)))]
        if not units:
            return None  # 壁高(設計) is some other height.
        unit = next((unit for unit in units if unit.dimension == field.unit.dimension), None)
        if unit is None or field.form in ("choice", "flag", "batter"):
            if not exactly and field.form == "choice":  # ひび割れ(mm)
                return found._replace(notation=written)
            code = "designs.wrong_unit" if field.unit.name else "designs.takes_no_unit"
            raise Fault(code, value=excerpt(header), unit=field.unit.name)
        return Header(found.key, field._replace(unit=unit))

    def _named(self, header: str) -> Header | None:
        keys = self.labels.get(squeezed(header), [])
        if len(keys) > 1:
            raise Fault("ledgers.ambiguous_header", known=", ".join(keys))
        respelt = ".".join(self.words.get(word, word) for word in squeezed(header).split("."))
        for key in (*keys, header, respelt):
            with suppress(Fault):
                if named := self.keys.lookup(fold(key)):
                    return Header(*named)
        return None

    def _in_the_fields_words(self, header: str) -> Header | None:
        key = _fields_words().get(squeezed(header), "")
        return Header(key, self.keys.fields[key]) if key in self.keys.fields else None


def _without_qualifiers(header: str) -> tuple[str, str]:
    """Such as 最大 and の有無. Nothing if it has none."""
    words, typed = vocabulary.load("headers"), fold(header)
    ends = {word: end for end, listed in words["ends"].items() for word in listed}
    end = next((ends[word] for word in ends if word in typed), "")
    bare = re.sub(rf"({'|'.join(ends)})|の?({'|'.join(words['wrapping'])})(?=$|\W)", "", typed)
    return (re.sub(r"\(\s*\)", "", bare).strip() if bare != typed else ""), end


@lru_cache(4096)
def _own(header: str) -> tuple[str | None, int]:
    """What it heads, and how far down the list of its spellings it is."""
    spelt, spellings = squeezed(MARKS.sub("", header)), _own_spellings()
    parts = WITH_UNIT.fullmatch(spelt)
    if parts and spellings.get(parts[1], ("",))[0] in ("latitude", "longitude"):
        return spellings[parts[1]]
    return spellings.get(spelt, (None, 0))


@cache
def _own_spellings() -> dict[str, tuple[str | None, int]]:
    listed = vocabulary.load("headers")["own"].items()
    found = {squeezed(word): (own, rank) for own, words in listed for rank, word in enumerate(words, 1)}
    exact = {word: (own, 0) for own, code in OWN.items() for word in squeezed("|".join(say(code))).split("|")}
    return {**found, **exact}


@cache
def _fields_words() -> dict[str, str]:
    return {squeezed(word): key for key, words in vocabulary.load("headers")["inputs"].items() for word in words}


def _unit(text: str) -> Unit | None:
    try:
        return parse_unit(text) if text.strip() else None
    except Fault:
        return None
