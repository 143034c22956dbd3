"""The impact as tables for a terminal."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from rich import box
from rich.console import Console
from rich.table import Table

from joulebook.reports.counting import counted
from joulebook.reports.impact import wording
from joulebook.reports.impact.wording import Report
from joulebook.reports.terminal import plain_console, readable

_SPREAD = {"min": "Least", "p5": "5%", "p50": "Median", "p95": "95%", "max": "Most"}
_MOST_TRANSITIONS = 5

Row = Sequence[str]


def print_impact(report: Report) -> None:
    console = plain_console()
    old, new = (wording.label(report[side]) for side in ("old", "new"))
    console.print(f"{old} to {new}", style="bold")
    for side in ("old", "new"):
        console.print(f"{side}: {report[side]['digest']}", style="dim", soft_wrap=True)
    console.print(f"\n{report['moved']:,} of {counted(report['compared'], 'case')} moved.")
    for note in (*wording.failure_notes(report), *wording.cautions(report)):
        console.print(readable(note), style="yellow")
    moved = wording.moved_outputs(report)
    numbers = {name: output for name, output in moved.items() if "mean" in output}
    means = ("Output", "Unit", "Moved", "Old mean", "New mean", "Change", "")
    _table(console, "Means", means, _means(numbers), 2)
    if report["compared"] > 1:
        _table(console, "Spread of the change", ("Output", *_SPREAD.values()), _spreads(numbers))
    _table(console, "Other answers", ("Output", "Old", "New", "Count"), _transitions(moved), 3)
    if by := report.get("by"):
        headers = ("Output", readable(by), "Cases", "Moved", "Change", "Least", "Most")
        _table(console, f"By {readable(by)}", headers, _groups(moved), 2)
    explained = moved | wording.offsetting_outputs(report)
    if "causes" in report and explained:
        headers_of_causes = ("Output", "Cause", "Moved", "Mean change")
        _table(console, "Causes", headers_of_causes, _causes(explained), 2)
        console.print(wording.HOW_CAUSES_ADD, style="dim")
    if report["compared"] > 1:
        affected = ("Output", "Case", "Old", "New", "Change")
        _table(console, "Most affected", affected, _most_affected(numbers), 2)
    warnings = (
        (code, f"{count['old']:,}", f"{count['new']:,}")
        for code, count in wording.changed_warnings(report).items()
    )
    _table(console, "Cases with each warning", ("Warning", "Old", "New"), warnings)
    unshared = (
        (name, kind, output["unit"], _number(output["mean"]))
        for kind in ("added", "removed")
        for name, output in report[f"{kind}_outputs"].items()
    )
    _table(console, "In one version only", ("Output", "", "Unit", "Mean"), unshared, 3)
    lists = {
        "Changes that move nothing alone": wording.idle_causes(report),
        "Outputs that do not move": wording.still_outputs(report),
    }
    for title, names in lists.items():
        if names and report["compared"]:
            console.print(f"\n{title}: {', '.join(names)}.", style="dim")


def _table(console: Console, title: str, headers: Row, rows: Iterable[Row], words: int = 1) -> None:
    """The first few columns are `words`, and may wrap. Numbers never do."""
    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for at, header in enumerate(headers):
        is_number = at >= words
        justify: Any = "right" if is_number else "left"
        table.add_column(header, justify=justify, overflow="fold", no_wrap=is_number)
    for row in rows:
        table.add_row(*map(readable, row))
    if table.row_count:
        console.print(f"\n{title}", style="bold")
        console.print(table)


def _number(value: float | None) -> str:
    return "-" if value is None else readable(value)


def _signed(value: float | None) -> str:
    return "+" * bool(value and value > 0) + _number(value)


def _with_items(outputs: Report) -> Iterator[tuple[str, Report, Report]]:
    """Each output, then those of its items that move."""
    for name, output in outputs.items():
        yield f"{name}[all]" if "axes" in output else name, output, output
        for item, figures in output.get("items", {}).items():
            if figures["moved"]:
                yield f"  {item}", output, figures


def _means(outputs: Report) -> Iterator[Row]:
    for name, output, figures in _with_items(outputs):
        means = (_number(figures["old_mean"]), _number(figures["new_mean"]))
        change = (_signed(figures["mean"]), wording.relative(figures, output["unit"]))
        yield name, output["unit"], f"{figures['moved']:,}", *means, *change


def _spreads(outputs: Report) -> Iterator[Row]:
    for name, output in outputs.items():
        yield name, *(_signed(output[key]) for key in _SPREAD)


def _transitions(outputs: Report) -> Iterator[Row]:
    for name, output in outputs.items():
        rows = (
            (_number(each["old"]), _number(each["new"]), f"{each['count']:,}")
            for each in output.get("transitions", [])[:_MOST_TRANSITIONS]
        )
        yield from _headed(name, rows)


def _groups(outputs: Report) -> Iterator[Row]:
    for name, output in outputs.items():
        rows = (
            (
                label,
                *(f"{figures[key]:,}" for key in ("cases", "moved")),
                *(_signed(figures.get(key)) for key in ("mean", "min", "max")),
            )
            for label, figures in output["groups"].items()
        )
        yield from _headed(name, rows)


def _causes(outputs: Report) -> Iterator[Row]:
    for name, output in outputs.items():
        rows = [(c["cause"], f"{c['moved']:,}", _signed(c.get("mean"))) for c in output["causes"]]
        if output.get("interaction"):
            rows.append(("interaction", "", _signed(output["interaction"])))
        if len(rows) != 1:
            rows.append(("= all together", f"{output['moved']:,}", _signed(output.get("mean"))))
        yield from _headed(f"{name}[all]" if "axes" in output else name, rows)


def _most_affected(outputs: Report) -> Iterator[Row]:
    for name, output in outputs.items():
        rows = (
            (
                case["id"] + (f" [{case['item']}]" if "item" in case else ""),
                _number(case["old"]),
                _number(case["new"]),
                _signed(case["change"]),
            )
            for case in output["most_affected"]
        )
        yield from _headed(name, rows)


def _headed(name: str, rows: Iterable[Row]) -> Iterator[Row]:
    return (("" if at else name, *row) for at, row in enumerate(rows))
