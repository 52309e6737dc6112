"""Text for a reviewer, who knows an input by its label and never by its key."""

import re
from collections.abc import Mapping
from copy import copy

from ...derivation.result import Result
from ...engine.lists import split_number
from ...language.graph import Graph
from ...wording import Language, Text, say

# A lone word may be plain English, so only one with a dot or an underscore is taken for a key.
KEY = r"`?(?<![A-Za-z0-9_./\\-])([a-z][a-z0-9]*(?:[._][a-z0-9]+)+)(?![A-Za-z0-9_/\\-])`?"
IN_BRACKETS = re.compile(rf" ?[（(]{KEY}[）)]")
IN_JAPANESE = re.compile(rf"(?:(?<=[^\x00-\x7f]) )?{KEY}(?: (?=[^\x00-\x7f]))?")


class Labels:
    def __init__(self, graph: Graph, groups: Mapping[str, Text], language: Language) -> None:
        self.graph, self.groups = graph, groups
        self.language: Language = language

    def of(self, key: str) -> str | None:
        """Of an input, a value, or a group of inputs."""
        plain, within, number = split_number(key)
        if named := self.graph.fields.get(plain) or self.graph.quantities.get(plain):
            return (say("results.entry", label=named.label, number=number) if within else named.label).to(self.language)
        members = (one for name, one in self.graph.fields.items() if name.startswith(f"{plain}."))
        label = self.groups.get(plain) or next((one.label for one in members), None)
        return label.to(self.language) if label else None

    def within(self, text: str) -> str:
        """A key in brackets only repeats the label before it. Any other becomes its label, in quotes."""

        def quoted(found: re.Match[str]) -> str:
            label = self.of(found[1])
            return say("results.quoted", words=label).to(self.language) if label else found[0]

        text = IN_BRACKETS.sub(lambda found: "" if self.of(found[1]) else found[0], text)
        return re.sub(IN_JAPANESE if self.language == "ja" else KEY, quoted, text).replace("」, 「", "」「")

    def listed(self, text: str) -> str:
        """Also for a list of keys that ends a sentence, where even a lone word is one."""
        head, colon, tail = text.rpartition(": ")
        labels = [self.of(key) for key in tail.removesuffix(".").split(", ")]
        if not (colon and all(labels)):
            return self.within(text)
        return self.within(head) + colon + say("report.comma").to(self.language).join(map(str, labels))

    def applied(self, result: Result) -> Result:
        """The result, with labels in its reasons and assumptions. Missing inputs are named apart from reasons."""

        def reason(text: str | None, missing: tuple[str, ...]) -> str | None:
            lacks = say("results.lacks", keys=", ".join(missing)).to(self.language)
            return text if text is None or text == lacks else self.listed(text)

        result = copy(result)
        result.items = tuple(one._replace(reason=reason(one.reason, one.missing)) for one in result.items)
        result.assumptions = tuple(one._replace(text=self.listed(one.text)) for one in result.assumptions)
        return result
