"""What a reviewer has decided about an item, as an application's file keeps it."""

from collections.abc import Mapping
from typing import NamedTuple

from ..problems import Fault
from ..wording import Text, say
from .values import read_choice

CONFIRMED, CORRECTION, WAIVED = "confirmed", "correction", "waived"


class Decision(NamedTuple):
    section: str
    item: str
    decision: str
    by: str
    date: str
    remark: str = ""
    was: str = ""  # the item's figures at the time
    basis: str = ""  # the fingerprint of what it rested on


def decision_words() -> dict[str, Text]:
    return {
        CONFIRMED: say("application.confirmed"),
        CORRECTION: say("application.correction"),
        WAIVED: say("application.waived"),
    }


def read_decision(written: Mapping[str, str]) -> Decision:
    required = Decision._fields[: -len(Decision._field_defaults)]
    if written.keys() - set(Decision._fields) or not all(map(written.get, required)):
        raise Fault("application.bad_decision", required=", ".join(required), known=", ".join(Decision._fields))
    return Decision(**{**written, "decision": read_choice(written["decision"], decision_words())})
