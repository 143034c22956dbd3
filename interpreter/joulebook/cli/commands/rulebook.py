"""joulebook rulebook."""

import warnings
from pathlib import Path
from typing import Annotated

import typer

from joulebook.cli.options import JsonOption, RulesetArgument, RulesOption, print_json
from joulebook.loading import load_ruleset


def command(
    ruleset: RulesetArgument,
    out: Annotated[Path, typer.Option(metavar="DIR", help="Other files in it are left alone.")],
    rules: RulesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a ruleset as a site to read, search and print, which works offline."""
    loaded = load_ruleset(ruleset, rules or ())
    from joulebook.reports.rulebook import Book, site_files, write_site

    book = Book(loaded)
    files = site_files(book)
    write_site(out, files)
    failed = [example.name for example in book.failed]
    if failed:
        warnings.warn(f"these examples fail, and are marked so: {', '.join(failed)}", stacklevel=1)
    if as_json:
        print_json({"ruleset": loaded.identity, "files": list(files), "failed_examples": failed})
    else:
        print(f"Wrote the rulebook of {loaded.plan.label}. Open {out / 'index.html'}")
