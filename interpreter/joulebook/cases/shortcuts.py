"""What an input accepts when it is written in just the expected way, which needs no reading."""

import math
import sys
from collections.abc import Mapping
from typing import NamedTuple

from joulebook.analysis.plan import CASE_KEYS, Input, Plan

_EXACT_WHOLE_NUMBERS = 2.0**53


class Shortcut(NamedTuple):
    spec: Input
    path: str
    types: tuple[type, ...] = ()
    """A number of one of these types is taken as it is, from `lowest` to `highest`."""
    lowest: float = 0
    highest: float = 0
    words: Mapping[str, float] = {}


class Fields(NamedTuple):
    shortcuts: Mapping[str, Shortcut]
    required: frozenset[str]
    allowed: frozenset[str]


def shortcuts_of(plan: Plan) -> dict[str, Fields]:
    """By the path of each record or list, and under "" for the case itself."""
    records = {"": plan.inputs} | {path: spec.fields for path, spec in plan.inputs_by_path.items()}
    return {
        path: Fields(
            {name: _shortcut(plan, spec) for name, spec in specs.items()},
            frozenset(name for name, spec in specs.items() if spec.required),
            frozenset((*specs, *(() if path else CASE_KEYS))),
        )
        for path, specs in records.items()
    }


def _shortcut(plan: Plan, spec: Input) -> Shortcut:
    if spec.type == "choice" and not spec.axis:
        words = {choice: float(plan.word_codes[choice]) for choice in spec.choices}
        return Shortcut(spec, spec.path, words=words)
    if spec.type not in ("number", "integer") or spec.axis:
        return Shortcut(spec, spec.path)
    limit = _EXACT_WHOLE_NUMBERS if spec.type == "integer" else sys.float_info.max
    above = None if spec.above is None else math.nextafter(spec.above, math.inf)
    below = None if spec.below is None else math.nextafter(spec.below, -math.inf)
    lowest = max(bound for bound in (-limit, spec.minimum, above) if bound is not None)
    highest = min(bound for bound in (limit, spec.maximum, below) if bound is not None)
    types = (int,) if spec.type == "integer" else (float, int)
    return Shortcut(spec, spec.path, types, lowest, highest)
