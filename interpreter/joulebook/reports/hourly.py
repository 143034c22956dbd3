"""A result's time steps as CSV."""

import csv
from pathlib import Path

import numpy as np

from joulebook.analysis.plan import Plan, ancestors
from joulebook.atomic import replacing
from joulebook.diagnostics import error
from joulebook.evaluation.shapes import positions_within
from joulebook.running.result import Result


def write_hourly(path: Path, plan: Plan, result: Result) -> None:
    """A row per step: its place along each calendar axis, then each output in its own unit."""
    series = {name: values for name, values in result.hourly.items() if values.ndim == 1}
    if not series:
        message = f"{plan.label} has no outputs by time step for this case."
        raise error("bad-argument", message, hint="leave out --hourly")
    time = plan.axes[plan.time_axis]
    columns = {time.name: np.arange(time.length) + time.first}
    for name, axis in plan.axes.items():
        if time.name in ancestors(plan.axes, name):
            columns[name] = positions_within(plan.axes, name, time.name) + axis.first
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow([*columns, *series])
        writer.writerows(
            zip(*(c.tolist() for c in (*columns.values(), *series.values())), strict=True)
        )
