"""joulebook schema."""

from joulebook.cli.options import (
    JsonOption,
    RulesetArgument,
    RulesOption,
    print_json,
)
from joulebook.loading import load_ruleset


def command(
    ruleset: RulesetArgument, rules: RulesOption = None, as_json: JsonOption = False
) -> None:
    """Print the JSON Schema of a ruleset's cases."""
    from joulebook.cases.schema import case_schema

    print_json(case_schema(load_ruleset(ruleset, rules or ()).plan))
