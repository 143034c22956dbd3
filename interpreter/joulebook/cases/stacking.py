"""Bound cases as arrays, each built only if a rule asks for it.

An input on which all the cases agree is given once, so that the work that follows is done once.
"""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan
from joulebook.cases.binding import BoundCase, Index
from joulebook.evaluation.shapes import Array, Axes
from joulebook.evaluation.streams import Streams

Entries = list[Mapping[Index, Any]]

_NOTHING: Mapping[Index, Any] = {}


class StackedCases:
    def __init__(self, plan: Plan, cases: Sequence[BoundCase]) -> None:
        self.cases, self.count, self._axes = cases, len(cases), plan.axes
        self.list_lengths: Mapping[str, int] = {
            name: max(case.list_lengths.get(name, 1) for case in cases)
            for name, axis in plan.axes.items()
            if axis.list_path
        }
        self._streams: dict[str, Streams] = {}

    def values(self, path: str, axes: Axes) -> Array:
        entries = self._entries(path)
        if self.count == 1 and not axes and entries[0]:
            return np.array([entries[0][()]])
        if not any(entries):
            return _filled(np.nan, (1,) * (len(axes) + 1))
        values = list(chain.from_iterable(by_index.values() for by_index in entries))
        if axes and axes[-1] not in self.list_lengths:
            values = [np.broadcast_to(row, self._axes[axes[-1]].length) for row in values]
        return self._scatter(entries, axes, values, np.nan)

    def given(self, path: str, axes: Axes) -> Array:
        if self.count == 1:
            indices = tuple(self.cases[0].entries.get(path, ()))
            return _marked(indices, tuple([self.list_lengths[name] for name in axes]))
        entries = self._entries(path)
        if not any(entries):
            return _filled(0.0, (1,) * (len(axes) + 1))
        return self._scatter(entries, axes, [1.0] * sum(map(len, entries)), 0.0)

    def streams(self, path: str, axes: Axes) -> Streams:
        if path not in self._streams:
            entries = self._entries(path)
            columns = list(chain.from_iterable(by_index.values() for by_index in entries))
            distinct = {id(column): column for column in columns if type(column) is np.ndarray}
            numbers = {identity: number for number, identity in enumerate(distinct, 1)}
            which = self._scatter(entries, axes[:-1], [numbers.get(id(c), 0) for c in columns], 0)
            missing = _filled(np.nan, (self._axes[axes[-1]].length,))
            self._streams[path] = Streams(
                [missing, *map(np.ascontiguousarray, distinct.values())], which
            )
        return self._streams[path]

    def _entries(self, path: str) -> Entries:
        return [case.entries.get(path, _NOTHING) for case in self.cases]

    def _scatter(
        self, entries: Entries, axes: Axes, values: list[Any], absent: float
    ) -> NDArray[Any]:
        """Puts `values`, which are in the order of `entries`, each in its place."""
        if not axes and len(values) == self.count:
            return _once_if_alike(np.array(values))
        shape = [self.list_lengths.get(name) or self._axes[name].length for name in axes]
        if (
            self.count == 1
            and len(shape) == 1
            and list(entries[0]) == [(n,) for n in range(shape[0])]
        ):
            return np.array([values])
        array = np.full((self.count, *shape), absent)
        if self.count == 1:
            for index, value in zip(entries[0], values, strict=True):
                array[(0, *index)] = value
        elif values:
            cases = np.repeat(np.arange(self.count), [len(by_index) for by_index in entries])
            steps = np.fromiter(chain.from_iterable(chain.from_iterable(entries)), np.intp)
            array[(cases, *steps.reshape(len(cases), -1).T)] = values
        return _once_if_alike(array)


def _once_if_alike(array: NDArray[Any]) -> NDArray[Any]:
    if len(array) == 1:
        return array
    bits = array.view(np.int64)
    return array[:1] if (bits == bits[:1]).all() else array


@lru_cache(maxsize=64)
def _filled(number: float, shape: tuple[int, ...]) -> Array:
    array = np.full(shape, number)
    array.flags.writeable = False
    return array


def _marked(indices: tuple[Index, ...], shape: tuple[int, ...]) -> Array:
    if not indices:
        return _filled(0.0, (1,) * (len(shape) + 1))
    if len(indices) == math.prod(shape):
        return _filled(1.0, (1, *shape))
    array = np.zeros((1, *shape))
    array[0][tuple(zip(*indices, strict=True))] = 1.0
    return array
