"""One case of an evaluation, in the words and structure that its author used."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan, Value, enclosing_lists
from joulebook.cases.binding import BoundCase
from joulebook.cases.scalars import spelling
from joulebook.documents.place import Place
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import Axes, align, element

Position = Mapping[str, int]


@dataclass(frozen=True)
class CaseView:
    evaluation: Evaluation
    bound: BoundCase
    case: int = 0

    @property
    def plan(self) -> Plan:
        return self.evaluation.plan

    def number(self, node: int, at: Position) -> float:
        return element(self.evaluation[node], self.plan.nodes[node].axes, at, self.case)

    def positions(self, node: int, chosen: NDArray[np.bool_]) -> Iterator[dict[str, int]]:
        """Where `chosen`, an array in the shape of `node`, is true."""
        axes = self.plan.nodes[node].axes
        return (dict(zip(axes, map(int, index), strict=True)) for index in np.argwhere(chosen))

    def where_true(self, node: int) -> Iterator[dict[str, int]]:
        array = self.evaluation[node]
        if array.size == 1 and array.item() != 1:
            return iter(())
        return self.positions(node, self.evaluation.full(node, self.case) == 1)

    def _list_index(self, axis: str, at: Position) -> tuple[int, ...]:
        lists = [*reversed(enclosing_lists(self.plan.axes, axis)), axis]
        return tuple(at.get(name, 0) for name in lists)

    def label(self, axis_name: str, at: Position) -> str | int:
        axis, position = self.plan.axes[axis_name], at[axis_name]
        if axis.labels:
            return axis.labels[position]
        if axis_name in self.bound.names:
            return self.bound.names[axis_name].get(self._list_index(axis_name, at), position + 1)
        return position + axis.first

    def described(self, at: Position) -> str:
        """Like ' at profile work_day, hour 4381', or empty."""
        return " at " * bool(at) + ", ".join(f"{axis} {self.label(axis, at)}" for axis in at)

    def decoded(self, value: Value, number: float, at: Position) -> Any:
        if not math.isfinite(number):
            return None
        if value.kind == "number":
            return number + 0.0
        if value.kind == "item":
            return self.label(value.item_of, {**at, value.item_of: int(number)})
        return self.plan.words[int(number)] if value.kind == "choice" else number == 1

    def text(self, value: Value, at: Position) -> str:
        decoded = self.decoded(value, self.number(value.node, at), at)
        if isinstance(decoded, float):
            return f"{decoded:.6g} {value.unit}".replace(" %", "%").strip()
        if isinstance(decoded, bool):
            return str(decoded).lower()
        return "unknown" if decoded is None else str(decoded)

    def structured(self, value: Value, shown: int | None = None) -> Any:
        """One level per axis: a mapping where positions have names, else a list."""
        axes = self.plan.nodes[value.node].axes
        if shown is not None and not self.evaluation[shown].any():
            numbers = np.full([self.evaluation.sizes[name] for name in axes], np.nan)
        else:
            numbers = self.evaluation.full(value.node, self.case)
            if shown is not None and not self.evaluation[shown].all():
                numbers = np.where(self.mask(shown, axes), numbers, np.nan)
        return self._nested(value, (numbers + 0.0).tolist(), axes, {})

    def mask(self, node: int, axes: Axes) -> NDArray[np.bool_]:
        flags = self.evaluation.full(node, self.case)[None] == 1
        return np.asarray(align(flags, self.plan.nodes[node].axes, axes)[0])

    def _nested(self, value: Value, numbers: Any, axes: Axes, at: Position) -> Any:
        if not axes:
            return self.decoded(value, numbers, at)
        axis = self.plan.axes[axes[0]]
        if len(axes) == 1 and value.kind == "number" and not (axis.list_path or axis.labels):
            return [number if math.isfinite(number) else None for number in numbers]
        places = [{**at, axis.name: position} for position in range(len(numbers))]
        has_names = bool(axis.labels)
        if axis.list_path:
            present = self.bound.entries.get(axis.list_path + "[]", {})
            places = [place for place in places if self._list_index(axis.name, place) in present]
            has_names = bool(self.plan.inputs_by_path[axis.list_path].key)
        parts = [self._nested(value, numbers[p[axis.name]], axes[1:], p) for p in places]
        if has_names:
            return {self.label(axis.name, p): part for p, part in zip(places, parts, strict=True)}
        return parts

    def input_name(self, path: str, at: Position) -> str:
        """Like heaters[Ducted gas].stars, or pv.arrays[2].slope."""
        steps = self._steps(path, at)
        return ".".join(f"{name}[{self.label(axis, at)}]" if axis else name for name, axis in steps)

    def input_place(self, path: str, at: Position) -> Place:
        place: Place = self.bound.case.place
        data: Any = self.bound.case.data
        for name, axis in self._steps(path, at):
            keys = data if isinstance(data, Mapping) else {}
            key = next((key for key in keys if spelling(str(key)) == name), name)
            place, data = place / key, keys.get(key)
            if axis and isinstance(data, list | tuple) and at[axis] < len(data):
                place, data = place / at[axis], data[at[axis]]
        return place

    def _steps(self, path: str, at: Position) -> Iterator[tuple[str, str]]:
        fields = self.plan.inputs
        for name in path.split("."):
            spec = fields[name]
            yield name, spec.axis if spec.type == "list" and spec.axis in at else ""
            fields = spec.fields
