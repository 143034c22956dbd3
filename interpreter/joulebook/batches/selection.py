"""Which outputs a batch writes."""

from dataclasses import dataclass

from joulebook.analysis.plan import Plan
from joulebook.running.request import Request


@dataclass(frozen=True)
class Selection:
    is_table: bool
    brief: bool = False
    named: tuple[str, ...] = ()

    def names(self, plan: Plan) -> list[str]:
        if self.named:
            return [name for name in self.named if name in plan.outputs]
        # A value along two axes is a table of its own, and would be most of each row.
        most_axes = 0 if self.brief else 1 if self.is_table else len(plan.axes)
        outputs = plan.outputs.items()
        return [name for name, o in outputs if len(plan.nodes[o.value.node].axes) <= most_axes]

    def request(self, plan: Plan) -> Request:
        return Request(self.names(plan), brief=self.brief or self.is_table)
