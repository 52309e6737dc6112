"""The loads that can be away, and the checks that have to be tried without them."""

from collections.abc import Iterator

from ..problems import Fault
from ..wording import Text
from .checks import guard
from .entries import Entry
from .graph import Away, Check, Constant, Quantity, Term, names_under
from .names import join
from .quantities import blaming
from .terms import Names


def read_away(names: Names, name: str, entry: Entry, placements: list[Entry]) -> Away:
    with blaming(entry.place, name):
        found = dict(names.quantity(written, entry.settings["away"].scope) for written in entry.get("away"))
        if axes := {axis for quantity in found.values() for axis in quantity.axes}:
            raise Fault("rules.axis_left", names=", ".join(sorted(axes)))
    # One that is nothing already, as a fence load is in an earthquake, needs no state of its own.
    present = tuple(full for full, quantity in found.items() if not _is_nothing(quantity.term))
    spared = tuple(f"{join(entry.settings['away'].scope.path, one)}." for one in entry.get("spares", ()))
    return Away(entry.text("label") or Text.same(name), guard(names, name, [*placements, entry]), present, spared)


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
