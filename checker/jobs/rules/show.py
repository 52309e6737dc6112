"""Find rules by name, with what each profile wrote of them."""

from typing import NamedTuple

from ...authoring.definitions import Definition, definitions
from ...engine.program import Profile
from ...engine.trees import Node
from ...language.blocks import namespace_of
from ...language.entries import Written, written_entries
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
                settings = entry.settings | {f"with.{bound}": written for bound, written in entry.bindings.items()}
                settings.pop("with", None)
                identity = tuple(written.place for written in settings.values()), definition and definition.essence
                block, limits = _block(settings, profile), _limits(definition, defined)
                is_later = entry.shipped and Key(is_check, key) not in released
                shown = Shown(key, definition, settings, [], limits, block, is_later, entry.is_public)
                found.setdefault(identity, shown).structures.append(structure)
    return [one for one in found.values() if one.definition] or list(found.values())


def _block(settings: dict[str, Written], profile: Profile) -> tuple[str, str] | None:
    places = {written.place for written in settings.values() if written.scope.path}
    entries = (entry for _, document in profile.rulebook.files for entry in written_entries(document))
    holding = ((block, name) for block, name, holder in entries if block and places & {*holder[name].places.values()})
    return next(holding, None)


def _limits(definition: Definition | None, defined: dict[tuple[bool, str], Definition]) -> list[Definition]:
    nodes = (line.outcome for line in (definition.lines if definition else ()) if isinstance(line.outcome, Node))
    named = dict.fromkeys(part.datum.name for node in nodes for part in node.walk() if part.kind == "name")
    return [defined[False, name] for name in named if defined[False, name].kind == "limit"]
