"""Entries made of parts from several files, in which each part remembers its own place."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from joulebook.documents.place import Place


@dataclass(frozen=True)
class GraftedPlace(Place):
    parts: Mapping[str | int, Place] = field(default_factory=dict, compare=False)

    def __truediv__(self, step: str | int) -> Place:
        return self.parts.get(step) or super().__truediv__(step)


class Placed(NamedTuple):
    data: Any
    place: Place

    def part(self, step: str | int) -> "Placed":
        return Placed(self.data[step], self.place / step)

    def parts(self) -> dict[str, "Placed"]:
        return {key: self.part(key) for key in self.data}

    def items(self) -> list["Placed"]:
        return [self.part(index) for index in range(len(self.data))]


def graft_mapping(parts: Mapping[str, Placed], at: Place) -> Placed:
    places: dict[str | int, Place] = {key: part.place for key, part in parts.items()}
    data = {key: part.data for key, part in parts.items()}
    return Placed(data, GraftedPlace(at.document, at.pointer, places))


def graft_list(items: list[Placed], at: Place) -> Placed:
    places: dict[str | int, Place] = {index: item.place for index, item in enumerate(items)}
    return Placed([item.data for item in items], GraftedPlace(at.document, at.pointer, places))
