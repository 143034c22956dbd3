"""A case once it has been checked against a ruleset's inputs."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

from joulebook.cases.case import Case
from joulebook.cases.series import Series
from joulebook.diagnostics import Diagnostic

Index = tuple[int, ...]
"""A position in each list that encloses an input."""

Entries = dict[str, dict[Index, Any]]
"""By path, then in order of index: a number, or an array for a row or column."""


@dataclass
class BoundCase:
    case: Case
    entries: Entries = field(default_factory=lambda: defaultdict(dict))
    """NaN marks a value that is at fault."""
    names: defaultdict[str, dict[Index, str]] = field(default_factory=lambda: defaultdict(dict))
    """By list axis, where its items have names."""
    list_lengths: dict[str, int] = field(default_factory=dict)
    series: dict[str, Series] = field(default_factory=dict)
    faults: list[Diagnostic] = field(default_factory=list)
