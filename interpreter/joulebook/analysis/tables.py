"""Checks a table's cells and sorts its rows for lookup."""

import itertools
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from joulebook.analysis.plan import Column, Table
from joulebook.diagnostics import Diagnostic, JoulebookError
from joulebook.documents.place import Place
from joulebook.language.units import UnitError, parse_unit
from joulebook.ruleset.model import Entry

MOST_ROWS = 50_000


@dataclass(frozen=True)
class DeclaredTable:
    table: Table
    key_names: tuple[str, ...]
    """In the order that formulas give them."""
    interpolates: bool


@dataclass(frozen=True)
class _Row:
    key: tuple[float, ...]
    upper: float | None
    cells: Mapping[str, float | None]
    place: Place


def declare_table(entry: Entry, word: Callable[[str], int]) -> DeclaredTable:
    columns: Sequence[Mapping[str, Any]] = entry.data["columns"]
    written_keys = [column for column in columns if "key" in column]
    keys = sorted(written_keys, key=lambda column: column["key"] != "exact")
    faults = _column_faults(entry, columns)
    rows = [] if faults else _read_rows(entry, keys, word, faults)
    rows.sort(key=lambda row: row.key)
    if not faults:
        faults = _overlaps(rows)
    if faults:
        raise JoulebookError(faults)

    def gather(column: Mapping[str, Any]) -> Column:
        cells = tuple(row.cells[column["name"]] for row in rows)
        return Column(column["name"], column.get("type", "number"), column.get("unit", ""), cells)

    match = keys[-1]["key"]
    table = Table(
        entry.name,
        entry.data["title"],
        entry.data["source"],
        tuple(map(gather, keys)),
        None if match == "exact" else _upper_bounds(rows, match),
        {column["name"]: gather(column) for column in columns},
        entry.data.get("missing", ""),
    )
    names = tuple(column["name"] for column in written_keys)
    return DeclaredTable(table, names, match == "interpolate")


def _column_faults(entry: Entry, columns: Sequence[Mapping[str, Any]]) -> list[Diagnostic]:
    problems: list[tuple[str, Place]] = []
    matches = [column["key"] for column in columns if "key" in column]
    if not matches:
        problems.append(("A table needs a key column.", entry.place / "columns"))
    if len(matches) - matches.count("exact") > 1:
        problems.append(("Only one key may be other than exact.", entry.place / "columns"))
    if len(entry.data["rows"]) > MOST_ROWS:
        message = f"A table may have at most {MOST_ROWS:,} rows."
        return [Diagnostic("limit-exceeded", message, (entry.place / "rows").span())]
    for index, column in enumerate(columns):
        place = entry.place / "columns" / index
        if any(column["name"] == other["name"] for other in columns[:index]):
            problems.append((f'There are two columns named "{column["name"]}".', place / "name"))
        is_number = column.get("type", "number") == "number"
        if not is_number and ("unit" in column or column.get("key", "exact") != "exact"):
            problems.append(("Only numbers have units, ranges, bands or interpolation.", place))
        try:
            parse_unit(column.get("unit", ""))
        except UnitError as problem:
            problems.append((f"{problem}.", place / "unit"))
    return [Diagnostic("invalid-table", message, place.span()) for message, place in problems]


def _read_rows(
    entry: Entry,
    keys: Sequence[Mapping[str, Any]],
    word: Callable[[str], int],
    faults: list[Diagnostic],
) -> list[_Row]:
    columns = entry.data["columns"]
    rows = []
    for number, written in enumerate(entry.data["rows"]):
        place = entry.place / "rows" / number
        if not isinstance(written, list) or len(written) != len(columns):
            message = f"A row must be a list of {len(columns)} cells."
            hint = "the columns are " + ", ".join(column["name"] for column in columns)
            faults.append(Diagnostic("invalid-table", message, place.span(), hint))
            continue
        cells: dict[str, float | None] = {}
        upper = None
        for index, (column, cell) in enumerate(zip(columns, written, strict=True)):
            try:
                if column.get("key") == "range":
                    cell, upper = _range(cell)
                cells[column["name"]] = _cell(cell, column, word)
            except ValueError as wanted:
                message = f'A cell of "{column["name"]}" must be {wanted}.'
                faults.append(Diagnostic("invalid-table", message, (place / index).span()))
        key = tuple(cells.get(column["name"]) or 0.0 for column in keys)
        rows.append(_Row(key, upper, cells, place))
    return rows


def _range(cell: Any) -> tuple[Any, float]:
    if isinstance(cell, list) and len(cell) == 2 and type(cell[0]) in (int, float):
        low, high = cell
        if high is None or (type(high) in (int, float) and high >= low):
            return low, math.inf if high is None else float(high)
    raise ValueError("[lowest, highest], where highest may be null")


def _cell(cell: Any, column: Mapping[str, Any], word: Callable[[str], int]) -> float | None:
    if cell is None and "key" not in column:
        return None
    kind = column.get("type", "number")
    if kind == "choice" and isinstance(cell, str):
        return float(word(cell))
    if type(cell) in {"number": (int, float), "boolean": (bool,)}.get(kind, ()):
        return float(cell)
    raise ValueError({"number": "a number", "boolean": "true or false", "choice": "text"}[kind])


def _overlaps(rows: Sequence[_Row]) -> list[Diagnostic]:
    faults = []
    for row, following in itertools.pairwise(rows):
        reach = row.key[-1] if row.upper is None else row.upper
        if row.key[:-1] == following.key[:-1] and following.key[-1] <= reach:
            message = f"This row's key overlaps the one at {row.place.span()}."
            faults.append(Diagnostic("invalid-table", message, following.place.span()))
    return faults


def _upper_bounds(rows: Sequence[_Row], match: str) -> tuple[float | None, ...]:
    def bound(row: _Row, following: _Row | None) -> float | None:
        is_last = following is None or following.key[:-1] != row.key[:-1]
        if match == "interpolate" and is_last:
            return row.key[-1]
        return None if row.upper == math.inf else row.upper

    return tuple(map(bound, rows, [*rows[1:], None]))
