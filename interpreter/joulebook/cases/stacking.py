"""Bound cases as arrays, each built only if a rule asks for it."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from joulebook.analysis.plan import Plan
from joulebook.cases.binding import BoundCase, Index
from joulebook.evaluation.shapes import Array, Axes

_NOTHING: Mapping[Index, Any] = {}


class StackedCases:
    def __init__(self, plan: Plan, cases: Sequence[BoundCase]) -> None:
        self.cases, self.count = cases, len(cases)
        self.list_lengths: Mapping[str, int] = {
            name: max(case.list_lengths.get(name, 1) for case in cases)
            for name, axis in plan.axes.items()
            if axis.list_path
        }
        self._sizes = {name: axis.length for name, axis in plan.axes.items()} | {
            **self.list_lengths
        }

    def values(self, path: str, axes: Axes) -> Array:
        entries = self._entries(path)
        if not any(entries):
            return np.full((1,) * (len(axes) + 1), np.nan)
        if len(entries) == 1 and isinstance(whole := entries[0].get(()), np.ndarray):
            return whole[None]
        array = np.full((len(entries), *(self._sizes[name] for name in axes)), np.nan)
        for case, by_index in enumerate(entries):
            for index, value in by_index.items():
                array[(case, *index)] = value
        return array

    def given(self, path: str, axes: Axes) -> Array:
        entries = self._entries(path)
        if not any(entries):
            return np.zeros((1,) * (len(axes) + 1))
        array = np.zeros((len(entries), *(self._sizes[name] for name in axes)))
        for case, by_index in enumerate(entries):
            for index in by_index:
                array[(case, *index)] = 1.0
        return array

    def _entries(self, path: str) -> list[Mapping[Index, Any]]:
        """For each case; or for one alone if all agree, so that shared work is done once."""
        first, *rest = entries = [case.entries.get(path, _NOTHING) for case in self.cases]
        return [first] if all(_agree(first, other) for other in rest) else entries


def _agree(first: Mapping[Index, Any], other: Mapping[Index, Any]) -> bool:
    return first.keys() == other.keys() and all(
        value is other[index] or (isinstance(value, float) and (value == other[index]) is True)
        for index, value in first.items()
    )
