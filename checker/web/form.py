"""The form for a structure, from its rules. The inputs of its example come first, and the rest are folded away."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..applications.sections import LINK, linkable
from ..engine.lists import split_number
from ..engine.program import Summary
from ..inputs.design import CLAIMS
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
    common: str = ""  # what holds while it is empty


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
    def __init__(
        self,
        graph: Graph,
        summary: Summary,
        values: Mapping[str, str],
        language: Language,
        common: Mapping[str, str] | None = None,
        others: Sequence[str] = (),
    ) -> None:
        """`others` are the names of the sections that could supply some of its inputs."""
        self.graph, self.summary, self.values, self.common, self.others = graph, summary, values, common or {}, others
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
        shown = {"name", *(control.key for group in found for control in group.controls)}
        help = say("page.other_key_help").to(self.language)
        strays = [
            Control(key, key, key, help, "", None, text, False, True)
            for key, text in self.values.items()
            if text and key not in shown and not key.startswith(f"{CLAIMS}.")
        ]
        return [*found, *([Fieldset(say("page.other_keys").to(self.language), strays)] if strays else [])]

    def _group(self, name: str, keys: list[str]) -> Iterator[Fieldset]:
        owner = self.graph.fields.get(name)
        if owner is None or owner.form != "list":
            title = self.summary.groups.get(name) or (Text.same(name) if name else say("page.general"))
            yield Fieldset(title.to(self.language), [*self._link(name), *(self._control(key, key) for key in keys)])
            return
        numbers = [number for _, within, number in map(split_number, self.values) if within == name]
        count = int(min(max(numbers, default=1), owner.most))
        for number in range(1, count + 1) if keys else ():
            controls = [self._control(f"{name}.{number}{key.removeprefix(name)}", key) for key in keys]
            heading = f"{owner.label.to(self.language)} {number}"
            yield Fieldset(heading, controls, name, number, may_add=number == count < owner.most)

    def _link(self, group: str) -> Iterator[Control]:
        key, value = f"{group}.{LINK}", self.values.get(f"{group}.{LINK}", "")
        if group in linkable(self.fields) and (self.others or value):
            label, help = (text.to(self.language) for text in (say("page.link"), say("page.link_help")))
            yield Control(
                key, key, label, help, "", {name: name for name in ("", *self.others, value)}, value, False, False
            )

    def _control(self, key: str, name: str) -> Control:
        field, value = self.fields[name], self.values.get(key, "")
        options, value = self._options(field, value)
        unit = {"batter": "1:n", "line": "[x, y], …"}.get(field.form, field.unit.name)
        label, help = (
            field.label.to(self.language),
            self.labels.within(field.help.to(self.language)) if field.help else "",
        )
        choices, shared = self._options(field, self.common.get(key, ""))
        common = say("page.common_value", value=(choices or {}).get(shared, shared)).to(self.language) if shared else ""
        return Control(
            key, name, label, help, unit, options, value, field.form == "line", name in self.essential, common
        )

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
