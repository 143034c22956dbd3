"""The bytes of a ruleset's folder, read once, so that what is hashed is what is parsed."""

import hashlib
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from joulebook.diagnostics import Span, error
from joulebook.documents.text import read_bytes

MAIN_FILE = "ruleset.yaml"
SEAL_FILE = "release.json"
MOST_FILES = 1000
MOST_FILE_BYTES = 8 * 2**20
MOST_BYTES = 32 * 2**20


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


def take_snapshot(folder: Path) -> Snapshot:
    names = [MAIN_FILE, *module_names(folder)]
    if len(names) > MOST_FILES:
        message = f"{folder} has more than the limit of {MOST_FILES:,} files."
        raise error("limit-exceeded", message, Span(str(folder)))
    modules, size = {}, 0
    for name in names:
        modules[name] = read_inside(folder, name)
        if (size := size + len(modules[name])) > MOST_BYTES:
            message = f"{folder} holds more than the limit of {MOST_BYTES // 2**20} MiB of YAML."
            raise error("limit-exceeded", message, Span(str(folder)))
    return Snapshot(folder, modules, read_inside(folder, SEAL_FILE) if is_sealed(folder) else None)


def is_sealed(folder: Path) -> bool:
    return os.path.lexists(folder / SEAL_FILE)


def module_names(folder: Path) -> list[str]:
    """Every YAML file beside ruleset.yaml or in tables/ is part of the ruleset."""
    return [
        prefix + name
        for prefix in ("", "tables/")
        for name in sorted(path.name for path in (folder / prefix).glob("[!.]*"))
        if name.lower().endswith((".yaml", ".yml")) and prefix + name != MAIN_FILE
    ]


def read_inside(folder: Path, name: str) -> bytes:
    path = folder / name
    if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(folder)):
        message = f"{path} leads out of the ruleset's folder."
        raise error("outside-folder", message, Span(str(path)), "copy the file into the folder")
    return read_bytes(path, MOST_FILE_BYTES)
