"""The outcomes of a ruleset's examples, as text and as data."""

from collections.abc import Sequence
from typing import Any

from joulebook.running.examples import Outcome


def outcome_as_dict(outcome: Outcome) -> dict[str, Any]:
    return {
        "name": outcome.name,
        "source": outcome.source,
        "passed": not outcome.problems,
        "values_compared": outcome.values_compared,
        "problems": [problem.to_dict() for problem in outcome.problems],
    }


def outcomes_as_text(label: str, outcomes: Sequence[Outcome]) -> str:
    lines = []
    for outcome in outcomes:
        lines.append(
            f"{'FAIL' if outcome.problems else 'pass'}  {outcome.title} ({outcome.source})"
        )
        lines += [problem.render() + "\n" for problem in outcome.problems]
    failed = sum(bool(outcome.problems) for outcome in outcomes)
    compared = sum(outcome.values_compared for outcome in outcomes)
    tally = f"{len(outcomes) - failed} examples passed, {failed} failed"
    lines.append(f"{label}: {tally}; {compared} values compared.")
    return "\n".join(lines)
