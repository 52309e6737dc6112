"""Write an audit in the form that a file's suffix asks for."""

from collections.abc import Iterator
from typing import BinaryIO

import polars as pl

from ..jobs.ledger import LedgerAudit
from .audit_summary import audit_summary
from .sheets import write_delimited, write_json_lines

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl")


def write_audit(file: BinaryIO, suffix: str, audit: LedgerAudit, frames: Iterator[pl.DataFrame]) -> None:
    if suffix == ".xlsx":
        from .workbook import write_ledger

        write_ledger(file, audit.headers, frames, lambda: audit_summary(audit.tally, audit.language), audit.language)
    elif suffix == ".jsonl":
        write_json_lines(file, audit.headers, frames)
    else:
        write_delimited(file, audit.headers, frames, "\t" if suffix == ".tsv" else ",")
