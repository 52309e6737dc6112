"""The library of methods, and what some profiles chose of it, for a terminal."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...engine.program import Profile
from ...language.entries import read_text
from ...language.methods import Method
from ...problems import printable
from ...wording import Language, say
from ..formats.terminal import align

EXAMPLE = "`earthquake: {use: two_levels, height: 2 m, clause: 第8条}`"


def render_methods(methods: Sequence[Method], profiles: Sequence[Profile], language: Language) -> str:
    lines = [line for method in methods for line in (*_lines(method, profiles, language), "")]
    return "\n".join(map(printable, [*lines, say("methods.how", example=EXAMPLE).to(language)])) + "\n"


def _lines(method: Method, profiles: Sequence[Profile], language: Language) -> Iterator[str]:
    fixed = "" if method.can_be_left_open else "  " + say("methods.always_fixed").to(language)
    yield f"{method.id}  {method.title.to(language)}{fixed}"
    chosen = {profile.summary.id: profile.rulebook.choices.get(method.id) for profile in profiles}
    rows = []
    for number, (word, label) in enumerate(method.choices.items()):
        users = [name for name, choice in chosen.items() if (word in choice.words if choice else not number)]
        rows.append([f"  {word}", label.to(language), ", ".join(users)])
    yield from (line.rstrip() for line in align(rows, "<<<"))
    formulas = (document for layer, document in profiles[0].rulebook.files if not layer)
    base = {name: body for document in formulas for name, body in document.get("rules", {}).items()}
    if settings := list(_settings(method, base, language)):
        yield f"  {say('methods.settings').to(language)}:"
        yield from (line.rstrip() for line in align(settings, "<<<<"))
    for name, choice in chosen.items():
        if choice:
            source = choice.written.get("clause") or say("results.assumed").to(language)
            given = (f"{key}: {setting.body['formula']}" for key, setting in choice.settings.items())
            yield f"  {name}: {', '.join([' | '.join(choice.words), *given])}  ({source})"


def _settings(method: Method, base: dict[str, Any], language: Language) -> Iterator[list[str]]:
    """Each with its usual value, and the choices that take it unless all do."""
    for file in method.files:
        for key, name in file.get("takes", {}).items():
            body = base.get(name, {}) | file["rules"].get(name, {})
            label, usual = read_text(body.get("label")), body.get("value", body.get("formula", ""))
            words = ", ".join(file.get("chosen", {}).get(method.id, ()))
            yield [
                f"    {key}",
                label.to(language) if label else name,
                f"{usual} {body.get('unit', '')}".strip(),
                words,
            ]
