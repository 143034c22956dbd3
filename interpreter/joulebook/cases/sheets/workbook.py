"""An XLSX workbook's one sheet of data, as comma-separated text with a line for each row."""

import csv
import io
import warnings
import zipfile
from datetime import datetime, time, timedelta
from decimal import Decimal
from typing import Any

import openpyxl

from joulebook.diagnostics import JoulebookError, Span, error

MOST_UNPACKED_BYTES = 128 * 2**20
MOST_CELLS = 5_000_000
MOST_ROWS = 2**20

_HALF_SECOND = timedelta(seconds=0.5)


def workbook_text(raw: bytes, name: str) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise _too_large(name, f"{MOST_UNPACKED_BYTES // 2**20} MiB when unpacked")
        with warnings.catch_warnings():
            # openpyxl warns of styles and extensions that it drops; only values matter here.
            warnings.simplefilter("ignore")
            sheets = _visible_sheets(raw, name)
    except JoulebookError:
        raise
    except Exception as problem:  # A damaged workbook can make openpyxl raise almost anything.
        message = f"{name} cannot be read as an XLSX workbook ({str(problem)[:100]})."
        hint = "save it again as XLSX or CSV; unpack a ZIP archive first"
        raise error("unreadable-workbook", message, Span(name), hint) from None
    if len(sheets) > 1:
        message = f"{name} has more than one sheet with data: {', '.join(sheets)}."
        raise error("ambiguous-sheet", message, Span(name), "hide or delete all but one")
    return "".join(sheets.values())


def _too_large(name: str, limit: str) -> JoulebookError:
    return error("limit-exceeded", f"{name} is larger than the limit of {limit}.", Span(name))


def _visible_sheets(raw: bytes, name: str) -> dict[str, str]:
    book: Any = openpyxl.load_workbook(io.BytesIO(raw), read_only=True, data_only=True)
    sheets = {}
    cells = 0
    for sheet in book.worksheets:
        if sheet.sheet_state != "visible":
            continue
        # Some programs record a wrong size, which would cut the sheet short.
        sheet.reset_dimensions()
        stream = io.StringIO()
        writer = csv.writer(stream, lineterminator="\n")
        for count, row in enumerate(sheet.iter_rows(), 1):
            cells += len(row)
            if cells > MOST_CELLS or count > MOST_ROWS:
                raise _too_large(name, f"{MOST_CELLS:,} cells or {MOST_ROWS:,} rows")
            writer.writerow(map(_cell_text, row))
        if stream.getvalue().strip(',"\n '):
            sheets[sheet.title] = stream.getvalue()
    return sheets


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    # Times are stored as fractions of a day, so 01:00 can come back as 00:59:59.999.
    if isinstance(value, datetime):
        return (value + _HALF_SECOND).isoformat(" ", "seconds")
    if isinstance(value, time):
        value = datetime.combine(datetime.min, value) - datetime.min
    if isinstance(value, timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    if type(value) in (int, float) and cell.number_format.endswith("%"):
        return f"{Decimal(repr(value)).scaleb(2):f}%"
    return " ".join(str(value).splitlines())
