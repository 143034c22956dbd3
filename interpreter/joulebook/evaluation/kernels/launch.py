"""Runs a sweep in a compiled kernel: lays out its data, finds the kernel and reads the results."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.evaluation.kernels.jit import Kernel, compile_to_object, start_llvm
from joulebook.evaluation.kernels.layout import External, Kept, Layout, instruction_count, lane_axes
from joulebook.evaluation.operations import Operations, Sizes
from joulebook.evaluation.shapes import Array, Axes
from joulebook.evaluation.sweep import Sweep

MOST_INSTRUCTIONS = 20_000
_WIDEST = 8


class Kernels:
    def __init__(self, operations: Operations) -> None:
        start_llvm()
        self._plan = operations.plan
        self._kernel = lru_cache(maxsize=64)(self._compile)

    def _compile(self, layout: Layout) -> Kernel:
        from joulebook.evaluation.kernels.codegen import write_module

        return Kernel(compile_to_object(write_module(self._plan, layout)))

    def run(
        self, sweep: Sweep, arrays: Mapping[int, Array], sizes: Sizes, cases: int
    ) -> dict[int, Array] | None:
        """None if the sweep is too large to write out, or has a step that kernels cannot do."""
        nodes, steps = self._plan.nodes, sizes[sweep.axis]
        across = lane_axes(self._plan, sweep)
        slot_sizes = {**sizes, **dict.fromkeys((*across, sweep.axis), 1)}
        if instruction_count(self._plan, sweep, slot_sizes) > MOST_INSTRUCTIONS or any(
            nodes[index].op == "spread" for index in sweep.body
        ):
            return None
        lane_shape = (cases, *(sizes[name] for name in across))
        lanes = math.prod(lane_shape)
        width = min(_WIDEST, 1 << (lanes - 1).bit_length())
        blocks = -(-lanes // width)

        strides = [1]
        externals, addresses = [], []
        for index, array in arrays.items():
            by_lane, shape, stride = _addresses(array, nodes[index].axes, across, sweep.axis)
            if stride and stride not in strides:
                strides.append(stride)
            is_shared = math.prod(by_lane.shape[:-1]) == 1
            externals.append(
                External(index, shape, strides.index(stride) if stride else None, is_shared)
            )
            addresses.append(
                np.broadcast_to(by_lane, (*lane_shape, by_lane.shape[-1])).reshape(lanes, -1)
            )
        # Spare lanes repeat the last, so that they read valid memory.
        padded = np.hstack(addresses)[np.minimum(np.arange(blocks * width), lanes - 1)]
        table = np.ascontiguousarray(padded.reshape(blocks, width, -1).transpose(0, 2, 1))
        offsets = np.outer(np.arange(steps), strides)

        kept = tuple(
            Kept(index, index, "", (1, *(slot_sizes[name] for name in nodes[index].axes)), steps, 0)
            for index in sweep.results
        )
        used = {name for index in (*sweep.body, *sweep.externals) for name in nodes[index].axes}
        written_out = tuple((name, slot_sizes[name]) for name in sorted(used))
        kernel = self._kernel(
            Layout(sweep, width, written_out, tuple(externals), kept, len(strides))
        )
        out = np.empty((blocks, sum(result.size for result in kept), width))
        kernel.call(blocks, steps, table.ctypes.data, offsets.ctypes.data, out.ctypes.data)

        by_lane_out = out.transpose(0, 2, 1).reshape(blocks * width, -1)[:lanes]
        results, start = {}, 0
        for result in kept:
            axes = nodes[result.node].axes
            order = (
                *across,
                *(name for name in axes if name not in (*across, sweep.axis)),
                sweep.axis,
            )
            values = by_lane_out[:, start : start + result.size].reshape(
                cases, *(sizes[n] for n in order)
            )
            results[result.node] = values.transpose(0, *(order.index(name) + 1 for name in axes))
            start += result.size
        return results


def _addresses(
    array: Array, axes: Axes, across: Axes, along: str
) -> tuple[NDArray[Any], tuple[int, ...], int]:
    """Where each slot starts in each lane, as [case][lane axes...][slot]; the shape of the slots;
    and the bytes from one step to the next."""
    dimensions = dict(zip(("", *axes), zip(array.shape, array.strides, strict=True), strict=True))
    steps, stride = dimensions.pop(along, (1, 0))
    lane_names = ("", *across)
    slot_names = [name for name in dimensions if name not in lane_names]
    addresses = np.array(array.__array_interface__["data"][0], dtype=np.int64)
    for name in (*lane_names, *slot_names):
        size, step = dimensions.get(name, (1, 0))
        addresses = addresses[..., None] + np.arange(size) * step
    shape = (1, *(dimensions[name][0] if name in slot_names else 1 for name in axes))
    by_lane = addresses.reshape(*addresses.shape[: len(lane_names)], -1)
    return by_lane, shape, stride if steps > 1 else 0
