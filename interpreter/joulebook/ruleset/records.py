"""The small JSON files that Joulebook writes and reads back: seals, locks and the like."""

import json
import math
from typing import Any

from joulebook.diagnostics import JoulebookError, Span, error
from joulebook.documents.json_keys import RepeatedKey, without_repeats
from joulebook.documents.place import Document, Place
from joulebook.documents.text import decode
from joulebook.documents.validation import require_known_format, schema_faults

FORMAT = 1


def record_bytes(record: dict[str, Any]) -> bytes:
    return (json.dumps(record, indent=2, ensure_ascii=False) + "\n").encode()


def parse_record(raw: bytes, name: str, newest: int = FORMAT) -> dict[str, Any]:
    try:
        record = json.loads(
            decode(raw, name),
            object_pairs_hook=without_repeats,
            parse_constant=_finite,
            parse_float=_finite,
        )
        # Finds the halves of surrogate pairs, which JSON allows and UTF-8 does not.
        json.dumps(record, ensure_ascii=False).encode()
    except json.JSONDecodeError as problem:
        span = Span(name, problem.lineno, problem.colno)
        raise error("json-syntax", f"{name} is not valid JSON: {problem.msg}.", span) from None
    except (ValueError, RecursionError) as problem:
        reason = "a key is given twice" if isinstance(problem, RepeatedKey) else problem
        raise error("json-syntax", f"{name} cannot be read: {reason}.", Span(name)) from None
    if not isinstance(record, dict):
        raise error("invalid-value", f"{name} must hold a JSON object.", Span(name))
    require_known_format(record, newest, name, Place(Document(name)))
    return record


def validate_record(record: dict[str, Any], name: str, schema: str) -> None:
    if faults := schema_faults(record, Place(Document(name)), schema):
        raise JoulebookError(faults)


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:20]} is not a finite number")
    return number
