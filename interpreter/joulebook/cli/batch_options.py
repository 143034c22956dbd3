"""What batch and impact share."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from joulebook.cases.collections import Collection, open_cases
from joulebook.diagnostics import error

CasesArgument = Annotated[
    Path,
    typer.Argument(metavar="CASES", help="A folder of cases, JSON Lines, or a CSV or XLSX table."),
]
BaseOption = Annotated[
    Path | None, typer.Option("--base", metavar="CASE", help="The case that each one changes.")
]
JobsOption = Annotated[
    int | None,
    typer.Option(
        "--jobs", "--workers", "-j", min=1, help="How many processes.", show_default="all cores"
    ),
]
SchedulerOption = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
]


def opened(cases: Path, base: Path | None, out: Path | None) -> Collection:
    """Also refuses, before any work, an output that could never be written."""
    collection = open_cases(cases, base)
    if out and (out.is_dir() or not out.absolute().parent.is_dir()):
        reason = "it is a folder" if out.is_dir() else f"there is no folder {out.parent}"
        raise error("cannot-write", f"Cannot write {out}: {reason}.")
    if out and out.exists() and any(out.samefile(p) for p in (cases, base) if p and p.exists()):
        message = f"Writing {out} would destroy the cases that it holds."
        raise error("bad-argument", message, hint="choose another name for the output")
    for note in collection.notes:
        print(f"note: {note}", file=sys.stderr)
    return collection
