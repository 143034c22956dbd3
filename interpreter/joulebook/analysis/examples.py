"""Lowers the worked examples."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from joulebook.analysis.expressions import blaming, lower_formula
from joulebook.analysis.formulas import read_formula
from joulebook.analysis.plan import Value
from joulebook.analysis.scope import Scope
from joulebook.analysis.typed import AlreadyReported, Mismatch, require
from joulebook.diagnostics import suggest
from joulebook.documents.place import Place
from joulebook.language.units import parse_unit
from joulebook.ruleset.model import Entry


@dataclass(frozen=True)
class Expectation:
    formula: str
    actual: Value
    present: int
    expected: Any
    tolerance: float
    place: Place


@dataclass(frozen=True)
class Example:
    entry: Entry
    replacements: Mapping[int, int]
    """For each rule that the example sets, its node and the node that stands in for its formula."""
    expectations: tuple[Expectation, ...]


def lower_example(scope: Scope, entry: Entry) -> Example:
    replacements = {
        scope.values[name].node: node
        for name, written in entry.data.get("set", {}).items()
        for node in [_replacement(scope, name, written, entry.place / "set" / name)]
    }
    expectations = []
    for index, data in enumerate(entry.data.get("expect", ())):
        place = entry.place / "expect" / index
        formula = read_formula(data["formula"], place / "formula")
        with blaming(place / "unit"):
            unit = parse_unit(data.get("unit", ""))
        actual = lower_formula(scope, formula, unit).as_value()
        present = scope.graph.all_present(scope.graph.nodes[actual.node].axes)
        tolerance = data.get("tolerance", 0.0)
        expectations.append(
            Expectation(formula.written, actual, present, data["value"], tolerance, place)
        )
    return Example(entry, replacements, tuple(expectations))


def _replacement(scope: Scope, name: str, written: str | float, place: Place) -> int:
    graph, rules = scope.graph, scope.source.sections["rules"]
    with blaming(place):
        if name not in rules:
            raise Mismatch("unknown-name", f'There is no rule "{name}".', suggest(name, rules))
        if name not in scope.values:
            raise AlreadyReported
        rule, formula = scope.values[name], read_formula(written, place)
        node = require(lower_formula(scope, formula, rule.unit), rule.kind, name).node
        if graph.constant_value(node) is None:
            raise Mismatch("invalid-value", "An example can set a rule only to a fixed value.")
        return node
