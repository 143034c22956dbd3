"""A result's time steps as CSV."""

import csv
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from joulebook.analysis.plan import Plan, ancestors
from joulebook.atomic import replacing
from joulebook.diagnostics import error
from joulebook.evaluation.shapes import Array, positions_within
from joulebook.running.result import Result


def _columns(
    plan: Plan, name: str, total: Mapping[str, Any], values: Array
) -> Iterator[tuple[str, Array]]:
    """An output with other axes has a column for each position: solar_heat[44 tubes]."""
    series = plan.outputs[name].series
    assert series is not None
    values = np.moveaxis(values, plan.nodes[series].axes.index(plan.time_axis), -1)
    parts = [(name, total["value"], values)]
    for axis in total.get("axes", ()):
        parts = [
            (f"{heading}[{label}]", inner, steps[position])
            for heading, outer, steps in parts
            for position, (label, inner) in enumerate(
                outer.items()
                if isinstance(outer, dict)
                else enumerate(outer, plan.axes[axis].first)
            )
        ]
    return ((heading, steps) for heading, value, steps in parts if value is not None)


def write_hourly(path: Path, plan: Plan, result: Result) -> None:
    """A row per step: its place along each calendar axis, then each output in its own unit."""
    series = {
        heading: steps
        for name, values in result.hourly.items()
        for heading, steps in _columns(plan, name, result["outputs"][name], values)
    }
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
