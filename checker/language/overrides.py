"""What a user's rule keeps of the one that it replaces: its unit, its words and its range."""

from ..problems import Fault, Problem
from ..wording import Text, say
from .dimensions import unit_name
from .entries import Entry
from .graph import Cases, Constant, Least, Quantity, Term, Unknown

COMPUTED = ("value", "formula", "cases", "least")


def takes_after_parent(entry: Entry, own: Quantity) -> bool:
    """Bare numbers and a few words do not say what kind of thing they are."""
    if entry.shipped or entry.replaced is None or entry.definition not in COMPUTED or own.truth:
        return False
    return own.words is not None or ("unit" not in entry.settings and _is_bare(own.term))


def require_in_range(entry: Entry, own: Quantity) -> None:
    if "range" in entry.settings and isinstance(own.term, Constant):
        least, most = map(float, entry.get("range"))
        if not least <= (found := own.unit.show(own.term.value)) <= most:
            raise Fault("methods.out_of_range", found=f"{found:g}", least=f"{least:g}", most=f"{most:g}")


def mismatch(name: str, entry: Entry, own: Quantity, parent: Quantity) -> Problem | None:
    """Rules that read it would otherwise be blamed, in files that its author never opened."""
    found, wanted = _kind(own), _kind(parent)
    text = say("rules.other_than_parent", found=found, expected=wanted)
    return Problem(entry.place, entry.written_name(name), text) if found != wanted else None


def _kind(quantity: Quantity) -> Text:
    if quantity.truth or quantity.words is not None:
        return say("rules.kind_truth" if quantity.truth else "rules.kind_word")
    return unit_name(quantity.unit.dimension)


def _is_bare(term: Term) -> bool:
    if isinstance(term, Cases | Least):
        return all(_is_bare(branch.then) for branch in term.branches)
    return isinstance(term, Constant | Unknown)
