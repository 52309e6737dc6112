"""The list of profiles, as text or as data for JSON."""

from typing import Any

from ..engine.program import Summary
from ..jobs.result import FORMAT
from ..wording import Language, say
from .columns import wrap


def describe_profiles(profiles: list[Summary], language: Language) -> dict[str, Any]:
    return {"format": FORMAT, "profiles": [_describe(profile, language) for profile in profiles]}


def _describe(profile: Summary, language: Language) -> dict[str, Any]:
    return {
        "id": profile.id,
        "title": profile.title.to(language),
        "source": profile.source.to(language),
        "edition": profile.edition,
        "structures": profile.covers,
    }


def render_profiles(profiles: list[Summary], language: Language) -> str:
    lines: list[str] = []
    for profile in profiles:
        structures = ", ".join(f"{name} ({profile.structures[name].to(language)})" for name in profile.covers)
        lines.append(f"{profile.id}  {profile.title.to(language)}")
        facts = {"source": profile.source.to(language), "edition": profile.edition, "structures": structures}
        for name, fact in facts.items():
            lines += wrap(fact, "  " + say(f"results.profile_{name}").to(language))
        lines.append("")
    return "\n".join([*lines, *wrap(say("results.disclaimer").to(language), "")]) + "\n"
