"""The entries of a sheet as blocks: each step as formula = numbers = result."""

import math
import re
from collections.abc import Iterable, Iterator

from ...derivation.algebra import bare, unwrapped
from ...derivation.illustrations import Curve, Drawing
from ...derivation.passages import InState, Judgement, Recalled, Title
from ...derivation.sweeps import SweepTable
from ...derivation.totals import Totals
from ...derivation.trace import Condition, Line
from ...engine.trees import Node
from ...language.graph import Quantity, Source
from ...language.units import NO_UNIT, Unit
from ...wording import Language, Text, say
from ..document import Block, Equation, Figure, Heading, Math, Paragraph
from ..figures.curve import curve
from ..figures.drawing import draw
from ..mathematics.substitution import digits_of, substituted
from ..mathematics.typesetting import PRODUCT, Pieces, breakable, measure, operator, row
from ..result.labels import Labels
from ..result.words import OPPOSITE, capitalized, figures, own_reason, value_words
from .names import spoken
from .notation import Notation, is_anonymous, needs_no_name
from .tables import sweep_table, totals_table

RULE_WORD = re.compile("[a-z_]{3,}")  # a category that no input has labelled


class Numbering:
    """Of headings: 1, 1.1 and (1)."""

    def __init__(self) -> None:
        self.position: list[int] = []
        self.titles: list[str] = []

    @property
    def section(self) -> str:
        return ".".join(map(str, self.position[:2]))

    def heading(self, title: str, level: int) -> Heading:
        *outer, own = [*self.position, 0, 0, 0][:level]
        self.position, self.titles = [*outer, own + 1], [*self.titles[: level - 1], title]
        return Heading(f"{self.section if level < 3 else f'({own + 1})'}  {title}", level)


