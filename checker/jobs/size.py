"""Try every buildable value of one input. More is not always safer, so nothing is bisected."""

import math
from itertools import groupby
from typing import NamedTuple

import numpy as np

from ..engine import judge
from ..engine.batches import Batches
from ..engine.evaluator import Evaluator
from ..engine.judge import Status, Verdict
from ..engine.lists import split_number
from ..inputs.folding import fold
from ..inputs.keys import Keys
from ..inputs.loaded_design import LoadedDesign, impossibilities
from ..inputs.values import read_value
from ..language.graph import Field, word_code
from ..problems import Fault, InputError, Place
from ..wording import Text

MOST_TRIALS = 5000
MOST_SEARCHES = 60  # Each value then takes about half a second.
# By unit, where the rules name no step.
STEPS = {"m": 0.05, "mm": 5, "°": 1, "": 0.05}
OTHER_STEP = 1


class Limits(NamedTuple):
    """As typed."""

    least: str | None = None
    most: str | None = None
    step: str | None = None


class Trial(NamedTuple):
    value: float | str | bool  # in the field's unit
    possible: bool
    verdict: str
    failed: tuple[str, ...]  # the worst first
    unknown: tuple[str, ...]


class Sizing(NamedTuple):
    key: str
    field: Field
    trials: list[Trial]  # the cheapest first
    passing: list[list[Trial]]  # runs of trials at which nothing fails
    labels: dict[str, Text]  # of the items

    @property
    def best(self) -> Trial | None:
        return self.passing[0][0] if self.passing else None

    @property
    def before(self) -> Trial | None:
        """The next cheaper trial that can be built, which shows what governs."""
        cheaper = self.trials[: self.trials.index(self.best)] if self.best else []
        return next((trial for trial in reversed(cheaper) if trial.possible), None)

    @property
    def after(self) -> Trial | None:
        """The first trial that can be built beyond the values that work with the best."""
        dearer = self.trials[self.trials.index(self.passing[0][-1]) + 1 :] if self.passing else []
        return next((trial for trial in dearer if trial.possible), None)

    @property
    def unmendable(self) -> list[str]:
        """The items that fail at every value, or are left unknown where they do not."""
        trials = [trial for trial in self.trials if trial.possible]
        failing = dict.fromkeys(item for trial in trials for item in trial.failed)
        return [item for item in failing if all(item in trial.failed + trial.unknown for trial in trials)]

    @property
    def nearest(self) -> Trial | None:
        return min(
            (trial for trial in self.trials if trial.possible),
            key=lambda trial: len(trial.failed + trial.unknown),
            default=None,
        )


def size(loaded: LoadedDesign, written: str, limits: Limits) -> Sizing:
    program = loaded.evaluator.program
    try:
        key, field = _input_named(Keys(program.graph.fields), fold(written))
        values = _candidates(field, limits)
        if len(values) > MOST_SEARCHES and _searches(loaded.evaluator):
            raise Fault("questions.too_many_searches", count=len(values), limit=MOST_SEARCHES)
    except Fault as fault:
        raise InputError([fault.at(Place("--vary"), written)]) from None
    columns = loaded.evaluator.columns.changed({key: np.array(list(values.values()))})
    judged = (row for _, rows in Batches(program).map(_judge, columns, len(values)) for row in rows)
    trials = [Trial(value, *row) for value, row in zip(values, judged, strict=True)]
    sound = [trial for trial in trials if trial.possible and not trial.failed]
    # A value at which a check cannot be computed has not mended it.
    fewest = min((len(trial.unknown) for trial in sound), default=0)
    runs = groupby(trials, lambda trial: trial.possible and not trial.failed and len(trial.unknown) == fewest)
    labels = {name: check.full_label for name, check in program.graph.checks.items()}
    return Sizing(key, field, trials, [list(run) for works, run in runs if works], labels)


def _input_named(keys: Keys, typed: str) -> tuple[str, Field]:
    listed = keys.fields.get(split_number(typed)[0])
    if listed and (listed.within or listed.form == "list"):
        raise Fault("questions.cannot_vary")
    labelled = keys.labelled(typed)
    return keys.find(fold(labelled[0]) if len(labelled) == 1 else typed)


def _searches(evaluator: Evaluator) -> bool:
    _judge(evaluator)
    return evaluator.has_searched()


def _candidates(field: Field, limits: Limits) -> dict[float | str | bool, float]:
    """Each as it is written, with the engine's number for it."""
    if field.form == "choice":
        return {word: word_code(word) for word in field.choices}
    if field.form == "line":
        raise Fault("questions.cannot_vary")
    if field.form == "flag":
        return {False: 0, True: 1}
    least = read_value(limits.least, field) if limits.least else field.least
    most = read_value(limits.most, field) if limits.most else field.most
    step = field.step or STEPS.get(field.unit.name, OTHER_STEP) * field.unit.scale
    if limits.step:
        step = read_value(limits.step, field._replace(least=0, most=math.inf))
    if not (step > 0 and 0 <= (most - least) / step <= MOST_TRIALS):
        raise Fault("questions.bad_range", limit=MOST_TRIALS)
    numbers = range(math.ceil(least / step - 1e-9), math.floor(most / step + 1e-9) + 1)
    values = [float(f"{number * step:.12g}") for number in numbers] or [least]
    return {field.unit.show(value): value for value in sorted(values, reverse=field.more_is_cheaper)}


def _judge(evaluator: Evaluator) -> list[tuple[bool, str, tuple[str, ...], tuple[str, ...]]]:
    checks = {name: check for name, check in evaluator.program.graph.checks.items() if not check.refuses}
    outcomes = {name: judge.judge(check, evaluator) for name, check in checks.items() if check.level == "mandatory"}
    verdicts = np.broadcast_to(judge.verdict((checks[name], one) for name, one in outcomes.items()), evaluator.count)
    statuses = {name: np.broadcast_to(one.status, evaluator.count).tolist() for name, one in outcomes.items()}
    ratios = {
        name: np.broadcast_to(np.nan_to_num(one.utilization, nan=np.inf), evaluator.count)
        for name, one in outcomes.items()
    }
    impossible = {row for row, _, _ in impossibilities(evaluator)}

    def having(status: Status, row: int) -> tuple[str, ...]:
        found = (name for name in outcomes if statuses[name][row] == status.value)
        return tuple(sorted(found, key=lambda name: -ratios[name][row]))

    return [
        (
            row not in impossible,
            Verdict(verdicts[row]).name.lower(),
            having(Status.FAIL, row),
            having(Status.UNKNOWN, row),
        )
        for row in range(evaluator.count)
    ]
