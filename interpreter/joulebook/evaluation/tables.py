"""Looks up many keys in a table at once."""

import math
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Table
from joulebook.evaluation.shapes import Array

_MOST_GRID_CELLS = 1_000_000
_FEW_KEYS = 4096


class _Grid:
    """The row for every multiple of a half. Most keys are codes or half stars, and for many of
    those a direct index beats a search."""

    def __init__(self, ranges: Sequence[tuple[float, int]], rows: Array) -> None:
        self._ranges, self._rows = ranges, rows

    def rows(self, keys: Sequence[Array]) -> Array | None:
        """None if a key is between the halves."""
        cell: Any = None
        for key, (lowest, size) in zip(keys, self._ranges, strict=True):
            halves = key * 2.0
            if np.count_nonzero(halves > np.floor(halves)):
                return None
            # NaN goes to the first place, which no row has.
            halves -= lowest
            np.minimum(np.fmax(halves, 0, out=halves), size - 1, out=halves)
            cell = halves if cell is None else cell * size + halves
        rows: Array = self._rows.take(cell.astype(np.intp))
        return rows


class TableIndex:
    """Narrows the rows one key at a time. Rows are sorted, so each narrowing is a run of them,
    which its first row identifies."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._columns: dict[str, Array] = {}
        self._levels: list[tuple[Array, NDArray[Any], NDArray[Any]]] = []
        run_of_row = np.zeros(len(table.keys[0].cells), dtype=np.intp)
        for key in table.keys:
            distinct, rank = np.unique(np.array(key.cells, dtype=float), return_inverse=True)
            codes, first_rows, inverse = np.unique(
                run_of_row * len(distinct) + rank, return_index=True, return_inverse=True
            )
            self._levels.append((distinct, codes, first_rows))
            run_of_row = first_rows[inverse]
        self._one_row = lru_cache(1024)(
            lambda *keys: self._search(list(np.array(keys)[:, None])).item()
        )
        bounds = table.upper_bounds
        self.upper = np.array([np.inf if bound is None else bound for bound in bounds or ()])

    def rows(self, keys: Sequence[Array]) -> Array:
        """The row that matches the leading keys given, or NaN."""
        if all(key.size == 1 for key in keys):
            return np.array(self._one_row(*(key.item() for key in keys))).reshape(keys[0].shape)
        is_many = len(keys) == len(self._levels) and max(key.size for key in keys) > _FEW_KEYS
        rows = self._grid.rows(keys) if is_many and self._grid else None
        return self._search(keys) if rows is None else rows

    @cached_property
    def _grid(self) -> _Grid | None:
        """It reaches past the last bound, so that its edge answers for every key beyond."""
        spans = [(distinct[0], distinct[-1]) for distinct, _, _ in self._levels]
        spans[-1] = (spans[-1][0], self.upper[self.upper < np.inf].max(initial=spans[-1][1]))
        if any(max(-low, high) > _MOST_GRID_CELLS for low, high in spans):
            return None
        halves = [np.arange(np.floor(low * 2) - 1, np.ceil(high * 2) + 2) for low, high in spans]
        if math.prod(map(len, halves)) > _MOST_GRID_CELLS:
            return None
        rows = self._search(np.meshgrid(*(axis / 2 for axis in halves), indexing="ij", sparse=True))
        return _Grid([(axis[0], len(axis)) for axis in halves], rows.ravel())

    def _search(self, keys: Sequence[Array]) -> Array:
        run: Any = 0
        found: Any = True
        for depth, (key, (distinct, codes, first_rows)) in enumerate(
            zip(keys, self._levels, strict=False)
        ):
            rank = distinct.searchsorted(key, side="right") - 1
            start = run * len(distinct)
            entry = codes.searchsorted(start + rank, side="right") - 1 if depth else rank
            run = first_rows[entry]
            if len(self.upper) and depth == len(self._levels) - 1:
                found = found & (entry >= 0) & (codes[entry] >= start) & (key <= self.upper[run])
            else:
                found = (
                    found & (distinct[rank] == key) & (not depth or codes[entry] == start + rank)
                )
        return np.where(found, run, np.nan)

    def cells(self, column: str, rows: Array) -> Array:
        if column not in self._columns:
            # The extra cell is where a row that was not found leads.
            self._columns[column] = np.array([*self.table.columns[column].cells, None], dtype=float)
        cells = self._columns[column]
        return cells[np.fmin(rows, len(cells) - 1).astype(np.intp)]
