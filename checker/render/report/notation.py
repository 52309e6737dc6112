"""The symbol of each line in a report.

A symbol stands for one thing, which each load case and member has anew, and means the nearest line above that has it.
A value from further up is therefore said again before it is used. Two that meet are told apart by an index.
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from ...derivation.algebra import unwrapped
from ...derivation.passages import Judgement, Passage, Recalled, Tabulated, Title
from ...derivation.totals import Totals
from ...derivation.trace import Line, is_constant
from ...engine.trees import Node
from ...language.graph import Graph
from ...language.units import Dimension
from ..mathematics.typesetting import Pieces, Typesetter, indexed, legible, literal, symbol
from .repeats import repeats

# By powers of length and force, for a quantity that its author gave no symbol.
LETTERS = {(1, 0): "L", (2, 0): "A", (3, 0): "V", (-1, 1): "F", (0, 1): "M", (1, 1): "M", (-2, 1): "p", (-3, 1): "w"}


class Notation:
    def __init__(self, conditions: Sequence[Line], passages: Sequence[Passage], graph: Graph) -> None:
        """`self.passages` are those given, with the values that have to be said again."""
        self.formula = Typesetter(self._leaf, "·")
        self.repeats = repeats(passages)
        defined = [*conditions, *(line for entry in passages for line in _defined_by(entry))]
        self._order = {line: number for number, line in enumerate(dict.fromkeys(defined))}
        self._given = set(conditions)
        self._indices = {entry.line: entry.number for entry in passages if isinstance(entry, Tabulated)}
        self._taken = {quantity.symbol for quantity in graph.quantities.values()}
        self._numbered: dict[tuple[str, str], str] = {}
        for line in self._order:
            if not (_own(line) or is_anonymous(line) or line in self._indices):
                self._number(line, [])
        self._mark(self._clashes(conditions, passages))
        for clash in list(self._clashes(conditions, passages)):
            if len({line.name for line in clash}) == 1 and all(len(line.point) == 1 for line in clash):
                self._indices |= {line: str(line.point[0][1] + 1) for line in clash}  # the entries of a list
            *superseded, _ = sorted(clash, key=lambda line: self._order.get(line, -1))
            for line in superseded:
                self._number(line, [other for other in clash if other is not line])
        self.passages = list(self._with_recalls(conditions, passages))

    def symbol(self, line: Line) -> tuple[Pieces, int]:
        return symbol(_own(line) or _letter(line.quantity.unit.dimension), self._indices.get(line))

    def named_in(self, entry: Passage) -> list[Line]:
        """The lines whose symbols an entry prints."""
        step, nodes = (
            (entry.step, [*filter(_is_settled, entry.grounds)]) if isinstance(entry, Judgement) else (entry, [])
        )
        if isinstance(step, Line):
            nodes += [one.node for one in step.conditions] if step in self.repeats else step.nodes()
        if isinstance(entry, Judgement) and None not in (entry.item.value, entry.item.limit):
            sides = entry.sides[: 1 if step in self.repeats else 2]
            nodes += [side for side in sides if not needs_no_name(side)]
        return [line for node in nodes for line in printed_lines(node) if not is_anonymous(line)]

    def _name(self, line: Line) -> str:
        return indexed(_own(line) or _letter(line.quantity.unit.dimension), self._indices.get(line, ""))

    def _clashes(self, conditions: Sequence[Line], passages: Sequence[Passage]) -> Iterator[list[Line]]:
        """Lines of one symbol in the conditions or in one formula, and a condition that is used after its successor."""
        latest: dict[str, Line] = {}
        together = [[line for line in conditions if _own(line)]]
        for entry in passages:
            together.append([*self.named_in(entry), *(() if isinstance(entry, Totals) else _defined_by(entry))])
            stale = (line for line in self.named_in(entry) if line in self._given or line.quantity.mark)
            together += [[line, latest.get(self._name(line), line)] for line in stale]
            latest |= {self._name(line): line for line in _defined_by(entry)}
        for lines in together:
            by_name: dict[str, list[Line]] = defaultdict(list)
            for line in dict.fromkeys(lines):
                by_name[self._name(line)].append(line)
            yield from (alike for alike in by_name.values() if len(alike) > 1)

    def _mark(self, clashes: Iterable[list[Line]]) -> None:
        """Where placements have symbols of their own, all of a kind get theirs, and not only those that clash."""
        kinds = {_kind(line) for clash in clashes for line in clash if _differ_in_mark(clash)}
        for line in self._order:
            if _kind(line) in kinds and (mark := legible(line.quantity.mark)) and line not in self._indices:
                self._indices[line] = mark
                self._taken.add(self._name(line))

    def _number(self, line: Line, others: list[Line]) -> None:
        """The same step has the same number in every load case."""
        own, mark = _own(line) or _letter(line.quantity.unit.dimension), self._indices.get(line, "")
        if mark[-1:].isdigit():
            return
        index = self._numbered.get(_kind(line)) if _own(line) else None
        if index is None or indexed(own, index) in map(self._name, others):
            numbers = (f"{mark}{number}" for number in count(0 if _own(line) else 1))
            index = next(one for one in numbers if indexed(own, one) not in self._taken)
        self._indices[line] = index
        self._numbered.setdefault(_kind(line), index)
        self._taken.add(self._name(line))

    def _with_recalls(self, conditions: Sequence[Line], passages: Sequence[Passage]) -> Iterator[Passage]:
        """Those of one section stand together, as far as no line between takes their symbols."""
        latest = {self._name(line): line for line in conditions}
        recalled, since = Recalled([]), set[str]()
        for entry in passages:
            recalled = Recalled([]) if isinstance(entry, Title) else recalled
            for line in dict.fromkeys(self.named_in(entry)):
                name = self._name(line)
                if latest.get(name, line) is not line and line not in _defined_by(entry):
                    if not recalled.lines or name in since:
                        recalled, since = Recalled([]), set()
                        yield recalled
                    recalled.lines.append(line)
                    latest[name] = line
            yield entry
            since |= {self._name(line) for line in (*self.named_in(entry), *_defined_by(entry))}
            latest |= {self._name(line): line for line in _defined_by(entry)}

    def _leaf(self, node: Node) -> tuple[Pieces, int]:
        node = unwrapped(node)
        if node.kind == "number":
            return literal(*node.datum)
        line: Line = node.datum
        return literal(line.value, line.quantity.unit) if is_anonymous(line) else self.symbol(line)


def is_anonymous(line: Line) -> bool:
    """A constant or a table's figure with no symbol is written as its number."""
    return (is_constant(line) or line.table is not None) and not _own(line)


