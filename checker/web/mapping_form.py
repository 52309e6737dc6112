"""The lists from which the page settles what a ledger's headers and words mean."""

from typing import NamedTuple

from ..auditing.tally import Tally
from ..auditing.understanding import columns_taken, meanings_for_columns, open_words
from ..inputs.folding import squeezed
from ..wording import Language, say

MOST_WORDS = 100


class MappingRow(NamedTuple):
    header: str
    word: str | None  # None for the header itself
    options: dict[str, str]  # The first leaves it as it is. With none, a figure is typed.
    chosen: str
    is_urgent: bool


def mapping_form(tally: Tally, language: Language) -> list[MappingRow]:
    mapped, ignore = tally.row_judge.layout.catalogue.mapping.columns, say("ledgers.ignore").to(language)
    meanings = {key: label.to(language) for key, label in meanings_for_columns(tally).items()}
    picks, lacks_type = [], "structure" not in tally.row_judge.layout.own
    for taken in (taken for taken in columns_taken(tally) if taken.state != "exact" and taken.is_named):
        now = taken.meaning if taken.state == "understood" else say("page.unsettled")
        chosen = mapped[squeezed(taken.header)][0] if taken.state in ("mapped", "ignored") else ""
        options = {"": now.to(language), ignore: say("page.ignore").to(language), **meanings}
        picks.append(
            MappingRow(
                taken.header,
                None,
                options,
                chosen,
                taken.state == "doubted" or (lacks_type and taken.state == "unread"),
            )
        )
    for word in list(open_words(tally))[:MOST_WORDS]:
        labels = {option.to(language): option.to(language) for option in word.options}
        options = {"": say("page.unsettled").to(language), **labels} if labels else {}
        picks.append(MappingRow(word.header, word.word, options, word.chosen, not word.chosen))
    return sorted(picks, key=lambda pick: pick.word is None and not pick.is_urgent and not pick.chosen)
