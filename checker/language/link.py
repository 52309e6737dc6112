"""A rulebook to the graph for one structure, with notice of the entries that play no part in it."""

from collections.abc import Iterator
from difflib import get_close_matches
from functools import partial
from weakref import WeakKeyDictionary

from ..problems import InputError, Place, Problem
from ..wording import say
from .entries import Entry, read_text
from .exhibits import Outline
from .graph import ChosenMethod, Graph, Source
from .linker import Linker
from .names import Key
from .rulebook import Rulebook

MISSPELT = 0.88  # how alike two names are, from 0 to 1

_reached: WeakKeyDictionary[Rulebook, dict[str, set[Place]]] = WeakKeyDictionary()


def link(rulebook: Rulebook, structure: str, *, illustrated: bool = False) -> tuple[Graph, Outline]:
    """`illustrated` adds what only a report needs. Without it the outline is empty."""
    linker = Linker(rulebook, structure)
    outline = linker.illustrate() if illustrated else {}
    idle = _idle_everywhere(linker)
    methods = dict(_methods(linker))
    formulas, quantities = frozenset(linker.formulas), dict(linker.quantities)
    _inspect(idle, linker)
    if linker.problems:
        raise InputError(linker.problems)
    notices = tuple(
        say("rules.not_replaced" if linker.displaces(name) else "rules.idle", name=name, place=idle[name].place)
        for name in sorted(idle)
    )
    moved = linker.names.ownership.former_names(quantities)
    quantities |= {old: quantities[new] for old, new in moved.items()}
    tables = {name: read.table for name, read in linker.tables.items()}
    title, example = rulebook.structures[structure].title, rulebook.structures[structure].example
    fields, checks, slots = linker.fields, linker.checks, linker.slots()
    laws = linker.hazards, linker.hazards_under, linker.dismissals, tuple(linker.exceptions), methods, linker.concerns
    graph = Graph(structure, title, example, fields, quantities, tables, checks, slots, formulas, notices, moved, *laws)
    return graph, outline


def _methods(linker: Linker) -> Iterator[tuple[str, ChosenMethod]]:
    """Those that this structure's rules rest on."""
    in_use = linker.files_in_use()
    for name, choice in linker.rulebook.choices.items():
        method, files = linker.rulebook.library[name], frozenset(file.place.file for _, file in choice.files)
        if not files.isdisjoint(in_use):
            source = Source(choice.written.get("clause", ""), read_text(choice.written.get("assumed")))
            named_by = tuple(linker.names.ownership.name_for(word, shipped=True) for word in method.named_by)
            for word in named_by:
                linker.attempt(partial(linker.inspect, word))
            yield name, ChosenMethod(method.title, method.choices, named_by, source, files)


def _idle_everywhere(linker: Linker) -> dict[str, Entry]:
    idle, reached = linker.idle(), _reached.setdefault(linker.rulebook, {})
    for other in linker.rulebook.covers:
        if idle and other not in reached:  # Its faults are reported when that structure is checked.
            whole = Linker(linker.rulebook, other)
            whole.illustrate()
            reached[other] = whole.places_in_use()
        idle = {name: entry for name, entry in idle.items() if entry.place not in reached[other]}
    return idle


def _inspect(idle: dict[str, Entry], linker: Linker) -> None:
    """A near miss of a name in use is a misspelt replacement, which would leave the old limit to pass a wall."""
    ownership = linker.names.ownership
    released = [name for name in linker.quantities if not ownership.is_later(Key(False, name))] if idle else []
    for name in idle:
        linker.attempt(partial(linker.inspect, name))
    for name, entry in idle.items():
        if linker.displaces(name):
            continue
        if name in linker.checks and not ownership.is_later(Key(True, name)):
            linker.problems.append(Problem(entry.place, name, say("rules.names_a_check", name=name)))
        elif nearest := _near_misses(name, entry, released):
            linker.problems.append(Problem(entry.place, name, say("rules.misspelt", name=nearest[0])))


def _near_misses(name: str, entry: Entry, known: list[str]) -> list[str]:
    """A long path to a placement makes any two names in it look alike, so what follows it has to be near too."""
    path = next(iter(entry.settings.values())).scope.path
    close = get_close_matches(name, known, cutoff=MISSPELT)
    return [other for other in close if get_close_matches(name.removeprefix(path), [other.removeprefix(path)])]
