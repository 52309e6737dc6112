"""Why this number: the tree from an item or value down to inputs and clauses, as text."""

import math
from collections.abc import Iterator

from ...derivation.trace import Line, ancestry, used_by
from ...engine.trees import Node
from ...jobs.explain import Explanation
from ...problems import printable
from ...wording import Language, say
from ..formats.terminal import wrap
from ..mathematics import numbers
from ..mathematics.substitution import substituted
from ..mathematics.typesetting import ATOM, SUM, Pieces, Typesetter, as_text, literal, row
from ..report.notation import printed_lines
from ..result.words import figures, value_words

ARITHMETIC = ("add", "subtract", "multiply", "divide", "power", "negate", "call")


def render_explanation(explanation: Explanation, depth: float, language: Language) -> str:
    return "\n".join(map(printable, _Tree(depth, language).lines(explanation))) + "\n"


def spelled(node: Node) -> str:
    """An expression with the full names of its values."""
    return as_text(row(_NAMED(node))).strip()


def _leaf(node: Node) -> tuple[Pieces, int]:
    match node.kind:
        case "number":
            return literal(*node.datum)
        case "lookup":
            return [("text", "table"), *_NAMED.listed(node.parts)], ATOM
        case "kernel":
            return [("text", f"{node.datum}(…)")], ATOM
        case "sweep":
            reduction = node.datum.reduction
            return [("text", reduction.operator), *_NAMED.listed(node.parts), ("text", f" over {reduction.axis}")], SUM
    return [("text", "?" if node.kind == "unknown" else node.datum.name)], ATOM


def _point_of(sweep: Node) -> Line | None:
    """Where along its axis a sweep was traced."""
    return next((line for line in used_by(sweep) if line.name == sweep.datum.reduction.axis), None)


_NAMED = Typesetter(_leaf, "*", stacks=False)


class _Tree:
    def __init__(self, depth: float, language: Language) -> None:
        self.depth = depth
        self.language: Language = language
        self.told: set[Line] = set()
        self.cut = False

    def lines(self, explanation: Explanation) -> Iterator[str]:
        item, nodes = explanation
        if item:
            status = say(f"results.{item.status}").to(self.language)
            compared = f"{' '.join(figures(item))} {item.unit}".strip() if item.value is not None else ""
            yield "  ".join(filter(None, [f"{item.id}: {status}", compared, f"{item.label} [{item.clause}]"]))
            yield from wrap(item.reason, "│ ") if item.reason else ()
            yield from (f"│ {spelled(node)}" for node in nodes)
            yield from self.branches(nodes, "", 1)
        else:
            yield from self.entry(nodes[0].datum, "", "", 0)
        if self.cut:
            yield from ("", say("questions.deeper").to(self.language))
        lines = list(ancestry(*nodes))
        inputs = dict.fromkeys(self.summary(line) for line in lines if line.origin in ("given", "default"))
        clauses = dict.fromkeys(line.source.clause for line in lines if line.source.clause)
        for title, entries in ((say("questions.inputs"), inputs), (say("questions.clauses"), clauses)):
            yield from ("", title.to(self.language), *(f"  {entry}" for entry in entries)) if entries else ()

    def branches(self, nodes: list[Node], indent: str, depth: int) -> Iterator[str]:
        lines = list(dict.fromkeys(line for node in nodes for line in printed_lines(node)))
        if lines and depth > self.depth:
            self.cut = True
            return
        for line in lines:
            first, rest = ("└ ", "  ") if line is lines[-1] else ("├ ", "│ ")
            yield from self.entry(line, indent + first, indent + rest, depth)

    def entry(self, line: Line, first: str, indent: str, depth: int) -> Iterator[str]:
        details = list(dict.fromkeys(self.details(line)))
        if details and line in self.told:
            yield f"{first}{line.name} = {value_words(line, self.language)}  {say('questions.above').to(self.language)}"
            return
        if depth < self.depth:
            self.told.add(line)
        below = list(self.branches(line.nodes(), indent, depth + 1))
        yield first + self.summary(line)
        yield from (f"{indent}{'│' if below else ' '} {detail}" for detail in details)
        yield from below

    def summary(self, line: Line) -> str:
        origin = {
            "given": say("report.given"),
            "absent": say("questions.absent"),
            "default": say("report.by_definition"),
        }
        known = origin.get(line.origin) if not math.isnan(line.value) else say("questions.missing")
        marks = [known.to(self.language)] if known and line.origin in origin else []
        marks += [line.source.clause] if line.source.clause else []
        tail = f" [{', '.join(marks)}]" if marks else ""
        return f"{line.name} = {value_words(line, self.language) or '-'}  {line.quantity.label.to(self.language)}{tail}"

    def details(self, line: Line) -> Iterator[str]:
        node, unit = line.expression, line.quantity.unit
        for number, condition in enumerate(line.conditions, 1):
            taken = number == len(line.conditions) and line.chosen
            text = say("questions.since" if taken else "questions.since_not", condition=spelled(condition.node))
            yield text.to(self.language)
        if node and node.kind == "unknown":
            yield from [node.datum.to(self.language)] if node.datum else ()
        elif node and node.kind not in ("number", "word", "truth"):
            table = f"  {line.table.to(self.language)}" if line.table else ""
            yield f"= {spelled(node)}{table}"
        if node and node.kind == "sweep" and (point := _point_of(node)):
            yield say("questions.shown_at", axis=point.name, value=value_words(point, self.language)).to(self.language)
        if node and node.kind in ARITHMETIC and not math.isnan(line.value):
            yield f"= {as_text(row(substituted(node, numbers.working(unit.show(line.value)), unit)))}"
        if line.source.assumed:
            yield f"{say('results.assumed').to(self.language)}: {line.source.assumed.to(self.language)}"
