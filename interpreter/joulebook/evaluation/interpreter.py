"""Evaluates a plan on demand, so that a branch which no case takes costs nothing."""

import warnings
from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

import numpy as np

from joulebook.analysis.plan import Plan
from joulebook.evaluation.operations import Operations
from joulebook.evaluation.shapes import Array, Inputs, align, stretch
from joulebook.evaluation.stepping import step_through
from joulebook.evaluation.sweep import Sweep, trace_sweep

if TYPE_CHECKING:
    from joulebook.evaluation.kernels.launch import Kernels

Backend = Literal["llvm", "numpy"]
BACKENDS = ("llvm", "numpy")


class Machine:
    """What can be prepared once for a plan, whatever the cases."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.operations = Operations(plan)
        self.recurrence_of = {
            index: members for members in map(frozenset, plan.recurrences) for index in members
        }
        self._kernels: Kernels | None = None

    def kernels(self) -> "Kernels | None":
        if self._kernels is None:
            try:
                from joulebook.evaluation.kernels.launch import Kernels

                self._kernels = Kernels(self.operations)
            except (ImportError, OSError, RuntimeError) as problem:
                message = f"llvmlite could not be loaded ({problem}); using NumPy, which is slower."
                warnings.warn(message, stacklevel=1)
        return self._kernels


class Evaluation:
    """The values of a plan's nodes for some cases: `evaluation[node]`."""

    def __init__(self, machine: Machine, inputs: Inputs, backend: Backend = "llvm") -> None:
        self.machine, self.plan, self.inputs, self.backend = machine, machine.plan, inputs, backend
        self.sizes = {name: axis.length for name, axis in self.plan.axes.items()}
        self.sizes.update(inputs.list_lengths)
        self._values: dict[int, Array] = {}
        self._taken: dict[int, int | None] = {}

    def __getitem__(self, index: int) -> Array:
        if index not in self._values:
            self.prepare([index])
        return self._values[index]

    def full(self, index: int, case: int = 0) -> Array:
        """One case's values, with every axis at its whole length."""
        array = self[index]
        shape = [self.sizes[name] for name in self.plan.nodes[index].axes]
        return np.broadcast_to(array[case if len(array) > 1 else 0], shape)

    def prepare(self, wanted: Iterable[int]) -> None:
        """Computes these nodes. Asking for all that is needed at once lets work be shared."""
        nodes, values, operations = self.plan.nodes, self._values, self.machine.operations
        pending = list(wanted)
        with np.errstate(all="ignore"):
            while pending:
                index = pending[-1]
                if index in values:
                    pending.pop()
                    continue
                op, args, axes, detail = nodes[index]
                taken = None
                if op == "previous":
                    self._previous(index)
                    continue
                if op == "select":
                    if args[0] not in values:
                        pending.append(args[0])
                        continue
                    if (taken := self.branch_taken(index)) is not None:
                        args = (taken,)
                if missing := [arg for arg in args if arg not in values]:
                    pending += missing
                elif taken is not None:
                    values[index] = align(values[taken], nodes[taken].axes, axes)
                elif op == "input":
                    values[index] = self.inputs.values(detail, axes)
                elif op == "given":
                    values[index] = self.inputs.given(detail, axes)
                else:
                    values[index] = operations[index](self.sizes, [values[arg] for arg in args])

    def branch_taken(self, select: int) -> int | None:
        """The branch that every element takes, if there is one."""
        if select not in self._taken:
            condition, yes, no = self.plan.nodes[select].args
            array = self[condition]
            first = array.item(0)
            is_uniform = first in (0, 1) and (array.size == 1 or (array == first).all())
            self._taken[select] = (yes if first else no) if is_uniform else None
        return self._taken[select]

    def _previous(self, index: int) -> None:
        members = self.machine.recurrence_of.get(index)
        if members is None:
            self._values[index] = self._delayed(index)
            return
        nodes = self.plan.nodes
        body, taken, externals = trace_sweep(
            self.plan, [index], members.__contains__, self.branch_taken
        )
        states = tuple(member for member in body if nodes[member].op == "previous")
        sweep = Sweep(
            nodes[index].detail, tuple(body), tuple(taken.items()), tuple(externals), states
        )
        arrays = {external: self[external] for external in externals}
        cases = max(len(array) for array in arrays.values())
        kernels = self.machine.kernels() if self.backend == "llvm" else None
        results = kernels.run(sweep, arrays, self.sizes, cases) if kernels else None
        self._values.update(
            results or step_through(self.machine.operations, sweep, arrays, self.sizes, cases)
        )

    def _delayed(self, index: int) -> Array:
        """A `previous` that nothing feeds back into is only a shift by one step."""
        nodes = self.plan.nodes
        node = nodes[index]
        dimension = node.axes.index(node.detail) + 1
        initial, following = (align(self[arg], nodes[arg].axes, node.axes) for arg in node.args)
        following = np.roll(stretch(following, dimension, self.sizes[node.detail]), 1, dimension)
        is_first = align(np.arange(self.sizes[node.detail])[None] == 0, (node.detail,), node.axes)
        return np.where(is_first, initial, following)
