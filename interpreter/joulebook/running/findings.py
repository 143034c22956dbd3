"""What the checks and defaults of a ruleset have to say about one case."""

import math
from collections.abc import Iterator
from typing import Any

from joulebook.analysis.plan import Check
from joulebook.diagnostics import Diagnostic
from joulebook.running.case_view import CaseView, Position


def raised(view: CaseView, severity: str) -> list[Diagnostic]:
    found = []
    for check, at, message in _raised(view, severity):
        span = view.input_place(check.input, at).span() if check.input else None
        found.append(Diagnostic(check.code, message, span, check.hint, check.source))
    return list(dict.fromkeys(found))


def _raised(view: CaseView, severity: str) -> Iterator[tuple[Check, Position, str]]:
    """Once for each item of a list, but only for the first hour or the like."""
    axes = view.plan.axes
    for check in view.plan.checks:
        if check.severity != severity:
            continue
        items_seen = set()
        for at in view.where_true(check.raised):
            item = tuple(position for name, position in at.items() if axes[name].list_path)
            if item not in items_seen:
                items_seen.add(item)
                parts = (p if isinstance(p, str) else view.text(p, at) for p in check.message)
                yield check, at, "".join(parts)
            if not item:
                break


def defaults_applied(view: CaseView) -> list[dict[str, Any]]:
    applied = []
    for default in view.plan.defaults:
        value, spec = default.value, view.plan.inputs_by_path[default.path]
        for at in view.where_true(default.applied):
            row = spec.axes[len(spec.given_axes) :]
            places = [{**at, name: i} for name in row for i in range(view.evaluation.sizes[name])]
            numbers = [view.number(value.node, place) for place in places or [at]]
            # A default with no value here is one that this case has no use for.
            if all(map(math.isfinite, numbers)):
                values = [view.decoded(value, number, at) for number in numbers]
                name = view.input_name(default.path, at)
                applied.append(
                    _default(name, values if row else values[0], value.unit, default.source)
                )
    for check, item, message in _raised(view, "default"):
        applied.append(_default(view.input_name(check.input, item), message, "", check.source))
    return applied


def _default(name: str, value: Any, unit: str, source: str) -> dict[str, Any]:
    return {"input": name, "value": value, "unit": unit, "source": source}
