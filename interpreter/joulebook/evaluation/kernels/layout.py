"""How a kernel's data is laid out. A kernel is compiled once for each layout.

A lane is one case, or one position of the axes along which a recurrence is independent. All
other axes are written out, and each position of them is a *slot*. For every external slot and
lane the kernel is given an address. It writes results as [slot][step or group][lane].
"""

import math
from dataclasses import dataclass

from joulebook.analysis.plan import Plan
from joulebook.evaluation.operations import NEUTRAL, Sizes
from joulebook.evaluation.sweep import Sweep


@dataclass(frozen=True)
class External:
    node: int
    shape: tuple[int, ...]
    """Of its slots: 1 along the case axis, the lane axes and the axis of the sweep."""
    offsets: int | None
    """Which table gives its offset in each step; None if it is the same in every step."""
    is_shared: bool
    """Whether every lane reads the same address."""


@dataclass(frozen=True)
class Kept:
    """A result: the node `source` in every step, or reduced into `length` groups of steps."""

    node: int
    source: int
    reduction: str
    shape: tuple[int, ...]
    length: int
    groups: int
    """Which table gives the group of each step."""

    @property
    def size(self) -> int:
        return math.prod(self.shape) * self.length


@dataclass(frozen=True)
class Layout:
    sweep: Sweep
    width: int
    sizes: tuple[tuple[str, int], ...]
    """Of each axis as written out, so 1 for the lane axes and the axis of the sweep."""
    externals: tuple[External, ...]
    results: tuple[Kept, ...]
    tables: int


def lane_axes(plan: Plan, sweep: Sweep) -> tuple[str, ...]:
    """The axes that every node of the body has, and that none looks across."""
    nodes = [plan.nodes[index] for index in sweep.body]
    crossing = [node for node in nodes if node.op in (*NEUTRAL, "take", "group", "subtotal")]
    crossed = {sweep.axis, *(name for node in crossing for name in node.detail.split())}
    candidates = [name for name in nodes[0].axes if name not in crossed]
    return tuple(name for name in candidates if all(name in node.axes for node in nodes))


def instruction_count(plan: Plan, sweep: Sweep, sizes: Sizes) -> int:
    """Roughly, to decide whether compiling is worth its time."""
    count = 0
    for node in (plan.nodes[index] for index in sweep.body):
        work = 1
        if node.op in ("row", "cell"):
            work = len(plan.tables[node.detail.split()[0]].keys[0].cells)
        elif node.op in (*NEUTRAL, "take"):
            work = sizes[node.detail]
        elif node.op in ("group", "subtotal"):
            work = sizes[node.detail.split()[1]]
        count += work * math.prod(sizes[name] for name in node.axes)
    return count
