"""Find rules by name, with what each profile wrote of them."""

from collections.abc import Iterator
from typing import NamedTuple

from ...authoring.definitions import Definition, definitions
from ...engine.program import Profile
from ...engine.trees import Node
from ...language.blocks import namespace_of
from ...language.entries import Entry, Written, written_entries
from ...language.names import FULL, Key
from ...problems import Place, excerpt, refusal, suggestion


class Shown(NamedTuple):
    """One form of a rule, and the structures that have it so."""

    name: str
    definition: Definition | None  # None for a placed block, or a rule that nothing uses
    settings: dict[str, Written]
    structures: list[str]
    limits: list[Definition]  # those that it names
    block: tuple[str, str] | None  # the block that it is written in, and its name there
    is_later: bool  # shipped after format 1
    is_public: bool
    users: set[str]  # the rules that name it
    grounds: dict[str, Place]  # the rules that it rests on, at any remove, that a profile wrote


class ShownBlock(NamedTuple):
    name: str
    takes: dict[str, Entry]
    includes: list[str]
    rules: list[str]
    placements: list[str]


def distinct_rules(profile: Profile) -> list[tuple[Definition, list[str]]]:
    """Each rule once, however often its block is placed, in the order of the files. With it, its structures."""
    found: dict[tuple[bool, Place], tuple[Definition, list[str]]] = {}
    for structure in profile.summary.covers:
        for (is_check, _), one in definitions(profile, structure).items():
            structures = found.setdefault((is_check, one.place), (one, []))[1]
            structures += [] if structure in structures else [structure]
    layers = profile.stack.layers
    order = [str(path) for layer in reversed(layers) for path in layer.files]
    return sorted(found.values(), key=lambda pair: (order.index(pair[0].place.file), pair[0].place.line or 0))


def rules_under(profile: Profile, prefix: str) -> list[Definition]:
    """Those whose name has these dotted parts in it; failing that, those whose label has these words."""
    every = {key: one for name in profile.summary.covers for key, one in definitions(profile, name).items()}
    found = [one for one in every.values() if f".{prefix.strip('.*')}." in f".{one.name}."]
    found = found or [one for one in every.values() if any(prefix.lower() in label.lower() for label in one.label)]
    if not found:
        hint = suggestion(prefix, [one.name for one in every.values()])
        raise refusal(Place(), "authoring.unknown_rule", name=excerpt(prefix), hint=hint)
    return found


def rules_named(profile: Profile, name: str) -> list[Shown]:
    found: dict[object, Shown] = {}
    record = profile.rulebook.authors.released
    for structure in profile.summary.covers:
        names, defined = namespace_of(profile.rulebook.select(structure)), definitions(profile, structure)
        released = record.known(profile.rulebook.structures[structure].families, "").keys
        target = names.resolve(name, FULL) if name in names.aliases else names.ownership.name_for(name, shipped=False)
        for is_check, entries, key in (
            (True, names.checks, name),
            (False, names.values, target),
            (False, names.placements, name),
        ):
            if entry := entries.get(key):
                definition = defined.get((is_check, key))
                settings = dict(entry.settings)
                if entry.bindings:
                    bound = {name: written.value for name, written in entry.bindings.items()}
                    settings["with"] = settings["with"]._replace(value=bound)
                identity = tuple(written.place for written in settings.values()), definition and definition.essence
                block, limits = _block(settings, profile), _limits(definition, defined)
                is_later = entry.shipped and Key(is_check, key) not in released
                shown = Shown(key, definition, settings, [], limits, block, is_later, entry.is_public, set(), {})
                shown = found.setdefault(identity, shown)
                shown.structures.append(structure)
                shown.users.update(() if is_check else _users(key, defined))
                shown.grounds.update(_grounds(definition, defined, profile))
    return [one for one in found.values() if one.definition] or list(found.values())


def block_named(profile: Profile, name: str) -> ShownBlock | None:
    found = ShownBlock(name, {}, [], [], [])
    for structure in profile.summary.covers:
        names = namespace_of(profile.rulebook.select(structure))
        if name in names.blocks:
            for key, entry in names.contents(name):
                if not entry.definition and key not in found.rules:
                    found.takes.setdefault(key, entry)
            found.includes.extend(names.blocks[name].includes)
            found.rules.extend(key for key, entry in names.blocks[name].written if entry.definition)
            found.placements.extend(key for key, entry in names.placements.items() if entry.get("block") == name)
    return found if any(found[1:]) else None


def _named_by(definition: Definition) -> Iterator[str]:
    nodes = (node for line in definition.lines for node in (line.outcome, line.when) if isinstance(node, Node))
    for part in (part for node in nodes for part in node.walk()):
        if part.kind in ("name", "call"):  # A table is called by its name and column.
            yield part.datum.name if part.kind == "name" else part.datum.rpartition(".")[0]


def _users(name: str, defined: dict[tuple[bool, str], Definition]) -> Iterator[str]:
    return (one.name for one in defined.values() if name in _named_by(one))


def _grounds(
    definition: Definition | None, defined: dict[tuple[bool, str], Definition], profile: Profile
) -> dict[str, Place]:
    reached: dict[str, Definition] = {}
    waiting = [definition] if definition else []
    while waiting:
        for name in _named_by(waiting.pop()):
            if name not in reached and (False, name) in defined:
                reached[name] = defined[False, name]
                waiting.append(reached[name])
    written = {str(path) for layer in profile.stack.layers if layer.owner for path in layer.files}
    return {name: one.place for name, one in reached.items() if one.place.file in written}


def _block(settings: dict[str, Written], profile: Profile) -> tuple[str, str] | None:
    places = {written.place for written in settings.values() if written.scope.path}
    entries = (entry for _, document in profile.rulebook.files for entry in written_entries(document))
    holding = ((block, name) for block, name, holder in entries if block and places & {*holder[name].places.values()})
    return next(holding, None)


def _limits(definition: Definition | None, defined: dict[tuple[bool, str], Definition]) -> list[Definition]:
    named = (defined.get((False, name)) for name in dict.fromkeys(_named_by(definition) if definition else ()))
    return [one for one in named if one and one.kind == "limit"]
