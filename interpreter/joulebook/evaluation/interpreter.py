"""Evaluates a plan on demand, so that a branch which no case takes costs nothing."""

import math
from collections.abc import Iterable, Sequence
from functools import cached_property, partial
from typing import Any, Literal

import numpy as np

from joulebook.analysis.plan import MOST_ELEMENTS
from joulebook.diagnostics import error
from joulebook.evaluation.fusing import fused_totals
from joulebook.evaluation.machine import Machine
from joulebook.evaluation.replay import Replay
from joulebook.evaluation.shapes import Array, Inputs, align
from joulebook.evaluation.sites import Lookup, SiteWork
from joulebook.evaluation.stepping import previous_values

__all__ = ["BACKENDS", "Backend", "Evaluation", "Machine", "TooManyCases"]

Backend = Literal["llvm", "numpy"]
BACKENDS = ("llvm", "numpy")

MOST_ELEMENTS_IN_ALL = 80_000_000
_MOST_HELD_FOR_A_BATCH = 24_000_000
_LARGEST_CONSTANT_KEPT = 200_000
_SMALL = 100


class TooManyCases(Exception):
    """Together they would need too much memory. Evaluate fewer at a time."""


class Evaluation:
    """The values of a plan's nodes for some cases: `evaluation[node]`."""

    def __init__(
        self, machine: Machine, inputs: Inputs, backend: Backend = "llvm", is_site: bool = False
    ) -> None:
        self.machine, self.plan, self.inputs, self.backend = machine, machine.plan, inputs, backend
        self.sizes = {**machine.sizes, **inputs.list_lengths}
        self.known: list[Any] = machine.constants.copy()
        """Each node's array, or None until it is computed."""
        self._for_sites = [False] * len(self.known) if is_site else machine.tiers.site
        self._taken: dict[int, int | None] = {}
        self._elements_held = 0
        self._replay: Replay | None = None
        self._refuse_long_lists()
        self.may_split = False
        """Set by a caller that will catch `TooManyCases`."""
        self.may_fuse = False
        """Set where only totals over time will be read, and not the values that they total."""

    def _refuse_long_lists(self) -> None:
        for axes in self.plan.list_shapes:
            if math.prod(map(self.sizes.__getitem__, axes)) > MOST_ELEMENTS:
                what = f"a value along {', '.join(axes)} has over {MOST_ELEMENTS:,} elements"
                message = f"With this case's lists, {what}."
                raise error("limit-exceeded", message, hint="shorten the lists")

    def __getitem__(self, index: int) -> Array:
        if self.known[index] is None:
            self.prepare([index])
        array: Array = self.known[index]
        return array

    def full(self, index: int, case: int = 0) -> Array:
        """One case's values, with every axis at its whole length."""
        array = self[index]
        shape = [self.sizes[name] for name in self.plan.nodes[index].axes]
        return np.broadcast_to(array[case if len(array) > 1 else 0], shape)

    @cached_property
    def site_work(self) -> SiteWork:
        machine = self.machine
        evaluate = partial(_evaluate_site, machine, self.backend)
        paths, cache = machine.tiers.site_inputs, machine.sites[self.backend]
        return SiteWork(self.plan, paths, self.inputs, cache, evaluate)

    def prepare(self, wanted: Iterable[int]) -> None:
        """Computes these nodes. Asking for all that is needed at once lets work be shared."""
        wanted = [index for index in wanted if self.known[index] is None]
        if not wanted:
            return
        with np.errstate(all="ignore"):
            while totals := self._advance(wanted.copy()):
                self._total(totals)
                self._catch_up()

    def _catch_up(self) -> None:
        if self._replay:
            with np.errstate(all="ignore"):
                self._replay.advance(self)

    def start_from_last(self) -> None:
        """Takes over what it can from the last evaluation that was recorded."""
        self._replay = self.machine.replayer.begin(self)
        self._catch_up()

    def _advance(self, pending: list[int]) -> list[int]:
        """Computes all that it can short of totals over time, and returns the totals needed."""
        nodes, known, tiers = self.plan.nodes, self.known, self.machine.tiers
        totals: list[int] = []
        waiting: set[int] = set()
        while pending:
            index = pending.pop()
            if known[index] is not None or index in waiting:
                continue
            op, args, _, _ = nodes[index]
            if tiers.total[index]:
                totals.append(index)
                waiting.add(index)
            elif self._for_sites[index]:
                if len(self.site_work.sites) > 1:
                    self.reserve(index)
                known[index] = self.site_work.stacked(index)
            elif op == "previous":
                for state, history in previous_values(self, index).items():
                    known[state] = history
            elif (array := self.compute(index)) is not None:
                known[index] = array
                if tiers.constant[index] and array.size <= _LARGEST_CONSTANT_KEPT:
                    self.machine.constants[index] = array
            else:
                if op == "select" and known[args[0]] is None:
                    args = args[:1]
                elif op == "select" and (taken := self.branch_taken(index)) is not None:
                    args = (taken,)
                if missing := [arg for arg in args if known[arg] is None and arg not in waiting]:
                    pending += (index, *missing)
                else:
                    waiting.add(index)
        return totals

    def compute(self, index: int) -> Array | None:
        """None if an argument that it needs is not yet known."""
        nodes, known = self.plan.nodes, self.known
        op, args, axes, detail = nodes[index]
        if op == "select":
            if known[args[0]] is None:
                return None
            if (taken := self.branch_taken(index)) is not None:
                op, args = "name", (taken,)
        if op == "name":
            value = known[args[0]]
            return None if value is None else align(value, nodes[args[0]].axes, axes)
        if op == "given":
            return self.inputs.given(detail, axes)
        if op == "input":
            return self._input(index)
        arrays = []
        for arg in args:
            if known[arg] is None:
                return None
            arrays.append(known[arg])
        if self.may_split and any(len(array) > 1 for array in arrays):
            self.reserve(index)
        array = self.machine.operations[index](self.sizes, arrays)
        if array.size > _SMALL and not self.may_split:
            self._hold(array.size)
        return array

    def _input(self, index: int) -> Array:
        _, _, axes, path = self.plan.nodes[index]
        spec = self.plan.inputs_by_path.get(path)
        if spec is None or spec.type != "column":
            return self.inputs.values(path, axes)
        streams = self.inputs.streams(path, axes)
        if len(streams.which) > 1:
            self.reserve(index)
        return streams.stacked()

    def _total(self, totals: Sequence[int]) -> None:
        if by_site := [index for index in totals if self._for_sites[index]]:
            self.site_work.prepare(by_site)
            for index in by_site:
                self.known[index] = self.site_work.stacked(index)
        rest = [index for index in totals if self.known[index] is None]
        results = fused_totals(self, rest) if rest and self.may_fuse else None
        if results is None:
            sources = [self.plan.nodes[index].args[0] for index in rest]
            self.prepare(sources)
            results = {
                index: self.machine.operations[index](self.sizes, [self.known[source]])
                for index, source in zip(rest, sources, strict=True)
            }
        for index, array in results.items():
            self.known[index] = array

    def reserve(self, index: int, cases: int = 0) -> None:
        """Accounts for a node that is about to be held for each case, or for `cases` of them."""
        per_case = math.prod(self.sizes[name] for name in self.plan.nodes[index].axes)
        self._hold(per_case * (cases or self.inputs.count))

    def _hold(self, elements: int) -> None:
        self._elements_held += elements
        if self._elements_held > _MOST_HELD_FOR_A_BATCH and self.may_split:
            raise TooManyCases
        if self._elements_held > MOST_ELEMENTS_IN_ALL:
            message = f"This case needs more than {MOST_ELEMENTS_IN_ALL:,} numbers in memory."
            raise error("limit-exceeded", message, hint="shorten its lists, or the ruleset's axes")

    def branch_taken(self, select: int) -> int | None:
        """The branch that every element takes, if there is one."""
        condition, yes, no = self.plan.nodes[select].args
        if condition not in self._taken:
            array = self[condition]
            first = array.item(0)
            is_uniform = first in (0, 1) and (
                array.size == 1 or not np.count_nonzero(array - first)
            )
            self._taken[condition] = int(first) if is_uniform else None
        outcome = self._taken[condition]
        return None if outcome is None else yes if outcome else no


def _evaluate_site(machine: Machine, backend: Backend, inputs: Inputs) -> Lookup:
    return Evaluation(machine, inputs, backend, is_site=True).__getitem__
