"""joulebook run."""

from pathlib import Path
from typing import Annotated

import typer

from joulebook.cases.case import read_case
from joulebook.cli.options import (
    BackendName,
    BackendOption,
    CaseArgument,
    JsonOption,
    RulesetOption,
    RulesOption,
    print_json,
)
from joulebook.loading import load_for_case
from joulebook.reports.hourly import write_hourly
from joulebook.running.runner import Request, Runner


def command(
    case_file: CaseArgument,
    ruleset: RulesetOption = None,
    rules: RulesOption = None,
    as_json: JsonOption = False,
    hourly: Annotated[
        Path | None, typer.Option(metavar="F.csv", help="Also write every time step to a CSV file.")
    ] = None,
    backend: BackendOption = BackendName.LLVM,
) -> None:
    """Run a case, and show its results, its warnings and the defaults applied."""
    case = read_case(case_file)
    loaded = load_for_case(case, ruleset, rules or ())
    request = Request(hourly=hourly is not None, backend=backend.backend)
    result = Runner(loaded.plan, loaded.digest).run(case, request)
    if hourly:
        write_hourly(hourly, loaded.plan, result)
    if as_json:
        print_json(result)
    else:
        from joulebook.reports.terminal import print_result

        print_result(loaded.plan, result)
