"""Steps a recurrence through NumPy. Slow, and the definition of what the kernels compute."""

from collections.abc import Mapping

import numpy as np

from joulebook.evaluation.operations import Operations, Sizes
from joulebook.evaluation.shapes import Array, align, stretch
from joulebook.evaluation.sweep import Sweep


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
