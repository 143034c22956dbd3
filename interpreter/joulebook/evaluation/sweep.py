"""One pass along an axis, a step at a time: which nodes it computes and which it is given."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from joulebook.analysis.plan import Plan


@dataclass(frozen=True)
class Sweep:
    axis: str
    body: tuple[int, ...]
    """In order of evaluation."""
    taken: tuple[tuple[int, int], ...]
    """Each select whose condition is settled beforehand, with the branch that it takes."""
    externals: tuple[int, ...]
    results: tuple[int, ...]
    """Nodes of the body to be kept for every step, and reductions over the axis."""


def trace_sweep(
    plan: Plan,
    roots: Iterable[int],
    is_inside: Callable[[int], bool],
    branch_taken: Callable[[int], int | None],
) -> tuple[list[int], Mapping[int, int], list[int]]:
    """The body, settled selects and externals that `roots` need. Untaken branches are left out."""
    body: set[int] = set()
    taken: dict[int, int] = {}
    externals: set[int] = set()
    pending = list(roots)
    while pending:
        index = pending.pop()
        if index in body or index in externals:
            continue
        if not is_inside(index):
            externals.add(index)
            continue
        body.add(index)
        node = plan.nodes[index]
        is_settled = node.op == "select" and not is_inside(node.args[0])
        if is_settled and (branch := branch_taken(index)) is not None:
            taken[index] = branch
            pending.append(branch)
        else:
            pending += node.args
    return sorted(body), taken, sorted(externals)
