"""Text as other programs and other countries save it."""

import codecs
import csv
import io
import re

import openpyxl

ENCODINGS = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 without a mark": lambda text: text.encode("utf-16-le"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "empty lines": lambda text: ("\n" + text + "\n\n \n").encode(),
    "ctrl-z": lambda text: (text + "\x1a").encode(),
}


def rows_of(text):
    return list(csv.reader(text.splitlines()))


def saved(rows, delimiter=",", **options):
    out = io.StringIO()
    csv.writer(out, delimiter=delimiter, **options).writerows(rows)
    return out.getvalue().encode()


def is_number(cell):
    return re.fullmatch(r"-?\d*\.?\d+", cell)


def with_decimal_commas(text):
    return [[c.replace(".", ",") if is_number(c) else c for c in row] for row in rows_of(text)]


def workbook(text):
    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    sheet = book.create_sheet()
    for row in rows_of(text):
        sheet.append([float(cell) if is_number(cell) else cell for cell in row])
    book.save(out)
    return out.getvalue()


def with_header(change):
    def resave(text):
        header, *rows = rows_of(text)
        return saved([map(change, header), *rows])

    return resave


DELIMITED = {
    "semicolons": lambda text: saved(rows_of(text), ";"),
    "tabs": lambda text: saved(rows_of(text), "\t"),
    "semicolons and decimal commas": lambda text: saved(with_decimal_commas(text), ";"),
    "tabs and decimal commas": lambda text: saved(with_decimal_commas(text), "\t"),
    "quoted decimal commas": lambda text: saved(with_decimal_commas(text)),
    "all quoted": lambda text: saved(rows_of(text), quoting=csv.QUOTE_ALL),
    "a title": lambda text: ("Résumé of run 7\n\n" + text).encode(),
    "empty rows": lambda text: text.replace("\n", "\n,,\n", 20).encode(),
    "empty columns at the end": lambda text: saved([*row, "", ""] for row in rows_of(text)),
    "xlsx": workbook,
}
WITH_A_HEADER = {
    "empty columns": lambda text: saved(["", row[0], "", *row[1:]] for row in rows_of(text)),
    "upper case": with_header(str.upper),
    "lower case": with_header(str.lower),
    "stray spaces": with_header(lambda name: f" {name.replace(' ', '  ')}\xa0"),
}
