"""The calculation of one design in the order of a sheet: each value before the first thing that uses it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ..engine.evaluator import Evaluator
from ..engine.judge import judge, state_of
from ..engine.trees import Node
from ..inputs.loaded_design import LoadedDesign
from ..language.exhibits import Exhibit, Topic
from ..language.graph import Check, Reference
from ..wording import Text, say
from .illustrations import Illustration, illustrate, looks
from .result import Item, Result
from .simplify import Simplifier, is_constant, is_figure
from .sweeps import SweepTable, sweep_table, table_key
from .totals import Totals
from .trace import Line, Tracer, ancestry, sweep_of, used_by


class Title(NamedTuple):
    text: Text
    level: int


class Judgement(NamedTuple):
    item: Item
    check: Check
    sides: tuple[Node, ...]  # the value and its limit, if the item has both
    grounds: list[Node]  # otherwise, the comparisons that settled it
    shows: list[Node]
    facts: tuple[Line, ...] = ()  # and the choices and flags
    state: Text | None = None  # which, unless it is the design as it is given

    def nodes(self) -> list[Node]:
        return [*self.sides, *self.grounds, *self.shows]


class Recalled(NamedTuple):
    """A result that an earlier load case has worked out."""

    line: Line


class Tabulated(NamedTuple):
    """A value that stands in the row of this number."""

    line: Line
    number: str


class InState(NamedTuple):
    """The steps that follow are of another state than the design as it is given."""

    label: Text


Passage = Title | InState | Line | Recalled | Tabulated | SweepTable | Judgement | Illustration


class Calculation:
    def __init__(self, loaded: LoadedDesign, result: Result) -> None:
        self.result, self.graph = result, loaded.evaluator.program.graph
        self.outline = loaded.evaluator.program.outline
        self.tracer, self._simplifier = Tracer(loaded.evaluator), Simplifier()
        self._tracers: dict[Evaluator, Tracer] = {}
        items = [item for item in result.items if item.status != "not_applicable"]
        self.judgements = {item.id: self._judgement(item) for item in items}
        # The design as it is given is worked through too, though another state may govern an item.
        as_given = [self._judged(one.item, self.tracer) for one in self.judgements.values() if one.state]
        self._needed = list(ancestry(*(node for one in (*as_given, *self.judgements.values()) for node in one.nodes())))
        self._sweeps: dict[object, list[Line]] = defaultdict(list)
        for line in self._needed:
            if table_key(line) and not math.isnan(line.value):
                self._sweeps[table_key(line)].append(line)

    def inputs(self) -> list[Line]:
        """Those that the result used and that have a value, but for lists. One left out to mean none is no news."""
        keys = (key for key, field in self.graph.fields.items() if key in self.result.values and not field.within)
        found = (self._simple(key) for key in keys if key in self.graph.quantities and self._is_stated(key))
        groups = [*dict.fromkeys(key.partition(".")[0] for key in (*self.graph.example, *self.graph.fields))]
        return sorted((node.datum for node in found), key=lambda line: groups.index(line.name.partition(".")[0]))

    def constants(self) -> list[Line]:
        return [line for line in self._needed if is_constant(line) and line.origin in ("rule", "absent")]

    def passages(self) -> Iterator[Passage]:
        """A title comes only where something follows it."""
        seen: set[Line] = set()
        earlier: set[Line] = set()  # what the chapters before this one have worked
        shown: list[object] = []
        titles: tuple[Text, ...] = ()
        divided = {rule.group for rule in self.outline.values() if _has_subheading(rule)}
        ordered = sorted(self.outline.items(), key=lambda pair: isinstance(pair[1], Check) and not pair[1].group)
        for name, rule in ordered:
            if rule.group and (rule.group,) != titles[:1]:
                seen -= {line for line in seen if line.origin == "point"}  # Each chapter says which row it works.
                earlier = set(seen)
            found: list[Passage]
            if isinstance(rule, Exhibit):
                found = [*self._topic(rule, seen, earlier), *self._illustration(rule, seen, shown)]
                wanted = _titles_of_exhibit(rule, titles)
            elif name in self.judgements and rule.level != "review":
                found, wanted = list(self.working(name, seen)), _titles_of_check(rule, rule.group in divided)
            else:
                continue
            if found:
                yield from (Title(text, n + 1) for n, text in enumerate(wanted) if wanted[: n + 1] != titles[: n + 1])
                yield from found
                titles = wanted

    def working(self, item: str, seen: set[Line]) -> Iterator[Passage]:
        """One item, after those of its steps that are not in `seen`."""
        judgement = self.judgements[item]
        if judgement.state:
            yield InState(judgement.state)
        yield from self._steps(judgement.nodes(), seen)
        yield judgement

    def _is_stated(self, key: str) -> bool:
        if self.graph.quantities[key].axes:
            return False
        line = self.tracer.line(key)
        return line.origin != "absent" and not math.isnan(line.value)

    def _simple(self, name: str) -> Node:
        return self._simplifier.node(self.tracer.node(Reference(name)))

    def _judgement(self, item: Item) -> Judgement:
        check, evaluator = self.graph.checks[item.id], self.tracer.evaluator
        if state := state_of(check, judge(check, evaluator), evaluator) if check.aways else None:
            if state.evaluator not in self._tracers:
                self._tracers[state.evaluator] = Tracer(state.evaluator, self.tracer)
            return self._judged(item, self._tracers[state.evaluator])._replace(state=state.label)
        return self._judged(item, self.tracer)

    def _judged(self, item: Item, tracer: Tracer) -> Judgement:
        check, shows = self.graph.checks[item.id], list(map(self._simple, item.shows))
        if check.comparisons and (item.value is not None or item.status == "unknown"):
            ends = (one for one in check.comparisons if one.relation == item.relation)
            return Judgement(item, check, self._simplifier.node(tracer.node(next(ends))).parts, [], shows)
        settling = tracer.node([*tracer.evaluator.check_steps(check)][-1].term)
        if settling.kind == "compare" and check.comparisons:  # An exception, which is of interest whatever it compares.
            return Judgement(item, check, (), [self._simplifier.node(settling)], [])
        return Judgement(
            item, check, (), self._simplifier.comparisons(settling), shows, tuple(dict.fromkeys(_facts(settling)))
        )

    def _illustration(self, exhibit: Exhibit, seen: set[Line], shown: list[object]) -> Iterator[Passage]:
        for found in illustrate(exhibit, self.tracer):
            if looks(found) not in shown:
                shown.append(looks(found))
                yield from [found, *self._tabulate(found, seen)] if isinstance(found, Totals) else [found]

    def _tabulate(self, table: Totals, seen: set[Line]) -> Iterator[Passage]:
        """A numbered member is worked in its row, and known elsewhere by its number."""
        for line in self._needed if table.numbers else ():
            if number := table.numbers.get(line.name.rpartition(".")[0]):
                seen.add(line)
                yield Tabulated(line, number)

    def _topic(self, exhibit: Exhibit, seen: set[Line], earlier: set[Line]) -> Iterator[Passage]:
        if not isinstance(exhibit.content, Topic) or self.tracer.at(exhibit.when, ()) != 1:
            return
        nodes = [self._simple(name) for name in exhibit.content.names if name in self.result.values]
        nodes = [node for node in nodes if node.datum in self._needed]
        lines = dict.fromkeys(node.datum for node in nodes)
        yield from (Recalled(line) for line in lines if exhibit.group and line in earlier and _is_worked(line))
        yield from self._steps(nodes, seen)

    def _steps(self, nodes: list[Node], seen: set[Line]) -> Iterator[Passage]:
        """A table follows the first extreme that it gives, or the last of its sums."""
        lines = list(filter(_is_worked, ancestry(*nodes, seen=seen)))
        for line in lines:
            yield line
            if line.origin == "point":  # So that it is said again when the working goes back to another row.
                seen -= {other for other in seen if other.name == line.name}
                seen.add(line)
            if not (sweep := sweep_of(line)):
                continue
            together = self._sweeps.get(table_key(line), [line])
            here = [other for other in lines if other in together]
            is_due = line is here[-1 if sweep.reduction.operator == "sum" else 0]
            is_new = seen.isdisjoint(set(together) - set(here))
            if is_due and is_new:
                yield sweep_table(sweep.tracer, together)


def _is_worked(line: Line) -> bool:
    has_step = line.expression is not None or line.origin == "point"
    return has_step and is_figure(line) and not is_constant(line) and not math.isnan(line.value)


def _facts(node: Node) -> Iterator[Line]:
    for line in used_by(node):
        if line.quantity.truth and line.origin == "rule":
            yield from (fact for part in line.nodes() for fact in _facts(part))
        elif not is_figure(line) and not math.isnan(line.value):
            yield line


def _has_subheading(rule: Exhibit | Check) -> bool:
    return isinstance(rule.content, Topic) if isinstance(rule, Exhibit) else rule.member is not None


def _titles_of_check(check: Check, divided: bool) -> tuple[Text, ...]:
    if check.group is None:
        return (say("report.other_checks"),)
    return (check.group, check.member or say("report.checks")) if divided else (check.group,)


def _titles_of_exhibit(exhibit: Exhibit, current: tuple[Text, ...]) -> tuple[Text, ...]:
    """A topic or a table with a diagram opens a heading. The rest stay under the last, if that is of their group."""
    group = (exhibit.group,) if exhibit.group else ()
    if isinstance(exhibit.content, Topic) or getattr(exhibit.content, "diagram", None) or not current:
        return (*group, exhibit.label)
    return current if current[: len(group)] == group else group
