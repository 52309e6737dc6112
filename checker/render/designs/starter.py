"""A commented design to start from: the structure's example, and on request every other key that the profile reads."""

import json
from collections.abc import Iterator
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader

from ...engine.lists import split_number
from ...folders import data_folder
from ...language.catalogue import known_headers
from ...language.graph import Field, Graph
from ...problems import printable
from ...wording import Language, say
from ..formats.terminal import wrap

FEW = 5


class StarterKey(NamedTuple):
    depth: int
    name: str
    value: str | None  # None for a heading
    active: bool
    comments: list[str]


def render_starter(graph: Graph, profile: str, schema: str, language: Language, *, whole: bool = False) -> str:
    """`profile` is as the user named it, since a profile file cannot be named by its id."""
    # The output is YAML, not markup, so nothing is escaped.
    templates = Environment(loader=FileSystemLoader(data_folder("reports") / "templates"), trim_blocks=True)
    keys = [key for key, field in graph.fields.items() if field.is_read and (whole or _is_in_example(key, graph))]
    # The example's groups come first, in its order.
    rank = {key.partition(".")[0]: None for key in (*graph.example, *keys)}
    keys.sort(key=lambda key: list(rank).index(key.partition(".")[0]))
    more = say("commands.starter_short", structure=graph.structure, profile=printable(profile))
    texts = (say("commands.starter", profile=printable(profile)), say("commands.starter_whole") if whole else more)
    introduction = "\n".join(text.to(language) for text in texts)
    return templates.get_template("design.yaml.jinja").render(
        introduction=[line for paragraph in introduction.split("\n") for line in wrap(paragraph, "", 100)],
        name=json.dumps(graph.title.to(language), ensure_ascii=False),
        structure=graph.structure,
        profile=profile if profile in known_headers() else "",
        schema=schema,
        lines=_Lines(graph, keys, language).under(""),
    )


def _is_in_example(key: str, graph: Graph) -> bool:
    return any(key in split_number(written)[:2] for written in graph.example)


class _Lines:
    def __init__(self, graph: Graph, keys: list[str], language: Language) -> None:
        self.graph, self.keys, self.listed = graph, keys, set[tuple[str, ...]]()
        self.language: Language = language

    def under(self, prefix: str) -> Iterator[StarterKey]:
        fields, example = self.graph.fields, self.graph.example
        names = (key.removeprefix(prefix).partition(".")[0] for key in self.keys if key.startswith(prefix))
        for name in dict.fromkeys(names):
            full, depth = prefix + name, prefix.count(".")
            if full in fields and fields[full].form == "list":
                yield from self._of_list(name, full)
            elif full in self.keys:
                yield StarterKey(depth, name, example.get(full, ""), full in example, self._comments(full))
            else:
                yield StarterKey(depth, name, None, True, [])
                yield from self.under(f"{full}.")

    def _of_list(self, name: str, full: str) -> Iterator[StarterKey]:
        """The example's entries, or a blank one. A lone dash leaves every member's line alike."""
        depth, example = full.count("."), self.graph.example
        numbers = sorted({number for _, within, number in map(split_number, example) if within == full})
        yield StarterKey(depth, name, "", True, self._comments(full))
        for number in numbers or [1]:
            yield StarterKey(depth + 1, "-", None, bool(numbers), [])
            for key in (key for key in self.keys if self.graph.fields[key].within == full):
                member = key.removeprefix(f"{full}.")
                value = example.get(f"{full}.{number}.{member}", "")
                yield StarterKey(depth + 2, member, value, bool(value), self._comments(key))

    def _comments(self, key: str) -> list[str]:
        """A long list of choices, such as the sizes of bars, is given once."""
        field, choices = self.graph.fields[key], tuple(self.graph.fields[key].choices)
        if len(choices) > FEW and choices in self.listed:
            return [f"{field.label.to(self.language)} [{say('commands.as_above').to(self.language)}]"]
        self.listed.add(choices)
        return wrap(describe_field(field, self.language), "", 90)


def describe_field(field: Field, language: Language) -> str:
    labels = {word: label.to(language) for word, label in field.choices.items()}
    choices = (word if label == word else f"{word} ({label})" for word, label in labels.items())
    accepts = {"flag": "true, false", "batter": "1:n", "choice": ", ".join(choices), "line": "[x, y], ..."}.get(
        field.form, field.unit.name
    )
    head = field.label.to(language) + (f" [{accepts}]" if accepts else "")
    return f"{head}{' ' if accepts else ': '}{field.help.to(language)}" if field.help else head
