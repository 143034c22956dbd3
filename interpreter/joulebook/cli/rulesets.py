"""joulebook check, test and schema."""

import typer

from joulebook.cli.options import (
    BackendName,
    BackendOption,
    JsonOption,
    RulesetArgument,
    RulesOption,
    print_json,
)
from joulebook.loading import Loaded, load_ruleset


def _identity(loaded: Loaded) -> dict[str, str]:
    return {"name": loaded.plan.name, "version": loaded.plan.version, "digest": loaded.digest}


def check(ruleset: RulesetArgument, rules: RulesOption = None, as_json: JsonOption = False) -> None:
    """Check a ruleset's names, types, units, axes and tables, without running it."""
    loaded = load_ruleset(ruleset, rules or ())
    sections = loaded.analysis.scope.source.sections
    counts = {
        name: len(sections[name]) for name in ("rules", "tables", "checks", "outputs", "examples")
    }
    if as_json:
        print_json({"ruleset": _identity(loaded), "counts": counts})
    else:
        listed = ", ".join(f"{count} {name}" for name, count in counts.items())
        print(f"{loaded.plan.label} has no errors: {listed}.\n{loaded.digest}")


def run_examples_of(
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
        print_json({"ruleset": _identity(loaded), "examples": list(map(outcome_as_dict, outcomes))})
    else:
        print(outcomes_as_text(loaded.plan.label, outcomes))
    if any(outcome.problems for outcome in outcomes):
        raise typer.Exit(1)


def schema(
    ruleset: RulesetArgument, rules: RulesOption = None, as_json: JsonOption = False
) -> None:
    """Print the JSON Schema of a ruleset's cases."""
    from joulebook.cases.schema import case_schema

    print_json(case_schema(load_ruleset(ruleset, rules or ()).plan))
