"""`thermobridge points`: the tag list."""

import csv
import json
import os
import stat
import sys
from collections.abc import Sequence
from contextlib import redirect_stdout
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from bridge.cli.console import SiteFile, print_table
from bridge.cli.tags import COLUMNS, Tag, site_tags
from bridge.errors import InputError, Problem
from bridge.site import load_site

_FORMULA_STARTS = tuple("=+-@\uff1d\uff0b\uff0d\uff20")  # East Asian Excel takes the wide forms too


class Format(StrEnum):
    TABLE = "table"
    CSV = "csv"
    JSON = "json"


def points(
    site: SiteFile,
    form: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="How to print the list.")
    ] = Format.TABLE,
    output: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write to this file, not to stdout.")
    ] = None,
) -> None:
    """List a site's tags: node id, type, access, unit, register and description."""
    tags = list(site_tags(load_site(site)))
    write = {Format.TABLE: _print_table, Format.CSV: _print_csv, Format.JSON: _print_json}[form]
    if output is None:
        write(tags)
        return
    try:
        if output.exists() and output.samefile(site):
            raise InputError(Problem("this is the site file. Choose another name", str(output)))
        stream = output.open("w", encoding="utf-8")
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror}", str(output))) from None
    with stream, redirect_stdout(stream):
        write(tags)


def _print_table(tags: Sequence[Tag]) -> None:
    rows = (["" if cell is None else cell for cell in vars(tag).values()] for tag in tags)
    print_table([COLUMNS, *rows])


def _print_json(tags: Sequence[Tag]) -> None:
    rows = (json.dumps(vars(tag), ensure_ascii=False) for tag in tags)
    print("[\n  " + ",\n  ".join(rows) + "\n]")


def _print_csv(tags: Sequence[Tag]) -> None:
    # Excel reads a file as UTF-8 only if it has the mark; a program at a pipe would trip on it.
    print("\ufeff" * _starts_a_file() + ",".join(COLUMNS))
    # Quoted, because some spreadsheets also split at the semicolon in a node id.
    writer = csv.writer(sys.stdout, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
    writer.writerows([_defused(cell) for cell in vars(tag).values()] for tag in tags)


def _starts_a_file() -> bool:
    try:
        status = os.fstat(sys.stdout.fileno())
    except OSError:
        return False
    return stat.S_ISREG(status.st_mode) and status.st_size == 0


def _defused(cell: object) -> object:
    is_formula = isinstance(cell, str) and cell.lstrip().startswith(_FORMULA_STARTS)
    return f"'{cell}" if is_formula else cell
