"""What a run is to give."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from joulebook.analysis.plan import Output, Plan
from joulebook.diagnostics import error, suggest
from joulebook.evaluation.interpreter import BACKENDS, Backend

T = TypeVar("T")


@dataclass(frozen=True)
class Request:
    outputs: Sequence[str] | None = None
    rules: Sequence[str] = ()
    hourly: bool = False
    backend: Backend = "llvm"
    brief: bool = False
    """No subtotals, defaults or input digests, and unless they are named, no outputs with axes."""

    def __post_init__(self) -> None:
        if self.backend not in BACKENDS:
            message = f'There is no back end "{self.backend}".'
            raise error("bad-argument", message, hint=suggest(str(self.backend), BACKENDS))

    def outputs_of(self, plan: Plan) -> Mapping[str, Output]:
        if self.outputs is not None:
            return chosen(plan.outputs, self.outputs, "output")
        if self.brief:
            return {n: o for n, o in plan.outputs.items() if not plan.nodes[o.value.node].axes}
        return plan.outputs


def chosen(known: Mapping[str, T], names: Iterable[str], kind: str) -> dict[str, T]:
    names = [names] if isinstance(names, str) else list(names)
    for name in names:
        if name not in known:
            raise error("unknown-name", f'There is no {kind} "{name}".', hint=suggest(name, known))
    return {name: known[name] for name in names}
