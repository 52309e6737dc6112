"""Read one structure's rules. It starts from the checks and follows their names."""

from collections.abc import Callable
from copy import copy
from functools import partial
from itertools import count

from ..problems import Fault, InputError, Place, Problem, suggestion
from ..wording import Text
from .across_structures import across_structures
from .aways import read_aways, with_aways
from .blocks import namespace_of
from .checks import CheckReader, guard
from .concerns import read_concern
from .entries import Entry, Written
from .exhibit_reader import ExhibitReader
from .exhibits import Outline
from .fields import read_field
from .graph import (
    Away,
    Check,
    Concern,
    Dismissal,
    Field,
    Hazard,
    LawException,
    Quantity,
    Reference,
    Stated,
    most_points,
)
from .hazards import catch_all, read_dismissal, read_exception, read_hazard
from .names import ASIDE, FULL, Key, Scope, join, prefixes
from .overrides import mismatch, require_in_range, takes_after_parent
from .quantities import QuantityReader, blaming
from .reach import names_under
from .rulebook import Rulebook
from .sums import as_list, list_under
from .tables import ReadTable, overlaps, read_table
from .terms import Member

MAX_CHAIN = 60  # quantities that wait on one another
MAX_AXES_AT_ONCE = 2  # and as many short ones
SHORT_AXIS = 10  # points
UNREAD = "unread"  # the id of the item for hazards that no other item names


