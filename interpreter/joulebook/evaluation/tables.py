"""Looks up many keys in a table at once."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Table
from joulebook.evaluation.shapes import Array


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
        bounds = table.upper_bounds
        self.upper = np.array([np.inf if bound is None else bound for bound in bounds or ()])

    def rows(self, keys: Sequence[Array]) -> Array:
        """The row that matches the leading keys given, or NaN."""
        run: Any = 0
        found: Any = True
        for depth, (key, (distinct, codes, first_rows)) in enumerate(
            zip(keys, self._levels, strict=False)
        ):
            rank = distinct.searchsorted(key, side="right") - 1
            start = run * len(distinct)
            entry = codes.searchsorted(start + rank, side="right") - 1
            run = first_rows[entry]
            if len(self.upper) and depth == len(self._levels) - 1:
                found = found & (entry >= 0) & (codes[entry] >= start) & (key <= self.upper[run])
            else:
                found = found & (distinct[rank] == key) & (codes[entry] == start + rank)
        return np.where(found, run, np.nan)

    def cells(self, column: str, rows: Array) -> Array:
        if column not in self._columns:
            # The extra cell is where a row that was not found leads.
            self._columns[column] = np.array([*self.table.columns[column].cells, None], dtype=float)
        cells = self._columns[column]
        return cells[np.fmin(rows, len(cells) - 1).astype(np.intp)]
