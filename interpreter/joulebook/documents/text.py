"""The one place where a file's bytes become text."""

import codecs
import stat
from pathlib import Path

from joulebook.diagnostics import Span, error, suggest

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, most_bytes: int, named_at: Span | None = None) -> bytes:
    """`named_at` is where the file was asked for, which is where a missing one is reported."""
    span = named_at or Span(str(path))
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise error("cannot-read", f"{path} is a folder, not a file.", span)
        if not stat.S_ISREG(status.st_mode):
            raise error("cannot-read", f"{path} is not an ordinary file.", span)
        if status.st_size > most_bytes:
            message = f"{path} is larger than the limit of {most_bytes / 2**20:g} MiB."
            raise error("limit-exceeded", message, span)
        return path.read_bytes()
    except FileNotFoundError:
        hint = suggest(path.name, (other.name for other in path.parent.glob("*")), most_listed=0)
        raise error("file-not-found", f"There is no file {path}.", span, hint) from None
    except (OSError, ValueError) as problem:
        reason = getattr(problem, "strerror", None) or problem
        raise error("cannot-read", f"Cannot read {path}: {reason}.", span) from None


def decode(raw: bytes, name: str) -> str:
    """Text with "\\n" line ends, from UTF-8, UTF-16, UTF-32 or else Windows-1252."""
    for encoding in _likely_encodings(raw):
        try:
            text = raw.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise error("not-text", f"{name} is not a text file.", Span(name), "save it as UTF-8 text")


def _likely_encodings(raw: bytes) -> tuple[str, ...]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if raw.startswith(mark):
            return (encoding,)
    if b"\0" in raw[:2]:
        return ("utf-16-be" if raw[0] == 0 else "utf-16-le",)
    return ("utf-8", "cp1252")
