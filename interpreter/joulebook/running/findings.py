"""What the checks of a ruleset have to say about its cases."""

from collections.abc import Iterator, Mapping

import numpy as np

from joulebook.analysis.plan import Check, Plan
from joulebook.diagnostics import Diagnostic
from joulebook.evaluation.interpreter import Evaluation
from joulebook.running.case_view import CaseView, Position


def raised(view: CaseView, severity: str) -> list[Diagnostic]:
    found, unknown = [], _columns_of_unread_files(view)
    for _, check, at, message in raised_in(view.evaluation, {view.case: view}, severity):
        if unknown and _asks_whether_given(view.evaluation.plan, check, unknown):
            continue
        span = view.input_place(check.input, at).span() if check.input else None
        found.append(Diagnostic(check.code, message, span, check.hint, check.source))
    return list(dict.fromkeys(found))


def _columns_of_unread_files(view: CaseView) -> set[str]:
    """Nobody knows which of these a refused file has, so no advice can rest on that."""
    bound = view.bound
    if not bound.faults:
        return set()
    return {
        column.path
        for path, spec in view.evaluation.plan.inputs_by_path.items()
        if spec.type == "series" and bound.entries.get(path) and path not in bound.series
        for column in spec.fields.values()
    }


def _asks_whether_given(plan: Plan, check: Check, paths: set[str]) -> bool:
    waiting, seen = [check.raised], {check.raised}
    while waiting:
        node = plan.nodes[waiting.pop()]
        if node.op == "given" and node.detail in paths:
            return True
        waiting += set(node.args) - seen
        seen.update(node.args)
    return False


def raised_in(
    evaluation: Evaluation, views: Mapping[int, CaseView], severity: str
) -> Iterator[tuple[int, Check, Position, str]]:
    """Once for each item of a list, but only for the first hour or the like."""
    plan = evaluation.plan
    checks = [check for check in plan.checks if check.severity == severity]
    evaluation.prepare(check.raised for check in checks)
    for check in checks:
        if not np.count_nonzero(flags := evaluation[check.raised]):
            continue
        axes = plan.nodes[check.raised].axes
        lists = [name for name in axes if plan.axes[name].list_path]
        sizes = [evaluation.sizes[name] for name in axes]
        flags = np.broadcast_to(flags == 1, (evaluation.inputs.count, *sizes))
        # List axes come first, so each item's other positions lie together.
        by_item = flags.reshape(*flags.shape[: len(lists) + 1], -1)
        items = np.nonzero(by_item.any(axis=-1))
        firsts = np.unravel_index(by_item[items].argmax(axis=-1), [*sizes[len(lists) :], 1])
        for case, *index in np.transpose([*items, *firsts[:-1]]).tolist():
            if view := views.get(case):
                at = dict(zip(axes, index, strict=True))
                parts = (p if isinstance(p, str) else view.text(p, at) for p in check.message)
                yield case, check, at, "".join(parts)
