"""`uses`: entries taken from another ruleset, with all that they depend on."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from types import MappingProxyType
from typing import Any

from joulebook.diagnostics import Diagnostic, suggest
from joulebook.language import syntax
from joulebook.language.parser import FormulaError, parse
from joulebook.ruleset.grafting import Placed
from joulebook.ruleset.model import FORMULA_KEYS, RulesetSource, Sections

_NAMED_SECTIONS = ("axes", "inputs", "tables", "functions", "rules")
_AXIS_KEYS = ("of", "axis", "each", "along")

Owners = dict[str, tuple[str, str]]
"""For each name that a formula can use, the section and name of the entry that defines it."""


def take(
    used: RulesetSource, wanted: Placed, sections: Sections, base: RulesetSource | None
) -> list[Diagnostic]:
    """Adds to `sections` what is `wanted`, in place of any other version of it from `base`."""
    theirs, ours = _owners(used.sections), _owners(sections)
    supplied = wanted.data.get("supply", ())
    faults = []
    for key in wanted.data:
        for name, place in wanted.part(key).items():
            if name not in theirs:
                message = f'{used.label} has no rule, function, table, input or axis "{name}".'
                hint = suggest(name, theirs, most_listed=0)
                faults.append(Diagnostic("unknown-name", message, place.span(), hint))
            elif key == "supply" and name not in ours:
                message = f'"{name}" is to be supplied, but this ruleset does not define it.'
                faults.append(Diagnostic("unknown-name", message, place.span()))

    needed: set[tuple[str, str]] = set()
    pending = list(wanted.data["take"])
    while pending:
        name = pending.pop()
        if name in theirs and name not in supplied and theirs[name] not in needed:
            needed.add(theirs[name])
            section, owner = theirs[name]
            data = used.sections[section][owner].data
            pending += set(_names_in(data)).difference(data.get("parameters", ()))

    for section in _NAMED_SECTIONS:
        for name, entry in used.sections[section].items():
            if (section, name) not in needed:
                continue
            taken = replace(entry, data=MappingProxyType(_credited(entry.data, entry.origin)))
            held = sections[ours[name][0]][ours[name][1]] if name in ours else None
            is_inherited = base and base.sections[section].get(name) is held
            if not held or (is_inherited and _family(held.origin) == _family(entry.origin)):
                sections[section][name] = taken
            elif held.data not in (entry.data, taken.data):
                message = f'"{name}" is defined here, and is also taken from {used.label}.'
                hint = 'rename it, or list it under "supply" for their formulas to use yours'
                faults.append(Diagnostic("duplicate-name", message, held.place.key_span(), hint))
    return faults


def _credited(data: Mapping[str, Any], origin: str) -> dict[str, Any]:
    """So that "Equation 1" is not read as a clause of the method that takes it."""
    credited = dict(data)
    if "source" in data and not data["source"].startswith(f"{origin}, "):
        credited["source"] = f"{origin}, {data['source']}"
    if "fields" in data:
        credited["fields"] = {k: _credited(field, origin) for k, field in data["fields"].items()}
    return credited


def _family(label: str) -> str:
    return label.partition("@")[0]


def _owners(sections: Mapping[str, Mapping[str, Any]]) -> Owners:
    owners = {name: (section, name) for section in _NAMED_SECTIONS for name in sections[section]}
    for name, entry in sections["inputs"].items():
        pending = [entry.data]
        for data in pending:
            pending += data.get("fields", {}).values()
            if data["type"] == "list" and "axis" in data:
                owners[data["axis"]] = ("inputs", name)
    return owners


def _names_in(value: Any, key: str = "") -> Iterator[str]:
    if isinstance(value, Mapping):
        for inner_key, inner in value.items():
            yield from _names_in(inner, inner_key)
    elif isinstance(value, list) and key != "rows":
        for item in value:
            yield from _names_in(item, key)
    elif isinstance(value, str) and key in (*_AXIS_KEYS, "axes"):
        yield value
    elif isinstance(value, str) and key in FORMULA_KEYS:
        # Analysis reports a formula that does not parse.
        with suppress(FormulaError):
            yield from _names_in_formula(parse(value))


def _names_in_formula(tree: syntax.Expression) -> Iterator[str]:
    for part in tree.walk():
        if isinstance(part, syntax.Name):
            yield part.name.partition(".")[0]
        elif isinstance(part, syntax.Call):
            yield part.function
        elif isinstance(part, syntax.Index):
            yield from (axis.name for axis in part.arguments if isinstance(axis, syntax.Named))
