"""Finds the files that cases name, and keeps the recent ones so that a batch reads each once."""

import hashlib
import os
import threading
from collections import OrderedDict
from collections.abc import Hashable, Mapping, Sequence
from pathlib import Path
from typing import Any

from joulebook.analysis.plan import Axis, Input
from joulebook.cases.series.binding import Series, bind_loaded
from joulebook.cases.series.formats import read_source
from joulebook.cases.series.inline import columns_digest, located, read_inline
from joulebook.cases.series.loaded import Loaded
from joulebook.cases.series.request import Request, read_request
from joulebook.cases.sheets import MOST_BYTES, file_text
from joulebook.diagnostics import JoulebookError, error
from joulebook.documents.place import Place
from joulebook.documents.text import read_bytes

MOST_BYTES_KEPT = 512 * 2**20

_MOST_BINDINGS_A_FILE = 256
_MOST_PATHS = 10_000
_MOST_FILES = 1000
_BYTES_AN_INLINE_NUMBER = 32


class SeriesFiles:
    """Safe to share between threads. With `confined_to`, no path may lead outside that folder."""

    def __init__(self, confined_to: Path | None = None) -> None:
        self._confined_to = None if confined_to is None else Path(os.path.realpath(confined_to))
        self._loaded: OrderedDict[Hashable, Loaded] = OrderedDict()
        self._paths: dict[tuple[Path, str], tuple[str, str]] = {}
        self._lock = threading.Lock()

    def bind(
        self,
        spec: Input,
        given: Any,
        place: Place,
        folder: Path,
        axis: Axis,
        item_names: Mapping[str, Sequence[str]],
    ) -> Series:
        """`given` is the case's value at `place`. Raises JoulebookError with every fault."""
        request = read_request(given, place)
        names = [tuple(item_names.get(f.each, ())) for f in spec.fields.values() if f.each]
        key = (id(spec), request.file, request.options, axis.length, axis.step_seconds, *names)
        with self._lock:
            loaded = self._load(request, spec, place, folder, isinstance(given, str))
            if key not in loaded.bound:
                try:
                    series = bind_loaded(loaded, spec, request, place, axis, item_names)
                except JoulebookError as problem:
                    raise located(problem, place / "columns") from None
                finally:
                    self._forget_oldest()
                if len(loaded.bound) >= _MOST_BINDINGS_A_FILE:
                    del loaded.bound[next(iter(loaded.bound))]
                # Holding the spec keeps its id from passing to another.
                loaded.bound[key] = (series, spec)
            found: Series = loaded.bound[key][0]
            return found

    def _load(
        self, request: Request, spec: Input, place: Place, folder: Path, is_bare_path: bool
    ) -> Loaded:
        if request.file:
            return self._load_file(request.file, place if is_bare_path else place / "file", folder)
        name = spec.path
        if (columns := request.columns) is not None:
            digest = columns_digest(columns, place / "columns")
            size = _BYTES_AN_INLINE_NUMBER * sum(map(len, columns.values()))
            key = (name, digest, *columns)
            return self._recall(key) or self._keep(
                key, Loaded(digest, size, lambda: read_inline(columns, name))
            )
        if loaded := self._recall((name, request.text)):
            return loaded
        raw = request.text.encode(errors="replace")
        if len(raw) > MOST_BYTES:
            message = f"The text is larger than the limit of {MOST_BYTES // 2**20} MiB."
            raise error("limit-exceeded", message, (place / "text").key_span())
        loaded = _read(raw, name)
        loaded.size += len(raw)
        return self._keep((name, request.text), loaded)

    def _load_file(self, name: str, place: Place, folder: Path) -> Loaded:
        known = self._paths.get((folder, name))
        if known and (loaded := self._recall((known[1], _signature(known[0])))):
            return loaded
        span = place.span()
        path = folder / name.replace("\\", "/")
        try:
            real = os.path.realpath(path)
        except (OSError, ValueError):
            raise error("cannot-read", f"{name!r} cannot be the name of a file.", span) from None
        if self._confined_to and not Path(real).is_relative_to(self._confined_to):
            message = f"{name} is outside the folder that cases may read."
            raise error("path-not-allowed", message, span, 'move it there, or give it as "text"')
        if len(self._paths) >= _MOST_PATHS:
            self._paths.clear()
        self._paths[folder, name] = (str(path), real)
        # Taken before reading, so that a write during the read shows next time.
        key = (real, _signature(str(path)))
        return self._recall(key) or self._keep(
            key, _read(read_bytes(path, MOST_BYTES, span), str(path))
        )

    def _recall(self, key: Hashable) -> Loaded | None:
        if key not in self._loaded:
            return None
        self._loaded.move_to_end(key)
        return self._loaded[key]

    def _keep(self, key: Hashable, loaded: Loaded) -> Loaded:
        self._loaded[key] = loaded
        return loaded

    def _forget_oldest(self) -> None:
        size = sum(loaded.size for loaded in self._loaded.values())
        while size > MOST_BYTES_KEPT or len(self._loaded) > _MOST_FILES:
            size -= self._loaded.popitem(last=False)[1].size


def _signature(path: str) -> tuple[int, ...] | None:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return None
    return status.st_dev, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _read(raw: bytes, name: str) -> Loaded:
    digest = f"sha256:{hashlib.sha256(raw).hexdigest()}"
    return Loaded(digest, len(raw), lambda: read_source(file_text(raw, name), name))
