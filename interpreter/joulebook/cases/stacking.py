"""Bound cases as arrays, each built only if a rule asks for it.

An input on which all the cases agree is given once, so that the work that follows is done once.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan
from joulebook.cases.bound import BoundCase, Index
from joulebook.evaluation.shapes import Array, Axes
from joulebook.evaluation.streams import Streams

ByCase = Mapping[int, Mapping[Index, Any]]
"""By case, for those that give an input."""


class StackedCases:
    def __init__(self, plan: Plan, cases: Sequence[BoundCase]) -> None:
        self.count = len(cases)
        self.list_lengths: Mapping[str, int] = {
            name: max([case.list_lengths.get(name, 1) for case in cases])
            for name, axis in plan.axes.items()
            if axis.list_path
        }
        self._sizes = {name: axis.length for name, axis in plan.axes.items()} | {
            **self.list_lengths
        }
        self._entries: defaultdict[str, dict[int, Mapping[Index, Any]]] = defaultdict(dict)
        for number, case in enumerate(cases):
            for path, by_index in case.entries.items():
                if by_index:
                    self._entries[path][number] = by_index
        self._streams: dict[str, Streams] = {}

    def values(self, path: str, axes: Axes) -> Array:
        if not (entries := self._entries.get(path)):
            return _filled(np.nan, (1,) * (len(axes) + 1))
        values = _in_order(entries)
        if axes and axes[-1] not in self.list_lengths:
            values = [np.broadcast_to(row, self._sizes[axes[-1]]) for row in values]
        return self._scatter(entries, self.count, axes, values, np.nan)

    def given(self, path: str, axes: Axes) -> Array:
        if not (entries := self._entries.get(path)):
            return _filled(0.0, (1,) * (len(axes) + 1))
        shape, total = [self._sizes[name] for name in axes], sum(map(len, entries.values()))
        if total == self.count * math.prod(shape):
            return _filled(1.0, (1, *shape))
        return self._scatter(entries, self.count, axes, [1.0] * total, 0.0)

    def streams(self, path: str, axes: Axes) -> Streams:
        if path not in self._streams:
            self._streams[path] = self._gather(self._entries.get(path, {}), axes)
        return self._streams[path]

    def _gather(self, entries: ByCase, axes: Axes) -> Streams:
        """Cases that name one file share one mapping of its columns, which is gone through once."""
        shared = {id(by_index): by_index for by_index in entries.values()}
        columns = _in_order(files := dict(enumerate(shared.values())))
        missing = _filled(np.nan, (self._sizes[axes[-1]],))
        distinct = [np.ascontiguousarray(c) if type(c) is np.ndarray else missing for c in columns]
        shape = [self._sizes[name] for name in axes[:-1]]
        if len(files) == 1 and len(entries) == self.count and len(columns) == math.prod(shape):
            return Streams(distinct, np.arange(len(distinct)).reshape(1, *shape))
        numbers = list(range(1, len(distinct) + 1))
        # The last row is for the cases that name no file.
        by_file = self._scatter(files, len(files) + 1, axes[:-1], numbers, 0)
        rows = {identity: row for row, identity in enumerate(shared)} if len(by_file) > 1 else {}
        chosen = [rows.get(id(entries.get(case)), -1) for case in range(self.count)]
        return Streams([missing, *distinct], _once_if_alike(by_file[chosen]))

    def _scatter(
        self, entries: ByCase, count: int, axes: Axes, values: list[Any], absent: float
    ) -> NDArray[Any]:
        """Puts `values`, which are in the order of `entries`, each in its place."""
        shape = [self._sizes[name] for name in axes]
        # Items are read in order, so where none is missing the values are already in place.
        if len(values) == count * math.prod(self.list_lengths.get(name, 1) for name in axes):
            return _once_if_alike(np.array(values).reshape(count, *shape))
        array = np.full((count, *shape), absent)
        if values:
            cases = np.repeat(list(entries), list(map(len, entries.values())))
            steps = np.fromiter(chain.from_iterable(chain.from_iterable(entries.values())), np.intp)
            array[(cases, *steps.reshape(len(cases), -1).T)] = values
        return _once_if_alike(array)


def _in_order(entries: ByCase) -> list[Any]:
    return [value for by_index in entries.values() for value in by_index.values()]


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
