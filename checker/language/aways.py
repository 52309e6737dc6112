"""The loads that can be away, and the checks that have to be tried without them."""

from collections.abc import Iterator

from ..problems import Fault
from ..wording import Text, say
from .checks import condition, guard
from .entries import Entry
from .graph import Away, Check, Comparison, Constant, Given, Logic, Quantity, Reduction, Reference, Term
from .names import FULL, join
from .quantities import blaming
from .reach import names_under
from .terms import ALWAYS, Names

MOST_ENTRIES = 6  # Each doubles the states that are tried.


def read_aways(names: Names, name: str, entry: Entry, placements: list[Entry]) -> Iterator[Away]:
    """Of quantities that vary along a list, each entry can be away by itself."""
    with blaming(entry.place, name):
        found = dict(names.quantity(written, entry.settings["away"].scope) for written in entry.get("away"))
        axes = {axis for quantity in found.values() for axis in quantity.axes}
        if axes and (len(axes) > 1 or not axes <= names.fields.keys() or not all(one.axes for one in found.values())):
            raise Fault("rules.axis_left", names=", ".join(sorted(axes)))
        if any(names.fields[axis].most > MOST_ENTRIES for axis in axes):
            raise Fault("rules.long_away", limit=MOST_ENTRIES)
    # One that is nothing already, as a fence load is in an earthquake, needs no state of its own.
    present = tuple(full for full, quantity in found.items() if not _is_nothing(quantity.term))
    spared = tuple(f"{join(entry.settings['away'].scope.path, one)}." for one in entry.get("spares", ()))
    label = entry.text("label") or Text.same(name)
    if not axes:
        yield Away(label, guard(names, name, [*placements, entry]), present, spared)
        return
    (axis,) = axes
    own = condition(names, name, entry.settings["when"], axis) if "when" in entry.settings else ALWAYS.term
    listed = Logic("and", (Given(names.inputs(axis, FULL)), guard(names, name, placements)))
    for number in range(1, int(names.fields[axis].most) + 1):
        is_this = Logic("and", (Comparison(Reference(axis), "==", Constant(number)), own))
        count = Reduction("sum", Constant(1.0), axis, is_this)
        when = Logic("and", (listed, Comparison(count, ">", Constant(0.0))))
        yield Away(say("results.entry", label=label, number=number), when, present, spared, (axis, number))


def with_aways(
    checks: dict[str, Check], aways: list[tuple[str, Away]], quantities: dict[str, Quantity]
) -> Iterator[tuple[str, Check]]:
    """The checks that rest on some of them. `aways` have the path of the block that declares each.

    A quantity from outside that block may mean more than the load, so it is away for the block's own checks alone.
    """
    wanted = {name for _, away in aways for name in away.names}
    under = names_under(wanted, quantities)
    for name, check in checks.items() if wanted else ():
        if check.level != "review" and not (check.refuses or check.unread):
            read = frozenset[str]().union(*map(under, check.terms))
            own = tuple(
                away
                for path, away in aways
                if not name.startswith(away.spared)
                and any(one in read and (one.startswith(path) or name.startswith(path)) for one in away.names)
            )
            if own:
                yield name, check._replace(aways=own)


def _is_nothing(term: Term) -> bool:
    return isinstance(term, Constant) and term.value == 0
