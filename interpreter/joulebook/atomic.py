"""Output files that appear whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from joulebook.diagnostics import JoulebookError, Span, error


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yields a scratch path to write, which replaces `path` only if the block finishes."""
    try:
        if path.exists() and not path.is_file() and not path.is_dir():
            # A device or a pipe must be written to, never renamed over.
            yield path
            return
        if path.is_dir():
            raise IsADirectoryError(0, "it is a folder")
        target = Path(os.path.realpath(path))
        scratch = target.with_name(f".{target.name[:40]}.{os.urandom(4).hex()}.part")
        try:
            yield scratch
            with scratch.open("rb+") as written:
                os.fsync(written.fileno())
            with suppress(OSError):
                scratch.chmod(target.stat().st_mode & 0o777)
            scratch.replace(target)
        finally:
            with suppress(OSError):
                scratch.unlink()
    except OSError as problem:
        raise cannot_write(path, problem) from None


def cannot_write(path: Path, problem: OSError) -> JoulebookError:
    message = f"Cannot write {path}: {problem.strerror or problem}."
    hint = "check that the folder exists, may be written to and has room"
    return error("cannot-write", message, Span(str(path)), hint)


def write_text(path: Path, text: str) -> None:
    with replacing(path) as scratch:
        scratch.write_text(text, encoding="utf-8", newline="")
