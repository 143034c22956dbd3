"""Gives `previous` its values. Stepping through NumPy is slow, and defines what kernels compute."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from joulebook.evaluation.operations import Operations, Sizes
from joulebook.evaluation.shapes import Array, align, stretch
from joulebook.evaluation.sweep import Sweep, trace_sweep

if TYPE_CHECKING:
    from joulebook.evaluation.interpreter import Evaluation


def previous_values(evaluation: "Evaluation", index: int) -> dict[int, Array]:
    """The value in every step of this `previous` node, and of the others that it feeds on."""
    machine, plan, sizes = evaluation.machine, evaluation.plan, evaluation.sizes
    members = machine.recurrence_of.get(index)
    if members is None:
        return {index: _delayed(evaluation, index)}
    body, taken, externals = trace_sweep(
        plan, [index], members.__contains__, evaluation.branch_taken
    )
    states = tuple(member for member in body if plan.nodes[member].op == "previous")
    along = plan.nodes[index].detail
    sweep = Sweep(along, frozenset([along]), body, taken, externals, states)
    evaluation.prepare(externals)
    arrays = {external: evaluation[external] for external in externals}
    cases = max(len(array) for array in arrays.values())
    for state in states:
        evaluation.reserve(state, cases)
    kernels = machine.kernels if evaluation.backend == "llvm" else None
    results = kernels.run(sweep, arrays, sizes, machine.tiers.constant) if kernels else None
    return results or step_through(machine.operations, sweep, arrays, sizes, cases)


def _delayed(evaluation: "Evaluation", index: int) -> Array:
    """A `previous` that nothing feeds back into is only a shift by one step."""
    nodes = evaluation.plan.nodes
    _, args, axes, along = nodes[index]
    dimension, steps = axes.index(along) + 1, evaluation.sizes[along]
    initial, following = (align(evaluation[arg], nodes[arg].axes, axes) for arg in args)
    evaluation.reserve(index, max(len(initial), len(following)))
    following = np.roll(stretch(following, dimension, steps), 1, dimension)
    return np.where(align(np.arange(steps)[None] == 0, (along,), axes), initial, following)


def step_through(
    operations: Operations, sweep: Sweep, externals: Mapping[int, Array], sizes: Sizes, cases: int
) -> dict[int, Array]:
    """The value of each `previous` node in every step."""
    nodes, steps = operations.plan.nodes, sizes[sweep.axis]
    values = dict(externals)
    varying = [
        (index, _by_step(array, nodes[index].axes.index(sweep.axis) + 1, steps))
        for index, array in externals.items()
        if sweep.axis in nodes[index].axes
    ]
    histories = {
        index: np.empty((cases, *(sizes[name] for name in nodes[index].axes)))
        for index in sweep.results
    }
    states = [
        (index, _by_step(history, nodes[index].axes.index(sweep.axis) + 1, steps), nodes[index])
        for index, history in histories.items()
    ]
    taken = dict(sweep.taken)
    program = [
        (index, operations.branch(index, taken[index]), (taken[index],))
        if index in taken
        else (index, operations[index], nodes[index].args)
        for index in sweep.body
        if index not in histories
    ]
    for step in range(steps):
        for _, history, node in states:
            source = node.args[step > 0]
            history[step] = align(values[source], nodes[source].axes, node.axes)
        for index, history, _ in states:
            values[index] = history[step]
        for index, by_step in varying:
            values[index] = by_step[step]
        for index, operation, args in program:
            values[index] = operation(sizes, [values[arg] for arg in args])
    return histories


def _by_step(array: Array, dimension: int, steps: int) -> Array:
    """A view whose items are single steps, each still with that dimension, at size 1."""
    return np.moveaxis(
        np.expand_dims(stretch(array, dimension, steps), dimension), dimension + 1, 0
    )
