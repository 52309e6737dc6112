"""The audit's columns for a number of rows, as they are filled in group by group."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..engine.judge import Status
from ..problems import excerpt
from ..wording import Language, Text, say
from .findings import Findings, Remark, Sets

VERDICTS = ("pass", "incomplete", "fail", "invalid")  # by the engine's code
INVALID = VERDICTS.index("invalid")
STATUSES = (*(status.name.lower() for status in Status), "")  # The last is for an item that a row does not have.
COLUMNS = ("verdict", "governing", "utilization", "failed", "missing", "message")

Coded = tuple[NDArray[Any], Sequence[str]]  # a column of text: each row's index into the distinct texts


class SetColumn:
    def __init__(self, count: int) -> None:
        self.codes = np.zeros(count, np.int32)
        self.members: dict[Any, int] = {(): 0}

    def fill(self, where: Any, sets: Sets) -> None:
        known = np.array([self.members.setdefault(one, len(self.members)) for one in sets.members], np.int32)
        if known.any():  # Each row is filled once, and starts with none.
            self.codes[where] = known.take(sets.codes, mode="clip") if len(known) > 1 else known[0]

    def coded(self, words: Callable[[Any], str] = " ".join) -> Coded:
        return self.codes, list(map(words, self.members))


class ResultColumns:
    def __init__(self, count: int) -> None:
        self.verdict = np.full(count, INVALID, np.int8)
        self.utilization = np.full(count, np.nan)
        self.group, self.governing, self.failed, self.missing, self.remarks = (SetColumn(count) for _ in range(5))
        self.faults: dict[int, list[tuple[str, Text]]] = {}  # by row: the column, and what is wrong
        self.statuses: dict[str, NDArray[np.int8]] = {}

    def record(self, where: Any, group: tuple[str, str], findings: Findings, items: Iterable[str]) -> None:
        self.verdict[where], self.utilization[where] = findings.verdict, findings.utilization
        self.group.fill(where, Sets(np.zeros(1, np.intp), [group]))
        for name in ("governing", "failed", "missing", "remarks"):
            getattr(self, name).fill(where, getattr(findings, name))
        for name in items:
            if name not in self.statuses:
                self.statuses[name] = np.full(len(self.verdict), len(STATUSES) - 1, np.int8)
            self.statuses[name][where] = findings.statuses.get(name, Status.NOT_APPLICABLE)

    def refuse(self, rows: Iterable[Any], column: str, text: Text) -> None:
        for row in rows:
            self.faults.setdefault(int(row), []).append((column, text))

    def settle(self) -> None:
        """Nothing that was computed for an invalid row is reported."""
        invalid = list(self.faults)
        self.verdict[invalid], self.utilization[invalid] = INVALID, np.nan
        for column in (self.governing, self.failed, self.missing, self.remarks):
            column.codes[invalid] = 0
        for statuses in self.statuses.values():
            statuses[invalid] = len(STATUSES) - 1

    def columns(self, numbers: Sequence[int] | NDArray[Any], notes: "Notes") -> dict[str, Coded | NDArray[np.float64]]:
        codes, messages = self.remarks.coded(notes.remarks)
        codes = codes.copy()
        codes[list(self.faults)] = np.arange(len(self.faults)) + len(messages)
        messages = [*messages, *(notes.faults(numbers[row], faults) for row, faults in self.faults.items())]
        return {
            "verdict": (self.verdict, VERDICTS),
            "governing": self.governing.coded(),
            "utilization": self.utilization,
            "failed": self.failed.coded(),
            "missing": self.missing.coded(),
            "message": (codes, messages),
        }


class Notes:
    """The words of the `message` column."""

    def __init__(self, language: Language, patterns: Sequence[str], settings: Mapping[str, str]) -> None:
        self.language: Language = language
        self.always = [say("ledgers.only", patterns=", ".join(patterns))] if patterns else []
        self.always += [say("ledgers.set_here", keys=f"{key}={text}") for key, text in settings.items()]
        self._said: dict[tuple[Remark, ...], str] = {}

    def remarks(self, remarks: tuple[Remark, ...]) -> str:
        if remarks not in self._said:
            of: dict[str, list[Any]] = {"reason": [], "set": [], "default": [], "review": []}
            for kind, subject in remarks:
                of[kind].append(subject)
            texts = [*self.always, *of["reason"]]
            texts += [say("ledgers.set_here", keys=" ".join(of["set"]))] if of["set"] else []
            texts += [say("ledgers.defaults", keys=" ".join(of["default"]))] if of["default"] else []
            texts += [say("ledgers.for_review", count=len(of["review"]))] if of["review"] else []
            self._said[remarks] = " ".join(text.to(self.language) for text in texts)
        return self._said[remarks]

    def faults(self, number: int, faults: list[tuple[str, Text]]) -> str:
        return " ".join(
            say("ledgers.cell_fault" if column else "ledgers.row_fault", row=number, column=excerpt(column), cause=text)
            .to(self.language)
            for column, text in faults
        )  # fmt: skip
