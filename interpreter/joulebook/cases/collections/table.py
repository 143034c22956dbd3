"""CSV or XLSX with one case a row, and a column for each input that the rows set."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from joulebook.analysis.plan import Plan
from joulebook.cases.case import Case, checked_case
from joulebook.cases.collections.chunks import Collection
from joulebook.cases.collections.editing import CannotEdit, Draft
from joulebook.cases.collections.headers import Header, Target, positions, read_header, target_of
from joulebook.cases.collections.record import Record, folder_of, place_on_line
from joulebook.cases.scalars import spelling
from joulebook.cases.sheets import MOST_BYTES, Sheet, read_sheet
from joulebook.cases.sheets.numbers import readings
from joulebook.diagnostics import Diagnostic, JoulebookError, error
from joulebook.documents.place import Mark, Pointer
from joulebook.documents.text import read_bytes
from joulebook.documents.yaml_reader import parse_yaml

_ROWS_SAMPLED = 100
_ROWS_CONSULTED = 5000
_NUMBER = re.compile(r"([-+]?[0-9.,]+)\s*([^\W\d_].*|%|)")
_WITHOUT_UNIT = re.compile(r"[-+\u2212\d.,'\u2019\s]+([eE][-+]?\d+)?")
_EITHER_WAY = re.compile(r"([-+\u2212$ ]*[1-9][0-9]{0,2})([.,])([0-9]{3})(?![0-9.,])(.*)")


def open_table(path: Path) -> Collection:
    sheet = read_sheet(read_bytes(path, MOST_BYTES), str(path))
    top = _header_row(sheet)
    cells = enumerate(sheet.row(top))
    headers = {at: read_header(text, sheet.span(top, at)) for at, text in cells if text}
    seen: dict[tuple[str, ...], Header] = {}
    for header in headers.values():
        if (twin := seen.setdefault(tuple(map(spelling, header.steps)), header)) is not header:
            message = f'The columns "{twin.text}" and "{header.text}" name the same input.'
            raise error("duplicate-key", message, header.span, "keep one of them")
    numbered = positions(list(headers.values()))
    first = 0 if 0 in numbered else 1
    notes = [f"The columns of {path} count list items from {first}."] if numbered else []
    body = sheet.below(top)
    mark = _decimal_mark(body, [at for at, header in headers.items() if not header.case_key])
    table = _Table(str(path), folder_of(path), sheet.delimiter, headers, first, mark)
    return Collection(
        table, len(body), lambda: zip(body.lines, body.records, strict=True), notes=notes
    )


def _header_row(sheet: Sheet) -> int:
    """The first row of words that is more than half as wide as the widest. Titles are narrower."""
    rows = [[cell for cell in sheet.row(at) if cell] for at in range(len(sheet))[:_ROWS_SAMPLED]]
    widest = max(map(len, rows))
    for at, cells in enumerate(rows):
        is_words = not any(_NUMBER.fullmatch(cell) for cell in cells)
        has_id = any(spelling(cell) == "id" for cell in cells)
        # A single column's title is as wide as its header, but has no number right below it.
        below = rows[at + 1 : at + 3]
        is_title = widest == 1 and [bool(_NUMBER.fullmatch(r[0])) for r in below if r] == [
            False,
            True,
        ]
        if is_words and (has_id or (2 * len(cells) > widest and not is_title)):
            return at
    hint = "put a row above the cases that names the input in each column"
    raise error("no-header", f"{sheet.name} has no header row.", sheet.span(0), hint)


def _decimal_mark(body: Sheet, columns: Sequence[int]) -> str:
    """The one that all the numbers which can be read in only one way use; else ""."""
    marks = set()
    for row in range(min(len(body), _ROWS_CONSULTED)):
        cells = body.row(row)
        for cell in (cells[at] for at in columns if at < len(cells)):
            number = found[1] if (found := _NUMBER.fullmatch(cell)) else ""
            last = max(".,", key=number.rfind)
            if number.count(last) == 1 and len(readings(number)) == 1:
                marks.add(last)
    return marks.pop() if len(marks) == 1 else ""


Targets = list[tuple[int, Target | JoulebookError]]


@dataclass(frozen=True)
class _Table:
    file: str
    folder: Path
    delimiter: str
    headers: Mapping[int, Header]
    first_item: int
    decimal_mark: str
    _targets: dict[int, tuple[Plan, Targets]] = field(default_factory=dict, repr=False)

    def __reduce__(self) -> tuple[Any, ...]:
        return _Table, tuple(value for name, value in vars(self).items() if name != "_targets")

    def name(self, item: tuple[int, str]) -> str:
        return ""

    def record(self, item: tuple[int, str]) -> Record:
        sheet = Sheet(self.file, self.delimiter, [item[1]], [item[0]])
        cells = sheet.row(0)
        columns: dict[Pointer, int] = {}
        data: dict[str, Any] = {}
        for at, cell in enumerate(cells):
            if cell and at in self.headers and (key := self.headers[at].case_key):
                data[key] = int(cell) if key == "format" and cell.isdecimal() else cell
                columns[key,] = at

        def locate(pointer: Pointer) -> Mark:
            inside = (pointer[:size] for size in range(len(pointer), 0, -1))
            column = next((columns[outer] for outer in inside if outer in columns), None)
            span = sheet.span(0, column)
            return Mark(span.line - 1, -1 if column is None else span.column - 1, span.length)

        place = place_on_line(self.file, item[1], locate)
        return _Row(checked_case(data, place, self.folder), self, sheet, cells, columns)

    def targets(self, plan: Plan) -> Targets:
        """Whole parts come first, so that other columns can then change them."""
        if id(plan) not in self._targets:
            found: Targets = []
            for at, header in sorted(self.headers.items(), key=lambda pair: len(pair[1].steps)):
                try:
                    if not header.case_key:
                        found.append((at, target_of(header, plan, self.first_item)))
                except JoulebookError as problem:
                    found.append((at, problem))
            self._targets[id(plan)] = plan, found
        return self._targets[id(plan)][1]

    def value(self, cell: str, target: Target, unit: str) -> Any:
        spec = target.spec
        is_part = target.is_whole or (spec is not None and spec.type == "series")
        if cell.lower() == "null" or (is_part and cell.lower() == "none"):
            return None
        if is_part and cell[0] in "[{":
            try:
                return parse_yaml(cell, "")[0]
            except JoulebookError as problem:
                raise CannotEdit(f"cannot be read. {problem.diagnostics[0].message[:-1]}") from None
        if spec is None or spec.type not in ("number", "integer"):
            return cell
        if found := _EITHER_WAY.fullmatch(cell):
            whole, separator, rest, written_unit = found.groups()
            mark = "." if self.delimiter == "," and separator == "." else self.decimal_mark
            if not mark:
                raise CannotEdit(
                    f'has "{cell}", which could be {whole}{rest} or {whole}.{rest}: '
                    "the file does not show which"
                )
            cell = whole + "." * (separator == mark) + rest + written_unit
        return f"{cell} {unit}" if unit and _WITHOUT_UNIT.fullmatch(cell) else cell


@dataclass(frozen=True)
class _Row(Record):
    table: _Table
    sheet: Sheet
    cells: list[str]
    columns: dict[Pointer, int]
    """Which column each value came from."""

    def over(self, base: Mapping[str, Any], plan: Plan) -> Case:
        table, cells, draft = self.table, self.cells, Draft({**base, **self.case.data})
        faults: list[Diagnostic] = []
        for at in (at for at, cell in enumerate(cells) if cell and at not in table.headers):
            hint = "give every column a header; with decimal commas, separate cells with ;"
            span = self.sheet.span(0, at)
            raise error("uneven-row", "This cell is in a column that has no header.", span, hint)
        written: dict[Pointer, int] = {}
        for at, target in table.targets(plan):
            if at >= len(cells) or not cells[at]:
                continue
            if isinstance(target, JoulebookError):
                faults += target.diagnostics
                continue
            header = table.headers[at]
            try:
                pointer = draft.put(target.path, table.value(cells[at], target, header.unit))
                if (twin := written.setdefault(pointer, at)) != at:
                    raise CannotEdit(f'sets the same input as "{table.headers[twin].text}"')
            except CannotEdit as problem:
                message = f'The column "{header.text}" {problem}.'
                faults.append(Diagnostic("invalid-value", message, self.sheet.span(0, at)))
        if faults:
            raise JoulebookError(faults, plan.label)
        self.columns.update(draft.close_gaps(written))
        return Case(draft.data, self.case.place, self.case.folder)
