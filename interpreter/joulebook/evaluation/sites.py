"""Does site work (see `tiers`) once for all the cases that share it, and keeps it for others."""

import threading
import weakref
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from joulebook.analysis.plan import Plan
from joulebook.evaluation.shapes import Array, Axes, Inputs
from joulebook.evaluation.streams import Streams

MOST_SITES = 96
_MOST_OPEN = 4

Lookup = Callable[[int], Array]


@dataclass
class Site:
    columns: list[weakref.ref[Array]]
    """Known by identity, which means nothing once they are gone."""
    values: dict[int, Array] = field(default_factory=dict)
    streams: dict[int, Streams] = field(default_factory=dict)

    @property
    def is_alive(self) -> bool:
        return all(column() is not None for column in self.columns)


class SiteCache:
    def __init__(self) -> None:
        self._sites: dict[Hashable, Site] = {}
        self._lock = threading.Lock()

    def find(self, numbers: bytes, columns: Sequence[Array]) -> Site:
        key = (numbers, *map(id, columns))
        with self._lock:
            site = self._sites.pop(key, None)
            if site is None or not site.is_alive:
                site = Site([weakref.ref(column) for column in columns])
                alive = [pair for pair in self._sites.items() if pair[1].is_alive]
                self._sites = dict(alive[1 - MOST_SITES :])
            self._sites[key] = site
            return site


class SiteWork:
    """The sites of one evaluation's cases. `evaluate` gives the values of nodes for one case."""

    def __init__(
        self,
        plan: Plan,
        paths: Sequence[str],
        inputs: Inputs,
        cache: SiteCache,
        evaluate: Callable[[Inputs], Lookup],
    ) -> None:
        self._inputs, self._evaluate = inputs, evaluate
        self._open: dict[int, Lookup] = {}
        self._series = {
            path: inputs.streams(path, spec.axes)
            for path in paths
            if (spec := plan.inputs_by_path[path]).type == "column"
        }
        facts = [np.zeros(1)]
        for spec in (plan.inputs_by_path[path] for path in paths if path not in self._series):
            facts.append(inputs.given(spec.path, spec.given_axes))
            if spec.type not in ("record", "series", "text"):
                facts.append(inputs.values(spec.path, spec.axes))
        numbers = _side_by_side(facts)
        keys = _side_by_side([numbers, *(series.which for series in self._series.values())])
        first_of: dict[bytes, int] = {}
        firsts = [first_of.setdefault(key.tobytes(), case) for case, key in enumerate(keys)]
        self._cases = list(first_of.values())
        self.of_case = np.searchsorted(self._cases, firsts)
        self.sites = [
            cache.find(
                _row(numbers, case).tobytes(),
                [s.distinct[_row(s.which, case).item()] for s in self._series.values()],
            )
            for case in self._cases
        ]

    def prepare(self, nodes: Sequence[int]) -> None:
        for case, site in zip(self._cases, self.sites, strict=True):
            if missing := [node for node in nodes if node not in site.values]:
                lookup = self._open.get(case) or self._evaluate(
                    _OneCase(self._inputs, self._series, case)
                )
                site.values.update((node, lookup(node)) for node in missing)
                if len(self.sites) <= _MOST_OPEN:
                    self._open[case] = lookup

    def stacked(self, node: int) -> Array:
        self.prepare([node])
        if len(self.sites) == 1:
            return self.sites[0].values[node]
        arrays = np.broadcast_arrays(*(site.values[node] for site in self.sites))
        return np.concatenate(arrays)[self.of_case]

    def streams(self, node: int, by_step: Callable[[Array], Array]) -> Streams:
        """`by_step` gives a prepared node's array every axis in full, with time last."""
        for site in self.sites:
            if node not in site.streams:
                array = by_step(site.values[node])
                rows = list(array.reshape(-1, array.shape[-1]))
                site.streams[node] = Streams(rows, np.arange(len(rows)).reshape(array.shape[:-1]))
        each = [site.streams[node] for site in self.sites]
        if len(each) == 1:
            return each[0]
        distinct = [row for streams in each for row in streams.distinct]
        which = np.arange(len(distinct)).reshape(len(each), *each[0].which.shape[1:])
        return Streams(distinct, which[self.of_case])


def _side_by_side(arrays: Sequence[np.ndarray]) -> Array:
    """A row for each case, or one for them all."""
    rows = max(map(len, arrays))
    flat = [array.reshape(len(array), -1) for array in arrays]
    return np.concatenate([a if len(a) == rows else a.repeat(rows, 0) for a in flat], axis=1)


def _row(array: np.ndarray, case: int) -> np.ndarray:
    return array[case : case + 1] if len(array) > 1 else array


class _OneCase:
    count = 1

    def __init__(self, inputs: Inputs, series: Mapping[str, Streams], case: int) -> None:
        self._inputs, self._series, self._case = inputs, series, case
        self.list_lengths = inputs.list_lengths

    def values(self, path: str, axes: Axes) -> Array:
        if path in self._series:
            return self.streams(path, axes).stacked()
        return _row(self._inputs.values(path, axes), self._case)

    def given(self, path: str, axes: Axes) -> Array:
        return _row(self._inputs.given(path, axes), self._case)

    def streams(self, path: str, axes: Axes) -> Streams:
        return Streams(self._series[path].distinct, _row(self._series[path].which, self._case))
