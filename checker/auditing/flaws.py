"""What is wrong with a row of a ledger, and how far that bears on its verdict."""

from enum import IntEnum
from typing import NamedTuple

from ..wording import Text


class Gravity(IntEnum):
    DOUBT = 1  # It cannot pass.
    UNREADABLE = 2  # It is invalid, unless the rest of it fails.
    FATAL = 3  # It is invalid, since nothing in it can be trusted.


class Flaw(NamedTuple):
    gravity: Gravity
    column: str  # its header, or nothing for the whole row
    text: Text
    cause: str | Text  # the same for flaws that have the same remedy
    value: str = ""  # the cell, where a mapping could say what it means
