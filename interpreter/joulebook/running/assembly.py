"""Puts together the results of the cases that have no fault."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from joulebook.analysis.plan import Definition, Output, Value
from joulebook.cases.bound import BoundCase
from joulebook.diagnostics import Diagnostic
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import Array
from joulebook.running import findings
from joulebook.running.case_view import CaseView
from joulebook.running.defaults import defaults_applied
from joulebook.running.request import Request
from joulebook.running.result import FORMAT, Result
from joulebook.running.structuring import Cases, quantities, structured
from joulebook.version import __version__


def assemble(
    evaluation: Evaluation,
    cases: Cases,
    digest: str,
    outputs: Mapping[str, Output],
    rules: Mapping[str, Definition],
    request: Request,
) -> dict[int, Result]:
    plan, brief = evaluation.plan, request.brief
    by_output = [_output(evaluation, cases, output, brief) for output in outputs.values()]
    by_rule = [quantities(evaluation, cases, rule.value) for rule in rules.values()]
    warnings = _warnings(evaluation, cases)
    defaults = {} if brief else defaults_applied(evaluation, cases)
    results = {}
    for number, (case, bound) in enumerate(cases.items()):
        result = results[case] = Result(format=FORMAT, engine=__version__)
        if "id" in bound.case.data:
            result["id"] = str(bound.case.data["id"])
        result["ruleset"] = plan.identity(digest)
        if not brief:
            result["inputs"] = _inputs(bound)
        result["outputs"] = dict(zip(outputs, [each[number] for each in by_output], strict=True))
        result["warnings"] = warnings[case]
        if not brief:
            result["defaults"] = defaults[case]
        if rules:
            result["rules"] = dict(zip(rules, [each[number] for each in by_rule], strict=True))
        if request.hourly:
            result.hourly = {
                name: _steps(CaseView(evaluation, bound, case), output.series, output.shown)
                for name, output in outputs.items()
                if output.series is not None and evaluation.full(output.shown, case).any()
            }
    return results


def _output(
    evaluation: Evaluation, cases: Cases, output: Output, brief: bool
) -> list[dict[str, Any]]:
    described = quantities(evaluation, cases, output.value, output.shown)
    if output.breakdown is not None and not brief:
        key = f"by_{evaluation.plan.breakdown_axis}"
        subtotals = structured(evaluation, cases, Value(output.breakdown), output.shown)
        for quantity, parts in zip(described, subtotals, strict=True):
            quantity[key] = parts
    return described


def _steps(view: CaseView, series: int, shown: int) -> Array:
    flags = view.mask(shown, view.plan.nodes[series].axes)
    return np.where(flags, view.evaluation.full(series, view.case) + 0.0, np.nan)


def _inputs(bound: BoundCase) -> dict[str, Any]:
    files = {
        path: {"file": series.file, "digest": series.digest, "conversions": [*series.conversions]}
        for path, series in bound.series.items()
    }
    return {"case": bound.case.digest(), "files": files}


def _warnings(evaluation: Evaluation, cases: Cases) -> dict[int, list[dict[str, Any]]]:
    """Without places: a result is the same wherever its case is kept and however it is laid out."""
    found = {
        case: [(w.code, w.message, w.hint, w.source) for s in b.series.values() for w in s.warnings]
        for case, b in cases.items()
    }
    views = {case: CaseView(evaluation, bound, case) for case, bound in cases.items()}
    for case, check, _, message in findings.raised_in(evaluation, views, "warning"):
        found[case].append((check.code, message, check.hint, check.source))
    return {
        case: [
            Diagnostic(code, message, None, hint, source).to_dict()
            for code, message, hint, source in dict.fromkeys(warnings)
        ]
        for case, warnings in found.items()
    }
