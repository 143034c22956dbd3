"""The bytes of a ruleset's folder, read once, so that what is hashed is what is parsed.

The folder may be inside an archive: `tank-1.0.0.zip/tank/1.0.0`.
"""

import atexit
import hashlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from joulebook.diagnostics import Span, error
from joulebook.documents.text import read_bytes
from joulebook.ruleset.archive import MOST_BYTES, MOST_FILE_BYTES, read_archive
from joulebook.ruleset.naming import MAIN_FILE, SEAL_FILE

MOST_MODULES = 1000

_MODULE = re.compile(r"(tables/)?[^./][^/]*\.(?i:ya?ml)")


@dataclass(frozen=True)
class Snapshot:
    folder: Path
    modules: Mapping[str, bytes]
    """ruleset.yaml first, and then the rest, by their paths within the folder."""
    seal: bytes | None

    def fingerprint(self) -> str:
        hashed = hashlib.sha256(repr((os.fspath(self.folder), self.seal)).encode())
        for name, raw in self.modules.items():
            hashed.update(repr((name, len(raw))).encode())
            hashed.update(raw)
        return hashed.hexdigest()

    def data_folder(self) -> Path:
        """Where the files that examples name are on disk. Only these leave an archive."""
        archived = _archived(self.folder) or {}
        names = archived.keys() - self.modules.keys() - {SEAL_FILE}
        if not names:
            return self.folder
        import shutil
        import tempfile

        scratch = Path(tempfile.mkdtemp(prefix="joulebook-"))
        atexit.register(shutil.rmtree, scratch, ignore_errors=True)
        for name in names:
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(archived[name])
        return scratch


def take_snapshot(folder: Path) -> Snapshot:
    """Every YAML file beside ruleset.yaml or in tables/ is part of the ruleset."""
    archived = _archived(folder)
    listed = archived or [
        path.relative_to(folder).as_posix()
        for parent in (folder, folder / "tables")
        for path in parent.glob("*")
    ]
    others = (name for name in listed if is_module(name) and name != MAIN_FILE)
    names = [MAIN_FILE, *sorted(others, key=lambda name: ("/" in name, name))]
    if len(names) > MOST_MODULES:
        message = f"{folder} has more than the limit of {MOST_MODULES:,} YAML files."
        raise error("limit-exceeded", message, Span(str(folder)))
    modules, size = {}, 0
    for name in names:
        modules[name] = archived[name] if archived else _read_from_disk(folder, name)
        if (size := size + len(modules[name])) > MOST_BYTES:
            message = f"{folder} holds more than the limit of {MOST_BYTES // 2**20} MiB of YAML."
            raise error("limit-exceeded", message, Span(str(folder)))
    return Snapshot(folder, modules, read_inside(folder, SEAL_FILE) if is_sealed(folder) else None)


def is_module(name: str) -> bool:
    return bool(_MODULE.fullmatch(name))


def is_sealed(folder: Path) -> bool:
    return is_archived(folder) or os.path.lexists(folder / SEAL_FILE)


def is_archived(folder: Path) -> bool:
    return os.path.isfile(folder.parent.parent)


def read_inside(folder: Path, name: str) -> bytes:
    archived = _archived(folder)
    if archived is None:
        return _read_from_disk(folder, name)
    if name not in archived:
        raise error("file-not-found", f"There is no file {folder / name}.")
    return archived[name]


def _archived(folder: Path) -> Mapping[str, bytes] | None:
    if not is_archived(folder):
        return None
    path, label = folder.parent.parent, f"{folder.parent.name}@{folder.name}"
    archive = read_archive(path)
    if label not in archive.versions:
        raise error("wrong-folder", f"{path} should hold {label}, but holds {archive.label}.")
    return archive.versions[label]


def _read_from_disk(folder: Path, name: str) -> bytes:
    path = folder / name
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        message = f"{path} leads out of the ruleset's folder."
        raise error("outside-folder", message, Span(str(path)), "copy the file into the folder")
    return read_bytes(path, MOST_FILE_BYTES)
