"""One case of an evaluation, in the words and structure that its author used."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.plan import Plan, Value
from joulebook.cases.bound import BoundCase
from joulebook.cases.scalars import spelling
from joulebook.documents.place import Place
from joulebook.evaluation.interpreter import Evaluation
from joulebook.evaluation.shapes import Axes, align, element
from joulebook.running.structuring import decoded, label, structured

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

    def label(self, axis_name: str, at: Position) -> str | int:
        return label(self.plan, self.bound, axis_name, at)

    def described(self, at: Position) -> str:
        """Like ' at profile work_day, hour 4381', or empty."""
        return " at " * bool(at) + ", ".join(f"{axis} {self.label(axis, at)}" for axis in at)

    def decoded(self, value: Value, number: float, at: Position) -> Any:
        return decoded(self.plan, self.bound, value, number, at)

    def text(self, value: Value, at: Position) -> str:
        plain = self.decoded(value, self.number(value.node, at), at)
        if isinstance(plain, float):
            digits = f"{plain:.0f}" if 1e5 <= abs(plain) < 1e15 else f"{plain:.6g}"
            return f"{digits} {value.unit}".replace(" %", "%").strip()
        if isinstance(plain, bool):
            return str(plain).lower()
        return "unknown" if plain is None else str(plain)

    def structured(self, value: Value, shown: int | None = None) -> Any:
        """One level per axis: a mapping where positions have names, else a list."""
        return structured(self.evaluation, {self.case: self.bound}, value, shown)[0]

    def mask(self, node: int, axes: Axes) -> NDArray[np.bool_]:
        flags = self.evaluation.full(node, self.case)[None] == 1
        return np.asarray(align(flags, self.plan.nodes[node].axes, axes)[0])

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
