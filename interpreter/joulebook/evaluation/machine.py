"""What is prepared once for a plan, whatever the cases. Threads may share it."""

import warnings
from functools import cached_property
from typing import TYPE_CHECKING

from joulebook.analysis.plan import Plan
from joulebook.evaluation.operations import Operations
from joulebook.evaluation.replay import Replayer
from joulebook.evaluation.shapes import Array
from joulebook.evaluation.sites import SiteCache
from joulebook.evaluation.sweep import RecentSweeps
from joulebook.evaluation.tiers import Tiers

if TYPE_CHECKING:
    from joulebook.evaluation.kernels.launch import Kernels


class Machine:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.operations = Operations(plan)
        self.tiers = Tiers(plan)
        self.sizes = {name: axis.length for name, axis in plan.axes.items()}
        self.recurrence_of = {
            index: members for members in map(frozenset, plan.recurrences) for index in members
        }
        self.constants: list[Array | None] = [None] * len(plan.nodes)
        self.sites = {"llvm": SiteCache(), "numpy": SiteCache()}
        self.recent_sweeps = RecentSweeps()
        self.cases_seen = 0

    @cached_property
    def replayer(self) -> Replayer:
        return Replayer(self.operations, self.tiers)

    @cached_property
    def kernels(self) -> "Kernels | None":
        try:
            from joulebook.evaluation.kernels.launch import Kernels

            return Kernels(self.plan)
        except (ImportError, OSError, RuntimeError) as problem:
            message = f"llvmlite could not be loaded ({problem}); using NumPy, which is slower."
            warnings.warn(message, stacklevel=1)
            return None
