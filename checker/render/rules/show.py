"""Rules as resolved, for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...authoring.definitions import Definition
from ...engine.program import Profile
from ...jobs.rules.show import Shown
from ...language.entries import read_text
from ...problems import excerpt, printable
from ...wording import Language, Text, say
from ..formats.terminal import align
from .spelling import definition_lines, origin


def render_shown(found: Sequence[Shown], profile: Profile, language: Language) -> str:
    return "\n\n".join("\n".join(map(printable, _lines(shown, profile, language))) for shown in found) + "\n"


def render_listed(found: Sequence[Definition], profile: Profile, language: Language) -> str:
    rows = [
        [one.name, say(f"authoring.kind_{one.kind}").to(language), _brief(one, language), origin(one.place, profile)]
        for one in found
    ]
    return "\n".join(align(rows, "<<<<")) + "\n"


def _brief(definition: Definition, language: Language) -> str:
    is_number = definition.kind == "limit" and len(definition.lines) == 1
    value = f" = {next(definition_lines(definition, language))}" if is_number else ""
    return excerpt(definition.label.to(language), 48) + value


def _lines(shown: Shown, profile: Profile, language: Language) -> Iterator[str]:
    definition = shown.definition
    yield f"{shown.name}  {definition.label.to(language) if definition else ''}".rstrip()
    yield "  " + say("authoring.for_structures", structures=", ".join(shown.structures)).to(language)
    yield from (f"    {line}" for line in (definition_lines(definition, language) if definition else ()))
    for limit in shown.limits:
        yield f"    {limit.name} = {'; '.join(definition_lines(limit, language))}  ({origin(limit.place, profile)})"
    if shown.block:
        yield "  " + say("authoring.in_block", block=shown.block[0], name=shown.block[1]).to(language)
    if shown.is_later:
        yield "  " + say("authoring.is_public" if shown.is_public else "authoring.is_internal").to(language)
    source = None
    for key, written in shown.settings.items():
        if source is None or written.place.file != source.file:
            source = written.place
            yield "  " + say("authoring.written_at", origin=origin(source, profile)).to(language)
        told_above = definition and key in ("cases", "table", "except")
        yield f"    {key}: {'…' if told_above else _flow(written.value, language)}"


def _flow(value: Any, language: Language) -> str:
    if isinstance(value, dict) and value and value.keys() <= set(Text._fields):
        return (read_text(value) or Text.same("")).to(language)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_flow(inner, language)}" for key, inner in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(_flow(inner, language) for inner in value) + "]"
    return " ".join(str("~" if value is None else value).split())
