"""Find the item or value that a person asks about."""

from typing import NamedTuple

from ..derivation.naming import labelled
from ..derivation.result import Item, Result
from ..derivation.trace import Line, Tracer, ancestry
from ..engine.judge import judge, state_of
from ..engine.trees import Node
from ..inputs.folding import fold
from ..inputs.loaded_design import LoadedDesign
from ..language.graph import Reference
from ..problems import Place, excerpt, refusal, suggestion
from ..wording import say


class Explanation(NamedTuple):
    item: Item | None
    nodes: list[Node]  # an item's conditions and requirement, or the one value


def explain(loaded: LoadedDesign, result: Result, written: str) -> Explanation:
    """An item comes before a value of the same name. Needs an illustrated program."""
    graph, tracer = loaded.evaluator.program.graph, Tracer(loaded.evaluator)
    known = {name.casefold(): name for name in (*graph.quantities, *(item.id for item in result.items))}
    name = known.get(fold(written))
    applying = [item.id for item in result.items if item.status != "not_applicable"]
    meant = [] if name else labelled(written, graph, applying, result.values)
    name = meant[0] if len(meant) == 1 else name
    if name is None:
        hint = suggestion(fold(written), [*(item.id for item in result.items), *result.values])
        within = [
            one for one in applying if any(fold(written) in fold(words) for words in graph.checks[one].full_label)
        ]
        if alike := meant or (within if fold(written) and not hint.en else []):
            hint = say("files.did_you_mean", word=", ".join(alike))
        raise refusal(Place(), "questions.unknown_name", name=excerpt(written), hint=hint)
    if name in graph.checks and not graph.checks[name].refuses:
        check = graph.checks[name]
        if state := state_of(check, judge(check, loaded.evaluator), loaded.evaluator):
            tracer = Tracer(state.evaluator, tracer)
        nodes = (tracer.node(step.term) for step in tracer.evaluator.check_steps(check))
        return Explanation(result.item(name), [node for node in nodes if node.kind != "number"])
    if not graph.quantities[name].axes:
        return Explanation(None, [tracer.node(Reference(name))])
    governing = (line for other in result.values for line in _along(tracer, other) if line.name == name)
    return Explanation(None, [Node("line", datum=next(governing, tracer.line(name)))])


def _along(tracer: Tracer, name: str) -> list[Line]:
    quantity = tracer.graph.quantities.get(name)
    return list(ancestry(tracer.node(Reference(name)))) if quantity and not quantity.axes else []
