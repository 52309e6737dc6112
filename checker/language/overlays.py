"""Lay the chosen methods among a stack's layers, each just under the profile that chose it.

So a method outranks what the parents wrote, and the profile's own rules outrank the method.
"""

from collections.abc import Iterator
from typing import Any

from ..problems import Place, Problem
from ..wording import Text, say
from .document import Mapping
from .entries import is_for, written_entries
from .methods import Choice, Method, is_of_library, source_of
from .profiles import Layer

CHOSEN = "chosen"  # as a clause: that of the choice
LIBRARY = Layer(None, {}, True)


Name = tuple[str, str]  # a block, or nothing for the top level, and an entry in it


class Overlaid:
    def __init__(
        self,
        layers: list[Layer],
        files: list[tuple[int, Mapping]],
        library: dict[str, Method],
        choices: dict[str, Choice],
    ) -> None:
        self.library, self.choices = library, choices
        self.layers: list[Layer] = []
        self.files = [(0, _input(method)) for method in library.values() if method.can_be_left_open]
        self._numbers: list[int] = []  # here, of each layer of the stack
        for number, layer in enumerate(layers):
            for document in _laid_under(number, library, choices):
                self.files.append((len(self.layers), document))
                self.layers.append(LIBRARY)
            self._numbers.append(len(self.layers))
            self.files += [(len(self.layers), one) for at, one in files if at == number and not is_of_library(one)]
            self.layers.append(layer)

    def withdrawn(self, families: frozenset[str]) -> dict[Name, range]:
        """The names of a method that a profile has chosen against, and the layers whose words on them go too."""
        gone = [one for choice in self.choices.values() for one in choice.withdrawn]
        standing = (document for layer, document in self.files if gone and not self.layers[layer].owner)
        kept = {name for document in standing for name in _names(document, families)}
        spans = ((range(self._numbers[since], self._numbers[until]), file) for since, until, file in gone)
        return {name: layers for layers, file in spans for name in _names(file, families) - kept}

    def offered(self) -> dict[Name, int]:
        """A user's profile that chooses a method knows its public names. Each is given with the first such layer."""
        found: dict[Name, int] = {}
        for choice in self.choices.values():
            for since, file in choice.files:
                layers = (self._numbers[one] for one in choice.choosers if one >= since)
                if users := [layer for layer in layers if not self.layers[layer].built_in]:
                    entries = ((owner, name) for owner, name, at in written_entries(file) if at[name].get("public"))
                    found |= dict.fromkeys(entries, users[0])
        return found

    def narrowed(self, structures: dict[str, frozenset[str]]) -> Iterator[Problem]:
        """Choices in a file whose `structures` they would seem to obey."""
        for _, document in self.files:
            for name in document.get("methods", {}).keys() & self.library.keys():
                concerned = (one for one, own in structures.items() if is_for(self.library[name].files[0], own))
                if missed := [one for one in concerned if not is_for(document, structures[one])]:
                    yield Problem(document["methods"].at(name), name, say("methods.narrowed", structure=missed[0]))


def _names(document: Mapping, families: frozenset[str]) -> set[Name]:
    entries = written_entries(document) if is_for(document, families) else ()
    return {(owner, name) for owner, name, holder in entries if is_for(holder[name], families)}


def _laid_under(layer: int, library: dict[str, Method], choices: dict[str, Choice]) -> Iterator[Mapping]:
    for name, choice in choices.items():
        yield from (_cited(file, source_of(choice.written)) for at, file in choice.files if at == layer)
        if choice.layer == layer:
            yield _words(library[name], choice)
        for setting in choice.settings.values():
            if setting.layer == layer:
                document = _mapping({"structures": setting.taken_by["structures"], "rules": {}}, setting.body.place)
                document["rules"][setting.name] = setting.body
                yield document


def _cited(part: Any, source: dict[str, Any]) -> Any:
    if isinstance(part, list):
        return [_cited(inner, source) for inner in part]
    if not isinstance(part, Mapping):
        return part
    copy = Mapping(part.place)
    copy.places = part.places
    copy |= {key: _cited(inner, source) for key, inner in part.items()}
    if copy.get("clause") == CHOSEN:
        del copy["clause"]
        copy |= source | {key: copy[key] for key in source.keys() & copy.keys()}
    return copy


def _input(method: Method) -> Mapping:
    """Any design may name the methods that it follows, whether or not this profile leaves them open."""
    choices = {word: text._asdict() for word, text in method.choices.items()}
    entry = {"label": method.title._asdict(), "input": {"choices": choices}, "hazard": "none", "worse": "neither"}
    entry |= {"help": say("methods.help")._asdict()}
    own = method.files[0]
    return _mapping({"structures": own["structures"], "rules": {f"method.{method.id}": entry}}, own.at("method"))


def _words(method: Method, choice: Choice) -> Mapping:
    """`chosen.ID` is the word, and `uses.ID.WORD` and `admits.ID.WORD` answer for each choice."""
    name, first, is_open = method.id, choice.words[0], len(choice.words) > 1
    word: dict[str, Any] = {"formula": f'"{first}"'}
    if is_open:
        stated = f"method.{name}"
        refused = say("methods.not_admitted", method=method.title, choice=method.choices[first])._asdict()
        cases: list[dict[str, Any]] = [{"when": f"not given({stated})", "then": f'"{first}"'}]
        cases += [
            {"when": f"{stated} in {list(choice.words)}", "then": stated},
            {"then": f'"{first}"', "assumed": refused},
        ]
        word = {"cases": cases}
    label = method.title._asdict()
    rules = {f"chosen.{name}": {"label": label, "public": "true", **word, **source_of(choice.written)}}
    for one, text in method.choices.items():
        holds = f'chosen.{name} == "{one}"' if one in choice.words else "false"
        for prefix, formula in (("uses", holds), ("admits", str(one in choice.words).lower())):
            both = Text(*map(": ".join, zip(method.title, text, strict=True)))._asdict()
            rules[f"{prefix}.{name}.{one}"] = {"label": both, "public": "true", "formula": formula}
    return _mapping({"rules": rules}, choice.written.place)


def _mapping(plain: dict[str, Any], place: Place) -> Mapping:
    mapping = Mapping(place)
    mapping |= {key: _placed(inner, place) for key, inner in plain.items()}
    return mapping


def _placed(plain: Any, place: Place) -> Any:
    if isinstance(plain, list):
        return [_placed(inner, place) for inner in plain]
    return _mapping(plain, place) if isinstance(plain, dict) else plain
