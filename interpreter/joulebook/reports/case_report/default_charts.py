"""Charts for a ruleset that declares none, made from its outputs."""

from collections import defaultdict
from dataclasses import replace

from joulebook.analysis.charts import Chart, Series
from joulebook.analysis.plan import Output
from joulebook.running.case_view import CaseView

_MOST_FIGURES = 6
_MOST_SERIES = 5
_MOST_CHARTS = 8
_MOST_BARS = 24


def default_charts(view: CaseView) -> list[Chart]:
    plan = view.plan
    figures: list[Series] = []
    # Outputs share a chart if they have the same group, axis and unit.
    together: defaultdict[tuple[str, str, str], list[Series]] = defaultdict(list)
    for output in plan.outputs.values():
        if not view.evaluation[output.shown].any():
            continue
        if not plan.nodes[output.value.node].axes:
            figures.append(Series(output.title, output.value, output.shown))
        value = replace(output.value, node=_most_telling(output))
        axes = plan.nodes[value.node].axes
        if value.kind == "number" and len(axes) == 1:
            key = (output.group, axes[0], value.unit)
            together[key].append(Series(output.title, value, output.shown))

    charts = [Chart("headline", "figures", "At a glance", (), tuple(figures[:_MOST_FIGURES]))]
    for (group, name, _), series in together.items():
        axis = plan.axes[name]
        is_long = axis.length > _MOST_BARS and not axis.labels
        for start in range(0, len(series), _MOST_SERIES):
            some = tuple(series[start : start + _MOST_SERIES])
            subject = some[0].title if len(some) == 1 else group or "Results"
            title = f"{subject}, by {axis.title[:1].lower()}{axis.title[1:]}"
            charts.append(Chart(title, "lines" if is_long else "bars", title, (name,), some))
    return charts[: 1 + _MOST_CHARTS]


def _most_telling(output: Output) -> int:
    nodes = (output.breakdown, output.series, output.value.node)
    return next(node for node in nodes if node is not None)
