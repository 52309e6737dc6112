"""The audit's columns as text: with ids and keys for a program, or with labels for a reader."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..engine.judge import Status
from ..engine.lists import split_number
from ..problems import excerpt
from ..wording import Language, Text, say
from .findings import Remark, Sets
from .flaws import Flaw, Gravity
from .layout import COLUMNS
from .result_columns import FAIL, STATUSES, VERDICTS, ResultColumns, SetColumn, combined
from .row_judge import RowJudge

VERDICT_WORDS = {
    "pass": "results.verdict_pass",
    "incomplete": "results.verdict_incomplete",
    "fail": "results.verdict_fail",
    "invalid": "ledgers.verdict_invalid",
}

Coded = tuple[NDArray[Any], Sequence[str]]  # a column of text: each row's index into the distinct texts


def row_in(sheet: str, number: int) -> Text:
    return Text(f"{sheet} {number}", f"{number} of {sheet}") if sheet else Text.same(str(number))


class ColumnWords:
    def __init__(self, row_judge: RowJudge, language: Language, *, labelled: bool = False) -> None:
        self.row_judge, self.labelled = row_judge, labelled
        self.language: Language = language
        self.verdicts = [say(VERDICT_WORDS[name]).to(language) for name in VERDICTS] if labelled else VERDICTS
        worded = [say(f"results.{status.name.lower()}").to(language) for status in Status]
        self.statuses = [*worded, ""] if labelled else STATUSES
        patterns = row_judge.item_filter.patterns
        self._always = [say("ledgers.only", patterns=", ".join(patterns))] if patterns else []
        self._always += [
            say("ledgers.set_here", keys=text if labelled else f"{key}={text}")
            for key, text in row_judge.layout.own_settings.items()
        ]
        self._said: dict[tuple[Remark, ...], str] = {}
        self._labels: dict[str, Text] = {}

    def headings(self) -> Sequence[str]:
        return say("ledgers.result_headings").to(self.language).split("|") if self.labelled else COLUMNS

    def columns(self, found: ResultColumns, numbers: Any, sheet: str = "") -> dict[str, Coded | NDArray[Any]]:
        """The released ones. The rank waits for the whole ledger."""
        return {
            "verdict": (found.verdict, self.verdicts),
            "governing": self._joined(found.governing, self.item),
            "utilization": found.utilization,
            "failed": self._joined(found.failed, self.item),
            "missing": self._joined(found.missing, self.input),
            "message": self._messages(found, numbers, sheet),
        }

    def reasons(self, found: ResultColumns, where: Any = slice(None)) -> Coded:
        governing = found.governing.of(where)
        failing = Sets(governing.codes * (found.verdict[where] == FAIL), governing.members)
        pairs, comma = combined(found.concerns.of(where), failing), Text("、", "; ").to(self.language)
        texts = (
            (*concerns, *(say("ledgers.fails_on", item=self.item(name)) for name in names))
            for concerns, names in pairs.members
        )
        return pairs.codes, [comma.join(text.to(self.language) for text in listed) for listed in texts]

    def item(self, name: str) -> Text:
        if name not in self._labels:
            checks = (plan.checks[name] for plan in self.row_judge.plans.values() if name in plan.checks)
            self._labels[name] = next(checks).full_label
        return self._labels[name]

    def input(self, key: str) -> Text:
        plain = split_number(key)[0]
        each = (plan.reader.fields for plan in self.row_judge.plans.values())
        return next((fields[plain].label for fields in each if plain in fields), Text.same(key))

    def _names(self, names: Sequence[str], label: Callable[[str], Text]) -> str:
        return "、".join(label(name).to(self.language) for name in names) if self.labelled else " ".join(names)

    def _joined(self, column: SetColumn, label: Callable[[str], Text]) -> Coded:
        return column.codes, [self._names(names, label) for names in column.members]

    def _messages(self, found: ResultColumns, numbers: Any, sheet: str) -> Coded:
        if len(found.flaws.members) == 1:
            return found.remarks.codes, list(map(self._remarks, found.remarks.members))
        codes, pairs = combined(found.flaws.of(slice(None)), found.remarks.of(slice(None)))
        messages = [self._message(pair, None) for pair in pairs]
        rows = np.flatnonzero(found.gravities() > Gravity.DOUBT)
        own = [self._message(pairs[codes[row]], row_in(sheet, numbers[row])) for row in rows.tolist()]
        codes[rows] = np.arange(len(own)) + len(messages)
        return codes, messages + own

    def _message(self, pair: tuple[Any, ...], row: Text | None) -> str:
        flaws, remarks = pair
        texts = [told(flaw, row).to(self.language) for flaw in flaws]
        is_void = not remarks and any(flaw.gravity > Gravity.DOUBT for flaw in flaws)
        return " ".join(filter(None, [*texts, "" if is_void else self._remarks(remarks)]))

    def _remarks(self, remarks: tuple[Remark, ...]) -> str:
        if remarks not in self._said:
            of: dict[str, list[Any]] = {"reason": [], "set": [], "default": [], "review": []}
            for kind, subject in remarks:
                of[kind].append(subject)
            texts = [*self._always, *of["reason"]]
            texts += [say("ledgers.set_here", keys=self._names(of["set"], self.input))] if of["set"] else []
            texts += [say("ledgers.defaults", keys=self._names(of["default"], self.input))] if of["default"] else []
            texts += [say("ledgers.for_review", count=len(of["review"]))] if of["review"] else []
            self._said[remarks] = " ".join(text.to(self.language) for text in texts)
        return self._said[remarks]


def told(flaw: Flaw, row: Text | None) -> Text:
    column = excerpt(flaw.column)
    if row is None:
        return say("ledgers.column_fault", column=column, cause=flaw.text)
    return say("ledgers.cell_fault" if column else "ledgers.row_fault", row=row, column=column, cause=flaw.text)
