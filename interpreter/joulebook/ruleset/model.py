"""A ruleset as it was read: validated entries, by section and name."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from joulebook.documents.place import Place

FORMAT = 1
SECTIONS = (
    "axes",
    "inputs",
    "tables",
    "functions",
    "rules",
    "checks",
    "outputs",
    "charts",
    "examples",
    "not_encoded",
)


@dataclass(frozen=True)
class Entry:
    """One axis, input, table, rule and so on, in the shape that ruleset.schema.json gives."""

    name: str
    data: Mapping[str, Any]
    place: Place
    module: str
    """The title of the file that holds it."""


@dataclass(frozen=True)
class RulesetSource:
    folder: Path
    header: Mapping[str, Any]
    """What ruleset.yaml says about the ruleset itself."""
    place: Place
    sections: Mapping[str, Mapping[str, Entry]]

    @property
    def label(self) -> str:
        return f"{self.header['name']}@{self.header['version']}"
