"""joulebook test."""

import typer

from joulebook.cli.options import (
    BackendName,
    BackendOption,
    JsonOption,
    RulesetArgument,
    RulesOption,
    print_json,
)
from joulebook.loading import load_ruleset


def command(
    ruleset: RulesetArgument,
    rules: RulesOption = None,
    as_json: JsonOption = False,
    backend: BackendOption = BackendName.LLVM,
) -> None:
    """Run the worked examples inside a ruleset. Exit 1 if any fails."""
    from joulebook.reports.examples import outcome_as_dict, outcomes_as_text
    from joulebook.running.examples import run_examples

    loaded = load_ruleset(ruleset, rules or ())
    outcomes = run_examples(loaded.analysis, backend.backend)
    if as_json:
        print_json({"ruleset": loaded.identity, "examples": list(map(outcome_as_dict, outcomes))})
    else:
        print(outcomes_as_text(loaded.plan.label, outcomes))
    if any(outcome.problems for outcome in outcomes):
        raise typer.Exit(1)
