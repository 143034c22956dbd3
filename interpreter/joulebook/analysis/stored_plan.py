"""A plan as JSON, for the cache. Reading one can build nothing but a plan's own classes."""

import dataclasses
import json
from collections.abc import Mapping
from typing import Any

from joulebook.analysis import plan as model
from joulebook.analysis.plan import Node, Plan

_CLASSES: dict[str, Any] = {
    name: value for name, value in vars(model).items() if dataclasses.is_dataclass(value)
}
# Not a possible name in a ruleset, so no mapping is mistaken for an object.
_CLASS_KEY = "$"


def plan_to_json(plan: Plan) -> bytes:
    return json.dumps(plan, default=_encode, separators=(",", ":")).encode()


def plan_from_json(stored: bytes) -> Plan:
    plan = json.loads(stored, object_hook=_decode)
    assert isinstance(plan, Plan)
    return plan


def _encode(value: Any) -> dict[str, Any]:
    if isinstance(value, Mapping):
        return dict(value)
    fields = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    return {_CLASS_KEY: type(value).__name__, **fields}


def _decode(fields: dict[str, Any]) -> Any:
    if _CLASS_KEY not in fields:
        return fields
    kind = _CLASSES[fields.pop(_CLASS_KEY)]
    if kind is Plan:
        fields["nodes"] = [
            Node(op, tuple(args), tuple(axes), detail) for op, args, axes, detail in fields["nodes"]
        ]
        fields["recurrences"] = [tuple(members) for members in fields["recurrences"]]
    return kind(**{name: tuple(v) if type(v) is list else v for name, v in fields.items()})
