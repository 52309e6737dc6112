"""A commented design to start from: the structure's example, and every other key that the profile reads."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader

from ...engine.lists import split_number
from ...folders import data_folder
from ...language.graph import Field, Graph
from ...problems import printable
from ...wording import Language, say
from ..formats.terminal import wrap


class StarterKey(NamedTuple):
    depth: int
    name: str
    value: str | None  # None for a heading
    active: bool
    comments: list[str]


def render_starter(graph: Graph, profile: str, schema: str, language: Language) -> str:
    """`profile` is as the user named it, since a profile file cannot be named by its id."""
    # The output is YAML, not markup, so nothing is escaped.
    templates = Environment(loader=FileSystemLoader(data_folder("reports") / "templates"), trim_blocks=True)
    keys = [key for key, field in graph.fields.items() if field.is_read]
    # The example's groups come first, in its order.
    rank = {key.partition(".")[0]: None for key in (*graph.example, *keys)}
    keys.sort(key=lambda key: list(rank).index(key.partition(".")[0]))
    introduction = say("commands.starter", profile=printable(profile)).to(language)
    return templates.get_template("design.yaml.jinja").render(
        introduction=[line for paragraph in introduction.split("\n") for line in wrap(paragraph, "", 100)],
        name=json.dumps(graph.title.to(language), ensure_ascii=False),
        structure=graph.structure,
        schema=schema,
        lines=_lines(keys, "", graph, language),
    )


def _lines(keys: list[str], prefix: str, graph: Graph, language: Language) -> Iterator[StarterKey]:
    for name in dict.fromkeys(key.removeprefix(prefix).partition(".")[0] for key in keys):
        full, depth = prefix + name, prefix.count(".")
        if full in graph.fields and graph.fields[full].form == "list":
            yield from _list_lines(name, full, graph, language)
        elif full in graph.fields:
            comments = wrap(describe_field(graph.fields[full], language), "", 80)
            yield StarterKey(depth, name, graph.example.get(full, ""), full in graph.example, comments)
        else:
            members = [key for key in keys if key.startswith(f"{full}.")]
            yield StarterKey(depth, name, None, True, [])
            yield from _lines(members, f"{full}.", graph, language)


def _list_lines(name: str, full: str, graph: Graph, language: Language) -> Iterator[StarterKey]:
    """The example's entries, or a blank one. A lone dash leaves every member's line alike."""
    depth = full.count(".")
    numbers = sorted({number for _, within, number in map(split_number, graph.example) if within == full})
    yield StarterKey(depth, name, "", True, wrap(describe_field(graph.fields[full], language), "", 80))
    for number in numbers or [1]:
        yield StarterKey(depth + 1, "-", None, bool(numbers), [])
        for key, field in graph.fields.items():
            if field.within == full and field.is_read:
                member = key.removeprefix(f"{full}.")
                value = graph.example.get(f"{full}.{number}.{member}", "")
                yield StarterKey(depth + 2, member, value, bool(value), wrap(describe_field(field, language), "", 80))


def describe_field(field: Field, language: Language) -> str:
    labels = {word: label.to(language) for word, label in field.choices.items()}
    choices = (word if label == word else f"{word} ({label})" for word, label in labels.items())
    accepts = {"flag": "true, false", "batter": "1:n", "choice": ", ".join(choices), "line": "[x, y], ..."}.get(
        field.form, field.unit.name
    )
    head = field.label.to(language) + (f" [{accepts}]" if accepts else "")
    return f"{head}{' ' if accepts else ': '}{field.help.to(language)}" if field.help else head
