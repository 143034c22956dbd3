"""Writes a sweep's loops as LLVM IR. Only numbers reach it: no text of a ruleset does."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from llvmlite import ir

from joulebook.analysis.plan import Node, Plan
from joulebook.evaluation.kernels.layout import TILE, External, Kept, Layout, size_of
from joulebook.evaluation.kernels.memory import INDEX, Memory, loop
from joulebook.evaluation.kernels.unrolled import Unrolled, combiner, emit_node, filled
from joulebook.evaluation.kernels.vector_math import DOUBLE, Lanes, VectorMath
from joulebook.evaluation.shapes import align


def write_module(plan: Plan, nodes: Mapping[int, Node], layout: Layout) -> str:
    """Defines sweep(blocks, steps, *Packing.buffers(), tables, results, tiles)."""
    return str(_Writer(plan, nodes, layout).module)


class _Writer:
    def __init__(self, plan: Plan, nodes: Mapping[int, Node], layout: Layout) -> None:
        self.plan, self.nodes, self.layout = plan, nodes, layout
        self.sizes = {name: axis.length for name, axis in plan.axes.items()} | dict(layout.sizes)
        self.module = ir.Module()
        kinds = (DOUBLE, DOUBLE, INDEX, INDEX, INDEX, DOUBLE, DOUBLE)
        pointers = [kind.as_pointer() for kind in kinds]
        signature = ir.FunctionType(ir.VoidType(), [INDEX, INDEX, *pointers])
        function = ir.Function(self.module, signature, "sweep")
        for pointer in function.args[2:]:
            pointer.add_attribute("noalias")
        blocks, steps, self.shared, by_lane, self.shared_streams, streams, tables, results = (
            function.args[:-1]
        )
        self.tiles = function.args[-1]
        self.builder = builder = ir.IRBuilder(function.append_basic_block())
        self.m = VectorMath(builder, width := layout.width)
        self.memory = memory = Memory(self.m)
        self.values: dict[int, Unrolled] = {}
        self.starts: dict[int, int] = {}
        counts: dict[str, int] = {}
        for external in layout.externals:
            self.starts[external.node] = counts.get(external.source, 0)
            counts[external.source] = self.starts[external.node] + size_of(external)
        self.externals = {external.node: external for external in layout.externals}
        states = {
            index: filled(self._shape(index), lambda _: Lanes(self.m, builder.alloca(self.m.type)))
            for index in layout.sweep.body
            if nodes[index].op == "previous"
        }
        stream_count = layout.count("stream")
        with loop(builder, blocks) as block:
            self.by_lane = memory.row(by_lane, block, layout.count("by_lane") * width)
            self.results = memory.row(results, block, sum(map(size_of, layout.results)) * width)
            addresses = memory.row(streams, block, stream_count * width)
            self.positions: dict[tuple[str, ...], Any] = {(): INDEX(0)}
            self._set_states(states, which=0)
            self.values.clear()
            with loop(builder, steps) as step:
                if stream_count:
                    self.in_tile = memory.fetch_tiles(
                        addresses, stream_count, self.tiles, step, steps
                    )
                row = memory.row(tables, step, len(layout.calendars))
                self.positions[layout.sweep.axis,] = step
                for number, by in enumerate(layout.calendars):
                    self.positions[by] = builder.load(memory.at(row, number))
                self._step(states)
                self._set_states(states, which=1)
        builder.ret_void()

    def _shape(self, index: int) -> tuple[int, ...]:
        return (1, *(self.sizes[name] for name in self.nodes[index].axes))

    def _value(self, index: int) -> Unrolled:
        """An external is loaded where it is first used, to spare the registers till then."""
        if index not in self.values:
            external = self.externals[index]
            slots = np.arange(np.prod(external.shape)).reshape(external.shape)
            self.values[index] = filled(
                external.shape, lambda at: self._load(external, int(slots[at]))
            )
            for lanes in self.values[index].flat:
                lanes.is_present |= external.is_present
        return self.values[index]

    def _load(self, external: External, slot: int) -> Lanes:
        memory, builder, width = self.memory, self.builder, self.layout.width
        start = self.starts[external.node] + slot * external.length
        match external.source:
            case "literal":
                return self.m.lift(np.frombuffer(external.literal)[slot])
            case "shared":
                first = memory.at(self.shared, start)
                return memory.one_for_all(memory.row(first, self.positions[external.by], 1))
            case "by_lane":
                first = memory.at(self.by_lane, start * width)
                return memory.load(memory.row(first, self.positions[external.by], width))
            case "shared_stream":
                address = builder.load(memory.at(self.shared_streams, start))
                first = builder.inttoptr(address, DOUBLE.as_pointer())
                return memory.one_for_all(
                    memory.row(first, self.positions[self.layout.sweep.axis,], 1)
                )
        return memory.load(
            memory.row(memory.at(self.tiles, start * TILE * width), self.in_tile, width)
        )

    def _aligned(self, source: int, target: int) -> Unrolled:
        return align(self._value(source), self.nodes[source].axes, self.nodes[target].axes)

    def _set_states(self, states: dict[int, Unrolled], which: int) -> None:
        for index, cells in states.items():
            source = np.broadcast_to(
                self._aligned(self.nodes[index].args[which], index), cells.shape
            )
            for value, cell in zip(source.flat, cells.flat, strict=True):
                self.builder.store(value.value, cell.value)

    def _step(self, states: dict[int, Unrolled]) -> None:
        taken = dict(self.layout.sweep.taken)
        keeping: dict[int, list[tuple[Kept, int]]] = {}
        start = 0
        for kept in self.layout.results:
            keeping.setdefault(kept.source, []).append((kept, start))
            start += size_of(kept)
        for index in (*self.layout.sweep.body, *self.externals):
            node = self.nodes[index]
            if index in states:
                self.values[index] = self._read_state(states[index])
            elif index in taken:
                self.values[index] = self._aligned(taken[index], index)
            elif index not in self.externals:
                args = [self._value(arg) for arg in node.args]
                arg_axes = [self.nodes[arg].axes for arg in node.args]
                self.values[index] = emit_node(self.m, self.plan, self.sizes, node, args, arg_axes)
            for kept, start in keeping.get(index, ()):
                self._keep(kept, start)

    def _read_state(self, cells: Unrolled) -> Unrolled:
        return filled(cells.shape, lambda at: Lanes(self.m, self.builder.load(cells[at].value)))

    def _keep(self, kept: Kept, start: int) -> None:
        memory, width = self.memory, self.layout.width
        group = memory.row(self.results, self.positions[kept.by], width)
        values = np.broadcast_to(self._aligned(kept.source, kept.node), kept.shape)
        for slot, value in enumerate(values.flat):
            cell = memory.at(group, (start + slot * kept.length) * width)
            if kept.reduction:
                value = combiner(self.m, kept.reduction)(memory.load(cell), value)
            memory.store(value, cell)
