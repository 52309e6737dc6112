"""The form for a structure, from its rules. The inputs of its example come first, and the rest are folded away."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import NamedTuple

from ..engine.lists import split_number
from ..engine.program import Summary
from ..inputs.keys import PROJECT_FIELDS
from ..inputs.values import read_choice, read_flag
from ..language.graph import Field, Graph
from ..problems import Fault
from ..render.result.labels import Labels
from ..wording import Language, Text, say


class Control(NamedTuple):
    key: str
    input: str  # the key without an entry's number
    label: str
    help: str
    unit: str
    options: dict[str, str] | None
    value: str
    is_long: bool
    is_essential: bool


class Fieldset(NamedTuple):
    title: str
    controls: list[Control]
    entries: str = ""  # the list of which these are one entry, if any
    number: int = 0  # of that entry
    may_add: bool = False

    @property
    def is_essential(self) -> bool:
        return any(control.is_essential for control in self.controls)


class Form:
    def __init__(self, graph: Graph, summary: Summary, values: Mapping[str, str], language: Language) -> None:
        self.graph, self.summary, self.values = graph, summary, values
        self.language: Language = language
        self.labels = Labels(graph, summary.groups, language)
        self.essential = [split_number(key)[0] for key in graph.example]
        given = {split_number(key)[0] for key, text in values.items() if text}
        # An input that this profile does not read is shown only so that its value is not hidden.
        self.fields = {key: field for key, field in graph.fields.items() if field.is_read or key in given}

    def groups(self) -> list[Fieldset]:
        members: dict[str, list[str]] = {}
        for key in dict.fromkeys([*self.essential, *self.fields]):
            if field := self.fields.get(key):
                owner = field.within or (key if field.form == "list" else key.partition(".")[0] if "." in key else "")
                members.setdefault(owner, []).extend([key] if field.form != "list" else [])
        order = list(self.summary.groups)
        rank = {
            name: (0, 0) if set(keys) & set(self.essential) else (1, order.index(name) if name in order else len(order))
            for name, keys in members.items()
        }
        found = [group for name in sorted(members, key=rank.__getitem__) for group in self._group(name, members[name])]
        found += [self._project()]
        shown = {"name", *(control.key for group in found for control in group.controls)}
        help = say("page.other_key_help").to(self.language)
        strays = [
            Control(key, key, key, help, "", None, text, False, True)
            for key, text in self.values.items()
            if text and key not in shown
        ]
        return [*found, *([Fieldset(say("page.other_keys").to(self.language), strays)] if strays else [])]

    def _project(self) -> Fieldset:
        labels = {f"project.{name}": say(f"project.{name}").to(self.language) for name in PROJECT_FIELDS}
        controls = [
            Control(key, key, label, "", "", None, self.values.get(key, ""), True, False)
            for key, label in labels.items()
            if key not in self.fields
        ]
        return Fieldset(say("project.heading").to(self.language), controls)

    def _group(self, name: str, keys: list[str]) -> Iterator[Fieldset]:
        owner = self.graph.fields.get(name)
        if owner is None or owner.form != "list":
            title = self.summary.groups.get(name) or (Text.same(name) if name else say("page.general"))
            yield Fieldset(title.to(self.language), [self._control(key, key) for key in keys])
            return
        numbers = [number for _, within, number in map(split_number, self.values) if within == name]
        count = int(min(max(numbers, default=1), owner.most))
        for number in range(1, count + 1) if keys else ():
            controls = [self._control(f"{name}.{number}{key.removeprefix(name)}", key) for key in keys]
            heading = f"{owner.label.to(self.language)} {number}"
            yield Fieldset(heading, controls, name, number, may_add=number == count < owner.most)

    def _control(self, key: str, name: str) -> Control:
        field, value = self.fields[name], self.values.get(key, "")
        options, value = self._options(field, value)
        unit = {"batter": "1:n", "line": "[x, y], …"}.get(field.form, field.unit.name)
        label, help = (
            field.label.to(self.language),
            self.labels.within(field.help.to(self.language)) if field.help else "",
        )
        return Control(key, name, label, help, unit, options, value, field.form == "line", name in self.essential)

    def _options(self, field: Field, value: str) -> tuple[dict[str, str] | None, str]:
        """With the option that a typed value means. One that means none stays, to be refused at its field."""
        if field.form == "flag":
            options = {"true": say("page.yes"), "false": say("page.no")}
            with suppress(Fault):
                value = str(read_flag(value, field.key)).lower()
        elif field.form == "choice":
            options = dict(field.choices)
            try:
                value = read_choice(value, field.choices, field.key)
            except Fault:
                value = value.strip()
        else:
            return None, value
        named = {word: label.to(self.language) for word, label in options.items()}
        return {"": "", **named, value: named.get(value, value)}, value
