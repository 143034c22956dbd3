"""Loops, loads and stores, as LLVM instructions."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from llvmlite import ir

from joulebook.evaluation.kernels.layout import TILE
from joulebook.evaluation.kernels.vector_math import DOUBLE, Lanes, VectorMath

INDEX = ir.IntType(64)
_SMALL = ir.IntType(32)
_RUN = ir.VectorType(DOUBLE, TILE)


@contextmanager
def loop(builder: Any, count: Any) -> Iterator[Any]:
    """Runs at least once."""
    before, body = builder.block, builder.append_basic_block()
    builder.branch(body)
    builder.position_at_end(body)
    counter = builder.phi(INDEX)
    counter.add_incoming(INDEX(0), before)
    yield counter
    following = builder.add(counter, INDEX(1))
    counter.add_incoming(following, builder.block)
    after = builder.append_basic_block()
    builder.cbranch(builder.icmp_signed("<", following, count), body, after)
    builder.position_at_end(after)


class Memory:
    def __init__(self, m: VectorMath) -> None:
        self.m, self.builder = m, m.builder

    def at(self, pointer: Any, index: int) -> Any:
        return self.builder.gep(pointer, [INDEX(index)])

    def row(self, pointer: Any, row: Any, length: int) -> Any:
        return self.builder.gep(pointer, [self.builder.mul(row, INDEX(length))])

    def load(self, pointer: Any) -> Lanes:
        cast = self.builder.bitcast(pointer, self.m.type.as_pointer())
        return Lanes(self.m, self.builder.load(cast, align=8))

    def one_for_all(self, pointer: Any) -> Lanes:
        return self.m.join([self.builder.load(pointer)])

    def store(self, lanes: Lanes, pointer: Any) -> None:
        cast = self.builder.bitcast(pointer, self.m.type.as_pointer())
        self.builder.store(lanes.value, cast, align=8)

    def fetch_tiles(self, addresses: Any, streams: int, tiles: Any, step: Any, steps: Any) -> Any:
        """Every TILE steps, copies each stream into `tiles` as [stream][step][lane].

        Returns the place of `step` in its tile. The last tile ends where the streams do.
        """
        builder, width = self.builder, self.m.width
        whole, last = builder.and_(step, INDEX(-TILE)), builder.sub(steps, INDEX(TILE))
        start = builder.select(builder.icmp_signed("<", whole, last), whole, last)
        is_due = builder.icmp_signed("==", step, whole)
        with builder.if_then(is_due), loop(builder, INDEX(streams)) as stream:
            of_lanes = self.row(addresses, stream, width)
            runs = [self._run(builder.load(self.at(of_lanes, n)), start) for n in range(width)]
            for _ in range(width.bit_length() - 1):
                runs = self._riffle(runs)
            tile = self.row(tiles, stream, TILE * width)
            for number, run in enumerate(runs):
                builder.store(run, builder.bitcast(self.at(tile, number * TILE), _RUN.as_pointer()))
        return builder.sub(step, start)

    def _run(self, address: Any, start: Any) -> Any:
        builder = self.builder
        first = self.row(builder.inttoptr(address, DOUBLE.as_pointer()), start, 1)
        # There are too many streams for the processor to see them coming.
        ahead = self.at(first, 4 * TILE)
        self.m.call("llvm.prefetch.p0", ir.VoidType(), ahead, _SMALL(0), _SMALL(3), _SMALL(1))
        return builder.load(builder.bitcast(first, _RUN.as_pointer()), align=8)

    def _riffle(self, runs: list[Any]) -> list[Any]:
        """Interleaves the first half of the numbers with the second."""
        order = [position for n in range(TILE) for position in (n, n + TILE)]
        masks = [ir.Constant(ir.VectorType(_SMALL, TILE), m) for m in (order[:TILE], order[TILE:])]
        pairs = zip(runs, runs[len(runs) // 2 :], strict=False)
        return [self.builder.shuffle_vector(a, b, mask) for a, b in pairs for mask in masks]
