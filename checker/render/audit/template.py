"""An empty ledger to fill in."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import BinaryIO

from xlsxwriter.utility import xl_col_to_name

from ...auditing.understanding import options_of, own_label
from ...engine.program import Summary
from ...language.graph import Field
from ...wording import Language, say
from ..formats.xlsx import headed_sheet, new_workbook, write_text

ROWS = 5000
IN_SHIFT_JIS = str.maketrans("²³⁴·", "234*")  # It has none of these, and people save a ledger as CSV.


def write_template(
    file: BinaryIO, own: Sequence[str], fields: Mapping[str, Field], summary: Summary, language: Language
) -> None:
    counts = Counter(field.label.to(language) for field in fields.values())
    headers = [own_label(name).to(language) for name in own]
    choices = {own.index("structure"): [summary.structures[name].to(language) for name in summary.covers]}
    for key, field in fields.items():
        label, unit = field.label.to(language), field.unit.name.translate(IN_SHIFT_JIS)
        is_safe = counts[label] == 1 and b"?" not in label.encode("cp932", "replace")
        headers.append((label if is_safe else key) + (f" ({unit})" if unit else ""))
        if options := options_of(field):
            choices[len(headers) - 1] = [option.to(language) for option in options]
    with new_workbook(file) as book:
        sheet = headed_sheet(book, say("ledgers.sheet_ledger").to(language), headers, {})
        as_text = book.add_format({"num_format": "@"})  # so that 1:0.5 stays a batter, and 00101 keeps its zeros
        sheet.set_column(0, len(own) - 1, 22, as_text)
        lists = book.add_worksheet("choices")
        lists.hide()
        for number, texts in enumerate(choices.values()):  # A list written into the rule holds 255 letters only.
            for column, text in enumerate(texts):
                write_text(lists, number, column, text)
        for column, key in enumerate([*own, *fields]):
            given = fields.get(key)
            hint = (
                f"{key if language == 'en' else ''}\n{given.help.to(language) if given and given.help else ''}".strip()
            )
            rule: dict[str, object] = {"validate": "any", "input_message": hint[:255]}
            if column in choices:
                number, end = list(choices).index(column) + 1, xl_col_to_name(len(choices[column]) - 1)
                source = f"=choices!$A${number}:${end}${number}"
                rule |= {"validate": "list", "source": source, "error_type": "warning"}
            if hint or column in choices:
                sheet.data_validation(1, column, ROWS, column, rule)
            if given and given.form in ("batter", "slope"):
                sheet.set_column(column, column, 14, as_text)
