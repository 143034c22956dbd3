"""JSON Lines, read as a stream so that its length does not matter."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from joulebook.cases.case import checked_case
from joulebook.cases.collections.chunks import Collection
from joulebook.cases.collections.record import Record, folder_of, place_on_line
from joulebook.diagnostics import JoulebookError, Span, error
from joulebook.documents.json_keys import RepeatedKey, without_repeats
from joulebook.documents.place import Mark, Place, Pointer
from joulebook.documents.text import decode, likely_encodings
from joulebook.documents.yaml_reader import parse_yaml

MOST_LINE_LENGTH = 64 * 2**20
_LONGEST_LOCATED = 100_000
_DECODER = json.JSONDecoder(object_pairs_hook=without_repeats)


@dataclass(frozen=True)
class _Lines:
    file: str
    folder: Path

    def name(self, item: tuple[int, str]) -> str:
        return ""

    def record(self, item: tuple[int, str]) -> Record:
        line, text = item
        try:
            text = text if text.isascii() else _repaired(text, self.file)
            data = _DECODER.decode(text)
        except RepeatedKey as repeated:
            message, span = f"{repeated}.", Span(self.file, line)
            raise error("duplicate-key", message, span, "keep one of them") from None
        except json.JSONDecodeError as problem:
            span = Span(self.file, line, problem.colno, 1, text)
            message, hint = f"This is not valid JSON: {problem.msg}.", "put one case on each line"
            raise error("json-syntax", message, span, hint) from None
        except (RecursionError, ValueError):
            message = "This case is nested too deeply, or has a number that is too long."
            raise error("limit-exceeded", message, Span(self.file, line)) from None
        place = place_on_line(self.file, text, partial(_locate, text, line))
        if not isinstance(data, dict):
            span = Span(self.file, line, 1, 1, text)
            raise error("invalid-value", "A case must be a JSON object, in braces.", span)
        return Record(checked_case(data, place, self.folder))


def _repaired(text: str, file: str) -> str:
    """Bytes that were not UTF-8 are decoded again. Joined files may each bring their mark."""
    return decode(text.encode(errors="surrogateescape"), file).lstrip("\ufeff")


def _locate(text: str, line: int, pointer: Pointer) -> Mark:
    if len(text) <= _LONGEST_LOCATED:
        with suppress(JoulebookError):
            span = Place(parse_yaml(text, "")[1].document, pointer).span()
            return Mark(line - 1, span.column - 1, span.length)
    return Mark(line - 1, -1, 1)


def _filled_lines(path: Path) -> Iterator[tuple[int, str]]:
    try:
        with path.open("rb") as raw:
            encoding = likely_encodings(raw.read(4))[0]
        with path.open(encoding=encoding, errors="surrogateescape") as file:
            lines = iter(partial(file.readline, MOST_LINE_LENGTH + 1), "")
            for number, line in enumerate(lines, 1):
                if len(line) > MOST_LINE_LENGTH:
                    message = f"A line may have at most {MOST_LINE_LENGTH:,} characters."
                    raise error("limit-exceeded", message, Span(str(path), number))
                if "\0" in line:
                    raise UnicodeError
                if text := line.rstrip().rstrip("\x1a"):
                    yield number, text
    except UnicodeError:
        message = f"{path} is not a text file."
        raise error("not-text", message, Span(str(path)), "save it as UTF-8 text") from None
    except OSError as problem:
        message = f"Cannot read {path}: {problem.strerror}."
        raise error("cannot-read", message, Span(str(path))) from None


def open_lines(path: Path) -> Collection:
    return Collection(
        _Lines(str(path), folder_of(path)),
        sum(1 for _ in _filled_lines(path)),
        partial(_filled_lines, path),
        characters=lambda item: len(item[1]),
    )


def starts_with_case_lines(path: Path) -> bool:
    """Whether a .json file is really JSON Lines: two lines that each open and close an object."""
    first = [text.strip() for _, text in islice(_filled_lines(path), 2)]
    return len(first) == 2 and all(text[0] + text[-1] == "{}" for text in first)
