"""Finds or compiles the kernel for a sweep, and runs it."""

import threading
from collections import Counter
from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan
from joulebook.caching import recall, remember
from joulebook.evaluation.kernels.jit import Kernel, compile_to_object, start_llvm
from joulebook.evaluation.kernels.layout import Layout, in_one_lane, instruction_count, lane_axes
from joulebook.evaluation.kernels.packing import Packing
from joulebook.evaluation.operations import Sizes
from joulebook.evaluation.shapes import Array, Axes, positions_within
from joulebook.evaluation.streams import Streams
from joulebook.evaluation.sweep import Sweep

MOST_INSTRUCTIONS = 20_000
_MOST_KEPT = 64
# A fused kernel takes as long to compile as NumPy takes over some tens of cases.
_CASES_WORTH_COMPILING = 24
_COMPILED_AT_ONCE = 3


class Kernels:
    def __init__(self, plan: Plan) -> None:
        self._plan, self._target = plan, start_llvm()
        self._kernel = lru_cache(_MOST_KEPT)(self._find)
        self._tables = lru_cache(_MOST_KEPT)(self._position_tables)
        self._across = lru_cache(_MOST_KEPT)(self._lanes_if_possible)
        self._compiling = threading.Lock()
        self._demand: Counter[int] = Counter()

    def is_worthwhile(self, sweep: Sweep, cases: int) -> bool:
        """The first few kinds of case get a fused kernel at once. Later ones must earn theirs."""
        key = hash(sweep) % 65_521
        self._demand[key] += cases if len(self._demand) >= _COMPILED_AT_ONCE else 10**6
        return self._demand[key] >= _CASES_WORTH_COMPILING

    def run(
        self,
        sweep: Sweep,
        values: Mapping[int, Array | Streams],
        sizes: Sizes,
        is_constant: Sequence[bool],
    ) -> dict[int, Array] | None:
        """None if the sweep is too large to write out, or has a step that kernels cannot do."""
        across = self._across(sweep, tuple(sizes.items()))
        if across is None:
            return None
        packing = Packing(self._plan, sweep, across, values, sizes, is_constant)
        layout, results = packing.layout, packing.empty_results()
        arrays = [*packing.buffers(), self._tables(sweep.axis, *layout.calendars), results]
        arrays.append(packing.empty_tiles())
        # The name keeps the machine code alive, should the cache drop it during the call.
        with self._compiling:
            kernel = self._kernel(layout)
        kernel.call(packing.blocks, sizes[sweep.axis], *(array.ctypes.data for array in arrays))
        return packing.unpack(results)

    def _lanes_if_possible(self, sweep: Sweep, sizes: tuple[tuple[str, int], ...]) -> Axes | None:
        across = lane_axes(self._plan, sweep)
        nodes = in_one_lane(self._plan, sweep, across)
        count = instruction_count(self._plan, sweep, nodes, dict(sizes))
        return across if count <= MOST_INSTRUCTIONS else None

    def _position_tables(self, along: str, *calendars: Axes) -> NDArray[Any]:
        axes = self._plan.axes
        tables = np.zeros((axes[along].length, len(calendars)), dtype=np.int64)
        for table, names in zip(tables.T, calendars, strict=True):
            for name in names:
                table[:] = table * axes[name].length + positions_within(axes, name, along)
        return tables

    def _find(self, layout: Layout) -> Kernel:
        plan, sweep = self._plan, layout.sweep
        nodes = in_one_lane(plan, sweep, layout.across)
        looked_up = [
            nodes[i].detail.split()[0] for i in sweep.body if nodes[i].op in ("row", "cell")
        ]
        # Everything that the code is written from, in an order that is the same in every process.
        stable = layout._replace(sweep=sweep._replace(step_axes=frozenset()))
        tables = [plan.tables[name] for name in sorted(set(looked_up))]
        key = repr((self._target, stable, nodes, plan.axes, tables)).encode()
        code = recall("kernels", key)
        if code is None:
            from joulebook.evaluation.kernels.codegen import write_module

            code = compile_to_object(write_module(plan, nodes, layout), layout.width == 1)
            remember("kernels", key, code)
        return Kernel(code)
