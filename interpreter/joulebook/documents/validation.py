"""Validation against the JSON Schemas in schemas/, with errors that point into the file."""

import json
from collections.abc import Iterator, Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from joulebook.diagnostics import Diagnostic, error, suggest
from joulebook.documents.place import Place
from joulebook.resources import bundled

if TYPE_CHECKING:
    from jsonschema import ValidationError

_TYPE_WORDS = {
    "object": "a mapping of keys to values",
    "array": "a list",
    "string": "text",
    "number": "a number",
    "integer": "a whole number",
    "boolean": "true or false",
    "null": "empty",
}


@cache
def schema(name: str) -> dict[str, Any]:
    text = (bundled("schemas") / f"{name}.schema.json").read_text(encoding="utf-8")
    return dict(json.loads(text))


def require_known_format(data: Any, newest: int, subject: str, place: Place) -> None:
    """Comes before the schema, which would report a newer format's keys as mistakes."""
    written = data.get("format") if isinstance(data, Mapping) else None
    if isinstance(written, int) and written > newest:
        message = f"{subject} is in format {written}; this engine reads up to format {newest}."
        raise error("engine-too-old", message, (place / "format").span(), "upgrade joulebook")


def schema_faults(data: Any, place: Place, name: str, definition: str = "") -> list[Diagnostic]:
    """Checks `data` against a schema, or against one of the definitions inside it."""
    from jsonschema import Draft202012Validator
    from referencing import Registry, Resource

    files = [path.name for path in bundled("schemas").glob("*.schema.json")]
    registry: Registry[Any] = Registry().with_resources(
        (file, Resource.from_contents(schema(file.split(".")[0]))) for file in files
    )
    wanted = schema(name)
    if definition:
        wanted = {"$ref": f"#/$defs/{definition}", "$defs": wanted["$defs"]}
    faults = [
        fault
        for problem in Draft202012Validator(wanted, registry=registry).iter_errors(data)
        for fault in _describe(problem, place)
    ]
    return sorted(dict.fromkeys(faults), key=lambda fault: fault.span.line if fault.span else 0)


def _describe(problem: "ValidationError", root: Place) -> Iterator[Diagnostic]:
    place = Place(root.document, (*root.pointer, *problem.absolute_path))
    subject = ".".join(str(step) for step in place.pointer) or "The file"
    rule: Any = problem.schema
    given: Any = problem.instance
    wanted: Any = problem.validator_value
    if problem.validator == "additionalProperties":
        known = rule.get("properties", {})
        for key in given:
            if key not in known:
                span = (place / key).key_span()
                message = f'"{key}" is not a key that can stand here.'
                hint = suggest(str(key), known, most_listed=len(known))
                yield Diagnostic("unknown-key", message, span, hint)
    elif problem.validator == "required":
        for key in wanted:
            if key not in given:
                fixed = rule.get("properties", {}).get(key, {}).get("const")
                hint = "" if fixed is None else f'add "{key}: {fixed}"'
                yield Diagnostic("missing-key", f'{subject} needs "{key}".', place.span(), hint)
    elif "propertyNames" in problem.relative_schema_path:
        hint = "use lower-case letters, digits and underscores, starting with a letter"
        span = (place / given).key_span()
        yield Diagnostic("invalid-value", f'"{given}" cannot be a name.', span, hint)
    elif problem.validator == "type":
        words = " or ".join(
            _TYPE_WORDS[t] for t in ([wanted] if isinstance(wanted, str) else wanted)
        )
        yield Diagnostic("invalid-value", f"{subject} must be {words}.", place.span())
    elif problem.validator == "enum":
        hint = suggest(str(given), map(str, wanted))
        yield Diagnostic("invalid-value", f'{subject} cannot be "{given}".', place.span(), hint)
    else:
        reason = rule.get("description") or problem.message[:200]
        yield Diagnostic("invalid-value", f"{subject}: {reason}", place.span())
