"""Refuses a JSON object that repeats a key, where the json module would keep the last value."""

from collections import Counter
from typing import Any


class RepeatedKey(ValueError):
    pass


def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """An `object_pairs_hook`."""
    if len(mapping := dict(pairs)) < len(pairs):
        ((key, _),) = Counter(key for key, _ in pairs).most_common(1)
        raise RepeatedKey(f'"{key}" is given twice')
    return mapping
