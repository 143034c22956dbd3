"""One step of a sweep as instructions.

Each node is a NumPy array of `Lanes`, one for every position of the axes that are written out, so
broadcasting by name works as it does for numbers.
"""

from collections.abc import Callable, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Node, Plan, Table
from joulebook.evaluation.kernels.vector_math import Lanes, VectorMath
from joulebook.evaluation.operations import NEUTRAL, Sizes, along
from joulebook.evaluation.shapes import Axes, align, positions_within
from joulebook.language.builtins import BUILTINS

Unrolled = NDArray[Any]


def filled(shape: Sequence[int], make: Callable[[tuple[int, ...]], Lanes]) -> Unrolled:
    array = np.empty(shape, dtype=object)
    for index in np.ndindex(*shape):
        array[index] = make(index)
    return array


def _each(function: Callable[..., Lanes], *arrays: Unrolled, keep_last: bool = False) -> Unrolled:
    shape = np.broadcast_shapes(*(array.shape for array in arrays))
    full = [np.broadcast_to(array, shape) for array in arrays]
    return filled(shape[:-1] if keep_last else shape, lambda i: function(*(a[i] for a in full)))


def combiner(m: VectorMath, how: str) -> Callable[[Lanes, Lanes], Lanes]:
    if how == "sum":
        return lambda total, value: total + value
    return m.maximum if how == "highest" else m.minimum


def emit_node(
    m: VectorMath,
    plan: Plan,
    sizes: Sizes,
    node: Node,
    args: Sequence[Unrolled],
    arg_axes: list[Axes],
) -> Unrolled:
    if node.op in NEUTRAL:
        values = along(args[0], arg_axes[0], node.detail, node.axes, sizes)
        return _each(partial(reduce, combiner(m, node.op)), values, keep_last=True)
    if node.op == "take":
        values = along(args[0], arg_axes[0], node.detail, node.axes, sizes)
        position = align(args[1], arg_axes[1], node.axes)[..., None]
        return _each(lambda row, at: _pick(m, row, at[0]), values, position, keep_last=True)
    if node.op in ("group", "subtotal"):
        return _group(m, plan, sizes, node, args, arg_axes)
    aligned = [align(arg, axes, node.axes) for arg, axes in zip(args, arg_axes, strict=True)]
    return _each(_elementwise(m, plan, node), *aligned)


def _elementwise(m: VectorMath, plan: Plan, node: Node) -> Callable[..., Lanes]:
    match node.op:
        case "name":
            return lambda value: value
        case "select":
            return m.select
        case "row":
            return partial(_row, m, plan.tables[node.detail])
        case "cell":
            table, column = node.detail.split()
            cells = plan.tables[table].columns[column].cells
            return partial(_pick, m, [m.nan if cell is None else cell for cell in cells])
        case "listed":
            return lambda row, *keys: m.unless_missing(row >= 0.0, sum(keys), 0.0)
    return partial(BUILTINS[node.op].compute, m)


def _pick(m: VectorMath, values: Sequence[Any], position: Lanes) -> Lanes:
    picked = m.nan
    for index, value in enumerate(values):
        picked = m.where(position == index, value, picked)
    return picked


def _row(m: VectorMath, table: Table, *keys: Lanes) -> Lanes:
    """The last row that matches, which among bands is the highest that the key reaches."""
    found = m.nan
    for row, cells in enumerate(zip(*(column.cells for column in table.keys), strict=True)):
        tests = [key == cell for key, cell in zip(keys, cells, strict=True)]
        outcome = m.lift(row)
        if table.upper_bounds is not None:
            tests[-1] = keys[-1] >= cells[-1]
            if (upper := table.upper_bounds[row]) is not None:
                outcome = m.where(keys[-1] <= upper, outcome, m.nan)
        found = m.where(reduce(lambda a, b: a & b, tests), outcome, found)
    return found


def _group(
    m: VectorMath,
    plan: Plan,
    sizes: Sizes,
    node: Node,
    args: Sequence[Unrolled],
    arg_axes: list[Axes],
) -> Unrolled:
    how, over, into = node.detail.split()
    others = tuple(name for name in node.axes if name != into)
    rows = [along(arg, axes, over, others, sizes) for arg, axes in zip(args, arg_axes, strict=True)]
    combine = combiner(m, how)

    def total(
        target: int, values: Sequence[Lanes], positions: Sequence[Lanes] | None = None
    ) -> Lanes:
        if positions is None:
            members = np.flatnonzero(positions_within(plan.axes, into, over) == target)
            return reduce(combine, [values[int(member)] for member in members])
        result = m.lift(NEUTRAL[how])
        for value, position in zip(values, positions, strict=True):
            result = m.where(position == target, combine(result, value), result)
        return m.where(m.either_missing(sum(positions), 0.0), m.nan, result)

    totals = [_each(partial(total, target), *rows, keep_last=True) for target in range(sizes[into])]
    return np.stack(totals, axis=node.axes.index(into) + 1)
