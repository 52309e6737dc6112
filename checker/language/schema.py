"""Validate a rule file against schema.yaml, and word what is wrong for its author."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from pathlib import Path
from typing import Any

import yaml
from jsonschema import Draft202012Validator, ValidationError

from ..problems import InputError, Problem, excerpt, suggestion
from ..wording import Text, say
from .document import Mapping, parse

NAMED = re.compile(rb"^ +([A-Za-z][\w.]*):", re.MULTILINE)  # in a file that cannot be parsed
HEADER_NEEDS = ("format", "id", "title", "edition")
LIBRARY_ONLY = {"method", "chosen", "takes"}
HEADER_ONLY = ("id", "title", "edition", "source", "extends", "covers")


@cache
def read_rules(
    path: Path, data: bytes, is_header: bool, *, trusted: bool = False
) -> tuple[Mapping, tuple[Problem, ...], frozenset[str]]:
    """A rule file without its faulty parts, their faults, and the names of the entries that had to go."""
    problems: list[Problem] = []
    try:
        document = parse(data, str(path), problems)
    except InputError as error:
        return (
            Mapping(error.problems[0].place),
            tuple(error.problems),
            frozenset(map(bytes.decode, NAMED.findall(data))),
        )
    for key in () if trusted else document.keys() & LIBRARY_ONLY:
        del document[key]
        problems.append(Problem(document.at(key), key, say("methods.library_only")))
    faults = [] if trusted else list(_validator().iter_errors(document))
    for fault in faults:
        problems += _describe(fault, document)
    dropped = frozenset(name for fault in faults for name in _drop(fault, document))
    if is_header:
        lacking = (key for key in HEADER_NEEDS if key not in document.places)
        problems += [Problem(document.place, key, say("rules.required")) for key in lacking]
    else:
        problems += [Problem(document.at(key), key, say("rules.header_only")) for key in HEADER_ONLY if key in document]
    return document, tuple(problems), dropped


def rule_schema() -> dict[str, Any]:
    schema: dict[str, Any] = yaml.load(
        Path(__file__).with_suffix(".yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    )
    return schema


def stray_key(name: str, value: Any, known: Collection[str]) -> Text:
    """Inside { }, YAML takes the words after a comma, or a pair with no space in it, for a key without a value."""
    hint = suggestion(name, known, cutoff=0.8 if value is None else 0.6)
    if value is None and re.match(r"\w+[:：]", name):
        return say("rules.tight_colon", text=excerpt(name))
    if value is None and not hint.en:
        return say("rules.after_comma", text=excerpt(name))
    return say("rules.unknown_key", name=excerpt(name), hint=hint)


def _drop(fault: ValidationError, document: Mapping) -> Iterator[str]:
    """Remove the entry in which a fault lies, or else the setting, so that the rest can still be read."""
    path = list(fault.absolute_path)
    if fault.validator == "additionalProperties" and not path:  # Nothing reads a stray key at the top.
        return
    path += [str(fault.instance)] if "propertyNames" in fault.absolute_schema_path else []
    *owners, last = path[: {"rules": 2, "methods": 2, "blocks": 4}.get(str(path[0]), 1)] if path else [None]
    holder: Any = document
    for step in owners:
        holder = holder.get(step) if isinstance(holder, dict) else None
    if isinstance(holder, dict) and holder.pop(last, None) is not None:
        yield str(last)


@cache
def _validator() -> Draft202012Validator:
    schema = rule_schema()
    return Draft202012Validator(_inline(schema, schema.pop("$defs")))


def _inline(part: Any, definitions: dict[str, Any]) -> Any:
    """Looking up `$ref` for every value would double the time that validation takes."""
    if not isinstance(part, dict):
        return part
    if "$ref" in part:
        return _inline(definitions[part["$ref"].rpartition("/")[2]], definitions)
    return {key: _inline(value, definitions) for key, value in part.items()}


def _describe(error: ValidationError, document: Mapping) -> Iterator[Problem]:
    holder: Any = document
    place = document.place
    for step in error.absolute_path:
        place = holder.at(str(step)) if isinstance(holder, Mapping) else getattr(holder[step], "place", place)
        holder = holder[step]
    path = [str(step) for step in error.absolute_path if step != "rules"]
    key, found = excerpt(".".join(path), 120), error.instance
    schema: Any = error.schema
    expected: Any = error.validator_value
    if error.validator == "additionalProperties":
        for name in holder.keys() - schema["properties"].keys():
            yield Problem(holder.at(name), key, stray_key(name, holder[name], schema["properties"]))
    elif error.validator in ("required", "dependentRequired"):
        if isinstance(expected, dict):
            expected = [name for given in holder for name in expected.get(given, ())]
        for name in expected:
            if name not in holder:
                yield Problem(place, ".".join([*path, name]), say("rules.required"))
    elif error.validator == "enum":
        options = ", ".join(dict.fromkeys(str(option).lower() for option in expected))
        yield Problem(place, key, say("rules.not_among", value=excerpt(found), known=options))
    elif error.validator == "type":
        kind = expected if isinstance(expected, str) else expected[0]
        yield Problem(place, key, say(f"rules.expected_{kind if kind in ('object', 'array') else 'scalar'}"))
    elif error.validator == "pattern":
        place = holder.at(str(found)) if isinstance(holder, Mapping) else place
        yield Problem(place, key, say("rules.bad_name", name=excerpt(found)))
    elif schema.get("maxItems"):
        yield Problem(place, key, say("rules.not_a_point"))
    else:
        yield Problem(place, key, say("rules.empty"))
