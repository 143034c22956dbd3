"""Cases of one shape, given as an array for each input that varies."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Input, Plan
from joulebook.cases import scalars
from joulebook.cases.bound import Index
from joulebook.cases.case import Case
from joulebook.cases.collections.editing import CannotEdit, Draft
from joulebook.cases.collections.headers import Item, read_header, target_of
from joulebook.diagnostics import JoulebookError, Span, error
from joulebook.evaluation.shapes import Array, Axes, Inputs
from joulebook.evaluation.streams import Streams

_VARIABLE = ("number", "integer", "boolean", "choice")
_NUMERIC = "iuf"


@dataclass(frozen=True)
class _Column:
    spec: Input
    path: tuple[str | Item, ...]
    written: NDArray[Any]
    numbers: Array
    """NaN where the input is left out, and infinite where its value is at fault."""


class ArrayCases:
    def __init__(self, plan: Plan, arrays: Mapping[str, Any], base: Case) -> None:
        self._base = base
        self._columns = [_read(plan, name, values) for name, values in arrays.items()]
        lengths = {len(column.numbers) for column in self._columns}
        if len(lengths) != 1 or not min(lengths):
            raise _bad_argument("Give one or more arrays, all of one length, which is not 0.")
        self.count = lengths.pop()
        self._places: dict[str, dict[Index, Array]] = {}
        draft = Draft(base.data)
        for name, column in zip(arrays, self._columns, strict=True):
            try:
                pointer = draft.put(column.path, _any_value(column.spec))
            except CannotEdit as reason:
                raise _bad_argument(f'The array "{name}" {reason}.') from None
            by_index = self._places.setdefault(column.spec.path, {})
            index = tuple(step for step in pointer if isinstance(step, int))
            if by_index.setdefault(index, column.numbers) is not column.numbers:
                raise _bad_argument(f'The array "{name}" gives an input that another gives too.')
        self.shape = Case(draft.data, base.place, base.folder)
        """A case with every input that any of them has."""

    def one(self, row: int) -> Case:
        draft = Draft(self._base.data)
        for column in self._columns:
            is_left_out = np.isnan(column.numbers[row])
            draft.put(column.path, None if is_left_out else column.written[row : row + 1].item())
        return Case(draft.data | {"id": f"row {row}"}, self._base.place, self._base.folder)

    def at_fault(self) -> NDArray[np.bool_]:
        faults = np.zeros(self.count, dtype=bool)
        for column in self._columns:
            faults |= (
                ~np.isfinite(column.numbers) if column.spec.required else np.isinf(column.numbers)
            )
        return faults

    def over(self, shape: Inputs, rows: slice) -> Inputs:
        return _Overlay(shape, self._places, rows, len(range(self.count)[rows]))


def _bad_argument(message: str) -> JoulebookError:
    return error("bad-argument", message)


def _read(plan: Plan, name: str, values: Any) -> _Column:
    header = read_header(name, Span("<arrays>"))
    path, spec, _ = target_of(header, plan, first=1)
    written = np.asarray(values, dtype=object if isinstance(values, list | tuple) else None)
    if spec is None or spec.type not in _VARIABLE or spec.axis or header.unit or written.ndim != 1:
        raise _bad_argument(
            f'"{name}" must name a single number, choice or boolean, without a unit, '
            "and have one value for each case."
        )
    if any(isinstance(step, Item) and (step.position or 0) < 0 for step in path):
        raise _bad_argument(f'"{name}" must number items from 1.')
    if written.dtype.kind in _NUMERIC and spec.type in ("number", "integer"):
        numbers = written.astype(np.float64)
        faulty = ~_allowed(spec, numbers) & ~np.isnan(numbers)
        numbers[faulty] = np.inf
    elif written.dtype.kind == "U" and spec.choices:
        choices = np.sort(spec.choices)
        nearest = np.minimum(choices.searchsorted(written), len(choices) - 1)
        numbers = np.array([float(plan.word_codes[choice]) for choice in choices])[nearest]
        unusual = choices[nearest] != written
        numbers[unusual] = _read_each_distinct(plan, spec, written[unusual])
    else:
        numbers = _read_each_distinct(plan, spec, written)
    return _Column(spec, path, written, numbers)


def _allowed(spec: Input, numbers: Array) -> NDArray[np.bool_]:
    allowed = numbers == np.floor(numbers) if spec.type == "integer" else np.isfinite(numbers)
    for bound, holds in (
        (spec.minimum, np.greater_equal),
        (spec.maximum, np.less_equal),
        (spec.above, np.greater),
        (spec.below, np.less),
    ):
        if bound is not None:
            allowed &= holds(numbers, bound)
    return np.asarray(allowed)


def _read_each_distinct(plan: Plan, spec: Input, written: NDArray[Any]) -> Array:
    def read(given: Any) -> float:
        if given is None or given == "" or given != given:
            return np.nan
        try:
            if spec.type == "choice":
                return plan.word_codes[scalars.read_choice(given, spec.choices)]
            if spec.type == "boolean":
                return scalars.read_boolean(given)
            return scalars.read_number(given, spec)
        except scalars.BadValue:
            return np.inf

    cells = written.tolist()
    if spec.type != "choice":
        # True and 1 are one key to a dict, but only one of them is a number.
        return np.fromiter(map(read, cells), np.float64, len(cells))
    try:
        codes = {cell: read(cell) for cell in set(cells)}
    except TypeError:
        raise _bad_argument(f"Each value of {spec.path} must be text.") from None
    return np.fromiter(map(codes.__getitem__, cells), np.float64, len(cells))


def _any_value(spec: Input) -> Any:
    """One that the input allows, to hold its place."""
    if spec.type in ("choice", "boolean"):
        return spec.choices[0] if spec.choices else True
    bounds = [b for b in (spec.minimum, spec.maximum, spec.above, spec.below) if b is not None]
    near = [number for bound in bounds for number in (bound, bound // 1 + 1, -(-bound // 1) - 1)]
    return next(filter(spec.allows, (*near, sum(bounds) / 2)), 0)


class _Overlay:
    def __init__(
        self, shape: Inputs, places: Mapping[str, Mapping[Index, Array]], rows: slice, count: int
    ) -> None:
        self._shape, self._places, self._rows = shape, places, rows
        self.count, self.list_lengths = count, shape.list_lengths

    def values(self, path: str, axes: Axes) -> Array:
        columns = {at: column[self._rows] for at, column in self._places.get(path, {}).items()}
        return self._overlaid(self._shape.values(path, axes), columns)

    def given(self, path: str, axes: Axes) -> Array:
        gaps = {
            at: np.isnan(column[self._rows]) for at, column in self._places.get(path, {}).items()
        }
        columns = {at: 1.0 - gap for at, gap in gaps.items() if gap.any()}
        return self._overlaid(self._shape.given(path, axes), columns)

    def streams(self, path: str, axes: Axes) -> Streams:
        return self._shape.streams(path, axes)

    def _overlaid(self, shared: Array, columns: Mapping[Index, Array]) -> Array:
        if not columns:
            return shared
        array = shared.repeat(self.count, axis=0)
        for index, column in columns.items():
            np.moveaxis(array, 0, -1)[index] = column
        return array
