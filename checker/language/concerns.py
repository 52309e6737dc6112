"""An entry that gives points toward the rank of a visit."""

from ..problems import Fault
from ..wording import Text
from .checks import guard
from .entries import Entry
from .graph import Concern
from .quantities import blaming
from .terms import Names, Terms, expect
from .units import NO_UNIT


def read_concern(names: Names, name: str, entry: Entry, label: Text, placements: list[Entry]) -> Concern:
    written = entry.settings["concern"]
    with blaming(written.place, name):
        points = expect(Terms(names, written.scope).read(written.value, NO_UNIT), "number")
        if points.axes:
            raise Fault("rules.axis_left", names=", ".join(sorted(points.axes)))
        shows = tuple(names.quantity(one, entry.settings["shows"].scope)[0] for one in entry.get("shows", ()))
    return Concern(label, guard(names, name, [*placements, entry]), points.term, tuple(entry.get("failing", ())), shows)
