"""The numbers of a declared chart, for one case."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from joulebook.analysis.charts import MOST_SERIES, Chart, Series
from joulebook.evaluation.shapes import Array, positions_within
from joulebook.reports.case_report.scales import Scale, position_labels, scale_of
from joulebook.running.case_view import CaseView
from joulebook.running.failures import failures


@dataclass(frozen=True)
class Trace:
    """One line, map or figure, or one colour of bar."""

    title: str
    values: Array
    """Along the chart's axes. NaN where nothing is drawn."""
    series: Series


@dataclass(frozen=True)
class Plot:
    chart: Chart
    traces: list[Trace] = field(default_factory=list)
    scales: list[Scale] = field(default_factory=list)
    problem: str = ""
    """Why it cannot be drawn."""

    @property
    def unit(self) -> str:
        return self.chart.series[0].value.unit


def plot_of(view: CaseView, chart: Chart) -> Plot | None:
    """None if nothing in the chart applies to this case."""
    needed: list[tuple[int, int | None]] = [(s.shown, None) for s in chart.series]
    if faults := failures(view, needed + [(s.value.node, s.shown) for s in chart.series]):
        return Plot(chart, problem=faults[0].message)
    traces = [trace for series in chart.series for trace in _traces(view, chart, series)]
    if not traces:
        return None
    if chart.axes:
        traces = [trace for trace in traces if np.nan_to_num(trace.values).any()] or traces
    if len(traces) > MOST_SERIES and chart.type != "figures":
        return Plot(chart, problem=f"It has {len(traces):,} series, and can show {MOST_SERIES}.")
    drawn = np.any([~np.isnan(trace.values) for trace in traces], axis=0)
    kept = [np.unique(positions) for positions in np.nonzero(drawn)] if chart.axes else []
    scales = []
    for dimension, name in enumerate(chart.axes):
        if not (view.plan.axes[name].labels or name in view.bound.names):
            # A gap in a numbered axis stays a gap.
            kept[dimension] = np.arange(kept[dimension][0], kept[dimension][-1] + 1)
        scales.append(scale_of(view, name, kept[dimension]))
    if kept:
        traces = [replace(trace, values=trace.values[np.ix_(*kept)]) for trace in traces]
    return Plot(chart, traces, scales)


def figure_value(view: CaseView, trace: Trace) -> Any:
    return view.decoded(trace.series.value, float(trace.values), {})


def _traces(view: CaseView, chart: Chart, series: Series) -> Iterator[Trace]:
    if not view.evaluation[series.shown].any():
        return
    if not series.each:
        yield Trace(series.title, _gathered(view, series, chart.axes), series)
        return
    axis = view.plan.axes[series.each]
    is_named = axis.labels or series.each in view.bound.names
    is_alone = len(chart.series) == 1 and chart.type != "figures"
    parts = _gathered(view, series, (series.each, *chart.axes))
    for label, values in zip(position_labels(view, series.each), parts, strict=True):
        if not np.isnan(values).all():
            label = label if is_named or not label.isdigit() else f"{axis.title} {label}"
            yield Trace(label if is_alone else f"{series.title}: {label}", values, series)


def _gathered(view: CaseView, series: Series, wanted: tuple[str, ...]) -> Array:
    """Adds each element that is shown to the cell of `wanted` that it falls in."""
    values = view.evaluation.full(series.value.node)
    axes = view.plan.nodes[series.value.node].axes
    shown = np.broadcast_to(view.mask(series.shown, axes), values.shape)
    grid = np.indices(values.shape, sparse=True)
    indices: dict[str, NDArray[np.intp]] = dict(zip(axes, grid, strict=True))
    shape = [view.evaluation.sizes[name] for name in wanted]
    cells: NDArray[np.intp] = np.zeros(values.shape, dtype=np.intp)
    for name, size in zip(wanted, shape, strict=True):
        if name not in indices:
            within = positions_within(view.plan.axes, name, series.over)
            indices[name] = within[indices[series.over]]
        cells = cells * size + indices[name]
    counts = np.bincount(cells[shown], minlength=math.prod(shape))
    totals = np.bincount(cells[shown], values[shown], minlength=math.prod(shape))
    divisors = np.maximum(counts, 1) if series.is_mean else 1
    return np.where(counts > 0, totals / divisors, np.nan).reshape(shape)
