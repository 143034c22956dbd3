"""Works out totals over time in one compiled pass, which stores no value by time step."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from joulebook.evaluation.shapes import Array, positions_within
from joulebook.evaluation.streams import Streams
from joulebook.evaluation.sweep import Decisions, Sweep, trace_sweep

if TYPE_CHECKING:
    from joulebook.evaluation.interpreter import Evaluation


def fused_totals(evaluation: "Evaluation", totals: Sequence[int]) -> dict[int, Array] | None:
    """None if NumPy is to do it: there is nothing to fuse, or no kernel is worth its cost."""
    machine, known = evaluation.machine, evaluation.known
    sweep = _sweep(evaluation, tuple(sorted(totals)))
    if not sweep.body or not machine.kernels:
        return None
    if not machine.kernels.is_worthwhile(sweep, evaluation.inputs.count):
        return None
    values: dict[int, Array | Streams] = dict(_streams(evaluation, sweep.externals))
    evaluation.prepare(index for index in sweep.externals if index not in values)
    values = {index: values.get(index) or known[index] for index in sweep.externals}
    return machine.kernels.run(sweep, values, evaluation.sizes, machine.tiers.constant)


def _sweep(evaluation: "Evaluation", totals: tuple[int, ...]) -> Sweep:
    plan, known, tiers = evaluation.plan, evaluation.known, evaluation.machine.tiers
    decisions: Decisions = []

    def settle(select: int) -> int | None:
        condition = plan.nodes[select].args[0]
        if tiers.stepwise[condition] and not tiers.constant[condition]:
            return None
        return evaluation.branch_taken(select)

    def settle_and_note(select: int) -> int | None:
        decisions.append((select, taken := settle(select)))
        return taken

    def is_inside(index: int) -> bool:
        return tiers.fusable[index] and known[index] is None

    recent = evaluation.machine.recent_sweeps
    if sweep := recent.find(totals, settle):
        return sweep
    roots = [plan.nodes[total].args[0] for total in totals]
    traced = trace_sweep(plan, roots, is_inside, settle_and_note)
    recent.add(sweep := Sweep(plan.time_axis, tiers.step_axes, *traced, totals), decisions)
    return sweep


def _streams(evaluation: "Evaluation", externals: Sequence[int]) -> dict[int, Streams]:
    plan, tiers = evaluation.plan, evaluation.machine.tiers
    streams = {}
    for index in externals:
        op, _, axes, path = plan.nodes[index]
        is_column = op == "input" and plan.inputs_by_path[path].type == "column"
        if is_column and axes[-1] == plan.time_axis:
            streams[index] = evaluation.inputs.streams(path, axes)
    if by_site := [i for i in externals if tiers.site[i] and tiers.stepwise[i]]:
        work = evaluation.site_work
        for index in by_site if len(work.sites) > 1 else ():
            evaluation.reserve(index, len(work.sites))
        work.prepare(by_site)
        for index in by_site:
            streams[index] = work.streams(index, partial(_by_step, evaluation, index))
    return streams


def _by_step(evaluation: "Evaluation", index: int, array: Array) -> Array:
    plan, step_axes = evaluation.plan, evaluation.machine.tiers.step_axes
    axes = plan.nodes[index].axes
    array = np.broadcast_to(array, (1, *(evaluation.sizes[name] for name in axes)))
    stepping = [name for name in axes if name in step_axes]
    array = np.moveaxis(array, [axes.index(n) + 1 for n in stepping], range(-len(stepping), 0))
    if stepping != [plan.time_axis]:
        steps: list[Any] = [positions_within(plan.axes, n, plan.time_axis) for n in stepping]
        array = array[..., *steps]
    return np.ascontiguousarray(array)
