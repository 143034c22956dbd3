"""Writes a site into a folder, touching no file that an earlier rulebook did not write."""

import hashlib
import json
from collections.abc import Mapping
from pathlib import Path

from joulebook.atomic import write_text
from joulebook.diagnostics import JoulebookError, Span, error

FORMAT = 1
MANIFEST = ".rulebook.json"

Digests = dict[str, list[str]]
"""For each file, the contents by which it is known to be a rulebook's own."""


def write_site(folder: Path, files: Mapping[str, str]) -> None:
    try:
        _write(folder, files)
    except OSError as problem:
        message = f"Cannot write to {folder}: {problem.strerror or problem}."
        hint = "give --out a folder that may be written to"
        raise error("cannot-write", message, Span(str(folder)), hint) from None


def _write(folder: Path, files: Mapping[str, str]) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    earlier = _read_manifest(folder)
    new = {name: [_digest(text.encode())] for name, text in files.items()}
    known = {name: earlier.get(name, []) + new.get(name, []) for name in {**earlier, **new}}
    # Names are taken from the folder, so that a manifest cannot lead outside it.
    ours = {path.name for path in folder.iterdir() if _matches(path, known.get(path.name))}
    taken = [name for name in files if (folder / name).exists() or (folder / name).is_symlink()]
    if clashes := [name for name in taken if name not in ours]:
        raise _in_the_way(folder, clashes)
    # Listing both old and new first lets an interrupted run be repeated.
    _write_manifest(folder, known)
    for name, text in files.items():
        write_text(folder / name, text)
    for name in ours.difference(files):
        (folder / name).unlink()
    _write_manifest(folder, new)


def _digest(content: bytes) -> str:
    """A checkout on Windows may change the line ends."""
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()


def _matches(path: Path, digests: list[str] | None) -> bool:
    if not digests or path.is_symlink() or not path.is_file():
        return False
    return _digest(path.read_bytes()) in digests


def _in_the_way(folder: Path, names: list[str]) -> JoulebookError:
    message = (
        f"{folder} holds {', '.join(names)}, which a rulebook would replace but did not write."
    )
    hint = "choose another folder, or move those files away; nothing was changed"
    return error("would-overwrite", message, Span(str(folder / names[0])), hint)


def _read_manifest(folder: Path) -> Digests:
    path = folder / MANIFEST
    if not path.exists() and not path.is_symlink():
        return {}
    try:
        if path.is_symlink() or not path.is_file():
            raise _in_the_way(folder, [MANIFEST])
        manifest = json.loads(path.read_bytes())
        if manifest["format"] > FORMAT:
            message = f"The rulebook in {folder} was written by a newer engine."
            hint = "upgrade joulebook, or choose another folder"
            raise error("engine-too-old", message, Span(str(path)), hint)
        return {name: list(digests) for name, digests in manifest["files"].items()}
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise _in_the_way(folder, [MANIFEST]) from None


def _write_manifest(folder: Path, digests: Digests) -> None:
    write_text(folder / MANIFEST, json.dumps({"format": FORMAT, "files": digests}, indent=1) + "\n")
