"""The list of profiles, as text or as data for JSON."""

from typing import Any

from ...derivation.result import FORMAT
from ...engine.program import Profile
from ...wording import Language, say
from ..formats.terminal import wrap


def describe_profiles(profiles: list[Profile], language: Language) -> dict[str, Any]:
    return {"format": FORMAT, "profiles": [_describe(profile, language) for profile in profiles]}


def _describe(whole: Profile, language: Language) -> dict[str, Any]:
    profile = whole.summary
    return {
        "id": profile.id,
        "title": profile.title.to(language),
        "source": profile.source.to(language),
        "edition": profile.edition.to(language),
        "editions": list(map(str, whole.stack.editions)),
        "structures": profile.covers,
    }


def render_profiles(profiles: list[Profile], language: Language) -> str:
    lines: list[str] = []
    for whole in profiles:
        profile, edition = whole.summary, whole.summary.edition.to(language)
        edition += f" ({', '.join(map(str, whole.stack.editions))})" if whole.stack.editions[1:] else ""
        structures = ", ".join(f"{name} ({profile.structures[name].to(language)})" for name in profile.covers)
        lines.append(f"{profile.id}  {profile.title.to(language)}")
        facts = {"source": profile.source.to(language), "edition": edition, "structures": structures}
        for name, fact in facts.items():
            lines += wrap(fact, "  " + say(f"results.profile_{name}").to(language))
        lines.append("")
    return "\n".join([*lines, *wrap(say("results.disclaimer").to(language), "")]) + "\n"
