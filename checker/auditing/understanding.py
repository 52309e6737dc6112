"""How an audit took each column, and the words in them that a mapping could settle."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ..inputs import vocabulary
from ..inputs.folding import squeezed
from ..inputs.headers import OWN
from ..language.graph import Field
from ..wording import Text, say
from .tally import Tally

State = Literal["exact", "understood", "mapped", "ignored", "doubted", "unread"]


class Taken(NamedTuple):
    header: str  # or its number, if it has none
    state: State
    meaning: Text  # the input with its unit, or a hint at one
    is_named: bool = True


class OpenWord(NamedTuple):
    header: str
    word: str
    rows: int
    options: list[Text]  # empty where a figure is wanted
    chosen: str = ""


def own_label(name: str) -> Text:
    return Text(*(spellings.partition("|")[0] for spellings in say(OWN[name])))


def columns_taken(tally: Tally) -> Iterator[Taken]:
    """Those that hold anything."""
    layout = tally.row_judge.layout
    mapping, others = layout.catalogue.mapping, layout.others()
    own = {position: name for name, position in layout.own.items()}
    for at in sorted(tally.filled):
        header = layout.headers[at].strip()
        is_mapped = squeezed(header) in mapping.columns
        if mapping.ignores(header):
            yield Taken(header, "ignored", Text.same(""))
        elif at in own:
            yield Taken(header, "mapped" if is_mapped else "exact", own_label(own[at]))
        elif found := layout.understood.get(at):
            unit = found.notation or found.field.unit.name
            label = Text(*(f"{text} ({unit})" if unit else text for text in found.field.label))
            yield Taken(header, "mapped" if is_mapped else "exact" if found.is_exact else "understood", label)
        elif at in others and not any(at in shared for shared in tally.shared):
            yield Taken(
                header or f"#{at + 1}", "doubted" if at in layout.doubted else "unread", others[at], bool(header)
            )


def open_words(tally: Tally) -> Iterator[OpenWord]:
    """Those that were not understood or leave a type open, and those that the mapping has settled."""
    layout = tally.row_judge.layout
    for at, header in enumerate(layout.headers):
        groups = (group for (column, _), group in tally.faults.items() if column == header)
        counts = {word: count for group in groups for word, count in group.values.most_common()}
        settled = layout.catalogue.mapping.values.get(squeezed(header), {})
        if not (counts or settled) or layout.headers.index(header) != at:
            continue
        summary, found = tally.row_judge.profile.summary, layout.understood.get(at)
        is_structure = layout.own.get("structure") == at
        options = [summary.structures[name] for name in summary.covers] if is_structure else []
        options += options_of(found.field) if found else []
        words = dict.fromkeys([*settled, *counts])
        yield from (OpenWord(header, word, counts.get(word, 0), options, settled.get(word, "")) for word in words)


def options_of(field: Field) -> list[Text]:
    return [say("results.yes"), say("results.no")] if field.form == "flag" else list(field.choices.values())


def meanings_for_columns(tally: Tally) -> dict[str, Text]:
    """By the header to map to, its label: the own columns, the survey's inputs, and then the rest."""
    fields = {key: field for plan in tally.row_judge.plans.values() for key, field in plan.reader.fields.items()}
    keys = dict.fromkeys([*(key for key in vocabulary.load("headers")["survey"] if key in fields), *fields])
    own = {name: own_label(name) for name in OWN if name != "format"}
    return own | {key: fields[key].label for key in keys if fields[key].form != "list" and not fields[key].within}
