"""The calculation of one design in the order of a sheet: each value before the first thing that uses it."""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, partial

from ..engine.evaluator import Evaluator
from ..engine.judge import judge, state_of
from ..engine.trees import Node
from ..inputs.loaded_design import LoadedDesign
from ..language.exhibits import Exhibit, Statement, SummaryTable, Topic
from ..language.graph import Check, Reference
from ..wording import Text, say
from .algebra import unwrapped
from .illustrations import Drawing, diagram, illustrate, looks
from .passages import InState, Judgement, Passage, Recalled, Tabulated, Title
from .result import Item, Result
from .simplify import OWN_LINE, Simplifier
from .sweeps import sweep_table, table_key
from .totals import Totals, totals
from .trace import Line, Tracer, ancestry, is_constant, is_figure, sweep_of, used_by


class Calculation:
    def __init__(self, loaded: LoadedDesign, result: Result) -> None:
        self.result, self.graph, self.design = result, loaded.evaluator.program.graph, loaded.design
        self.outline, self.profile = loaded.evaluator.program.outline, loaded.profile.summary
        self.tracer, self._simplifier = Tracer(loaded.evaluator), Simplifier()
        self._tracers: dict[Evaluator, Tracer] = {}
        self._cells = cache(lambda table: table.simplify(self._simplifier.node))
        self._passed: set[str] = set()  # the members' checks that an earlier load case has
        self._diagrams: dict[Totals, Drawing] = {}
        self._tables = dict(self._filled(self.tracer))
        items = [item for item in result.items if item.status != "not_applicable"]
        self.judgements = {item.id: self._judgement(item) for item in items}
        # The design as it is given is worked through too, though another state may govern an item.
        as_given = [self._judged(one.item, self.tracer) for one in self.judgements.values() if one.state]
        judged = (*as_given, *self.judgements.values())
        self.needed = dict.fromkeys(ancestry(*(node for one in judged for node in one.nodes())))
        self._sweeps: dict[object, list[Line]] = defaultdict(list)
        for line in self.needed:
            if table_key(line) and not math.isnan(line.value):
                self._sweeps[table_key(line)].append(line)
            if line.expression and line.expression.kind == "table":
                table, column = line.expression.datum
                table.lines[column] = line

    def statements(self) -> list[Text]:
        exhibits = (
            one for one in self.outline.values() if isinstance(one, Exhibit) and self._applies(one, self.tracer)
        )
        return list(dict.fromkeys(one.content.text for one in exhibits if isinstance(one.content, Statement)))

    def passages(self) -> Iterator[Passage]:
        """A title comes only where something follows it."""
        seen: set[object] = set()
        earlier: set[object] = set()  # what the chapters before this one have worked
        shown: list[object] = []
        titles: tuple[Text, ...] = ()
        state: Text | None = None
        divided = {rule.group for rule in self.outline.values() if _has_subheading(rule)}
        ordered = sorted(self.outline.items(), key=lambda pair: isinstance(pair[1], Check) and not pair[1].group)
        for name, rule in ordered:
            if rule.group and (rule.group,) != titles[:1]:
                # Each chapter says which row it works.
                seen -= {line for line in seen if isinstance(line, Line) and line.origin == "point"}
                earlier = set(seen)
            found: list[Passage]
            if isinstance(rule, Exhibit):
                found = [*self._topic(rule, seen, earlier), *self._illustration(rule, shown)]
                found += self._table(self._tables[name], seen) if name in self._tables else []
                wanted = _titles_of_exhibit(rule, titles)
            elif name in self.judgements and rule.level != "review":
                found, wanted = list(self.working(name, seen)), _titles_of_check(rule, titles, rule.group in divided)
            else:
                continue
            if found:
                yield from (Title(text, n + 1) for n, text in enumerate(wanted) if wanted[: n + 1] != titles[: n + 1])
                now = found[0].label if isinstance(found[0], InState) else None
                yield from [InState(now)] if now != state or (now and wanted[:2] != titles[:2]) else []
                yield from (one for one in found if not isinstance(one, InState))
                titles, state = wanted, now

    def working(self, item: str, seen: set[object]) -> Iterator[Passage]:
        """One item, after those of its steps that are not in `seen`."""
        judgement = self.judgements[item]
        if judgement.state:
            yield InState(judgement.state)
        steps = list(self._steps(judgement.nodes(), seen))
        if steps and _runs_on(steps[-1], judgement):
            judgement = judgement._replace(step=unwrapped(judgement.sides[0]).datum)
            steps.pop()
        yield from (*steps, judgement)

    def simplified(self, node: Node) -> Node:
        return self._simplifier.node(node)

    def _simple(self, name: str) -> Node:
        return self._simplifier.node(self.tracer.node(Reference(name)))

    def _judgement(self, item: Item) -> Judgement:
        check, evaluator = self.graph.checks[item.id], self.tracer.evaluator
        if state := state_of(check, judge(check, evaluator), evaluator) if check.aways else None:
            if state.evaluator not in self._tracers:
                self._tracers[state.evaluator] = Tracer(state.evaluator, self.tracer)
                list(self._filled(self._tracers[state.evaluator]))
            return self._judged(item, self._tracers[state.evaluator])._replace(state=state.label)
        return self._judged(item, self.tracer)

    def _judged(self, item: Item, tracer: Tracer) -> Judgement:
        check, shows = self.graph.checks[item.id], list(map(self._simple, item.shows))
        if item.status == "pass" and check.member and item.id.partition(".")[2] in self._passed:
            shows = []  # What would mend it is of interest once, and where it fails.
        self._passed.add(item.id.partition(".")[2])
        if check.comparisons and (item.value is not None or item.status == "unknown"):
            ends = (one for one in check.comparisons if one.relation == item.relation)
            return Judgement(item, check, self._simplifier.node(tracer.node(next(ends))).parts, [], shows)
        settling = tracer.node([*tracer.evaluator.check_steps(check)][-1].term)
        if settling.kind == "compare" and check.comparisons:  # An exception, which is of interest whatever it compares.
            return Judgement(item, check, (), [self._simplifier.node(settling)], [])
        return Judgement(
            item, check, (), self._simplifier.comparisons(settling), shows, tuple(dict.fromkeys(_facts(settling)))
        )

    def _applies(self, exhibit: Exhibit, tracer: Tracer) -> bool:
        return tracer.at(exhibit.when, ()) == 1

    def _filled(self, tracer: Tracer) -> Iterator[tuple[str, Totals]]:
        """The tables of one state. Each becomes the working of its totals, unless another state's is already."""
        for name, exhibit in self.outline.items():
            if not (isinstance(exhibit, Exhibit) and isinstance(written := exhibit.content, SummaryTable)):
                continue
            if not (self._applies(exhibit, tracer) and (table := totals(exhibit.label, written, tracer))):
                continue
            if table.numbers:
                self._diagrams[table] = diagram(written, table, tracer)
            beneath = set(ancestry(*(node for row in table.rows for node in row.working.values())))
            for at, column in enumerate(table.columns):
                if table.is_whole and isinstance(column.total, Reference) and abs(table.sums[at]) > 0:
                    line = tracer.line(column.total.name)
                    if line not in beneath:  # Else the table would wait for itself.
                        self._simplifier.tabulated.setdefault(line, partial(self._sum, table, at))
            yield name, table

    def _sum(self, table: Totals, column: int) -> Node:
        return Node("table", self._cells(table), (table, column))

    def _illustration(self, exhibit: Exhibit, shown: list[object]) -> Iterator[Passage]:
        for found in illustrate(exhibit, self.tracer):
            if looks(found) not in shown:
                shown.append(looks(found))
                yield found

    def _table(self, table: Totals, seen: set[object]) -> Iterator[Passage]:
        """A numbered member is worked in its row, and known elsewhere by its number."""
        if table in seen:
            return
        seen |= {table, *table.lines.values()}
        yield from self._steps(list(self._cells(table)), seen)
        yield from [self._diagrams[table]] if table.numbers else []
        yield table
        for line in self.needed if table.numbers else ():
            if line not in seen and (number := table.numbers.get(line.name.rpartition(".")[0])):
                seen.add(line)
                yield Tabulated(line, number)

    def _topic(self, exhibit: Exhibit, seen: set[object], earlier: set[object]) -> Iterator[Passage]:
        if not (isinstance(exhibit.content, Topic) and self._applies(exhibit, self.tracer)):
            return
        nodes = [self._simple(name) for name in exhibit.content.names if name in self.result.values]
        nodes = [node for node in nodes if node.kind == "line" and node.datum in self.needed]
        lines = dict.fromkeys(node.datum for node in nodes)
        recalled = [line for line in lines if line in earlier and _is_worked(line)]
        if recalled and len(exhibit.within) == 1:  # A member's table of forces says them again anyway.
            yield Recalled(recalled)
        yield from self._steps(nodes, seen)

    def _steps(self, nodes: list[Node], seen: set[object]) -> Iterator[Passage]:
        """A table of a search follows the first extreme that it gives, or the last of its sums."""
        lines = list(filter(_is_worked, ancestry(*nodes, seen=seen)))
        for line in lines:
            if line.expression and line.expression.kind == "table":
                yield from self._table(line.expression.datum[0], seen)
                continue
            yield line
            if line.origin == "point":  # So that it is said again when the working goes back to another row.
                seen -= {other for other in seen if isinstance(other, Line) and other.name == line.name}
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


