"""The axes of a ruleset, and how they relate."""

import itertools
import math
from collections.abc import Iterable, Mapping
from functools import lru_cache

import numpy as np

from joulebook.analysis.plan import MOST_ELEMENTS, Axis, ancestors, enclosing_lists
from joulebook.analysis.typed import Mismatch
from joulebook.diagnostics import Diagnostic, suggest
from joulebook.language.parser import FormulaError, parse
from joulebook.language.syntax import Number
from joulebook.language.units import UnitError, parse_unit
from joulebook.ruleset.model import Entry

MOST_AXES = 8


def declare_axes(entries: Mapping[str, Entry], faults: list[Diagnostic]) -> dict[str, Axis]:
    axes: dict[str, Axis] = {}
    waiting = dict(entries)
    while ready := [entry for entry in waiting.values() if entry.data.get("of") not in waiting]:
        for entry in ready:
            del waiting[entry.name]
            try:
                axes[entry.name] = _declare(entry, axes)
            except Mismatch as fault:
                faults.append(Diagnostic(fault.code, str(fault), entry.place.span(), fault.hint))
    for entry in waiting.values():
        message = f'The axis "{entry.name}" is derived from itself.'
        faults.append(Diagnostic("cycle", message, (entry.place / "of").span()))
    for key in ("step", "breakdown"):
        for entry in [entry for entry in entries.values() if entry.data.get(key)][1:]:
            message = f'Only one axis may have "{key}".'
            faults.append(Diagnostic("invalid-axis", message, (entry.place / key).key_span()))
    return axes


def _declare(entry: Entry, axes: Mapping[str, Axis]) -> Axis:
    data = entry.data
    title, first = data["title"], int(data.get("first", 1))
    if "of" not in data:
        labels = tuple(data.get("labels", ()))
        seconds = _seconds(data["step"]) if "step" in data else 0
        return Axis(entry.name, title, int(data.get("length", len(labels))), first, labels, seconds)
    parent = axes.get(data["of"])
    if parent is None:
        raise Mismatch(
            "unknown-name", f'There is no axis "{data["of"]}".', suggest(data["of"], axes)
        )
    if "every" in data:
        runs = (int(data["every"]),) * (parent.length // int(data["every"]))
    elif "cycle" in data:
        runs = (1,) * int(data["cycle"])
    else:
        runs = tuple(map(int, data.get("lengths", ())))
    fits = sum(runs) <= parent.length if "cycle" in data else sum(runs) == parent.length
    if not fits:
        message = f'"{entry.name}" does not divide up the {parent.length} steps of "{parent.name}".'
        raise Mismatch("invalid-axis", message, "give every, cycle or lengths that fit")
    return Axis(entry.name, title, len(runs), first, parent=parent.name, runs=runs)


def _seconds(step: str) -> float:
    try:
        literal = parse(step)
        if isinstance(literal, Number):
            factor, _ = parse_unit(literal.unit).conversion(parse_unit("s"))
            if 0 < (seconds := float(literal.digits) * float(factor)) < math.inf:
                return seconds
    except (FormulaError, UnitError):
        pass
    raise Mismatch("invalid-axis", f'"{step}" is not a length of time.', "write it like 1 h")


def combined(axes: Mapping[str, Axis], names: Iterable[str]) -> tuple[str, ...]:
    """The axes of a value made from values along `names`: months that meet hours become hours.

    So do months that meet days, if both are derived from hours: most days are not in January.
    A list inside another brings that one with it. They are ordered lists first and longest last,
    whatever the order of their declarations.
    """
    wanted = {outer for name in names for outer in (name, *enclosing_lists(axes, name))}
    kept = [name for name in wanted if wanted.isdisjoint(ancestors(axes, name))]
    if finer := _axis_that_ties(axes, sorted(name for name in kept if axes[name].parent)):
        return combined(axes, (*kept, finer))
    kept.sort(key=lambda name: (axes[name].length, len(enclosing_lists(axes, name)), name))
    if len(kept) > MOST_AXES or math.prod(axes[name].length or 1 for name in kept) > MOST_ELEMENTS:
        limit = f"{MOST_AXES} axes and {MOST_ELEMENTS:,} elements"
        raise Mismatch("limit-exceeded", f"A value along {', '.join(kept)} exceeds {limit}.")
    return tuple(kept)


def _axis_that_ties(axes: Mapping[str, Axis], derived: list[str]) -> str:
    """The nearest axis that some of these come from, if they cannot take any positions together."""
    for count in range(2, len(derived) + 1):
        for some in itertools.combinations(derived, count):
            lines = [[name, *ancestors(axes, name)] for name in some]
            common = next((name for name in lines[0] if all(name in line for line in lines)), "")
            if common and not _all_occur(
                tuple(tuple(axes[n] for n in line[: line.index(common) + 1]) for line in lines)
            ):
                return common
    return ""


@lru_cache(maxsize=256)
def _all_occur(lines: tuple[tuple[Axis, ...], ...]) -> bool:
    """Each line runs from a derived axis to the one that they all come from."""
    cells, steps = math.prod(line[0].length for line in lines), lines[0][-1].length
    if cells > steps:
        return False
    cell_of_step = np.zeros(steps, dtype=np.intp)
    for line in lines:
        positions = np.arange(line[0].length)
        for axis, parent in itertools.pairwise(line):
            positions = np.resize(np.repeat(positions, axis.runs), parent.length)
        cell_of_step = cell_of_step * line[0].length + positions
    return bool(np.bincount(cell_of_step, minlength=cells).all())
