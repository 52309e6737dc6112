"""What a rule computes, apart from its wording, so that two profiles' rules can be told apart."""

from .graph import (
    Axis,
    Cases,
    Check,
    Comparison,
    Constant,
    Formula,
    Given,
    Graph,
    Input,
    Kernel,
    Least,
    Logic,
    Lookup,
    Output,
    Pick,
    Reduction,
    Reference,
    Stated,
    Term,
    Total,
)


def meaning(term: Term | None, graph: Graph) -> object:
    """Equal for two terms that compute alike from the same names, whatever their labels and clauses."""

    def of(*terms: Term | None) -> tuple[object, ...]:
        return tuple(meaning(part, graph) for part in terms)

    match term:
        case Constant():
            return f"{term.value:.12g}"
        case Reference():
            return term.name
        case Formula():
            return term.text, *of(*term.operands)
        case Comparison():
            return term.relation, *of(term.left, term.right)
        case Logic():
            return term.operator, *of(*term.parts)
        case Given():
            return "given", frozenset(term.keys)
        case Stated():
            return "stated", frozenset(term.hazards)
        case Input():
            return "input", *of(term.default)
        case Cases():
            return tuple(of(branch.when, branch.then) for branch in term.branches)
        case Least() | Total():
            return type(term).__name__, *(of(branch.when, branch.then) for branch in term.branches)
        case Lookup():
            table = graph.tables[term.table]
            return table.keys, str(table.columns.get(term.column or "")), table.interpolate, *of(*term.keys)
        case Axis():
            return of(*term.span), of(*term.points)
        case Reduction():
            return term.operator, term.axis, *of(term.of, term.where)
        case Pick():
            return "pick", *of(term.of, term.at)
        case Kernel():
            return term.name, term.names, *(of(*parts) for parts in term.arguments.values())
        case Output():
            return term.name, *of(term.kernel, term.of)
    return None


def check_meaning(check: Check, graph: Graph) -> object:
    overrides = tuple((meaning(override.when, graph), override.status) for override in check.overrides)
    return check.level, check.miss, meaning(check.when, graph), overrides, meaning(check.require, graph)


def differing(one: Graph, other: Graph) -> list[str]:
    """The quantities that both have and define differently."""
    return [
        name
        for name, quantity in one.quantities.items()
        if name in other.quantities and meaning(quantity.term, one) != meaning(other.quantities[name].term, other)
    ]
