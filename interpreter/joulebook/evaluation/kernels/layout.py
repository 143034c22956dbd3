"""How a kernel's data is laid out. A kernel is compiled once for each layout.

A *lane* is one case, or one position of the axes along which a sweep is independent, and a *block*
is as many lanes as one instruction handles. The other axes are written out: each position of them
is a *slot*. Data by lane is held as [block][slot][position in time][lane].
"""

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from joulebook.analysis.plan import Node, Plan
from joulebook.evaluation.operations import NEUTRAL, Sizes
from joulebook.evaluation.shapes import Axes
from joulebook.evaluation.sweep import Sweep

TILE = 8
"""Streams that differ between lanes are fetched this many steps at a time."""

Source = Literal["literal", "shared", "by_lane", "shared_stream", "stream"]


class External(NamedTuple):
    node: int
    source: Source
    shape: tuple[int, ...]
    """Of its slots, after a first dimension of 1."""
    by: Axes = ()
    """The step axes that it varies along."""
    length: int = 1
    """How many positions those have."""
    literal: bytes = b""
    is_present: bool = False
    """Known to hold no NaN."""


class Kept(NamedTuple):
    """A result: the node `source` in every step, or reduced into groups of steps."""

    node: int
    source: int
    reduction: str
    shape: tuple[int, ...]
    by: Axes
    length: int


class Layout(NamedTuple):
    sweep: Sweep
    width: int
    across: Axes
    """The axes that are lanes."""
    sizes: tuple[tuple[str, int], ...]
    externals: tuple[External, ...]
    results: tuple[Kept, ...]

    @property
    def calendars(self) -> list[Axes]:
        """For each of these the kernel is given a table of every step's position along them."""
        used = {part.by for part in self.externals} | {part.by for part in self.results}
        return sorted(used - {(), (self.sweep.axis,)})

    def count(self, *sources: Source) -> int:
        return sum(size_of(part) for part in self.externals if part.source in sources)


def size_of(part: External | Kept) -> int:
    return math.prod(part.shape) * part.length


def lane_axes(plan: Plan, sweep: Sweep) -> Axes:
    """The axes that every node of the sweep has, and that none looks across."""
    nodes = [plan.nodes[index] for index in (*sweep.body, *sweep.results)]
    crossing = [node for node in nodes if node.op in (*NEUTRAL, "take", "group", "subtotal")]
    crossed = {*sweep.step_axes, *(name for node in crossing for name in node.detail.split())}
    candidates = [name for name in nodes[0].axes if name not in crossed]
    return tuple(name for name in candidates if all(name in node.axes for node in nodes))


def in_one_lane(plan: Plan, sweep: Sweep, across: Axes) -> dict[int, Node]:
    """The sweep's nodes as one lane sees them in one step: with only the axes that are slots."""
    hidden = {*sweep.step_axes, *across}
    nodes = {}
    for index in (*sweep.body, *sweep.externals, *sweep.results):
        op, args, axes, detail = plan.nodes[index]
        op = "name" if op == "spread" and detail == sweep.axis else op
        nodes[index] = Node(op, args, tuple(name for name in axes if name not in hidden), detail)
    return nodes


def instruction_count(plan: Plan, sweep: Sweep, nodes: Mapping[int, Node], sizes: Sizes) -> float:
    """Roughly, to decide whether compiling is worth its time. Infinite if it cannot be done."""
    count = sum(math.prod(sizes[name] for name in nodes[index].axes) for index in sweep.externals)
    for node in (nodes[index] for index in sweep.body):
        work = 1
        if node.op == "spread":
            return math.inf
        if node.op in ("row", "cell"):
            work = len(plan.tables[node.detail.split()[0]].keys[0].cells)
        elif node.op in (*NEUTRAL, "take"):
            work = sizes[node.detail]
        elif node.op in ("group", "subtotal"):
            work = sizes[node.detail.split()[1]]
        count += work * math.prod(sizes[name] for name in node.axes)
    return count
