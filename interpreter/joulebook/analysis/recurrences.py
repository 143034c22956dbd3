"""Finds the cycles that pass through `previous`. Only these run step by step."""

from collections.abc import Sequence

from joulebook.analysis.ordering import components
from joulebook.analysis.plan import Node


def find_recurrences(nodes: Sequence[Node]) -> tuple[tuple[int, ...], ...]:
    starts = [index for index, node in enumerate(nodes) if node.op == "previous"]
    groups = components(starts, lambda index: nodes[index].args)
    return tuple(tuple(sorted(group)) for group in groups if len(group) > 1)


def why_not_steppable(nodes: Sequence[Node], recurrence: Sequence[int]) -> str:
    """Empty if each step needs only the step before it."""
    members = set(recurrence)
    states = [nodes[index] for index in recurrence if nodes[index].op == "previous"]
    along = states[0].detail
    if any(state.detail != along for state in states):
        return "these rules feed each other but step along different axes"
    if any(state.args[0] in members for state in states):
        return "an initial value depends on the steps that follow it"
    for node in (nodes[index] for index in recurrence):
        crosses = node.op in ("take", "group", "subtotal") and along in node.detail.split()
        if along not in node.axes or (crosses and node.args[0] in members):
            return f"one step depends on others along {along}, through a total or a picked value"
        if crosses and along in nodes[node.args[0]].axes:
            return f"a step picks along {along} by a value of its own"
    return ""
