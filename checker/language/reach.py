"""Walk a graph: what a term holds, and what it rests on."""

from collections.abc import Callable, Collection

from .graph import Formula, Quantity, Reference, Term

NOTHING = frozenset[str]()


def parts_of(term: Term) -> list[Term]:
    """The terms directly within a term, whichever a design comes to use."""
    if type(term) is Formula:
        return list(term.operands)
    found: list[Term] = []
    waiting = [getattr(term, slot) for slot in term.__slots__]
    while waiting:
        if isinstance(value := waiting.pop(), Term):
            found.append(value)
        elif isinstance(value, tuple):
            waiting += value
        elif isinstance(value, dict):
            waiting += value.values()
    return found[::-1]


def resting_on(
    terms: list[Term], quantities: dict[str, Quantity], parts: Callable[[Term], list[Term]] = parts_of
) -> Callable[[Term], bool]:
    """Tells whether a term is one of these or rests on one."""
    known = dict.fromkeys(terms, True)

    def rests(term: Term) -> bool:
        if term not in known:
            known[term] = any(map(rests, [quantities[term.name].term] if type(term) is Reference else parts(term)))
        return known[term]

    return rests


def names_under(
    wanted: Collection[str], quantities: dict[str, Quantity], opaque: type[Term] | None = None
) -> Callable[[Term], frozenset[str]]:
    """Tells which of some quantities a term rests on, whichever branches a design comes to use."""
    known: dict[Term, frozenset[str]] = {}
    distinct: dict[frozenset[str], frozenset[str]] = {}

    def under(term: Term) -> frozenset[str]:
        if type(term) is Reference:
            below = under(quantities[term.name].term)
            return below | {term.name} if term.name in wanted else below
        if term not in known:
            found = NOTHING if type(term) is opaque else NOTHING.union(*map(under, parts_of(term)))
            known[term] = distinct.setdefault(found, found)
        return known[term]

    return under
