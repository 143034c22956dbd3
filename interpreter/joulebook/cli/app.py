"""Gathers the commands, and turns errors into messages and exit codes."""

import os
import sys
import warnings
from typing import Annotated, Any

import typer

from joulebook.cli import rulesets, run, starting
from joulebook.diagnostics import JoulebookError
from joulebook.version import __version__

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)

app.command(rich_help_panel="Everyone")(starting.init)
app.command("list", rich_help_panel="Everyone")(starting.list_rulesets)
app.command(rich_help_panel="Everyone")(run.run)

app.command(rich_help_panel="Administrators")(rulesets.check)
app.command(rich_help_panel="Administrators")(rulesets.test)

app.command(rich_help_panel="Vendors")(rulesets.schema)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"joulebook {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the engine's version.")
    ] = False,
) -> None:
    """Government energy calculation methods as versioned data that runs.

    Exit codes: 0 done; 1 a comparison or test found a difference; 2 bad input.
    """


def _show_warning(message: Any, *_: Any, **__: Any) -> None:
    print(f"warning: {message}", file=sys.stderr)


def main() -> None:
    warnings.showwarning = _show_warning
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
    try:
        app(prog_name="joulebook")
    except JoulebookError as problem:
        print(problem, file=sys.stderr)
        sys.exit(2)
    except OSError as problem:
        print(f"error[cannot-write]: {problem}", file=sys.stderr)
        # Python would otherwise try the same write again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(2)
