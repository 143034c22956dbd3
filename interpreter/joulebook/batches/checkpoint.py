"""Finished chunks wait on disk until the output is written, so that a stopped run can resume."""

import hashlib
import json
import os
import shutil
import zlib
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from joulebook.atomic import cannot_write
from joulebook.batches.shelf import Shelf, Wanted
from joulebook.cases.collections import Chunk, file_signature
from joulebook.diagnostics import error
from joulebook.version import __version__

FORMAT = 1


@dataclass
class Part:
    """One chunk's share of the output, and everything beyond its cases that decided it."""

    count: int
    failed: int
    first_errors: list[str]
    rulesets: list[tuple[Wanted, str]]
    """With the digest of each."""
    files: dict[str, list[int]]
    """With the signature of each."""
    columns: list[Any]
    body: bytes = b""


class Checkpoint:
    """A hidden folder beside the output. A part's name is a hash of its cases and the settings."""

    def __init__(self, out: Path, settings: object) -> None:
        self.out, self.folder = out, out.with_name(f".{out.name}.resume")
        self._settings = repr((FORMAT, __version__, settings))
        try:
            self.folder.mkdir(exist_ok=True)
        except OSError as problem:
            raise cannot_write(self.out, problem) from None

    def key(self, chunk: Chunk) -> str:
        return hashlib.sha256(ascii((self._settings, chunk)).encode()).hexdigest()

    def save(self, key: str, part: Part) -> None:
        header = {name: value for name, value in vars(part).items() if name != "body"}
        content = json.dumps(header).encode() + b"\n" + part.body
        # A part that is cut short fails its checksum, and is run again.
        try:
            (self.folder / key).write_bytes(_checksum(content) + content)
        except OSError as problem:
            raise cannot_write(self.out, problem) from None

    def load(self, key: str) -> Part | None:
        try:
            saved = (self.folder / key).read_bytes()
        except OSError:
            return None
        if len(saved) <= 4 or saved[:4] != _checksum(saved[4:]):
            return None
        header, _, body = saved[4:].partition(b"\n")
        part = Part(**json.loads(header), body=body)
        part.rulesets = [(Wanted(*wanted), digest) for wanted, digest in part.rulesets]
        return part

    def reusable(self, key: str, shelf: Shelf) -> Part | None:
        """The part, if its rules and data files are as they were."""
        part = self.load(key)
        is_fresh = (
            part is not None
            and all(digest and shelf.digest(wanted) == digest for wanted, digest in part.rulesets)
            and all(file_signature(path) == was for path, was in part.files.items())
        )
        return part if is_fresh else None

    def needed(self, key: str) -> Part:
        if part := self.load(key):
            return part
        message = f"The work kept in {self.folder} was changed during the run."
        raise error("cannot-write", message, hint="let only one run write to a file at a time")

    def discard(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)

    def discard_if_empty(self) -> None:
        with suppress(OSError):
            os.rmdir(self.folder)


def _checksum(content: bytes) -> bytes:
    return zlib.crc32(content).to_bytes(4)