class WorkingWriter:
    def __init__(self, notation: Notation, labels: Labels, numbering: Numbering, groups: Iterable[str] = ()) -> None:
        self.notation, self.labels, self.numbering, self.groups = notation, labels, numbering, list(groups)
        self.language: Language = labels.language
        self.sections: dict[Line, str] = {}  # where each was worked
        self.granted: set[Node] = set()  # the conditions that this section has shown
        self.noted: set[tuple[str, str]] = set()  # what this chapter has said already

    def blocks(self) -> Iterator[Block]:
        for entry in self.notation.passages:
            match entry:
                case Title():
                    self.granted.clear()
                    self.noted = self.noted if entry.level > 1 else set()
                    yield self.numbering.heading(entry.text.to(self.language), entry.level)
                case InState():
                    words = say("report.in_state", state=entry.label) if entry.label else say("report.as_given")
                    yield Paragraph(words.to(self.language), "state")
                case Line():
                    yield from (*self._conditions(entry.conditions), self._step(entry))
                    self.sections[entry] = self.numbering.section
                case Recalled():
                    yield self._recalled(entry.lines)
                case Judgement():
                    yield from self._judgement(entry)
                case SweepTable():
                    yield sweep_table(entry, self._name)
                case Totals():
                    self.sections |= dict.fromkeys(entry.lines.values(), self.numbering.section)
                    heading = self._caption(entry.label) or say("report.quantity").to(self.language)
                    yield totals_table(entry, heading, self.notation, self.language)
                case Drawing():
                    yield Figure(draw(entry, self.language), self._caption(entry.label) if entry.depth < 2 else "")
                case Curve():
                    yield Figure(curve(entry), self._caption(entry.label))

    def _once(self, note: str, about: str = "") -> str:
        is_new = (about, note) not in self.noted
        self.noted.add((about, note))
        return note if is_new else ""

    def _caption(self, label: Text) -> str:
        return "" if label.to(self.language) in self.numbering.titles else label.to(self.language)

    def _name(self, quantity: Quantity) -> str:
        """A step that load cases share may bear another's name, so no case is named."""
        return spoken(quantity, (*self.groups, *self.numbering.titles), self.language)

    def _check_name(self, label: Text) -> str:
        words = label.to(self.language)
        for title in self.numbering.titles:
            words = words.removeprefix(say("results.grouped", group=title, label="").to(self.language))
        return capitalized(words)

    def _step(self, line: Line) -> Equation:
        name, unit, result = self.notation.symbol(line)[0], line.quantity.unit, digits_of(line)
        node, note = line.expression, cited(line.source, self.language)
        stages: list[Pieces] = []
        if node is None:
            note = say("report.shown_row").to(self.language)
        elif node.kind == "lookup":
            named = (self._key(key, line) for key in node.parts if key.kind in ("line", "word"))
            keys = ", ".join(one for one in named if self.language == "en" or not RULE_WORD.fullmatch(one))
            if line.table and line.source.clause.endswith(line.table.ja):  # The clause is the table: name it once.
                table, note = Text.same(line.source.clause), cited(line.source._replace(clause=""), self.language)
            else:
                table = line.table or Text.same("")
            note = f"{say('report.looked_up', table=table, keys=keys).to(self.language)} {note}"
        elif node.kind == "words":
            note = f"{self._once(node.datum.to(self.language))} {note}"
        elif node.kind == "kernel":
            note = say("report.searched" if node.datum.startswith("search") else "report.measured").to(self.language)
        elif node.kind == "sweep":
            kind, inside = node.datum.reduction.operator, node.parts[0]
            if kind == "sum":
                stages = [[("upright", "Σ"), *self.notation.formula(inside, PRODUCT)]]
            else:
                stages = [[("upright", kind), *self.notation.formula.listed([inside])]]
                stages += self._stages(inside, result, unit)[1:]
        else:
            stages = self._stages(node, result, unit, is_repeat=line in self.notation.repeats)
        parts = _chained([*([] if is_anonymous(line) else [name]), *stages, measure(result, unit.name)[0]])
        return Equation(
            self._name(line.quantity),
            parts,
            note.replace(" ()", "").replace("（）", "").strip(),
            leads=node is None or node.kind == "sweep",
        )

    def _recalled(self, lines: list[Line]) -> Equation:
        parts: list[Math] = []
        for line in lines:
            value, comma = measure(digits_of(line), line.quantity.unit.name)[0], [("sign", ", ")] * (line != lines[-1])
            parts.append(row([*self.notation.symbol(line)[0], operator("="), *value, *comma]))
        places = dict.fromkeys(filter(None, map(self.sections.get, lines)))
        where = say("report.comma").to(self.language).join(places)
        label = say("report.as_in", section=where) if where else say("report.as_above")
        return Equation(label.to(self.language), parts, tone="faint")

    def _key(self, key: Node, looked_up: Line) -> str:
        if key.kind == "line":
            return value_words(key.datum, self.language)
        return looked_up.row_names[key.datum].to(self.language) if key.datum in looked_up.row_names else str(key.datum)

    def _stages(self, node: Node, result: str, unit: Unit, *, is_repeat: bool = False) -> list[Pieces]:
        """The formula and its numbers, where they say more than the result."""
        if node.kind == "number" or (is_repeat and _is_one_name(node)):
            return []
        if is_repeat:
            return [substituted(node, result, unit, stacks=False)]
        formula = self.notation.formula(node)
        return [formula] if _is_one_name(node) else [formula, substituted(node, result, unit)]

    def _conditions(self, conditions: list[Condition]) -> Iterator[Equation]:
        for node, _ in conditions:
            if bare(node) not in self.granted:
                self.granted.add(bare(node))
                yield self._comparison(node)

    def _comparison(self, node: Node) -> Equation:
        relation, holds = node.datum
        node = node._replace(datum=(relation if holds else OPPOSITE[relation], 1))
        parts = [
            *breakable(self.notation.formula.flat(node)),
            *breakable([operator("→"), *substituted(node, "1", NO_UNIT, stacks=False)]),
        ]
        return Equation(say("report.condition").to(self.language), parts, tone="faint", leads=True)

    def _judgement(self, judgement: Judgement) -> Iterator[Block]:
        item, check, step = judgement.item, judgement.check, judgement.step
        name = self._check_name(check.label)
        yield from self._conditions(step.conditions if step else [])
        yield from (self._comparison(node) for node in judgement.grounds if not math.isnan(node.datum[1]))
        parts: list[Math] = []
        for fact in judgement.facts:
            label, words = self._name(fact.quantity), value_words(fact, self.language)
            if fact.quantity.truth and label == name:  # The check's own line can answer it.
                parts = [("upright", words)]
            else:
                yield Equation(say("report.condition").to(self.language), [], f"{label}: {words}", "faint", leads=True)
        if item.value is not None and item.limit is not None:
            value, relation, limit = figures(item)
            is_repeat = step in self.notation.repeats
            left = self._side(judgement.sides[0], value, check.unit, is_repeat=False)
            right = self._side(judgement.sides[1], limit, check.unit, is_repeat=is_repeat)
            if step and step.expression:
                left[1:1] = self._stages(step.expression, value, check.unit, is_repeat=is_repeat)
                self.sections[step] = self.numbering.section
            parts = [*_chained(left), *_chained(right, relation)]
        clauses = dict.fromkeys(f"{item.clause}, {cited(step.source, self.language) if step else ''}".split(", "))
        status, note = say(f"results.{item.status}").to(self.language), ", ".join(filter(None, clauses))
        reason = own_reason(item, self.language) or (item.status == "unknown" and item.reason)
        if reason and judgement.state:  # It was said over the working.
            reason = reason.replace(say("results.state", state=judgement.state).to(self.language), "").strip()
        note = self._once(note, name) if step in self.notation.repeats else note
        yield Equation(name, parts, note, item.status, status=status, leads=bool(reason))
        if reason:
            yield Paragraph(self.labels.listed(reason), "remark")

    def _side(self, side: Node, number: str, unit: Unit, *, is_repeat: bool) -> list[Pieces]:
        stages = [] if needs_no_name(side) else self._stages(side, number, unit, is_repeat=is_repeat)
        return [*stages, measure(number, unit.name)[0]]


def _is_one_name(node: Node) -> bool:
    return unwrapped(node.parts[0] if node.kind == "negate" else node).kind == "line"


def cited(source: Source, language: Language) -> str:
    return ", ".join(filter(None, [source.clause, source.assumed and say("results.assumed").to(language)]))


def _chained(stages: list[Pieces], relation: str = "") -> list[Math]:
    """Joined by equals signs, without a stage that only repeats the last."""
    distinct = [stage for number, stage in enumerate(stages) if not number or stage != stages[number - 1]]
    signs = [[operator(relation)] if relation else [], *[[operator("=")]] * len(distinct)]
    return [part for sign, stage in zip(signs, distinct, strict=False) for part in breakable([*sign, *stage])]
