"""Runs cases, from their data to their results."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from joulebook.analysis.plan import Plan
from joulebook.cases.binding import bind_all
from joulebook.cases.bound import BoundCase
from joulebook.cases.case import Case
from joulebook.cases.series import SeriesFiles
from joulebook.cases.shortcuts import shortcuts_of
from joulebook.cases.stacking import StackedCases
from joulebook.diagnostics import Diagnostic, JoulebookError
from joulebook.evaluation.interpreter import Backend, Evaluation, Machine, TooManyCases
from joulebook.running.assembly import assemble
from joulebook.running.case_view import CaseView
from joulebook.running.request import Request, chosen
from joulebook.running.result import Result
from joulebook.running.screening import Needed, cases_at_fault, faults_of

Outcome = Result | JoulebookError

_MOST_TOGETHER = 512


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """A chunk makes many small containers and keeps them all, so searching them is wasted time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


def _likeness(case: BoundCase) -> tuple[int, list[str]]:
    """Lists are padded to the longest, and neighbours that read one file share its fetching."""
    longest = max(case.list_lengths.values(), default=0)
    return longest // 16, [series.digest for series in case.series.values()]


class Runner:
    def __init__(self, plan: Plan, digest: str) -> None:
        self.plan, self.digest = plan, digest
        self.machine = Machine(plan)
        self.files = SeriesFiles()
        self._shortcuts = shortcuts_of(plan)

    @property
    def identity(self) -> dict[str, str]:
        return self.plan.identity(self.digest)

    def view(self, bound: BoundCase, backend: Backend = "llvm") -> CaseView:
        inputs = StackedCases(self.plan, [bound])
        return CaseView(Evaluation(self.machine, inputs, Request(backend=backend).backend), bound)

    def run(self, case: Case, request: Request) -> Result:
        (outcome,) = self.run_chunk([case], request)
        if isinstance(outcome, JoulebookError):
            raise outcome
        return outcome

    def run_chunk(self, cases: Sequence[Case], request: Request) -> list[Outcome]:
        """For each case in order, what `run` would return or raise."""
        # A request that names what does not exist is no one case's fault.
        request.outputs_of(self.plan)
        chosen(self.plan.definitions, request.rules, "rule")
        with _without_garbage_collection():
            return self._run_all(cases, request)

    def _run_all(self, cases: Sequence[Case], request: Request) -> list[Outcome]:
        bound = bind_all(self.plan, cases, self.files, self._shortcuts)
        waiting = [number for number, case in enumerate(bound) if not case.faults]
        waiting.sort(key=lambda number: _likeness(bound[number]))
        outcomes: dict[int, Outcome] = {}
        size = _MOST_TOGETHER
        while len(waiting) > 1 and size > 1:
            numbers = waiting[:size]
            try:
                results = self._together([bound[number] for number in numbers], request)
            except (TooManyCases, RecursionError, JoulebookError):
                size = len(numbers) // 4
                continue
            outcomes.update((numbers[place], result) for place, result in results.items())
            waiting = waiting[size:]
        return [outcomes.get(n) or self._alone(case, request) for n, case in enumerate(bound)]

    def _together(self, bound: Sequence[BoundCase], request: Request) -> dict[int, Result]:
        """The results of the cases that have no fault."""
        outputs = request.outputs_of(self.plan)
        rules = chosen(self.plan.definitions, request.rules, "rule")
        evaluation = Evaluation(self.machine, StackedCases(self.plan, bound), request.backend)
        # A process that runs one case would spend longer on a fused kernel than it saves.
        self.machine.cases_seen += len(bound)
        is_warm = self.machine.cases_seen > 1
        evaluation.may_fuse = is_warm and request.backend == "llvm" and not request.hourly
        evaluation.may_split = len(bound) > 1
        if evaluation.may_fuse:
            evaluation.start_from_last()
        with np.errstate(all="ignore"):
            at_fault = cases_at_fault(evaluation, self._needed(request)).tolist()
        sound = {place: case for place, case in enumerate(bound) if not at_fault[place]}
        results = assemble(evaluation, sound, self.digest, outputs, rules, request) if sound else {}
        if evaluation.may_fuse:
            self.machine.replayer.record(evaluation)
        return results

    def _alone(self, bound: BoundCase, request: Request) -> Outcome:
        try:
            if not bound.faults and (results := self._together([bound], request)):
                return results[0]
            faults = faults_of(self.view(bound, request.backend), self._needed(request))
        except JoulebookError as problem:
            faults = [*bound.faults, *problem.diagnostics]
        except RecursionError:
            message = "The rules nest too many totals and recurrences inside one another."
            faults = [Diagnostic("limit-exceeded", message)]
        return JoulebookError(faults, self.plan.label)

    def _needed(self, request: Request) -> Needed:
        return [(o.value.node, o.shown) for o in request.outputs_of(self.plan).values()]
