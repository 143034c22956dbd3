"""One pass along an axis, a step at a time: which nodes it computes and which it is given."""

from collections.abc import Callable, Iterable
from typing import NamedTuple

from joulebook.analysis.plan import Plan

Taken = tuple[tuple[int, int], ...]
Decisions = list[tuple[int, int | None]]


class Sweep(NamedTuple):
    axis: str
    step_axes: frozenset[str]
    """The axes along which a step is at one position: `axis`, and perhaps those derived from it."""
    body: tuple[int, ...]
    """In order of evaluation."""
    taken: Taken
    """Each select whose condition is settled beforehand, with the branch that it takes."""
    externals: tuple[int, ...]
    results: tuple[int, ...]
    """States of the body to be kept for every step, or reductions over the axis."""


def trace_sweep(
    plan: Plan,
    roots: Iterable[int],
    is_inside: Callable[[int], bool],
    branch_taken: Callable[[int], int | None],
) -> tuple[tuple[int, ...], Taken, tuple[int, ...]]:
    """The body, settled selects and externals that `roots` need. Untaken branches are left out."""
    nodes = plan.nodes
    seen: set[int] = set()
    body, taken, externals = [], [], []
    pending = list(roots)
    while pending:
        index = pending.pop()
        if index in seen:
            continue
        seen.add(index)
        if not is_inside(index):
            externals.append(index)
            continue
        body.append(index)
        op, args, _, _ = nodes[index]
        is_settled = op == "select" and not is_inside(args[0])
        if is_settled and (branch := branch_taken(index)) is not None:
            taken.append((index, branch))
            pending.append(branch)
        else:
            pending += args
    return tuple(sorted(body)), tuple(sorted(taken)), tuple(sorted(externals))


class RecentSweeps:
    """Spares tracing a sweep again where every branch is settled as it was before."""

    _MOST = 16

    def __init__(self) -> None:
        self._sweeps: list[tuple[Sweep, Decisions]] = []

    def find(self, results: tuple[int, ...], settle: Callable[[int], int | None]) -> Sweep | None:
        for sweep, decisions in self._sweeps:
            if sweep.results == results and all(settle(s) == taken for s, taken in decisions):
                return sweep
        return None

    def add(self, sweep: Sweep, decisions: Decisions) -> None:
        """`decisions` are in the order made, so that none is asked for in a branch not taken."""
        self._sweeps = [(sweep, decisions), *self._sweeps[: self._MOST]]
