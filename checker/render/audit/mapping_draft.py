"""A mapping file for a ledger, with a blank for each header and word that was not understood."""

import json
from collections.abc import Iterator
from itertools import groupby

from ...auditing.tally import Tally
from ...auditing.understanding import Taken, columns_taken, meanings_for_columns, open_words
from ...inputs.design import FORMAT
from ...inputs.folding import squeezed
from ...problems import printable
from ...wording import Language, Text, say
from ..formats.terminal import wrap

OFFERED = 21  # meanings that the heading lists


def render_mapping(tally: Tally, language: Language) -> str:
    known = [label.to(language) for label in meanings_for_columns(tally).values()][:OFFERED]
    about = say("ledgers.draft_about", ignore=say("ledgers.ignore"), known=", ".join(known))
    lines = [f"# {line}" for line in wrap(about.to(language), "")]
    lines += [f"format: {FORMAT}", "columns:"]
    lines += [_column(taken, tally, language) for taken in columns_taken(tally) if taken.is_named]
    lines += ["values:", *_values(tally, language)]
    return "\n".join(lines) + "\n"


def _column(taken: Taken, tally: Tally, language: Language) -> str:
    header = _quoted(taken.header)
    if taken.state in ("mapped", "ignored"):
        return f"  {header}: {_quoted(tally.row_judge.layout.catalogue.mapping.columns[squeezed(taken.header)][0])}"
    if taken.state in ("exact", "understood"):
        return f"  {header}:{_comment(say('ledgers.draft_read', meaning=taken.meaning), language)}"
    code = "ledgers.draft_doubted" if taken.state == "doubted" else "ledgers.draft_unread"
    return f"  {header}:{_comment(say(code, hint=taken.meaning), language)}"


def _values(tally: Tally, language: Language) -> Iterator[str]:
    for header, group in groupby(open_words(tally), lambda word: word.header):
        words = list(group)
        options = Text(*(", ".join(option[side] for option in words[0].options) for side in (0, 1)))
        yield f"  {_quoted(header)}:{_comment(options, language)}"
        for word in words:
            rest = (
                f" {_quoted(word.chosen)}"
                if word.chosen
                else _comment(say("ledgers.draft_rows", count=word.rows), language)
            )
            yield f"    {_quoted(word.word[:300])}:{rest}"


def _quoted(text: str) -> str:
    return "".join(
        letter if letter.isprintable() else ascii(letter)[1:-1] for letter in json.dumps(text, ensure_ascii=False)
    )


def _comment(text: Text, language: Language) -> str:
    return f"  # {printable(text.to(language))}" if text.en else ""
