"""Finds which cases of an evaluation are at fault, and for one case, everything that is wrong."""

import math

import numpy as np
from numpy.typing import NDArray

from joulebook.diagnostics import Diagnostic
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import align
from joulebook.running import findings
from joulebook.running.case_view import CaseView
from joulebook.running.failures import failures

Needed = list[tuple[int, int | None]]
"""Each pair is a node, and the node that says where it must have a value, if not everywhere."""


def cases_at_fault(evaluation: Evaluation, needed: Needed) -> NDArray[np.bool_]:
    """Computes what is needed on the way, unless the checks refuse every case."""
    plan = evaluation.plan
    at_fault = np.zeros(evaluation.inputs.count, dtype=bool)
    errors = [check.raised for check in plan.checks if check.severity == "error"]
    evaluation.prepare(errors)
    for node in errors:
        if np.count_nonzero(flags := evaluation[node]):
            at_fault |= (flags != 0).reshape(len(flags), -1).any(axis=1)
    if at_fault.all():
        return at_fault
    for node, shown in _prepared(evaluation, needed):
        array = evaluation[node]
        if math.isfinite(array.item() if array.size == 1 else np.add.reduce(array, None)):
            continue
        bad = ~np.isfinite(array)
        if shown is not None and shown != node:
            bad = bad & align(evaluation[shown] == 1, plan.nodes[shown].axes, plan.nodes[node].axes)
        at_fault |= bad.reshape(len(bad), -1).any(axis=1)
    return at_fault


def faults_of(view: CaseView, needed: Needed) -> list[Diagnostic]:
    """Values are traced only if nothing plainer explains them."""
    if faults := view.bound.faults + findings.raised(view, "error"):
        return sorted(
            faults, key=lambda fault: (fault.span.file, fault.span.line) if fault.span else ("", 0)
        )
    return failures(view, _prepared(view.evaluation, needed))


def _prepared(evaluation: Evaluation, needed: Needed) -> Needed:
    """What is wanted in some case, with the conditions and checks, which must have values too."""
    plan = evaluation.plan
    conditions = list(dict.fromkeys(shown for _, shown in needed if shown is not None))
    evaluation.prepare(conditions)
    wanted = [pair for pair in needed if pair[1] is None or np.count_nonzero(evaluation[pair[1]])]
    wanted += [(node, None) for node in conditions]
    wanted += [(check.raised, None) for check in plan.checks]
    wanted += [(default.applied, None) for default in plan.defaults]
    evaluation.prepare(node for node, _ in wanted)
    return wanted
