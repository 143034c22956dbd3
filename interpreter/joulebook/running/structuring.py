"""Arrays as results hold them: one level per axis, a mapping where positions have names."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from joulebook.analysis.plan import Plan, Value, enclosing_lists
from joulebook.cases.bound import BoundCase, Index
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import Array, Axes, align

Cases = Mapping[int, BoundCase]
"""Some of an evaluation's cases, by their place in it."""


def list_index(plan: Plan, axis: str, at: Mapping[str, int]) -> Index:
    lists = [*reversed(enclosing_lists(plan.axes, axis)), axis]
    return tuple(at.get(name, 0) for name in lists)


def label(plan: Plan, bound: BoundCase, axis_name: str, at: Mapping[str, int]) -> str | int:
    axis, position = plan.axes[axis_name], at[axis_name]
    if axis.labels:
        return axis.labels[position]
    if axis_name in bound.names:
        index = list_index(plan, axis_name, at) if axis.outer else (position,)
        return bound.names[axis_name].get(index, position + 1)
    return position + axis.first


def decoded(
    plan: Plan, bound: BoundCase, value: Value, number: float, at: Mapping[str, int]
) -> Any:
    if not math.isfinite(number):
        return None
    if value.kind == "number":
        return number + 0.0
    if value.kind == "item":
        return label(plan, bound, value.item_of, {**at, value.item_of: int(number)})
    return plan.words[int(number)] if value.kind == "choice" else number == 1


def structured(
    evaluation: Evaluation, cases: Cases, value: Value, shown: int | None = None
) -> list[Any]:
    """The value in each of `cases`, with None where it is missing or is not `shown`."""
    plan = evaluation.plan
    axes = plan.nodes[value.node].axes
    numbers = masked(evaluation, value.node, shown)
    if not axes:
        flat = numbers.tolist()
        step = len(flat) > 1
        return [decoded(plan, bound, value, flat[case * step], {}) for case, bound in cases.items()]
    shape = (evaluation.inputs.count, *map(evaluation.sizes.__getitem__, axes))
    if numbers.shape != shape:
        numbers = np.broadcast_to(numbers, shape)
    if len(cases) < len(numbers):
        numbers = numbers[list(cases)]
    if value.kind == "item":
        nest = _nesting(
            plan, axes, lambda number, bound, at: decoded(plan, bound, value, number, at)
        )
        rows = numbers.tolist()
    else:
        nest, rows = _nesting(plan, axes, None), _decoded_together(plan, value, numbers)
    if nest is None:
        return list(rows)
    return [nest(row, bound, {}) for row, bound in zip(rows, cases.values(), strict=True)]


def masked(evaluation: Evaluation, node: int, shown: int | None) -> Array:
    if shown is None:
        return evaluation[node]
    flags, nodes = evaluation[shown], evaluation.plan.nodes
    count = flags.item() == 1 if flags.size == 1 else np.count_nonzero(flags == 1)
    if count == flags.size:
        return evaluation[node]
    flags = align(flags, nodes[shown].axes, nodes[node].axes)
    return np.where(flags == 1, evaluation[node] if count else np.nan, np.nan)


def _decoded_together(plan: Plan, value: Value, numbers: Array) -> Any:
    sound = np.isfinite(numbers)
    cells: Any
    if value.kind == "choice":
        cells = np.array(plan.words, dtype=object)[np.where(sound, numbers, 0).astype(np.intp)]
    else:
        cells = numbers == 1 if value.kind == "boolean" else numbers + 0.0
    return (
        cells if np.count_nonzero(sound) == sound.size else np.where(sound, cells, np.array(None))
    ).tolist()


Nest = Callable[[Any, BoundCase, dict[str, int]], Any]


def _nesting(plan: Plan, axes: Sequence[str], leaf: Nest | None) -> Nest | None:
    """Gives nested lists their names and drops their padding. None if they need neither."""
    if not axes:
        return leaf
    axis, inner = plan.axes[axes[0]], _nesting(plan, axes[1:], leaf)
    if not (axis.list_path or axis.labels or inner):
        return None
    name, items = axis.name, axis.list_path + "[]"
    is_keyed = bool(axis.list_path and plan.inputs_by_path[axis.list_path].key)
    needs_place = bool(leaf) or any(plan.axes[other].outer for other in axes[1:])

    def nest(parts: Any, bound: BoundCase, at: dict[str, int]) -> Any:
        names: Any = axis.labels
        if axis.list_path:
            indices: Any = bound.entries.get(items, ())
            if axis.outer:
                outer = list_index(plan, axis.outer, at)
                indices = [index for index in indices if index[:-1] == outer]
                names = [bound.names[name][index] for index in indices] if is_keyed else None
            elif is_keyed:
                names = bound.names[name].values()
            parts = parts[: len(indices)]
        if inner and needs_place:
            parts = [inner(part, bound, {**at, name: n}) for n, part in enumerate(parts)]
        elif inner:
            parts = [inner(part, bound, at) for part in parts]
        return dict(zip(names, parts, strict=True)) if is_keyed or axis.labels else parts

    return nest


def quantities(
    evaluation: Evaluation, cases: Cases, value: Value, shown: int | None = None
) -> list[dict[str, Any]]:
    axes: Axes = evaluation.plan.nodes[value.node].axes
    values, unit = structured(evaluation, cases, value, shown), value.unit
    if axes:
        return [{"value": one, "unit": unit, "axes": list(axes)} for one in values]
    return [{"value": one, "unit": unit} for one in values]
