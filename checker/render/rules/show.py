"""Rules as resolved, for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from ...authoring.definitions import Definition
from ...engine.program import Profile
from ...jobs.rules.show import Shown, ShownBlock
from ...language.document import NULLS
from ...problems import Place, excerpt, printable
from ...wording import Language, Text, say
from ..formats.terminal import align
from .spelling import definition_lines, origin

MOST_NAMES = 12


def render_shown(found: Sequence[Shown], block: ShownBlock | None, profile: Profile, language: Language) -> str:
    parts = [
        *(_lines(shown, profile, language) for shown in found),
        *([_block_lines(block, language)] if block else []),
    ]
    return "\n\n".join("\n".join(map(printable, lines)) for lines in parts) + "\n"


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
    places = {written.place.file: written.place for written in reversed(shown.settings.values())}
    yield from ("  " + say("authoring.written_at", origin=origin(at, profile)).to(language) for at in places.values())
    if shown.users:
        yield "  " + say("authoring.used_by", names=_some(sorted(shown.users))).to(language)
    if shown.grounds:
        yield "  " + say("authoring.rests_on").to(language)
    for file in sorted({place.file for place in shown.grounds.values()}):
        names = [name for name, place in shown.grounds.items() if place.file == file]
        yield f"    {origin(Place(file), profile)}: {_some(names)}"
    yield "  " + say("authoring.to_copy").to(language)
    yield from (f"    {line}" for line in _as_written(shown).splitlines())


def _block_lines(block: ShownBlock, language: Language) -> Iterator[str]:
    yield f"{block.name}  ({say('authoring.kind_block').to(language)})"
    if block.takes:
        yield "  " + say("authoring.block_takes").to(language)
        labels = {name: entry.text("label") or Text.same("") for name, entry in block.takes.items()}
        rows = [[f"    {name}", labels[name].to(language), one.get("unit", "")] for name, one in block.takes.items()]
        yield from (line.rstrip() for line in align(rows, "<<<"))
    for code, names in (
        ("authoring.block_includes", block.includes),
        ("authoring.block_rules", block.rules),
        ("authoring.block_placed", block.placements),
    ):
        if names:
            yield "  " + say(code, names=", ".join(dict.fromkeys(names))).to(language)


def _some(names: list[str]) -> str:
    return ", ".join([*names[:MOST_NAMES], *(["…"] if names[MOST_NAMES:] else [])])


def _as_written(shown: Shown) -> str:
    """A whole rule file that changes nothing until it is edited."""
    entry = {key: _plain(written.value) for key, written in shown.settings.items()}
    entry |= {"replaces": "true"} if shown.is_later else {}
    block, name = shown.block or ("", shown.name)
    rules: dict[str, Any] = {"rules": {name: {"structures": shown.structures, **entry}}}
    file = {"blocks": {block: rules}} if block else rules
    return yaml.dump(file, Dumper=_AsText, allow_unicode=True, sort_keys=False, default_flow_style=None, width=10_000)


class _AsText(yaml.SafeDumper):
    """A rule file's scalars are all read as text, so a number needs no quotes."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is yaml.ScalarNode and value not in NULLS:
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]


def _plain(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain(inner) for key, inner in value.items()}
    if isinstance(value, list):
        return list(map(_plain, value))
    return value and value.replace("\n", " ").strip()
