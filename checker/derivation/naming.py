"""The item or value that a person means by a label."""

import re
from collections.abc import Iterable, Mapping

from ..inputs.folding import squeezed
from ..language.graph import Graph
from ..wording import Text
from .result import Value


def labelled(written: str, graph: Graph, items: Iterable[str], values: Mapping[str, Value]) -> list[str]:
    """Those whose label it is, or else ends. Of load cases, the first is meant unless one is named."""
    wanted = _plain(written)
    checks = [(name, graph.checks[name].full_label) for name in items]
    quantities = [
        (name, graph.quantities[name].label) for name in {**graph.fields, **values} if name in graph.quantities
    ]
    for is_whole in (True, False) if wanted else ():
        for known in (checks, quantities):
            if found := [name for name, label in known if _fits(wanted, label, is_whole)]:
                in_first_case = {name.partition(".")[2] or name: name for name in reversed(found)}
                found = [name for name in found if name in in_first_case.values() or not _is_placed(name, graph)]
                # A value that several steps hand on under one label is one value.
                outcomes = {values[name].value if known is quantities and name in values else name for name in found}
                return found[:1] if len(outcomes) == 1 else found
    return []


def _is_placed(name: str, graph: Graph) -> bool:
    """Whether it lies in a load case, or another group of items."""
    return any(
        check.group and other.partition(".")[0] == name.partition(".")[0] for other, check in graph.checks.items()
    )


def _fits(wanted: str, label: Text, is_whole: bool) -> bool:
    return any(_plain(words) == wanted if is_whole else _plain(words).endswith(wanted) for words in label)


def _plain(words: str) -> str:
    return re.sub(r"[:.,、・()]", "", squeezed(words))
