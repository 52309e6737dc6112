"""A whole profile as a rule book: its own rules first, then those that it inherits, then the formulas."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import groupby
from pathlib import Path

import yaml

from ...authoring.definitions import Definition, Named, owner_of
from ...engine.program import Profile
from ...engine.trees import Node
from ...folders import data_folder
from ...jobs.rules.show import distinct_rules
from ...language import graph
from ...language.entries import read_text
from ...wording import Language, Loader, Text, say
from ..document import Block, Document, Equation, Heading, Math, Paragraph, Table, row
from ..mathematics.typesetting import ATOM, Pieces, Typesetter, breakable, literal, operator, symbol


def rule_book(profile: Profile, language: Language) -> Document:
    summary, rules = profile.summary, distinct_rules(profile)
    blocks: list[Block] = [
        Paragraph(summary.source.to(language)),
        Paragraph(say("authoring.book_reading").to(language), "faint"),
    ]
    topics = yaml.load((data_folder("reports") / "templates" / "topics.yaml").read_bytes(), Loader)
    chapter = None
    for file, found in groupby(rules, lambda pair: pair[0].place.file):
        entries = list(found)
        if (owner := owner_of(entries[0][0].place, profile)) != chapter:
            chapter = owner
            blocks.append(Heading(_chapter(owner, profile, language)))
        stem = Path(file).stem
        blocks.append(Heading(topics[stem][language] if stem in topics else stem.replace("_", " "), 2))
        structures = dict.fromkeys(name for _, names in entries for name in names)
        blocks.append(Paragraph(f"{_scope(structures, profile, language)}  ({Path(file).name})", "note"))
        for definition, names in entries:
            blocks += _rule(definition, language)
            if len(names) < len(structures):
                blocks.append(Equation("", [], _scope(names, profile, language)))
    facts = {"title": summary.title, "id": summary.id, "edition": summary.edition, "digest": profile.digest}
    blocks.append(Paragraph(say("results.disclaimer").to(language), "faint"))
    footer = say("results.profile", **facts).to(language)
    return Document(say("authoring.book").to(language), summary.title.to(language), footer, language, blocks)


def _chapter(owner: str, profile: Profile, language: Language) -> str:
    if owner == "formulas":
        return say("authoring.book_formulas").to(language)
    header = next(layer.header for layer in profile.stack.layers if layer.owner == owner)
    title = read_text(header.get("title")) if header else None
    return f"{title.to(language)}  ({owner})" if title else owner


def _scope(structures: Iterable[str], profile: Profile, language: Language) -> str:
    titles = ", ".join(profile.summary.structures[name].to(language) for name in structures)
    return say("authoring.for_structures", structures=titles).to(language)


def _rule(definition: Definition, language: Language) -> Iterator[Block]:
    rule, names = definition.rule, _Names(definition)
    cited = f"  [{rule.source.clause}]" if rule.source.clause else ""
    yield Heading(f"{definition.label.to(language)}  ({definition.name}){cited}", 3)
    if isinstance(rule, graph.Quantity) and definition.kind == "input":
        yield Equation(say("authoring.kind_input").to(language), names.own, rule.unit.name)
    for role, outcome, when, source in definition.lines:
        if when:
            yield Equation(
                say("authoring.when").to(language), list(breakable(names.typeset(when))), tone="faint", leads=True
            )
        is_equation = isinstance(outcome, Node) and names.own and not role
        pieces = [
            *([*names.own, operator("=")] if is_equation else []),
            *(names.typeset(outcome) if isinstance(outcome, Node) else []),
        ]
        note = f"{outcome.to(language) if isinstance(outcome, Text) else ''} {source.clause}".strip()
        label = role or say(
            "authoring.then"
            if when
            else "authoring.otherwise"
            if definition.lines[1:]
            else f"authoring.kind_{definition.kind}"
        )
        yield Equation(label.to(language), list(breakable(pieces)) if pieces else [], note, "faint")
    if isinstance(rule, graph.LookupTable):
        yield Table(rule.written[0], [row(*cells) for cells in rule.written[1:]], "<" * len(rule.written[0]))
    legend = [f"{name.quantity.symbol}: {name.quantity.label.to(language)}" for name in names.by_symbol.values()]
    assumed = dict.fromkeys(one.assumed for one in (rule.source, *(line.source for line in definition.lines)))
    remarks = [f"{say('results.assumed').to(language)}: {text.to(language)}" for text in assumed if text]
    yield from (Equation("", [], text) for text in filter(None, ["; ".join(legend), *remarks]))


class _Names:
    """A name is set as its symbol where that is plain and no other name in the rule has it."""

    def __init__(self, definition: Definition) -> None:
        nodes = [node for line in definition.lines for node in (line.outcome, line.when) if isinstance(node, Node)]
        used: dict[str, Named] = {
            part.datum.name: part.datum for node in nodes for part in node.walk() if part.kind == "name"
        }
        own = definition.rule.symbol if isinstance(definition.rule, graph.Quantity) else ""
        counts = Counter([own, *(one.quantity.symbol for one in used.values())])
        self.by_symbol = {
            name: one
            for name, one in used.items()
            if re.fullmatch(r"[\w′]+", one.quantity.symbol) and counts[one.quantity.symbol] == 1
        }
        self.scope = definition.name.rpartition(".")[0] + "."
        self.own: list[Math] = symbol(own)[0] if own else []
        self.typeset = Typesetter(self._leaf, "·")

    def _leaf(self, node: Node) -> tuple[Pieces, int]:
        if node.kind == "number":
            return literal(*node.datum)
        name, quantity = node.datum
        return symbol(quantity.symbol) if name in self.by_symbol else ([("text", name.removeprefix(self.scope))], ATOM)
