"""What value would pass, and what governs it."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...derivation.result import FORMAT
from ...jobs.size import Sizing, Trial
from ...wording import Language, say
from ..document import Block, Bullets, Paragraph
from ..result.words import named


def sizing_blocks(sizing: Sizing, language: Language, *, with_keys: bool = True) -> Iterator[Block]:
    def value(trial: Trial) -> str:
        if isinstance(trial.value, float):
            return f"{trial.value:g} {sizing.field.unit.name}".replace(" °", "°").strip()
        if isinstance(trial.value, bool):
            return (
                str(trial.value).lower()
                if with_keys
                else say("results.yes" if trial.value else "results.no").to(language)
            )
        return trial.value if with_keys else sizing.field.choices[trial.value].to(language)

    def items(names: Sequence[str]) -> Bullets:
        return Bullets([named(name, sizing.labels[name].to(language), with_keys).to(language) for name in names])

    def told(code: str, tone: str = "", **details: object) -> Paragraph:
        return Paragraph(say(code, **details).to(language), tone)

    varied = named(sizing.key, sizing.field.label.to(language), with_keys)
    best, before, nearest = sizing.best, sizing.before, sizing.nearest
    if best is None:
        yield told(
            "questions.no_size", "fail", first=value(sizing.trials[0]), last=value(sizing.trials[-1]), name=varied
        )
        if sizing.unmendable:
            yield from (told("questions.unmendable"), items(sizing.unmendable))
        if nearest and (others := [name for name in nearest.failed if name not in sizing.unmendable]):
            yield from (told("questions.nearest", value=value(nearest)), items(others))
        elif nearest:
            yield told("questions.mends_the_rest", value=value(nearest))
        return
    code = "questions.greatest_size" if sizing.field.more_is_cheaper else "questions.least_size"
    is_number = isinstance(best.value, float)
    yield told(code if is_number else "questions.first_choice", "strong", value=value(best), name=varied)
    if before:
        yield from (told("questions.governs", value=value(before)), items(_worse(before, best)))
    elif is_number:
        yield told("questions.nothing_governs")
    ranges = (say("questions.through").to(language).join(dict.fromkeys(map(value, ends))) for ends in _ranges(sizing))
    choices = (value(trial) for run in sizing.passing for trial in run)
    yield told("questions.working_values", ranges=", ".join(ranges if is_number else choices))
    if (after := sizing.after) and (stopping := _worse(after, best)):
        yield from (told("questions.beyond", value=value(after)), items(stopping))
    if best.verdict != "pass":
        yield from (told("questions.still_incomplete", "warn"), items(best.unknown))


def describe_sizing(sizing: Sizing) -> dict[str, Any]:
    best = sizing.best
    return {
        "format": FORMAT,
        "key": sizing.key,
        "unit": sizing.field.unit.name,
        "value": best.value if best else None,
        "verdict": best.verdict if best else "fail",
        "governing": _worse(sizing.before, best),
        "ranges": [[low.value, high.value] for low, high in _ranges(sizing)],
        "unknown": list(best.unknown) if best else [],
        "unmendable": [] if best else sizing.unmendable,
    }


def _ranges(sizing: Sizing) -> list[tuple[Trial, Trial]]:
    if sizing.field.more_is_cheaper:
        return [(run[-1], run[0]) for run in reversed(sizing.passing)]
    return [(run[0], run[-1]) for run in sizing.passing]


def _worse(trial: Trial | None, best: Trial | None) -> list[str]:
    """The items that keep a trial from being as good as the best."""
    if trial is None or best is None:
        return []
    return list(trial.failed or (name for name in trial.unknown if name not in best.unknown))
