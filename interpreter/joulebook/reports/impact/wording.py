"""What the terminal and the page both say."""

from collections.abc import Iterator, Mapping
from typing import Any

from joulebook.reports.counting import counted

Report = Mapping[str, Any]

HOW_CAUSES_ADD = (
    "Each cause is the old version with that change alone. Interaction is what is left of the "
    "whole change, because changes strengthen or offset each other."
)


def label(identity: Mapping[str, str]) -> str:
    return f"{identity['name']}@{identity['version']}"


def failure_notes(report: Report) -> list[str]:
    under = {"old": "only the old version", "new": "only the new version", "both": "both versions"}
    return [
        f"Left out: {counted(count, 'case')} refused by {under[side]}."
        for side, count in report["failed"].items()
        if count
    ]


def cautions(report: Report) -> Iterator[str]:
    for name, why in report["not_compared"].items():
        yield f"{name} is not compared: {why}."
    for name, output in report["outputs"].items():
        for side in ("old", "new"):
            if count := output.get(f"only_{side}"):
                values = counted(count, "value")
                yield f"{name} has {values} in the {side} version only, which its means leave out."
    for cause in report.get("causes", ()):
        if count := cause["cases_not_run"]:
            yield (
                f"{cause['label']} could not run {counted(count, 'case')} alone, "
                "so its effect there counts as interaction."
            )


def moved_outputs(report: Report) -> dict[str, Any]:
    return {name: output for name, output in report["outputs"].items() if output["moved"]}


def still_outputs(report: Report) -> list[str]:
    still = [name for name, output in report["outputs"].items() if not output["moved"]]
    return [*still, *report["unreached"]]


def offsetting_outputs(report: Report) -> dict[str, Any]:
    """Those that a cause would move alone, though the revision as a whole does not."""
    outputs = report["outputs"].items()
    return {name: o for name, o in outputs if not o["moved"] and o.get("causes")}


def idle_causes(report: Report) -> list[str]:
    active = {c["cause"] for output in report["outputs"].values() for c in output.get("causes", ())}
    return [cause["label"] for cause in report.get("causes", ()) if cause["label"] not in active]


def changed_warnings(report: Report) -> dict[str, Any]:
    return {code: n for code, n in report["warnings"].items() if n["old"] != n["new"]}


def relative(figures: Report, unit: str) -> str:
    """The mean change as a share of the old mean, which for a temperature means nothing."""
    if not figures.get("old_mean") or unit in ("degC", "degF"):
        return ""
    share = 100 * figures["mean"] / abs(figures["old_mean"])
    return f"{share:+,.1f}%" if abs(share) >= 0.05 or not share else f"{share:+.1g}%"
