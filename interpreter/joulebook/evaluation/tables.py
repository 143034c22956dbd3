"""Looks up many keys in a table at once."""

from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Table
from joulebook.evaluation.shapes import Array

_WIDEST_GRID = 100_000
_FEW_KEYS = 256


class _Ladder:
    """Finds the last of some sorted numbers that each key reaches, or -1."""

    def __init__(self, rungs: NDArray[Any]) -> None:
        self.rungs = rungs
        is_narrow = -_WIDEST_GRID < rungs[0] <= rungs[-1] < _WIDEST_GRID
        self._is_grid = is_narrow and not (rungs % 0.5).any()

    @cached_property
    def _by_half(self) -> NDArray[np.intp]:
        keys = np.arange(self.rungs[0] * 2.0 - 1, self.rungs[-1] * 2.0 + 1) / 2
        return self.rungs.searchsorted(keys, side="right") - 1

    def reached(self, keys: NDArray[Any]) -> NDArray[np.intp]:
        if keys.size <= _FEW_KEYS or not self._is_grid:
            return self.rungs.searchsorted(keys, side="right") - 1
        # Most keys are codes or half stars, and for those a direct index beats a search.
        halves = np.fmax(np.floor(keys * 2.0) - (self.rungs[0] * 2.0 - 1), 0)
        places: NDArray[np.intp] = np.minimum(halves, len(self._by_half) - 1).astype(np.intp)
        return self._by_half[places]


class TableIndex:
    """Narrows the rows one key at a time. Rows are sorted, so each narrowing is a run of them,
    which its first row identifies."""

    def __init__(self, table: Table) -> None:
        self.table = table
        self._columns: dict[str, Array] = {}
        self._levels: list[tuple[_Ladder, _Ladder, NDArray[Any]]] = []
        run_of_row = np.zeros(len(table.keys[0].cells), dtype=np.intp)
        for key in table.keys:
            distinct, rank = np.unique(np.array(key.cells, dtype=float), return_inverse=True)
            codes, first_rows, inverse = np.unique(
                run_of_row * len(distinct) + rank, return_index=True, return_inverse=True
            )
            self._levels.append((_Ladder(distinct), _Ladder(codes), first_rows))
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
        return self._search(keys)

    def _search(self, keys: Sequence[Array]) -> Array:
        run: Any = 0
        found: Any = True
        for depth, (key, (values, entries, first_rows)) in enumerate(
            zip(keys, self._levels, strict=False)
        ):
            distinct, codes = values.rungs, entries.rungs
            rank = values.reached(key)
            start = run * len(distinct)
            entry = entries.reached(start + rank) if depth else rank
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
