"""Write an audit in the form that a file's suffix asks for."""

from collections.abc import Iterator
from typing import BinaryIO

import polars as pl

from ...auditing.ledger_run import LedgerRun
from ..formats.tabular import write_delimited, write_json_lines
from .summary import audit_summary

SUFFIXES = (".csv", ".tsv", ".xlsx", ".jsonl")


def write_audit(file: BinaryIO, suffix: str, audit: LedgerRun, frames: Iterator[pl.DataFrame]) -> None:
    if suffix == ".xlsx":
        from .workbook import write_ledger

        write_ledger(file, audit.headers, frames, lambda: audit_summary(audit.tally, audit.language), audit.language)
    elif suffix == ".jsonl":
        write_json_lines(file, audit.headers, frames)
    else:
        write_delimited(file, audit.headers, frames, "\t" if suffix == ".tsv" else ",")
