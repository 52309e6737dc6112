"""Align text in a terminal, where a Japanese letter is two cells wide."""

import re
from collections.abc import Sequence
from unicodedata import combining, east_asian_width

# A line may break between any two Japanese letters, but not next to the inside of a bracket or before a stop.
PIECE = re.compile(r"[（「]*(?:[!-~°²³·]+|.)[、。）」]* *", re.DOTALL)


def width(text: str) -> int:
    if text.isascii():
        return len(text)
    return sum(0 if combining(letter) else 2 if east_asian_width(letter) in "WF" else 1 for letter in text)


def align(rows: Sequence[Sequence[str]], sides: str) -> list[str]:
    """`sides` has `<` or `>` for each column."""
    widths = [max(map(width, column)) for column in zip(*rows, strict=True)]

    def padded(cell: str, side: str, room: int) -> str:
        padding = " " * (room - width(cell))
        return cell + padding if side == "<" else padding + cell

    return ["  ".join(map(padded, row, sides, widths)).rstrip() for row in rows]


def wrap(text: str, first: str, room: int = 110) -> list[str]:
    """Lines of at most `room` cells, the first beginning with `first` and the others indented to match."""
    lines, indent = [first], " " * width(first)
    for piece in PIECE.findall(text):
        if width(lines[-1] + piece.rstrip()) > room and width(lines[-1]) > len(indent):
            lines.append(indent)
        lines[-1] += piece
    return [line.rstrip() for line in lines]
