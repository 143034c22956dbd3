"""Moves a sweep's values into the layout that its kernel reads, and its results back out."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan
from joulebook.evaluation.kernels.layout import TILE, External, Kept, Layout, Source, size_of
from joulebook.evaluation.operations import NEUTRAL, Sizes
from joulebook.evaluation.shapes import Array, Axes
from joulebook.evaluation.streams import Streams
from joulebook.evaluation.sweep import Sweep

Shape = tuple[int, ...]

WIDEST = 8
_MOST_LITERALS = 64


class Packing:
    def __init__(
        self,
        plan: Plan,
        sweep: Sweep,
        across: Axes,
        values: Mapping[int, Array | Streams],
        sizes: Sizes,
        is_constant: Sequence[bool],
    ) -> None:
        self._plan, self._sweep, self._across, self._sizes = plan, sweep, across, sizes
        cases = max(len(v.which if isinstance(v, Streams) else v) for v in values.values())
        self._lane_shape = (cases, *(sizes[name] for name in across))
        self._lanes = math.prod(self._lane_shape)
        self._width = min(WIDEST, 1 << (self._lanes - 1).bit_length())
        self.blocks = -(-self._lanes // self._width)
        self._parts: dict[Source, list[NDArray[Any]]] = {
            source: [] for source in ("shared", "by_lane", "shared_stream", "stream")
        }
        externals = tuple(self._add(i, values[i], is_constant[i]) for i in sweep.externals)
        results = tuple(map(self._kept, sweep.results))
        lists = tuple((name, sizes[name]) for name, axis in plan.axes.items() if axis.list_path)
        self.layout = Layout(sweep, self._width, across, lists, externals, results)

    def _add(self, index: int, value: Array | Streams, is_constant: bool) -> External:
        axes, step_axes = self._plan.nodes[index].axes, self._sweep.step_axes
        if not axes and not isinstance(value, Streams) and len(value) == 1:
            if is_constant:
                return External(index, "literal", (1,), (), 1, value.tobytes())
            self._parts["shared"].append(value[:, None])
            return External(index, "shared", (1,), is_present=not math.isnan(value[0]))
        if isinstance(value, Streams):
            axes = tuple(name for name in axes if name not in step_axes)
            if self._sizes[self._sweep.axis] >= TILE:
                assert value.distinct[0].shape == (self._sizes[self._sweep.axis],)
                rows, shape, _ = self._rows(value.addresses, axes)
                source: Source = "stream" if len(rows) > 1 else "shared_stream"
                self._parts[source].append(rows)
                return External(index, source, shape)
            value, axes = value.stacked(), (*axes, self._sweep.axis)
        rows, shape, by = self._rows(value, axes)
        if is_constant and not by and len(rows) == 1 and rows.size <= _MOST_LITERALS:
            return External(index, "literal", shape, literal=rows.tobytes())
        source = "by_lane" if len(rows) > 1 else "shared"
        self._parts[source].append(rows)
        # Worth finding out only where the kernel's time is many times that of looking.
        is_present = self._lanes > WIDEST and not np.isnan(rows.max())
        length = rows.shape[1] // math.prod(shape)
        return External(index, source, shape, by, length, is_present=is_present)

    def _rows(self, array: NDArray[Any], axes: Axes) -> tuple[NDArray[Any], tuple[int, ...], Axes]:
        """A row for each lane, or one for all; the shape of its slots; its step axes."""
        if not axes and not self._across:
            return array[:, None], (1,), ()
        order, flat, shape, by = _arrangement(
            array.shape, axes, self._across, self._sweep.step_axes
        )
        rows = array.transpose(order).reshape(flat)
        if rows.size == rows.shape[-1]:
            return rows.reshape(1, -1), shape, by
        rows = rows[(slice(None), *(slice(None) if n in axes else None for n in self._across))]
        rows = np.broadcast_to(rows, (*self._lane_shape, rows.shape[-1]))
        return rows.reshape(self._lanes, -1), shape, by

    def _kept(self, index: int) -> Kept:
        op, args, axes, detail = self._plan.nodes[index]
        by = tuple(name for name in axes if name in self._sweep.step_axes)
        shape = (1, *(self._sizes[name] for name in axes if name not in (*by, *self._across)))
        length = math.prod(self._sizes[name] for name in by)
        if op == "previous":
            return Kept(index, index, "", shape, by, length)
        return Kept(index, args[0], op if op in NEUTRAL else detail.split()[0], shape, by, length)

    def buffers(self) -> list[NDArray[Any]]:
        """The kernel's inputs, in the order of its arguments."""
        parts = self._parts
        return [
            np.concatenate([*parts["shared"], np.zeros((1, 1))], axis=1),
            self._in_blocks(parts["by_lane"], np.float64),
            np.concatenate([*parts["shared_stream"], np.zeros((1, 1), np.int64)], axis=1),
            self._in_blocks(parts["stream"], np.int64),
        ]

    def _in_blocks(self, parts: Sequence[NDArray[Any]], dtype: type) -> NDArray[Any]:
        width, whole = self._width, self._lanes // self._width
        packed = _aligned((self.blocks, sum(p.shape[1] for p in parts), width), dtype)
        start = 0
        for rows in parts:
            target = packed[:, start : start + rows.shape[1]].transpose(0, 2, 1)
            target[:whole] = rows[: whole * width].reshape(whole, width, rows.shape[1])
            if whole < self.blocks:
                # Spare lanes repeat the last, so that they read valid memory.
                target[whole] = rows[np.minimum(np.arange(width) + whole * width, self._lanes - 1)]
            start += rows.shape[1]
        return packed

    def empty_results(self) -> Array:
        kept = self.layout.results
        first = np.repeat([NEUTRAL.get(k.reduction, 0.0) for k in kept], [size_of(k) for k in kept])
        results = _aligned((self.blocks, len(first), self._width), np.float64)
        results[:] = first[:, None]
        return results

    def empty_tiles(self) -> Array:
        """Room for the kernel's tiles. A thread's stack may be too small for them."""
        return _aligned((self.layout.count("stream"), TILE, self._width), np.float64)

    def unpack(self, filled: Array) -> dict[int, Array]:
        rows = filled.transpose(0, 2, 1).reshape(self.blocks * self._width, -1)[: self._lanes]
        results, start = {}, 0
        for kept in self.layout.results:
            axes = self._plan.nodes[kept.node].axes
            values = rows[:, start : (start := start + size_of(kept))]
            if axes == kept.by[:1]:
                results[kept.node] = values if axes else values[:, 0]
                continue
            slots = [name for name in axes if name not in (*self._across, *kept.by)]
            order = (*self._across, *slots, *kept.by)
            values = values.reshape(self._lane_shape[0], *(self._sizes[name] for name in order))
            results[kept.node] = values.transpose(0, *(order.index(name) + 1 for name in axes))
        return results


def _aligned(shape: Shape, dtype: type) -> NDArray[Any]:
    """Empty, and placed so that no block's values straddle two lines of the processor's cache."""
    size = math.prod(shape)
    space: NDArray[Any] = np.empty(size + WIDEST, dtype)
    start = -space.ctypes.data // space.itemsize % WIDEST
    return space[start : start + size].reshape(shape)


@lru_cache(maxsize=1024)
def _arrangement(
    shape: Shape, axes: Axes, across: Axes, step_axes: frozenset[str]
) -> tuple[Shape, Shape, Shape, Axes]:
    """The order of dimensions that puts lanes first and steps last; the shape with all but the
    lanes flattened; the shape of the slots; and the step axes that have more than one position."""
    lanes = [0, *(n for n, name in enumerate(axes, 1) if name in across)]
    steps = [n for n, name in enumerate(axes, 1) if name in step_axes]
    slots = [n for n in range(len(shape)) if n not in (*lanes, *steps)]
    return (
        (*lanes, *slots, *steps),
        (*(shape[n] for n in lanes), -1),
        (1, *(shape[n] for n in slots)),
        tuple(axes[n - 1] for n in steps if shape[n] > 1),
    )
