"""JSON Schemas with which an editor completes keys and shows their labels."""

import json
from typing import Any

from ...engine.program import Profile
from ...inputs.keys import PROJECT_FIELDS, UNCONFIRMED
from ...language.blocks import namespace_of
from ...language.graph import Field
from ...language.schema import rule_schema
from ...wording import Language, say
from ..designs.starter import describe_field

RULES_SCHEMA = "rules.schema.json"
SCALAR = ["string", "number", "boolean", "null"]

Schema = dict[str, Any]


def design_schema_name(profile: Profile) -> str:
    return f"{profile.summary.id}.design.schema.json"


def design_schema(profile: Profile, language: Language) -> str:
    summary = profile.summary
    titles = [summary.structures[name].to(language) for name in summary.covers]
    header: Schema = {
        "format": {"enum": [1]},
        "name": {"type": SCALAR, "description": say("keys.design_name").to(language)},
        "structure": {"enum": summary.covers, "enumDescriptions": titles},
        "profile": {"type": "string", "description": say("keys.design_profile").to(language)},
        "project": {
            "type": ["object", "null"],
            "additionalProperties": False,
            "properties": {
                key: {"type": SCALAR, "description": say(f"project.{key}").to(language)} for key in PROJECT_FIELDS
            },
        },
        UNCONFIRMED: {"type": ["object", "null"], "description": say("keys.design_unconfirmed").to(language)},
        "claimed": {"type": ["object", "null"], "description": say("keys.design_claimed").to(language)},
    }
    forms: dict[tuple[str, ...], list[str]] = {}
    for structure, fields in profile.fields.items():
        forms.setdefault(tuple(fields), []).append(structure)
    branches = []
    for structures in forms.values():
        group = _group(profile.fields[structures[0]], "", language)
        group["properties"] |= dict.fromkeys(header, True)
        branches.append(
            {"if": {"properties": {"structure": {"enum": structures}}, "required": ["structure"]}, "then": group}
        )
    schema = {
        "title": summary.title.to(language),
        "required": ["format", "structure"],
        "properties": header,
        "allOf": branches,
    }
    return _dumped({"$schema": "http://json-schema.org/draft-07/schema#", "type": "object", **schema})


def rules_schema(profile: Profile, language: Language) -> str:
    """The language's own, with each key explained and the profile's top-level names to choose from."""
    schema = rule_schema()
    entry = schema["$defs"]["entries"]["additionalProperties"]
    for properties in (schema["properties"], entry["properties"]):
        for key, part in properties.items():
            part["description"] = say(f"keys.{key}").to(language)
    schema["$defs"] |= {"entry": entry}
    schema["$defs"]["entries"]["additionalProperties"] = {"$ref": "#/$defs/entry"}
    names: Schema = {}
    for structure in profile.summary.covers:
        namespace = namespace_of(profile.rulebook.select(structure))
        for name, found in (*namespace.values.items(), *namespace.checks.items()):
            if (label := found.text("label")) and not any(written.scope.path for written in found.settings.values()):
                names[name] = {"$ref": "#/$defs/entry", "description": label.to(language)}
    schema["properties"]["rules"]["properties"] = dict(sorted(names.items()))
    return _dumped(schema)


def _group(fields: dict[str, Field], prefix: str, language: Language) -> Schema:
    properties: Schema = {}
    for name in dict.fromkeys(key.removeprefix(prefix).partition(".")[0] for key in fields if key.startswith(prefix)):
        field = fields.get(prefix + name)
        if field is None:
            properties[name] = _group(fields, f"{prefix}{name}.", language)
        elif field.form == "list":
            properties[name] = {"type": ["array", "null"], "items": _group(fields, f"{prefix}{name}.", language)}
        elif field.form == "choice":
            words = [*field.choices, *(int(word) for word in field.choices if word.isdecimal()), None]
            properties[name] = {"enum": words, "enumDescriptions": [one.to(language) for one in field.choices.values()]}
        else:
            properties[name] = {
                "type": {"flag": ["boolean", "string", "null"], "line": ["array", "string", "null"]}.get(
                    field.form, ["number", "string", "null"]
                )
            }
        if field:
            properties[name]["description"] = describe_field(field, language)
    kinds = ["object", "null", *(["array"] if properties.keys() == {"x", "y"} else [])]
    return {"type": kinds, "properties": properties, "patternProperties": {r"\.": True}, "additionalProperties": False}


def _dumped(schema: Schema) -> str:
    return json.dumps(schema, ensure_ascii=False, indent=1) + "\n"
