"""The library of methods: the files that declare one or belong to some of its choices, and what profiles choose."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..problems import Fault, Place, Problem, excerpt, suggestion
from ..wording import Text, say
from .document import Mapping
from .entries import SOURCES, read_text

NOT_SETTINGS = ("use", *SOURCES)


class Method(NamedTuple):
    id: str
    title: Text
    choices: dict[str, Text]  # The first is what holds where no profile chooses.
    named_by: tuple[str, ...]  # the quantities whose words tell a report which choice was used
    files: list[Mapping]  # its own first

    def files_for(self, word: str) -> list[Mapping]:
        return [file for file in self.files if "method" in file or word in file["chosen"][self.id]]

    def settings_for(self, word: str) -> dict[str, tuple[str, Mapping]]:
        """The rule that each setting gives a value, and the file that takes it."""
        return {key: (name, file) for file in self.files_for(word) for key, name in file.get("takes", {}).items()}

    @property
    def can_be_left_open(self) -> bool:
        """A design can choose only where one set of rules serves every choice."""
        return len(self.files) == 1


class Parameter(NamedTuple):
    name: str  # of the rule that it gives a value
    body: Mapping  # that rule's entry
    layer: int
    taken_by: Mapping


class Choice(NamedTuple):
    """What the profiles of a stack have made of one method. Layers are counted in that stack."""

    words: tuple[str, ...]  # of which a design may choose, the first standing where it does not
    written: Mapping  # the line that chose them
    layer: int
    files: list[tuple[int, Mapping]]  # each with the layer since which it has been chosen
    withdrawn: list[tuple[int, int, Mapping]]  # those that a parent chose, with the layer that then chose otherwise
    settings: dict[str, Parameter]
    choosers: tuple[int, ...]  # every layer that has named the method


def is_of_library(document: Mapping) -> bool:
    return "method" in document or "chosen" in document


def read_library(documents: Iterable[Mapping]) -> dict[str, Method]:
    library: dict[str, Method] = {}
    for document in sorted(filter(is_of_library, documents), key=_rank):
        if declared := document.get("method"):
            name = declared["id"]
            choices = {word: read_text(text) or Text.same(word) for word, text in declared["choices"].items()}
            named_by = tuple(declared.get("named_by", [f"chosen.{name}"]))
            library[name] = Method(name, read_text(declared["title"]) or Text.same(name), choices, named_by, [])
        library[declared["id"] if declared else next(iter(document["chosen"]))].files.append(document)
    return library


def read_choices(
    library: dict[str, Method], files: Iterable[tuple[int, Mapping]], problems: list[Problem]
) -> dict[str, Choice]:
    choices: dict[str, Choice] = {}
    seen: dict[tuple[int, str], Place] = {}
    for layer, document in files:
        for name, written in document.get("methods", {}).items():
            place = document["methods"].at(name)
            try:
                if name not in library:
                    raise Fault("methods.unknown", name=excerpt(name), hint=suggestion(name, library))
                if (first := seen.setdefault((layer, name), place)) != place:
                    raise Fault("methods.twice", place=first)
                choices[name] = _chosen(library[name], written, layer, choices.get(name))
            except Fault as fault:
                problems.append(fault.at(place, name))
    return {name: choices[name] for name in library if name in choices}


def source_of(written: Mapping) -> dict[str, Any]:
    return {key: written[key] for key in SOURCES if written.get(key)}


def _rank(document: Mapping) -> tuple[bool, int]:
    """Methods in their `order`. Then a file for fewer choices comes after one for more, so that it can amend it."""
    if "chosen" in document:
        return True, -sum(map(len, document["chosen"].values()))
    return False, int(document["method"].get("order", 0))


def _chosen(method: Method, written: Mapping, layer: int, before: Choice | None) -> Choice:
    if not source_of(written):
        raise Fault("rules.no_clause")
    if "use" in written or before is None:
        words = _words(method, written.get("use"))
        now, earlier = method.files_for(words[0]), before.files if before else []
        since = {id(file): at for at, file in earlier}
        files = [(since.get(id(file), layer), file) for file in now]
        withdrawn = [
            *(before.withdrawn if before else ()),
            *((at, layer, file) for at, file in earlier if file not in now),
        ]
        kept = {key: one for key, one in before.settings.items() if one.taken_by in now} if before else {}
        before = Choice(words, written, layer, files, withdrawn, kept, before.choosers if before else ())
    settings = before.settings | dict(_settings(method, before.words[0], written, layer))
    return before._replace(settings=settings, choosers=(*before.choosers, layer))


def _words(method: Method, use: str | list[str] | None) -> tuple[str, ...]:
    words = tuple(dict.fromkeys([use] if isinstance(use, str) else use or ()))
    known = ", ".join(method.choices)
    if not words:
        raise Fault("methods.no_use", known=known)
    if strange := [word for word in words if word not in method.choices]:
        raise Fault(
            "methods.unknown_choice", word=excerpt(strange[0]), hint=suggestion(strange[0], method.choices), known=known
        )
    if words[1:] and not method.can_be_left_open:
        raise Fault("methods.only_one")
    return words


def _settings(method: Method, word: str, written: Mapping, layer: int) -> Iterator[tuple[str, Parameter]]:
    taken = method.settings_for(word)
    for key in (key for key in written if key not in NOT_SETTINGS):
        if key not in taken:
            known = Text.same(", ".join(taken)) if taken else say("methods.no_settings")
            raise Fault(
                "methods.unknown_setting", key=excerpt(key), word=word, hint=suggestion(key, taken), known=known
            )
        body = Mapping(written.at(key))
        body |= {"formula": written[key], **source_of(written)}
        yield key, Parameter(taken[key][0], body, layer, taken[key][1])
