"""From a file's bytes to a sheet: the encoding, the delimiter, quotes and empty rows."""

import csv
import re
from collections.abc import Iterator

from joulebook.cases.sheets.sheet import Sheet
from joulebook.diagnostics import Span, error
from joulebook.documents.text import decode

MOST_BYTES = 64 * 2**20
MOST_LINES = 1_100_000
MOST_LINE_LENGTH = 2**20

# The comma comes last because it also stands inside numbers.
_DELIMITERS = "\t;|,"
_QUOTED = re.compile(r'"[^"]*"')
_DECLARED_DELIMITER = re.compile(r'"?sep=([\t;|,])"?\s*', re.IGNORECASE)
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SAMPLED_LINES = 40


def read_sheet(raw: bytes, name: str) -> Sheet:
    return split_text(file_text(raw, name), name)


def file_text(raw: bytes, name: str) -> str:
    """A text file's text, or a workbook's sheet as comma-separated text."""
    if raw.startswith(_ZIP):
        from joulebook.cases.sheets.workbook import workbook_text

        return workbook_text(raw, name)
    if raw.startswith(_OLD_EXCEL):
        message = f"{name} is an XLS workbook, or one with a password."
        raise error("unreadable-workbook", message, Span(name), "save it as plain XLSX or CSV")
    # Old Windows programs end a text file with Ctrl-Z.
    return decode(raw, name).rstrip("\x1a")


def split_text(text: str, name: str) -> Sheet:
    if text.count("\n") > MOST_LINES:
        raise error("limit-exceeded", f"{name} has more than {MOST_LINES:,} lines.", Span(name))
    lines = text.split("\n")
    if max(map(len, lines)) > MOST_LINE_LENGTH:
        message = f"{name} has a line of more than {MOST_LINE_LENGTH:,} characters."
        raise error("limit-exceeded", message, Span(name))
    if declared := _DECLARED_DELIMITER.fullmatch(lines[0]):
        lines[0] = ""
    delimiter = declared[1] if declared else _delimiter(lines)
    records = _quoted_records(lines, delimiter, name) if '"' in text else enumerate(lines, 1)
    padding = f'{delimiter}" \t\xa0'
    filled = {line: record for line, record in records if record.lstrip(padding)}
    if not filled:
        raise error("empty-file", f"{name} is empty.", Span(name))
    return Sheet(name, delimiter, list(filled.values()), list(filled))


def _delimiter(lines: list[str]) -> str:
    filled = [line for line in lines if line and not line.isspace()]
    sample = [_QUOTED.sub("", line) for line in filled[:: len(filled) // _SAMPLED_LINES + 1]]
    commas = {line.count(",") for line in sample}
    if len(commas) == 1 and min(commas) > 1 and not set(sample[0]) & set(_DELIMITERS) - {","}:
        return ","
    for delimiter in _DELIMITERS:
        if 2 * sum(delimiter in line.strip() for line in sample) > len(sample):
            return delimiter
    # One column, perhaps beside empty ones.
    return next((mark for mark in "\t;" if sample and all(mark in line for line in sample)), ",")


def _quoted_records(lines: list[str], delimiter: str, name: str) -> Iterator[tuple[int, str]]:
    """Joins the lines of a quoted cell that holds line breaks."""
    start = 0
    while start < len(lines):
        taken = 1
        if '"' in lines[start]:
            # The extra line is reached only from inside a quote that never closes.
            rest = (lines[i] + "\n" if i < len(lines) else "" for i in range(start, len(lines) + 1))
            reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True)
            try:
                next(reader)
                taken = reader.line_num
            except csv.Error:
                taken = len(lines) + 1
            if start + taken > len(lines):
                span = Span(name, start + 1, lines[start].rfind('"') + 1, 1, lines[start])
                message = "This quotation mark is never closed."
                raise error("unclosed-quote", message, span, "close it or remove it")
        yield start + 1, "\n".join(lines[start : start + taken])
        start += taken
