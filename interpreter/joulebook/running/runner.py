"""Runs one case, from its data to its result."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

from joulebook.analysis.plan import Output, Plan, Value
from joulebook.cases.binding import BoundCase, bind
from joulebook.cases.case import Case
from joulebook.cases.series import SeriesFiles
from joulebook.cases.stacking import StackedCases
from joulebook.diagnostics import Diagnostic, JoulebookError, error, suggest
from joulebook.evaluation.interpreter import BACKENDS, Backend, Evaluation, Machine
from joulebook.running import findings
from joulebook.running.case_view import CaseView
from joulebook.running.failures import failures
from joulebook.running.result import FORMAT, Result
from joulebook.version import __version__

T = TypeVar("T")
Needed = list[tuple[int, int | None]]


@dataclass(frozen=True)
class Request:
    """What a run is to give, beyond its warnings."""

    outputs: Sequence[str] | None = None
    rules: Sequence[str] = ()
    hourly: bool = False
    backend: Backend = "llvm"
    brief: bool = False
    """Only the outputs that are single values, and no subtotals, defaults or input digests."""


class Runner:
    def __init__(self, plan: Plan, digest: str) -> None:
        self.plan, self.digest = plan, digest
        self.machine = Machine(plan)
        self.files = SeriesFiles()

    def view(self, bound: BoundCase, backend: Backend = "llvm") -> CaseView:
        if backend not in BACKENDS:
            raise error(
                "bad-argument",
                f'There is no back end "{backend}".',
                hint=suggest(str(backend), BACKENDS),
            )
        return CaseView(Evaluation(self.machine, StackedCases(self.plan, [bound]), backend), bound)

    def run_chunk(self, cases: Sequence[Case], request: Request) -> list[Result | JoulebookError]:
        """For each case in order, what `run` would return or raise."""
        outcomes: list[Result | JoulebookError] = []
        for case in cases:
            try:
                outcomes.append(self.run(case, request))
            except JoulebookError as problem:
                outcomes.append(problem)
        return outcomes

    def run(self, case: Case, request: Request) -> Result:
        plan = self.plan
        outputs = (
            plan.outputs
            if request.outputs is None
            else chosen(plan.outputs, request.outputs, "output")
        )
        if request.brief and request.outputs is None:
            outputs = {n: o for n, o in outputs.items() if not plan.nodes[o.value.node].axes}
        rules = chosen(plan.definitions, request.rules, "rule")
        view = self.view(bind(plan, case, self.files), request.backend)
        needed: Needed = [(output.value.node, output.shown) for output in outputs.values()]
        if faults := faults_of(view, needed):
            raise JoulebookError(faults, plan.label)

        bound = view.bound
        notes = [warning for series in bound.series.values() for warning in series.warnings]
        warnings = dict.fromkeys((*notes, *findings.raised(view, "warning")))
        files = {
            path: {"file": s.file, "digest": s.digest, "conversions": list(s.conversions)}
            for path, s in bound.series.items()
        }
        result = Result(
            format=FORMAT,
            engine=__version__,
            **({"id": str(case.data["id"])} if "id" in case.data else {}),
            ruleset={"name": plan.name, "version": plan.version, "digest": self.digest},
            inputs={"case": case.digest(), "files": files},
            outputs={name: _output(view, output) for name, output in outputs.items()},
            warnings=[_without_place(warning) for warning in warnings],
            defaults=findings.defaults_applied(view),
        )
        if rules:
            result["rules"] = {name: quantity(view, rule.value) for name, rule in rules.items()}
        if request.hourly:
            result.hourly = {
                name: view.evaluation.full(output.series) + 0.0
                for name, output in outputs.items()
                if output.series is not None and view.evaluation[output.shown].all()
            }
        return result


def chosen(known: Mapping[str, T], names: Iterable[str], kind: str) -> dict[str, T]:
    names = [names] if isinstance(names, str) else list(names)
    for name in names:
        if name not in known:
            raise error("unknown-name", f'There is no {kind} "{name}".', hint=suggest(name, known))
    return {name: known[name] for name in names}


def faults_of(view: CaseView, needed: Needed) -> list[Diagnostic]:
    """Everything wrong with a case. Values are traced only if nothing plainer explains them."""
    if faults := view.bound.faults + findings.raised(view, "error"):
        return sorted(
            faults, key=lambda fault: (fault.span.file, fault.span.line) if fault.span else ("", 0)
        )
    checks: Needed = [(check.raised, None) for check in view.plan.checks]
    checks += [(default.applied, None) for default in view.plan.defaults]
    view.evaluation.prepare(
        node for node, shown in needed + checks if shown is None or view.evaluation[shown].any()
    )
    return failures(view, needed + checks)


def quantity(view: CaseView, value: Value, shown: int | None = None) -> dict[str, Any]:
    described = {"value": view.structured(value, shown), "unit": value.unit}
    axes = view.plan.nodes[value.node].axes
    return described | {"axes": list(axes)} if axes else described


def _output(view: CaseView, output: Output) -> dict[str, Any]:
    described = quantity(view, output.value, output.shown)
    if output.breakdown is not None:
        subtotals = view.structured(Value(output.breakdown), output.shown)
        described[f"by_{view.plan.breakdown_axis}"] = subtotals
    return described


def _without_place(warning: Diagnostic) -> dict[str, Any]:
    """A result is the same wherever its case is kept and however it is laid out."""
    return Diagnostic(warning.code, warning.message, None, warning.hint, warning.source).to_dict()