def needs_no_name(side: Node) -> bool:
    """A check states a constant, or an input with no symbol, by its number alone."""
    if side.kind != "line" or _own(side.datum):
        return False
    return is_anonymous(side.datum) or side.datum.origin == "given"


def printed_lines(node: Node) -> list[Line]:
    return [node.datum] if node.kind == "line" else [line for part in node.parts for line in printed_lines(part)]


def _defined_by(entry: Passage) -> list[Line]:
    match entry:
        case Line():
            return [entry]
        case Recalled():
            return entry.lines
        case Totals():
            return list(entry.lines.values())
        case Judgement(step=Line() as step) | Tabulated(line=step):
            return [step]
    return []


def _is_settled(comparison: Node) -> bool:
    return not math.isnan(comparison.datum[1])


def _differ_in_mark(lines: list[Line]) -> bool:
    return len({line.quantity.mark for line in lines}) > 1


def _kind(line: Line) -> tuple[str, str]:
    return _own(line), line.name.rpartition(".")[2]


def _own(line: Line) -> str:
    """As it is printed, so that two symbols which come out alike are told apart."""
    return legible(line.quantity.symbol)


def _letter(dimension: Dimension) -> str:
    return "θ" if dimension.angle else LETTERS.get((int(dimension.length), int(dimension.force)), "k")
