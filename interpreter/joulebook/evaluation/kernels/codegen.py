"""Writes a sweep's loops as LLVM IR. Only numbers reach it: no text of a ruleset does."""

import itertools
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from llvmlite import ir

from joulebook.analysis.plan import Plan
from joulebook.evaluation.kernels.layout import External, Layout
from joulebook.evaluation.kernels.unrolled import Unrolled, combiner, emit_node, filled
from joulebook.evaluation.kernels.vector_math import DOUBLE, Lanes, VectorMath
from joulebook.evaluation.shapes import align

_INDEX = ir.IntType(64)


def write_module(plan: Plan, layout: Layout) -> str:
    """Defines sweep(blocks, steps, addresses, tables, results). A block is `width` lanes."""
    return str(_Writer(plan, layout).module)


class _Writer:
    def __init__(self, plan: Plan, layout: Layout) -> None:
        self.plan, self.layout, self.sizes = plan, layout, dict(layout.sizes)
        self.module = ir.Module()
        pointers = [_INDEX.as_pointer(), _INDEX.as_pointer(), DOUBLE.as_pointer()]
        signature = ir.FunctionType(ir.VoidType(), [_INDEX, _INDEX, *pointers])
        function = ir.Function(self.module, signature, "sweep")
        for pointer in function.args[2:]:
            pointer.add_attribute("noalias")
        blocks, steps, addresses, tables, results = function.args
        self.builder = builder = ir.IRBuilder(function.append_basic_block())
        self.m = VectorMath(builder, layout.width)
        self.values: dict[int, Unrolled] = {}
        states = {
            index: filled(self._shape(index), lambda _: Lanes(self.m, builder.alloca(self.m.type)))
            for index in layout.sweep.body
            if plan.nodes[index].op == "previous"
        }
        address_count = sum(int(np.prod(e.shape)) for e in layout.externals) * layout.width
        result_count = sum(kept.size for kept in layout.results) * layout.width
        with self._loop(blocks) as block:
            self.addresses = self._row(addresses, block, address_count)
            self.results = self._row(results, block, result_count)
            self._load_externals(stepping=False)
            self._set_states(states, which=0)
            with self._loop(steps) as step:
                row = self._row(tables, step, layout.tables)
                self.offsets = [self._load(row, table) for table in range(layout.tables)]
                self._load_externals(stepping=True)
                self._step(states)
                self._keep_results()
                self._set_states(states, which=1)
        builder.ret_void()

    @contextmanager
    def _loop(self, count: Any) -> Iterator[Any]:
        builder = self.builder
        before, body = builder.block, builder.append_basic_block()
        builder.branch(body)
        builder.position_at_end(body)
        counter = builder.phi(_INDEX)
        counter.add_incoming(_INDEX(0), before)
        yield counter
        following = builder.add(counter, _INDEX(1))
        counter.add_incoming(following, builder.block)
        after = builder.append_basic_block()
        builder.cbranch(builder.icmp_signed("<", following, count), body, after)
        builder.position_at_end(after)

    def _row(self, pointer: Any, row: Any, length: int) -> Any:
        return self.builder.gep(pointer, [self.builder.mul(row, _INDEX(length))])

    def _load(self, pointer: Any, index: int) -> Any:
        return self.builder.load(self.builder.gep(pointer, [_INDEX(index)]))

    def _shape(self, index: int) -> tuple[int, ...]:
        return (1, *(self.sizes[name] for name in self.plan.nodes[index].axes))

    def _load_externals(self, stepping: bool) -> None:
        first = 0
        for external in self.layout.externals:
            if (external.offsets is not None) == stepping:
                self.values[external.node] = self._load_external(external, first)
            first += int(np.prod(external.shape))

    def _load_external(self, external: External, first_slot: int) -> Unrolled:
        builder, width, node = self.builder, self.layout.width, self.plan.nodes[external.node]
        if node.op == "constant":
            return filled(external.shape, lambda _: self.m.lift(float(node.detail)))
        slots = itertools.count(first_slot)

        def load(_: object) -> Lanes:
            start, numbers = next(slots) * width, []
            for lane in range(1 if external.is_shared else width):
                address = self._load(self.addresses, start + lane)
                if external.offsets is not None:
                    address = builder.add(address, self.offsets[external.offsets])
                numbers.append(builder.load(builder.inttoptr(address, DOUBLE.as_pointer())))
            return self.m.join(numbers)

        return filled(external.shape, load)

    def _aligned(self, source: int, target: int) -> Unrolled:
        nodes = self.plan.nodes
        return align(self.values[source], nodes[source].axes, nodes[target].axes)

    def _set_states(self, states: dict[int, Unrolled], which: int) -> None:
        for index, cells in states.items():
            source = self._aligned(self.plan.nodes[index].args[which], index)
            for value, cell in zip(
                np.broadcast_to(source, cells.shape).flat, cells.flat, strict=True
            ):
                self.builder.store(value.value, cell.value)

    def _step(self, states: dict[int, Unrolled]) -> None:
        taken = dict(self.layout.sweep.taken)
        for index in self.layout.sweep.body:
            node = self.plan.nodes[index]
            if index in states:
                self.values[index] = self._read_state(states[index])
            elif index in taken:
                self.values[index] = self._aligned(taken[index], index)
            else:
                args = [self.values[arg] for arg in node.args]
                self.values[index] = emit_node(self.m, self.plan, self.sizes, node, args)

    def _read_state(self, cells: Unrolled) -> Unrolled:
        return filled(cells.shape, lambda at: Lanes(self.m, self.builder.load(cells[at].value)))

    def _keep_results(self) -> None:
        builder, width, start = self.builder, self.layout.width, 0
        for kept in self.layout.results:
            group = self._row(self.results, self.offsets[kept.groups], width)
            for value in np.broadcast_to(self.values[kept.source], kept.shape).flat:
                cell = builder.bitcast(
                    builder.gep(group, [_INDEX(start * width)]), self.m.type.as_pointer()
                )
                if kept.reduction:
                    total = Lanes(self.m, builder.load(cell, align=8))
                    value = combiner(self.m, kept.reduction)(total, value)
                builder.store(value.value, cell, align=8)
                start += kept.length