class Linker:
    def __init__(self, rulebook: Rulebook, structure: str, *, fields_only: bool = False) -> None:
        self.rulebook = rulebook
        self.names = namespace_of(rulebook.select(structure))
        self.fields: dict[str, Field] = {}
        self.quantities: dict[str, Quantity] = {}
        self.tables: dict[str, ReadTable] = {}
        self.checks: dict[str, Check] = {}
        self.hazards: dict[str, Hazard] = {}
        self.hazards_under: dict[str, frozenset[str]] = {}
        self.dismissals: dict[str, Dismissal] = {}
        self.concerns: dict[str, Concern] = {}
        self.exceptions: list[LawException] = []
        self.formulas: set[str] = set()
        self.sought: dict[tuple[str, int], set[str]] = {}
        self.problems: list[Problem] = self.names.problems
        self._grouped: dict[str, list[str]] = {}  # the inputs under each name
        self._asked: set[str] = set()
        self._waiting: list[str] = []
        self._later: list[str] = []
        self._failed: dict[str, InputError] = {}
        self._together: set[frozenset[str]] = set()
        for name, entry in self.names.values.items():
            self.attempt(partial(self._declare, name, entry))
        for name in () if fields_only else self._ordered(self.names.checks):
            self.attempt(partial(self._check, name))
        self._catch_up()
        if not fields_only:
            self._try_both_ways()
            self._account_for_hazards()
        if self.problems:
            self._blame_overrides()

    def illustrate(self) -> Outline:
        """Read the exhibits, and put them in order among the checks."""
        reader = ExhibitReader(self, self.names)
        found: Outline = dict(self.checks)

        def read(name: str, entry: Entry) -> None:
            with blaming(entry.place, name):
                _refuse_strays(entry)
            if entry.kind == "shape":
                reader.shape(name)
            elif name not in found:
                *outer, _ = self._labels(name, entry)
                found[name] = reader.read(name, entry, outer, self.names.enclosing(name))

        for name, entry in (self.names.shapes | self.names.exhibits).items():
            self.attempt(partial(read, name, entry))
        for name, entry in self.names.exceptions.items():
            self.attempt(partial(self._exception, name, entry))
        self._catch_up()
        ordered = [*self._ordered(self.names.exhibits | self.names.checks), *self.checks]
        return {name: found[name] for name in ordered if name in found}

    def attempt(self, step: Callable[[], object]) -> None:
        try:
            step()
        except InputError as error:
            self.problems += error.problems

    def quantity(self, name: str, scope: Scope) -> tuple[str, Quantity]:
        full = self._resolve(name, scope)
        if full in self._failed:
            raise self._failed[full]
        if full not in self.quantities:
            entry = self.names.values.get(full)
            if entry is None or entry.kind != "quantity":
                raise Fault("rules.not_a_quantity", name=name)
            if entry.definition is None:
                raise Fault("rules.unbound", name=full, place=entry.place)
            if full in self._waiting:
                raise Fault("rules.cycle", names=" → ".join([*self._waiting[self._waiting.index(full) :], full]))
            if len(self._waiting) > MAX_CHAIN:
                raise Fault("rules.chain_too_long", limit=MAX_CHAIN)
            self.quantities[full] = self._read(full, entry)
        return full, self.quantities[full]

    def has(self, full: str) -> bool:
        return full in self.names.groups or any(prefix in self.names.aliases for prefix in prefixes(full))

    def table(self, name: str, scope: Scope) -> tuple[str, ReadTable]:
        full = self._resolve(name, scope)
        if full not in self.tables:
            entry = self.names.values.get(full)
            if entry is None or entry.kind != "table":
                raise Fault("rules.not_a_table", name=name)
            with blaming(place := entry.settings["table"].place, full):
                self.tables[full] = read_table(full, entry)
            for first, second in overlaps(self.tables[full].table):
                self.problems.append(Fault("rules.rows_overlap", first=first, second=second).at(place, full))
        return full, self.tables[full]

    def later(self, name: str, scope: Scope) -> str:
        """A quantity that may itself rest on the one being read, as a slip's factor does on the search for it."""
        full = self._resolve(name, scope)
        if full not in self.names.values or self.names.values[full].kind != "quantity":
            raise Fault("rules.not_a_quantity", name=name)
        self._later.append(full)
        return full

    def inputs(self, name: str, scope: Scope) -> tuple[str, ...]:
        full = self._resolve(name, scope)
        keys = self.names.ownership.members(full, self._inputs_under(full), scope)
        if not keys:
            raise Fault("rules.not_an_input", name=name)
        self._asked.update(keys)
        if len(keys) > 1:  # The rules ask whether there is such a thing at all: a fence, a key.
            self.fields |= {
                key: one._replace(means_none=True) for key in keys if not (one := self.fields[key]).means_none
            }
        for within in {self.fields[key].within for key in keys} - {""}:
            self.quantity(within, FULL)
        return keys

    def inputs_named(self, written: Written) -> tuple[str, ...]:
        """The inputs of these names and groups. A shipped rule may name some that only other structures have."""
        names = written.value if written.scope.shipped else [self._resolve(one, written.scope) for one in written.value]
        return tuple(key for name in names for key in self._inputs_under(name))

    def hazards_named(self, written: Written) -> tuple[str, ...]:
        """The inputs that can tell of danger, among those of these names and groups."""
        groups = [self._resolve(name, written.scope) for name in written.value]
        owned = self.names.ownership.members
        members = [key for full in groups for key in owned(full, self._inputs_under(full), written.scope)]
        if silent := [key for key in groups if key in self.fields and self.fields[key].hazard is None]:
            raise Fault("rules.no_hazard", name=silent[0])
        return tuple(key for key in members if self.fields[key].hazard not in (None, "none"))

    def members(self, name: str, scope: Scope) -> list[Member]:
        """The placements directly under a name. A shipped collection may wait for a profile to fill it."""
        holder, _, last = name.rpartition(".")
        group = join(self._resolve(holder, scope) if holder else scope.path, last)
        found = self.names.collections.get(group, {})
        if (
            not found
            and not scope.shipped
            and not any(name in as_list(other.get("of")) and other.shipped for other in self.names.values.values())
        ):
            raise Fault("rules.no_members", name=name)
        return [
            Member(full, entry.text("label") or Text.same(full), guard(self, full, [entry]), list_under(self, entry))
            for full, entry in found.items()
        ]

    def hazard(self, key: str) -> Hazard:
        if key not in self.hazards:
            if (waiting := f"stated({key})") in self._waiting:
                raise Fault("rules.cycle", names=" → ".join([*self._waiting[self._waiting.index(waiting) :], waiting]))
            self._waiting.append(waiting)
            try:
                entry, field = self.names.values[key], self.fields[key]
                with blaming(entry.settings["hazard"].place, key):
                    if field.within:
                        self.quantity(field.within, FULL)
                    self.hazards[key] = read_hazard(self, key, entry, field)
            finally:
                self._waiting.pop()
        return self.hazards[key]

    def parent_of(self, name: str, entry: Entry | None = None) -> Quantity | None:
        """What an entry replaces. It is read by a copy of the linker, so that nothing counts as used on its account."""
        if (old := (entry or self.names.values[name]).replaced) is None:
            return None
        trial = copy(self)
        vars(trial).update({key: copy(part) for key, part in vars(self).items() if isinstance(part, dict | set | list)})
        try:
            return trial._read(name, old)
        except InputError:
            return None

    def reached(self) -> set[str]:
        return self.quantities.keys() | self.tables.keys() | self._failed.keys() | self._asked

    def places_in_use(self) -> set[Place]:
        """A block's entry is in use if any placement of it is."""
        reached = self.reached()
        return {entry.place for name, entry in self.names.values.items() if name in reached}

    def files_in_use(self) -> set[str]:
        """Those that define a rule on which a check rests. An input that nothing reads does not count."""
        defined = (one.place.file for name, one in self.quantities.items() if name not in self.fields)
        return {*defined, *(check.place.file for check in self.checks.values() if not check.is_off)}

    def idle(self) -> dict[str, Entry]:
        """New entries of a user's profile that no check needs. A misspelt replacement looks like this."""
        in_use = self.places_in_use()
        return {
            name: entry
            for name, entry in self.names.values.items()
            if entry.is_new and entry.place not in in_use and name not in self.names.aliases
            if not self.rulebook.layers[entry.layer].built_in and entry.definition
        }

    def displaces(self, name: str) -> bool:
        """Whether a profile's own entry has the name of one that was shipped later."""
        return Key(False, name) in self.names.ownership.clashes.entries

    def inspect(self, name: str) -> None:
        entry = self.names.values[name]
        with blaming(entry.place, name):
            (self.table if entry.kind == "table" else self.quantity)(name, FULL)

    def slots(self) -> dict[str, int]:
        """Axes that never meet share a dimension, since numpy has few."""
        slots: dict[str, int] = {}
        for axis in sorted(set().union(*self._together)):
            taken = {slots.get(other) for axes in self._together if axis in axes for other in axes}
            slots[axis] = next(slot for slot in count(1) if slot not in taken)
        return slots

    def _inputs_under(self, group: str) -> tuple[str, ...]:
        return tuple(self._grouped.get(group, ()))

    def _resolve(self, name: str, scope: Scope) -> str:
        try:
            return self.names.resolve(name, scope)
        except Fault:
            if not scope.path and (others := across_structures(self.rulebook).values.get(name)):
                raise Fault("rules.other_structures", name=name, structures=", ".join(others)) from None
            raise

    def _blame_overrides(self) -> None:
        own = {name: entry for name in self.quantities if not (entry := self.names.values[name]).shipped}
        parents = ((name, parent) for name in own if (parent := self.parent_of(name)))
        found = [one for name, parent in parents if (one := mismatch(name, own[name], self.quantities[name], parent))]
        theirs = {problem.place.file for problem in found}
        if found and any(problem.place.file not in theirs for problem in self.problems):
            self.problems[:] = [*found, *(problem for problem in self.problems if problem.place.file in theirs)]

    def _try_both_ways(self) -> None:
        aways: list[tuple[str, Away]] = []

        def read(name: str, entry: Entry) -> None:
            with blaming(entry.place, name):
                _refuse_strays(entry)
            path = entry.settings["away"].scope.path
            aways.extend(
                (path and f"{path}.", one) for one in read_aways(self, name, entry, self.names.enclosing(name))
            )

        for name, entry in self.names.aways.items():
            self.attempt(partial(read, name, entry))
        self._catch_up()
        if not self.problems:
            self.checks |= dict(with_aways(self.checks, aways, self.quantities))

    def _account_for_hazards(self) -> None:
        self.fields |= {key: field._replace(is_read=key in self.quantities) for key, field in self.fields.items()}
        for key in [key for key, field in self.fields.items() if field.hazard not in (None, "none")]:
            self.attempt(partial(self.hazard, key))
        self._catch_up()
        if self.problems or not self.hazards:
            return
        self.hazards = {key: self.hazards[key] for key in self.fields if key in self.hazards}
        under = names_under(self.hazards, self.quantities, opaque=Stated)  # Asking whether it is stated takes nothing.
        for name, check in self.checks.items():
            if check.level == "mandatory" and not (check.refuses or check.unread):
                self.checks[name] = check._replace(reads=frozenset[str]().union(*map(under, check.terms)))
        self.hazards_under = {name: keys for name in self.quantities if (keys := under(Reference(name)))}
        rest = catch_all(self.hazards, self.checks.values(), self.names.values[next(iter(self.hazards))])
        if rest.unread:
            self.checks[UNREAD + ASIDE if UNREAD in self.checks else UNREAD] = rest

    def _exception(self, name: str, entry: Entry) -> None:
        with blaming(entry.place, name):
            _refuse_strays(entry)
        self.exceptions.append(read_exception(self, name, entry))

    def _catch_up(self) -> None:
        while self._later:
            self.attempt(partial(self.inspect, self._later.pop()))

    def _declare(self, name: str, entry: Entry) -> None:
        with blaming(entry.place, name):
            is_top_level = {written.scope.path for written in entry.settings.values()} == {""}
            amends_nothing = entry.definition is None and is_top_level and entry.layer > 0
            if amends_nothing and entry.place in across_structures(self.rulebook).amendments:
                return  # Only other structures have the rule.
            if amends_nothing and entry.is_new:
                raise Fault(
                    "rules.no_definition", hint=suggestion(name, across_structures(self.rulebook).names - {name})
                )
            _refuse_strays(entry)
            if entry.definition == "input":
                self.fields[name] = self._field(name, entry)
                for group in prefixes(name):
                    self._grouped.setdefault(group, []).append(name)

    def _field(self, name: str, entry: Entry) -> Field:
        field = read_field(entry, _joined(self._labels(name, entry)))
        owners = ((prefix, self.names.values.get(prefix)) for prefix in prefixes(name) if prefix != name)
        lists = [prefix for prefix, owner in owners if owner and owner.get("input", {}).get("form") == "list"]
        if lists and field.form == "list":
            raise Fault("rules.nested_list")
        return field._replace(within="".join(lists), key=name)

    def _read(self, name: str, entry: Entry) -> Quantity:
        self._waiting.append(name)
        try:
            label = _joined(labels := self._labels(name, entry))
            with blaming(entry.place, name):
                field = self._field(name, entry) if entry.definition == "input" else None
                reader = QuantityReader(self, name, entry, field)
                quantity = reader.read(label)
                if takes_after_parent(entry, quantity) and (parent := self.parent_of(name, entry)):
                    quantity = QuantityReader(self, name, entry, field, parent.unit).read(label)
                    if quantity.words and parent.words:
                        quantity = quantity._replace(words=tuple(dict.fromkeys((*quantity.words, *parent.words))))
                require_in_range(entry, quantity)
                if not all(map(self._can_meet, reader.together)):
                    raise Fault("rules.too_many_axes", limit=MAX_AXES_AT_ONCE)
        except InputError as error:
            self._failed[name] = error
            raise
        finally:
            self._waiting.pop()
        self._together.update(reader.together)
        marks = "".join(placement.get("symbol", "") for placement in self.names.enclosing(name))
        return quantity._replace(mark=marks, within=tuple(labels[:-1])) if marks or labels[1:] else quantity

    def _can_meet(self, axes: frozenset[str]) -> bool:
        if len(axes) <= MAX_AXES_AT_ONCE:
            return True
        short = sum(most_points(self.quantities[axis].term, self.fields) <= SHORT_AXIS for axis in axes)
        return len(axes) - min(short, MAX_AXES_AT_ONCE) <= MAX_AXES_AT_ONCE

    def _check(self, name: str) -> None:
        entry = self.names.checks[name]
        with blaming(entry.place, name):
            _refuse_strays(entry)
        if entry.definition == "dismiss":
            self.dismissals[name] = read_dismissal(self, name, entry, self.names.enclosing(name))
            return
        if entry.definition == "concern":
            label = _joined(self._labels(name, entry))
            self.concerns[name] = read_concern(self, name, entry, label, self.names.enclosing(name))
            return
        *outer, own = self._labels(name, entry)
        group, label = (outer[0], _joined([*outer[1:], own])) if outer else (None, own)
        member = outer[1] if outer[1:] else None
        self.checks[name] = CheckReader(self, name, entry).read(group, member, label, self.names.enclosing(name))

    def _labels(self, name: str, entry: Entry) -> list[Text]:
        outer = [label for placement in self.names.enclosing(name) if (label := placement.text("label"))]
        return [*outer, entry.text("label") or Text.same(name.rpartition(".")[2] if outer else name)]

    def _ordered(self, checks: dict[str, Entry]) -> list[str]:
        """By each file's `order`, then as written. A placed block keeps together, its own checks first."""
        placements = self.names.placements
        position = {name: number for number, name in enumerate(checks, -len(checks))}
        placed = {name: number for number, name in enumerate(placements)}

        def rank(name: str) -> list[tuple[int, int]]:
            outer = [prefix for prefix in prefixes(name) if prefix != name and prefix in placements]
            steps = [(placements[prefix].order, placed[prefix]) for prefix in outer]
            return [*steps, (checks[name].order, position[name])]

        return sorted(checks, key=rank)


def _refuse_strays(entry: Entry) -> None:
    if stray := next(entry.strays(), None):
        raise Fault("rules.stray", name=stray, definition=entry.definition or "takes")


def _joined(labels: list[Text]) -> Text:
    return Text(" ".join(label.ja for label in labels), ": ".join(label.en for label in labels))
