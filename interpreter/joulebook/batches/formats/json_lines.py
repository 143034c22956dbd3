"""A line for each case: its result, or else its errors."""

import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from joulebook.batches.preparing import Entry
from joulebook.batches.results import failure
from joulebook.batches.selection import Selection
from joulebook.diagnostics import JoulebookError
from joulebook.running.runner import Outcome

_ENCODER = json.JSONEncoder(separators=(",", ":"), allow_nan=False)


class JsonLines:
    def encode(
        self, entries: Sequence[Entry], outcomes: Sequence[Outcome], selection: Selection
    ) -> tuple[list[Any], bytes]:
        results = (
            failure(entry, outcome)
            if isinstance(outcome, JoulebookError)
            else {"id": entry.name, **outcome}
            for entry, outcome in zip(entries, outcomes, strict=True)
        )
        return [], "".join(_ENCODER.encode(result) + "\n" for result in results).encode()

    def write(
        self, path: Path, columns: Sequence[Any], parts: Iterable[tuple[list[Any], bytes]]
    ) -> None:
        with path.open("wb") as file:
            file.writelines(body for _, body in parts)
