"""Starts a single case from the one before it.

Most of a plan's nodes are tiny, and finding them costs more than computing them. So those that
were needed before are simply gone through in order, and one whose arguments are the very same
arrays as last time keeps its value.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from joulebook.evaluation.operations import Operations
from joulebook.evaluation.shapes import Array
from joulebook.evaluation.tiers import Tiers

if TYPE_CHECKING:
    from joulebook.evaluation.interpreter import Evaluation

_LARGEST_NODE = 1000
_LONGEST_LIST = 32
_LARGEST_COMPARED = 64
_NOT_KEPT = object()


class _Step(NamedTuple):
    node: int
    first: int
    second: int
    third: int
    on_a_list: bool
    of_two: Callable[[Array, Array], Array] | None


@dataclass(frozen=True)
class _Recording:
    list_lengths: Mapping[str, int]
    values: list[Any]
    steps: list[_Step]


class Replayer:
    def __init__(self, operations: Operations, tiers: Tiers) -> None:
        plan = operations.plan
        self._last: _Recording | None = None
        self._steps: list[_Step] = []
        self._large: list[int] = []
        for index, (op, args, axes, _) in enumerate(plan.nodes):
            size = math.prod(plan.axes[name].length or 1 for name in axes)
            if (
                size > _LARGEST_NODE
                or tiers.stepwise[index]
                or tiers.total[index]
                or op == "previous"
            ):
                self._large.append(index)
            elif not tiers.constant[index]:
                near = (*axes, *(name for arg in args for name in plan.nodes[arg].axes))
                # Standing for its own arguments makes a node look changed, so it is computed.
                first, second, third = (
                    (*args, *args, *args)[:3] if 0 < len(args) <= 3 else [index] * 3
                )
                on_a_list = any(plan.axes[name].list_path for name in near)
                self._steps.append(
                    _Step(index, first, second, third, on_a_list, operations.of_two(index))
                )

    def begin(self, evaluation: "Evaluation") -> "Replay | None":
        return Replay(evaluation, self._last) if self._last and _is_small(evaluation) else None

    def record(self, evaluation: "Evaluation") -> None:
        if _is_small(evaluation):
            values = evaluation.known.copy()
            for index in self._large:
                if values[index] is not None:
                    values[index] = _NOT_KEPT
            steps = [step for step in self._steps if values[step[0]] is not None]
            self._last = _Recording(evaluation.inputs.list_lengths, values, steps)


def _is_small(evaluation: "Evaluation") -> bool:
    inputs = evaluation.inputs
    return inputs.count == 1 and max(inputs.list_lengths.values(), default=0) <= _LONGEST_LIST


class Replay:
    def __init__(self, evaluation: "Evaluation", last: _Recording) -> None:
        self._last, self._left = last.values, last.steps
        self._lists_differ = last.list_lengths != evaluation.inputs.list_lengths

    def advance(self, evaluation: "Evaluation") -> None:
        """Fills in every node that does not wait on a large one."""
        known, last, lists_differ = evaluation.known, self._last, self._lists_differ
        compute, left = evaluation.compute, []
        for step in self._left:
            index, first, second, third, on_a_list, of_two = step
            if known[index] is not None:
                continue
            before, a, b = last[index], known[first], known[second]
            if (
                a is last[first]
                and b is last[second]
                and known[third] is last[third]
                and not (on_a_list and lists_differ)
            ):
                known[index] = before
                continue
            if of_two:
                array = None if a is None or b is None else of_two(a, b)
            else:
                array = None if a is None and first != index else compute(index)
            if array is None:
                left.append(step)
            elif array is before or (
                array.size <= _LARGEST_COMPARED
                and array.tobytes() == before.tobytes()
                and array.shape == before.shape
            ):
                known[index] = before
            else:
                known[index] = array
        self._left = left
