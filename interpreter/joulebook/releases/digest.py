"""A ruleset's digest: SHA-256 of its content, whatever the comments, key order or line ends."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from joulebook.ruleset.model import RulesetSource


def digest(source: RulesetSource) -> str:
    content = dict(source.header) | {
        section: {name: entry.data for name, entry in entries.items()}
        for section, entries in source.sections.items()
        if entries
    }
    text = json.dumps(_canonical(content), sort_keys=True, separators=(",", ":"))
    return "sha256:" + hashlib.sha256(text.encode()).hexdigest()


def _canonical(value: Any) -> Any:
    if isinstance(value, Mapping):
        return {key: _canonical(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_canonical(item) for item in value]
    if isinstance(value, str):
        return " ".join(value.split())
    if isinstance(value, float) and value.is_integer():
        return int(value)
    return value
