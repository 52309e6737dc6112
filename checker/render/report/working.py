"""The entries of a sheet as blocks: each step as formula = numbers = result."""

import math
from collections.abc import Iterable, Iterator
from functools import lru_cache

from ...derivation.calculation import InState, Judgement, Passage, Recalled, Title
from ...derivation.illustrations import Curve, Drawing
from ...derivation.sweeps import SweepTable
from ...derivation.totals import Totals
from ...derivation.trace import Line
from ...engine.trees import Node
from ...language.graph import Quantity, Source
from ...language.units import NO_UNIT, Unit
from ...wording import Language, Text, say
from ..document import Block, Cell, Equation, Figure, Heading, Math, Paragraph, Table
from ..figures.curve import curve
from ..figures.drawing import draw
from ..mathematics import numbers
from ..mathematics.substitution import digits_of, substituted
from ..mathematics.typesetting import PRODUCT, Pieces, breakable, measure, operator, row, symbol
from ..result.words import OPPOSITE, figures, own_reason, value_words
from .notation import Notation, needs_no_name


class WorkingWriter:
    def __init__(self, notation: Notation, language: Language, groups: Iterable[str] = ()) -> None:
        self.notation = notation
        self.language: Language = language
        self.groups = list(groups)
        self.position = [1, 0]  # The design conditions are the first chapter.
        self.titles: list[str] = []
        self.section = ""
        self.sections: dict[Line, str] = {}  # where each was worked

    def blocks(self, passages: Iterable[Passage]) -> Iterator[Block]:
        for entry in passages:
            match entry:
                case Title():
                    yield self._heading(entry)
                case InState():
                    yield Paragraph(say("report.in_state", state=entry.label).to(self.language), "remark")
                case Line():
                    yield from (self._comparison(condition.node) for condition in entry.conditions)
                    yield self._step(entry)
                    self.sections[entry] = self.section
                case Recalled():
                    yield self._recalled(entry.line)
                case Judgement():
                    yield from self._judgement(entry)
                case SweepTable():
                    yield self._sweep(entry)
                case Totals():
                    yield self._totals(entry)
                case Drawing():
                    caption = entry.label.to(self.language)
                    yield Figure(draw(entry, self.language), "" if caption in self.titles else caption)
                case Curve():
                    yield Figure(curve(entry), entry.label.to(self.language))

    def _heading(self, title: Title) -> Heading:
        chapter, section = self.position
        self.position = [chapter + 1, 0] if title.level == 1 else [chapter, section + 1]
        self.titles = [*self.titles[: title.level - 1], title.text.to(self.language)]
        self.section = ".".join(map(str, self.position[: title.level]))
        return Heading(f"{self.section}  {self.titles[-1]}", title.level)

    def _label(self, label: Text) -> str:
        """Without what the headings above have said. A step that load cases share may bear another's name."""
        words = label.to(self.language)
        for title in dict.fromkeys((*self.groups, *self.titles)):
            prefix = _prefix(title, self.language)
            words = words[len(prefix) :] if words.casefold().startswith(prefix.casefold()) else words
        return capitalized(words)

    def _step(self, line: Line) -> Equation:
        name, unit, result = self.notation.symbol(line)[0], line.quantity.unit, digits_of(line)
        node, note = line.expression, cited(line.source, self.language)
        stages: list[Pieces] = []
        if node is None:
            note = say("report.shown_row").to(self.language)
        elif node.kind == "lookup":
            keys = ", ".join(self._key(key, line) for key in node.parts if key.kind in ("line", "word"))
            if line.table and line.source.clause.endswith(line.table.ja):  # The clause is the table: name it once.
                table, note = Text.same(line.source.clause), cited(line.source._replace(clause=""), self.language)
            else:
                table = line.table or Text.same("")
            note = f"{say('report.looked_up', table=table, keys=keys).to(self.language)} {note}"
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
            stages = self._stages(node, result, unit)
        parts = _chained([name, *stages, measure(result, unit.name)[0]])
        return Equation(
            self._label(line.quantity.label),
            parts,
            note.replace(" ()", "").replace("（）", "").strip(),
            number=str(self.notation.numbers[line]),
            leads=node is None or node.kind == "sweep",
        )

    def _recalled(self, line: Line) -> Equation:
        parts = _chained([self.notation.symbol(line)[0], measure(digits_of(line), line.quantity.unit.name)[0]])
        note = say("report.as_in", section=self.sections[line]).to(self.language)
        return Equation(self._label(line.quantity.label), parts, note, number=str(self.notation.numbers[line]))

    def _key(self, key: Node, looked_up: Line) -> str:
        if key.kind == "line":
            return value_words(key.datum, self.language)
        return looked_up.row_names[key.datum].to(self.language) if key.datum in looked_up.row_names else str(key.datum)

    def _stages(self, node: Node, result: str, unit: Unit) -> list[Pieces]:
        """The formula and its numbers, where they say more than the result."""
        if node.kind == "number":
            return []
        formula = self.notation.formula(node)
        return [formula] if node.kind == "line" else [formula, substituted(node, result, unit)]

    def _comparison(self, node: Node) -> Equation:
        relation, holds = node.datum
        node = node._replace(datum=(relation if holds else OPPOSITE[relation], 1))
        parts = [*breakable(self.notation.formula(node)), *breakable([operator("→"), *substituted(node, "1", NO_UNIT)])]
        return Equation(say("report.condition").to(self.language), parts, tone="faint", leads=True)

    def _judgement(self, judgement: Judgement) -> Iterator[Block]:
        item, check = judgement.item, judgement.check
        yield from (self._comparison(node) for node in judgement.grounds if not math.isnan(node.datum[1]))
        parts: list[Math] = []
        for fact in judgement.facts:
            label, words = self._label(fact.quantity.label), value_words(fact, self.language)
            if fact.quantity.truth and label == self._label(check.label):  # The check's own line can answer it.
                parts = [("upright", words)]
            else:
                yield Equation(say("report.condition").to(self.language), [], f"{label}: {words}", "faint", leads=True)
        if item.value is not None and item.limit is not None:
            value, relation, limit = figures(item)
            left, right = (
                self._side(side, number, check.unit)
                for side, number in zip(judgement.sides, (value, limit), strict=True)
            )
            parts = [*_chained(left), *_chained(right, relation)]
        status = say(f"results.{item.status}").to(self.language)
        reason = own_reason(item, self.language) or (item.status == "unknown" and item.reason)
        if reason and judgement.state:  # It was said over the working.
            reason = reason.replace(say("results.state", state=judgement.state).to(self.language), "").strip()
        yield Equation(self._label(check.label), parts, item.clause, item.status, status=status, leads=bool(reason))
        if reason:
            yield Paragraph(reason, "remark")

    def _side(self, side: Node, number: str, unit: Unit) -> list[Pieces]:
        stages = [] if needs_no_name(side) else self._stages(side, number, unit)
        return [*stages, measure(number, unit.name)[0]]

    def _sweep(self, table: SweepTable) -> Table:
        columns = [_column([quantity.unit.show(value) for value in values]) for quantity, values in table.columns]
        rows = [
            [Cell(text, "strong" if (number, column) in table.governing else "") for column, text in enumerate(texts)]
            for number, texts in enumerate(zip(*columns, strict=True))
        ]
        if table.totals:
            blank = [Cell()] * (len(columns) - len(table.totals) - 1)
            rows.append([Cell("Σ", "strong"), *blank, *(Cell(numbers.working(one), "strong") for one in table.totals)])
        return Table([self._column_heading(quantity) for quantity, _ in table.columns], rows, ">" * len(columns))

    def _column_heading(self, quantity: Quantity) -> Cell:
        unit = f"({quantity.unit.name})" if quantity.unit.name else ""
        if quantity.symbol:
            return Cell(unit, math=row(symbol(quantity.symbol)[0]))
        return Cell(f"{self._label(quantity.label)} {unit}")

    def _totals(self, totals: Totals) -> Table:
        headings = [totals.label.to(self.language)]
        headings += [f"{label.to(self.language)} ({unit.name})".removesuffix(" ()") for label, unit in totals.columns]
        rows = [
            [Cell(label.to(self.language))]
            + [
                Cell("" if math.isnan(value) else f"{unit.show(value):z.3f}")
                for value, (_, unit) in zip(values, totals.columns, strict=True)
            ]
            for label, values in totals.rows
        ]
        return Table(headings, rows, "*" + ">" * len(totals.columns))


def capitalized(words: str) -> str:
    """A Greek letter is a symbol, and keeps its case."""
    return words[:1].upper() + words[1:] if words[:1].isascii() else words


def cited(source: Source, language: Language) -> str:
    return ", ".join(filter(None, [source.clause, source.assumed and say("results.assumed").to(language)]))


@lru_cache(maxsize=256)  # It is asked for every title at every step.
def _prefix(title: str, language: Language) -> str:
    return say("results.grouped", group=title, label="").to(language)


def _chained(stages: list[Pieces], relation: str = "") -> list[Math]:
    """Joined by equals signs, without a stage that only repeats the last."""
    distinct = [stage for number, stage in enumerate(stages) if not number or stage != stages[number - 1]]
    signs = [[operator(relation)] if relation else [], *[[operator("=")]] * len(distinct)]
    return [part for sign, stage in zip(signs, distinct, strict=False) for part in breakable([*sign, *stage])]


def _column(values: list[float]) -> list[str]:
    """To one number of decimals, so that they line up."""
    known = [value for value in values if not math.isnan(value)]
    places = min(max((len(numbers.working(value).partition(".")[2]) for value in known), default=0), 3)
    return ["" if math.isnan(value) else f"{value:z.{places}f}" for value in values]
