"""The files of a new profile."""

import json
from datetime import date

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...derivation.items import result_of
from ...engine.program import Profile
from ...folders import data_folder
from ...inputs.loaded_design import load_design
from ...wording import Language
from .schemas import RULES_SCHEMA, rules_schema

TEMPLATES = ("profile.yaml", "rules.yaml", "clauses.yaml", "tests/inherited.yaml")


def profile_files(name: str, parent: Profile, extends: str, language: Language) -> dict[str, str]:
    """By path within its folder. It changes nothing yet, and its test says so."""
    structure = parent.summary.covers[0]
    design = {"structure": structure, **parent.program(structure).graph.example}
    verdict = result_of(load_design({"format": 1, **design}, parent), language).verdict
    folder = data_folder("reports") / "templates" / "profile"
    templates = Environment(
        loader=FileSystemLoader(folder), keep_trailing_newline=True, trim_blocks=True, undefined=StrictUndefined
    )
    templates.filters["quoted"] = lambda text: json.dumps(text, ensure_ascii=False)
    facts = {"id": name, "extends": extends, "today": date.today(), "design": design, "verdict": verdict}
    files = {
        path: templates.get_template(f"{path.rpartition('/')[2]}.jinja").render(
            facts, schema=RULES_SCHEMA, ja=language == "ja"
        )
        for path in TEMPLATES
    }
    return files | {RULES_SCHEMA: rules_schema(parent, language)}
