"""Write an audit in the form that a file's suffix asks for."""

from typing import BinaryIO

from ...auditing.column_words import ColumnWords
from ...auditing.ledger_run import LedgerRun, ahead
from ..formats.tabular import write_delimited, write_json_lines

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl", ".geojson")


def write_audit(file: BinaryIO, suffix: str, audit: LedgerRun) -> None:
    """Programs read the plain forms, so only a Japanese workbook has labels in place of ids."""
    words = ColumnWords(audit.row_judge, audit.language, labelled=suffix == ".xlsx" and audit.language == "ja")
    headers, frames = audit.headers(words), audit.frames(words)
    if suffix == ".xlsx":
        from .workbook import write_ledger

        write_ledger(file, headers, frames, words, audit.tally)
    elif suffix == ".geojson":
        from .geojson import write_geojson

        write_geojson(file, headers, frames, audit.tally)
    elif suffix == ".jsonl":
        write_json_lines(file, headers, frames)
    else:
        write_delimited(file, headers, ahead(frames), "\t" if suffix == ".tsv" else ",")