def _runs_on(last: Passage, judgement: Judgement) -> bool:
    """Whether the last step is plain arithmetic that gives the value to be judged."""
    if not (isinstance(last, Line) and last.expression and judgement.sides and judgement.item.limit is not None):
        return False
    value = judgement.sides[0]
    return value.kind == "line" and value.datum is last and last.expression.kind not in OWN_LINE


def _opens_heading(exhibit: Exhibit) -> bool:
    content = exhibit.content
    if isinstance(content, SummaryTable):
        return bool(content.diagram or any(column.total for column in content.columns))
    return isinstance(content, Topic)


def _has_subheading(rule: Exhibit | Check) -> bool:
    return _opens_heading(rule) if isinstance(rule, Exhibit) else rule.member is not None


def _titles_of_check(check: Check, current: tuple[Text, ...], divided: bool) -> tuple[Text, ...]:
    if check.group is None:
        return (say("report.other_checks"),)
    titles = (check.group, check.member or say("report.checks")) if divided else (check.group,)
    return (*titles, say("report.checks")) if current[:2] == titles and current[2:] else titles


def _titles_of_exhibit(exhibit: Exhibit, current: tuple[Text, ...]) -> tuple[Text, ...]:
    """One that opens no heading stays under the last, if that is of its load case and member."""
    if _opens_heading(exhibit) or not current:
        return (*exhibit.within, exhibit.label)
    return current if current[: len(exhibit.within)] == exhibit.within else exhibit.within
