"""The defaults that each case relied on."""

import math
from typing import Any

import numpy as np

from joulebook.analysis.plan import Default
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import align
from joulebook.running import findings
from joulebook.running.case_view import CaseView
from joulebook.running.structuring import Cases, decoded

Applied = dict[int, list[dict[str, Any]]]


def defaults_applied(evaluation: Evaluation, cases: Cases) -> Applied:
    views = {case: CaseView(evaluation, bound, case) for case, bound in cases.items()}
    applied: Applied = {case: [] for case in cases}
    used = [d for d in evaluation.plan.defaults if np.count_nonzero(evaluation[d.applied])]
    evaluation.prepare(default.value.node for default in used)
    for default in used:
        _add(evaluation, default, views, applied)
    for case, check, at, message in findings.raised_in(evaluation, views, "default"):
        name = views[case].input_name(check.input, at)
        applied[case].append({"input": name, "value": message, "unit": "", "source": check.source})
    return applied


def _add(
    evaluation: Evaluation, default: Default, views: dict[int, CaseView], applied: Applied
) -> None:
    """A default with no value is one that its case has no use for, and is left out."""
    plan, value = evaluation.plan, default.value
    axes, spec = plan.nodes[value.node].axes, plan.inputs_by_path[default.path]
    flags, numbers = evaluation[default.applied], evaluation[value.node]
    found: list[tuple[int, dict[str, int], Any]]
    if not axes:
        is_used, used = flags.tolist(), numbers.tolist()
        found = [
            (case, {}, used[case if len(used) > 1 else 0])
            for case in views
            if is_used[case if len(is_used) > 1 else 0] == 1
        ]
    else:
        items, row = spec.given_axes, spec.axes[len(spec.given_axes) :]
        shape = (evaluation.inputs.count, *(evaluation.sizes[name] for name in (*items, *row)))
        flags = align(flags, plan.nodes[default.applied].axes, items) + np.zeros(
            shape[: len(items) + 1]
        )
        places = np.nonzero(flags == 1)
        chosen = (numbers + np.zeros(shape))[places].tolist()
        found = [
            (case, dict(zip(items, index, strict=True)), number)
            for case, *index, number in zip(*(p.tolist() for p in places), chosen, strict=True)
            if case in views
        ]
    for case, at, number in found:
        view = views[case]
        if type(number) is list:
            if not all(map(math.isfinite, number)):
                continue
            shown = [decoded(plan, view.bound, value, one, at) for one in number]
        elif (shown := decoded(plan, view.bound, value, number, at)) is None:
            continue
        name = view.input_name(default.path, at) if at else default.path
        applied[case].append(
            {"input": name, "value": shown, "unit": value.unit, "source": default.source}
        )
