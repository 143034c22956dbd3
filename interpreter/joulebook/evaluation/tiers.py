"""Sorts a plan's nodes by how often they need working out, from what they depend on.

A *constant* is worked out once. *Site* work, such as the path of the sun, is large and depends only
on a few inputs that many cases share, so it is done once for each set of those. What is left of the
work by time step can be *fused* into one kernel, which keeps only the totals.
"""

import math

from joulebook.analysis.plan import Node, Plan, ancestors
from joulebook.evaluation.operations import NEUTRAL
from joulebook.language.builtins import BUILTINS

# NumPy's versions of these are vectorised, and need not match the C library's to the last bit.
_LIBRARY_CALLS = {"^", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "atan2"}
_ELEMENTWISE = {*BUILTINS, "name", "select", "row", "cell", "listed", "previous"}
_ALONG_AN_AXIS = {*NEUTRAL, "take", "group", "subtotal"}
_ON_A_LIST = 1


class Tiers:
    def __init__(self, plan: Plan) -> None:
        self._plan, time = plan, plan.time_axis
        self.step_axes = frozenset(
            name for name in plan.axes if time and time in (name, *ancestors(plan.axes, name))
        )
        """The time axis, and those derived from it."""
        covers = {axes: self._covers_time(axes) for axes in {node.axes for node in plan.nodes}}
        self.stepwise = [covers[node.axes] for node in plan.nodes]
        totals = [self._is_total(node) for node in plan.nodes]
        bits = {path: 2 << number for number, path in enumerate(plan.inputs_by_path)}
        uses = self._uses(bits)
        self.constant = [not used for used in uses]
        self.total = [is_total and bool(used) for is_total, used in zip(totals, uses, strict=True)]
        """A reduction over time."""
        shared = self._shared_inputs(bits, uses)
        self.site_inputs = tuple(path for path, bit in bits.items() if bit & shared)
        self.site = [
            (stepwise or total) and bool(used) and not used & ~shared and node.op != "input"
            for node, stepwise, total, used in zip(
                plan.nodes, self.stepwise, totals, uses, strict=True
            )
        ]
        self.fusable = self._fusable()

    def _covers_time(self, axes: tuple[str, ...]) -> bool:
        """A value by day and hour of the day is as large as one by hour."""
        declared = self._plan.axes
        lengths = [declared[name].length for name in axes if name in self.step_axes]
        return bool(lengths) and math.prod(lengths) >= declared[self._plan.time_axis].length

    def _is_total(self, node: Node) -> bool:
        if node.op == "subtotal":
            return node.detail.split()[1] == self._plan.time_axis
        return node.op in NEUTRAL and node.detail == self._plan.time_axis

    def _uses(self, bits: dict[str, int]) -> list[int]:
        """For each node, a bit for every input that it depends on."""
        nodes = self._plan.nodes
        lists = {name for name, axis in self._plan.axes.items() if axis.list_path}
        uses = [
            bits.get(detail, _ON_A_LIST) * (op in ("input", "given"))
            | _ON_A_LIST * (not lists.isdisjoint((*axes, *detail.split()[:2])))
            for op, _, axes, detail in nodes
        ]
        states = [index for index, node in enumerate(nodes) if node.op == "previous"]
        while True:
            for index, node in enumerate(nodes):
                for arg in node.args:
                    uses[index] |= uses[arg]
            if not any(uses[nodes[state].args[1]] & ~uses[state] for state in states):
                return uses

    def _shared_inputs(self, bits: dict[str, int], uses: list[int]) -> int:
        """Series that are not by item, and whatever else feeds a library call in every step."""
        plan, shared = self._plan, 0
        for series in plan.inputs_by_path.values():
            if series.type == "series" and not any(f.each for f in series.fields.values()):
                shared |= sum(bits[spec.path] for spec in (series, *series.fields.values()))
        for node, stepwise, used in zip(plan.nodes, self.stepwise, uses, strict=True):
            if stepwise and node.op in _LIBRARY_CALLS and not used & _ON_A_LIST:
                shared |= used
        return shared

    def _fusable(self) -> list[bool]:
        nodes = self._plan.nodes
        steppable = [
            stepwise and not (site or constant) and self._needs_one_step(node)
            for node, stepwise, site, constant in zip(
                nodes, self.stepwise, self.site, self.constant, strict=True
            )
        ]
        fusable = [
            can and n.op not in _LIBRARY_CALLS for can, n in zip(steppable, nodes, strict=True)
        ]
        for members in self._plan.recurrences:
            whole = all(steppable[member] for member in members)
            for member in members:
                fusable[member] = whole
        return fusable

    def _needs_one_step(self, node: Node) -> bool:
        if node.op in ("previous", "spread"):
            return node.detail == self._plan.time_axis
        if node.op in _ALONG_AN_AXIS:
            return self.step_axes.isdisjoint(node.detail.split())
        return node.op in _ELEMENTWISE
