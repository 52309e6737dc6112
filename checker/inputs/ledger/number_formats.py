"""A number as a spreadsheet's format shows it, with the `1:`, the unit, the hyphen or the era that the format adds.

No digit is rounded away, since a wall of 5.04 m that shows as 5.0 is still over 5 m.
"""

import datetime
import operator
import re
from decimal import Decimal
from functools import lru_cache
from itertools import takewhile

ERAS = [
    (datetime.date(2019, 5, 1), "R", "令和"),
    (datetime.date(1989, 1, 8), "H", "平成"),
    (datetime.date(1926, 12, 25), "S", "昭和"),
    (datetime.date(1912, 7, 30), "T", "大正"),
    (datetime.date(1868, 1, 1), "M", "明治"),
]
# As Japanese Excel shows them. Those that follow the reader's locale are given in ISO's order.
BUILT_IN = {
    **dict.fromkeys((2, 4), "0.00"),
    **{9: "0%", 10: "0.00%", 22: "yyyy-mm-dd hh:mm", 30: "m/d/yy", 31: "yyyy年m月d日"},
    **dict.fromkeys((14, 15, 16, 17), "yyyy-mm-dd"),
    **dict.fromkeys((18, 19, 20, 21, 32, 33, 45, 46, 47), "hh:mm:ss"),
    **dict.fromkeys((27, 36, 50, 57), "ge.m.d"),
    **dict.fromkeys((28, 29, 51, 54, 58), "ggge年m月d日"),
    **dict.fromkeys((34, 52, 55), "yyyy年m月"),
    **dict.fromkeys((35, 53, 56), "m月d日"),
}
TOKEN = re.compile(
    r'"[^"]*"?|\\.|[_*].|\[[^]]*]|general|g/標準|am/pm|e[+-]|([ymdhsgea])\1*|.', re.IGNORECASE | re.DOTALL
)
CONDITION = re.compile(r"\[([<>=]+)(-?[\d.]+)]")
RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
GENERAL = ("general", "g/標準", "@")
DIGITS = ("0", "#", "?")


def digits(number: float) -> str:
    plain = f"{number:.15g}"
    return f"{Decimal(plain):f}" if "e" in plain else plain


@lru_cache(65536)
def shown(number: float, code: str, from_1904: bool) -> str:
    tokens = _section(number, code) if code else []
    letters = {token[0].lower() for token in tokens if re.fullmatch(r"([ymdhsge])\1*|\[[hms]+]", token, re.IGNORECASE)}
    if letters and not any(token in DIGITS for token in tokens if "s" not in letters) and 0 <= number < 2_900_000:
        start = datetime.datetime(1904, 1, 1) if from_1904 else datetime.datetime(1899, 12, 30 + (number < 61))
        moment = start + datetime.timedelta(milliseconds=round(number * 86_400_000))
        is_time = letters.isdisjoint("ydge") and letters != {"m"}
        return moment.time().isoformat() if is_time else _date(moment, tokens)
    if any(token.lower() in GENERAL for token in tokens):
        return "".join(digits(number) if token.lower() in GENERAL else _literal(token) for token in tokens).strip()
    places = [at for at, token in enumerate(tokens) if token in DIGITS]
    if not places:  # A dash for 0, or a format that hides the number, must not read as not given.
        text = "".join(map(_literal, tokens)).strip()
        return text if re.search(r"[^\W\d_]", text) and not letters else digits(number)
    if any(token.lower() in ("e+", "e-", "/") for token in tokens):
        return digits(number)
    return ("-" * (number < 0) + _figure(abs(number), tokens, places)).strip()


def shown_text(text: str, code: str) -> str:
    if "@" not in code or code == "@":
        return text
    return "".join(text if token == "@" else _literal(token) for token in _sections(code)[-1]).strip() or text


@lru_cache(1024)
def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in (match[0] for match in TOKEN.finditer(code[:255])):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section(number: float, code: str) -> list[str]:
    """A negative number takes the first, so that its sign is a minus and not a colour or a bracket."""
    sections = _sections(code)[:3]
    conditions = [next(filter(None, map(CONDITION.fullmatch, section)), None) for section in sections]
    if any(conditions):
        holds = (not one or RELATIONS.get(one[1], operator.eq)(number, float(one[2])) for one in conditions)
        return next((section for section, does in zip(sections, holds, strict=True) if does), [])
    is_word = number == 0 and len(sections) == 3
    return sections[2] if is_word and re.search(r"[^\W\d_]", "".join(map(_literal, sections[2]))) else sections[0]


def _literal(token: str) -> str:
    return (
        token.strip('"') if token[0] == '"' else token[1:] if token[0] == "\\" else "" if token[0] in "_*[" else token
    )


def _figure(number: float, tokens: list[str], places: list[int]) -> str:
    point = tokens.index(".") if "." in tokens else len(tokens)
    thousands = len(list(takewhile(",".__eq__, tokens[places[-1] + 1 :])))
    whole, _, fraction = digits(number * 100 ** tokens.count("%") / 1000**thousands).partition(".")
    fraction = fraction.ljust(tokens[point:].count("0"), "0")
    before = [at for at in places if at < point] or places[:1]
    whole = whole.zfill(sum(tokens[at] == "0" for at in before if at < point))
    parts = ["" if token in (*DIGITS, ",") or at == point else _literal(token) for at, token in enumerate(tokens)]
    for at in reversed(before):
        parts[at], whole = (whole, "") if at == before[0] else (whole[-1:], whole[:-1])
    parts[before[-1]] += f".{fraction}" if fraction else ""
    return "".join(parts)


def _date(moment: datetime.datetime, tokens: list[str]) -> str:
    first, letter, name = next(era for era in ERAS if moment.date() >= era[0])
    values = {
        "y": moment.year,
        "e": moment.year - first.year + 1,
        "d": moment.day,
        "h": moment.hour,
        "s": moment.second,
    }
    parts, last = [], ""
    for token in tokens:
        kind, size = token[0].lower(), len(token)
        if token.lower() != kind * size or kind not in "ymdhsgea":
            parts.append("" if token.lower() == "am/pm" else _literal(token))
            continue
        if kind == "g":
            parts.append((letter, name[0], name)[min(size, 3) - 1])
        elif kind == "a" or (kind == "d" and size > 2):
            parts.append("月火水木金土日"[moment.weekday()] if kind == "a" else f"{moment:%a}")
        elif kind == "y" or (kind == "e" and last != "g"):
            parts.append(str(moment.year)[-2 if kind == "y" and size < 3 else 0 :])
        else:
            value = values.get(kind, moment.minute if last == "h" else moment.month)
            parts.append(str(value).zfill(min(size, 2)))
        last = kind
    return "".join(parts).strip()
