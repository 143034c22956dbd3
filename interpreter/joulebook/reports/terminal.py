"""A result as tables for a terminal."""

from collections.abc import Iterator, Mapping
from typing import Any

from rich import box
from rich.console import Console
from rich.padding import Padding
from rich.table import Table

from joulebook.analysis.plan import Plan
from joulebook.running.result import Result

_MOST_LISTED = 12


def plain_console() -> Console:
    """Names come from users, so nothing in them is taken for markup."""
    console = Console(markup=False, highlight=False, emoji=False)
    if not console.is_terminal:
        console.width = max(console.width, 110)
    return console


def readable(value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, list):
        return ", ".join(map(readable, value))
    if isinstance(value, int | float):
        return f"{value:,.1f}" if abs(value) >= 100 else f"{round(value, 9) + 0.0:.4g}"
    return "".join(letter if letter.isprintable() else " " for letter in str(value))


def print_result(plan: Plan, result: Result) -> None:
    console = plain_console()
    console.print(readable(result.get("id", plan.title)), style="bold")
    console.print(f"{plan.label}  {result['ruleset']['digest']}", style="dim", soft_wrap=True)
    for path, read in result["inputs"]["files"].items():
        notes = "".join(f" ({note})" for note in read["conversions"])
        console.print(readable(f"{path}: {read['file']}{notes}"), style="dim", soft_wrap=True)
    table, left_out = _outputs(plan, result)
    console.print(table)
    if left_out:
        console.print("Also in --json: " + ", ".join(left_out) + ".\n", style="dim")
    if result["warnings"]:
        console.print("Warnings", style="bold yellow")
        for warning in result["warnings"]:
            text = f"[{warning['code']}] {warning['message']} {warning.get('hint', '')}"
            console.print(Padding(readable(text.strip()), (0, 2), expand=False))
        console.print()
    if result["defaults"]:
        console.print("Defaults applied", style="bold")
        console.print(_defaults(result["defaults"]))


def _outputs(plan: Plan, result: Result) -> tuple[Table, list[str]]:
    table = Table(box=box.SIMPLE_HEAD)
    table.add_column("Result")
    table.add_column("Value", justify="right")
    table.add_column("Unit")
    table.add_column("Output", style="dim", overflow="fold")
    groups: dict[str, list[tuple[str, ...]]] = {}
    left_out = []
    for name, described in result["outputs"].items():
        output = plan.outputs[name]
        rows = list(_rows(described["value"], ""))
        if len(described.get("axes", ())) > 1 or len(rows) > _MOST_LISTED:
            left_out.append(name)
            continue
        for label, value in rows:
            title = f"{output.title}: {label}" if label else output.title
            row = (
                "  " * bool(output.group) + readable(title),
                readable(value),
                described["unit"],
                name,
            )
            groups.setdefault(output.group, []).append(row)
    for group, group_rows in groups.items():
        if group:
            table.add_row(readable(group), style="bold")
        for cells in group_rows:
            table.add_row(*cells)
    return table, left_out


def _rows(value: Any, label: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping | list):
        for key, inner in value.items() if isinstance(value, Mapping) else enumerate(value, 1):
            yield from _rows(inner, str(key))
    elif value is not None:
        yield label, value


def _defaults(defaults: list[dict[str, Any]]) -> Table:
    table = Table(box=None, show_header=False, padding=(0, 0, 0, 2))
    table.add_column(overflow="fold")
    table.add_column()
    table.add_column(style="dim")
    for default in defaults:
        value = f"{readable(default['value'])} {default['unit']}"
        table.add_row(readable(default["input"]), value, readable(default["source"]))
    return table
