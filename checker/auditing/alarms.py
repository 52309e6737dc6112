"""Words of distress in a cell that no input takes, such as a remark."""

import re
from functools import cache

from ..inputs import vocabulary
from ..inputs.cells import DASH
from ..inputs.folding import fold


def is_alarming(text: str) -> bool:
    alarm, denial = _patterns()
    typed = fold(text)
    return bool(alarm.search(typed) and alarm.search(denial.sub("", typed)))


def states_something(text: str) -> bool:
    is_nothing = DASH.fullmatch(fold(text)) or vocabulary.says(text, "none") or vocabulary.says(text, "sound")
    return not is_nothing


def implied_by_alarm() -> dict[str, str]:
    implied: dict[str, str] = vocabulary.load("alarms")["implies"]
    return implied


@cache
def _patterns() -> tuple[re.Pattern[str], re.Pattern[str]]:
    alarms = vocabulary.load("alarms")
    word = f"(?:{'|'.join(alarms['words'])})"
    return re.compile(word), re.compile(alarms["denied"].replace("WORD", word))
