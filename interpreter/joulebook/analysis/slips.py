"""Refuses formulas that have a meaning, but very likely not the one that their writer intends."""

import itertools
import re
from collections.abc import Callable, Sequence

from joulebook.analysis.graph import Graph
from joulebook.analysis.typed import Mismatch, Typed
from joulebook.language import syntax
from joulebook.language.units import PLAIN

_STATED = ("input", "name", "cell", "previous")


def check_unit_of(number: syntax.Number, is_a_value: Callable[[str], bool]) -> None:
    """`100 kWh/days` is 100 kWh a day, even where a rule is called days."""
    for term in number.unit.split("/")[1:]:
        if name := next(filter(is_a_value, (term, re.sub(r"\^.*", "", term))), ""):
            hint = f'to divide by the value, put spaces round "/"; for the unit, rename {name}'
            raise Mismatch("ambiguous", f'"{name}" reads as a unit here, but names a value.', hint)
    if number.unit.startswith("%^"):
        hint = f"write ({number.digits}%){number.unit[1:]}"
        raise Mismatch("ambiguous", 'This raises only the "%" to a power.', hint)


def check_commas(call: syntax.Call) -> None:
    """`max(x, 1,000)` is the largest of three numbers."""
    if call.function not in ("min", "max") or len(call.arguments) < 3:
        return
    for one, other in itertools.pairwise(call.arguments):
        if not (isinstance(one, syntax.Number) and isinstance(other, syntax.Number)):
            continue
        if one.digits.isdigit() and not one.unit and other.start == one.end + 1:
            message = f"{one.digits},{other.digits} reads as two numbers."
            hint = "write one number with no separator, or put a space after the comma"
            raise Mismatch("ambiguous", message, hint)


def _is_stated_percentage(graph: Graph, value: Typed) -> bool:
    """Not `share * count`, which is in % only by accident."""
    return str(value.unit) == "%" and graph.nodes[value.node].op in _STATED


def _bare_number(graph: Graph, value: Typed) -> float:
    return (graph.constant_value(value.node) or 0) if value.unit == PLAIN else 0


def check_percentages(graph: Graph, values: Sequence[Typed]) -> None:
    """`share > 50` asks whether it is over 5000%."""
    if any(_is_stated_percentage(graph, value) for value in values):
        for number in (_bare_number(graph, value) for value in values):
            if abs(number) > 1:
                message = f"Beside a percentage, {number:g} means {number * 100:g}%."
                raise Mismatch("ambiguous", message, f"write {number:g}%, or {number * 100:g}%")


def check_division(graph: Graph, top: Typed, bottom: Typed) -> None:
    if _is_stated_percentage(graph, top) and _bare_number(graph, bottom) == 100:
        message = "A percentage is already a fraction: 50% is 0.5."
        raise Mismatch("ambiguous", message, 'leave out "/ 100", or multiply by 0.01')


def check_rounding(graph: Graph, function: str, value: Typed) -> None:
    if function in ("round", "floor", "ceil") and _is_stated_percentage(graph, value):
        message = f"{function}() would take 45.6% as 0.456."
        raise Mismatch("ambiguous", message, f"write {function}(x / 1%) * 1%")
