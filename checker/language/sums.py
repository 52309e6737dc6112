"""A sum over collections: one branch for each member."""

from collections.abc import Iterator

from ..problems import Fault
from .entries import Entry, Written
from .graph import Branch, Constant, Logic, Reduction, Reference, Source, Term, Total
from .names import FULL, Scope
from .terms import ALWAYS, Member, Names, Terms, Typed, alike, expect


def as_list(written: str | list[str] | None) -> list[str]:
    return [written] if isinstance(written, str) else written or []


def members_of(names: Names, written: str | list[str], scope: Scope) -> Iterator[Member]:
    for collection in as_list(written):
        yield from names.members(collection, scope)


def read_total(names: Names, entry: Entry, together: list[frozenset[str]]) -> Typed:
    """A member that is placed over a list stands for each of its entries. `together` gains the axes that meet."""
    written: Written = entry.settings["sum"]
    branches, parts = [], []
    for member in members_of(names, entry.get("of"), entry.settings["of"].scope):
        terms = Terms(names, written.scope, member.name)
        where = terms.condition(entry.get("where")) if "where" in entry.settings else ALWAYS
        part = expect(terms.read(written.value), "number")
        axes = part.axes | where.axes
        parts.append(part._replace(axes=axes - {member.over}))
        if member.over:
            together.append(axes | {member.over})
            branches.append(Branch(member.when, Reduction("sum", part.term, member.over, where.term), Source()))
        elif not (_is_none(part.term, member, names) or _is_none(where.term, member, names)):
            when = member.when if where is ALWAYS else Logic("and", (member.when, where.term))
            branches.append(Branch(when, part.term, Source()))
    return alike(Total(tuple(branches)), parts) if parts else Typed(Constant(0.0), "number")


def list_under(names: Names, placement: Entry) -> str:
    """The list for each of whose entries a block is placed, if any."""
    if (written := placement.settings.get("over")) is None:
        return ""
    name, _ = names.quantity(written.value, written.scope)
    if name not in names.fields or names.fields[name].form != "list":
        raise Fault("rules.not_a_list", name=name)
    return name


def _is_none(term: Term, member: Member, names: Names) -> bool:
    """Whether the member itself has 0 or false for it, as a weight has for a horizontal force."""
    if isinstance(term, Reference) and term.name.startswith(f"{member.name}."):
        term = names.quantity(term.name, FULL)[1].term
    return isinstance(term, Constant) and term.value == 0
