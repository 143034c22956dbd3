"""Checks a case against a ruleset's inputs, and turns it into numbers."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from joulebook.analysis.plan import CASE_KEYS, Input, Plan
from joulebook.cases import scalars
from joulebook.cases.bound import BoundCase, Index
from joulebook.cases.case import Case
from joulebook.cases.scalars import BadValue, spelling
from joulebook.cases.series import SeriesFiles
from joulebook.cases.series_binding import SeriesBinder
from joulebook.cases.shortcuts import Fields, shortcuts_of
from joulebook.diagnostics import Diagnostic, suggest
from joulebook.documents.place import Place, Pointer

MOST_ITEMS = 100_000
_MOST_SUGGESTIONS = 50


def bind(plan: Plan, case: Case, files: SeriesFiles, partial: bool = False) -> BoundCase:
    """Never raises: see `faults`. A `partial` case may leave out inputs that are required."""
    return _Binder(plan, case, SeriesBinder(plan, files), partial, shortcuts_of(plan)).bound


def bind_all(
    plan: Plan, cases: Iterable[Case], files: SeriesFiles, shortcuts: Mapping[str, Fields]
) -> list[BoundCase]:
    series = SeriesBinder(plan, files)
    return [_Binder(plan, case, series, False, shortcuts).bound for case in cases]


def described_pointer(pointer: Pointer) -> str:
    """Lists count from 1: zones[2].area."""
    steps = (f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in pointer)
    return "".join(steps).removeprefix(".")


class _Binder:
    def __init__(
        self,
        plan: Plan,
        case: Case,
        series: SeriesBinder,
        partial: bool,
        shortcuts: Mapping[str, Fields],
    ) -> None:
        self.plan, self.partial, self.shortcuts = plan, partial, shortcuts
        self.bound = BoundCase(case)
        self.entries = self.bound.entries
        # These name items of lists, so they wait until every list has been read.
        self.waiting: list[tuple[Input, Any, Index, Pointer]] = []
        self.positions: defaultdict[str, dict[str, float]] = defaultdict(dict)
        self._fields("", case.data, (), ())
        for spec, given, index, pointer in self.waiting:
            if spec.type == "series":
                series.add(self.bound, spec, given, pointer)
            elif type(given) is str and (known := spelling(given)) in self.positions[spec.axis]:
                self.entries[spec.path][index] = self.positions[spec.axis][known]
            else:
                self._value(spec, given, index, pointer)

    def _place(self, pointer: Pointer) -> Place:
        root = self.bound.case.place
        return Place(root.document, (*root.pointer, *pointer))

    def _fault(self, code: str, pointer: Pointer, complaint: str, hint: str = "") -> None:
        place = self._place(pointer)
        span = place.key_span() if code.endswith("-key") else place.span()
        message = f"{described_pointer(pointer)} {complaint}."
        self.bound.faults.append(Diagnostic(code, message, span, hint))

    def _suggest(self, word: str, known: Iterable[str]) -> str:
        return suggest(word, known, 20) if len(self.bound.faults) < _MOST_SUGGESTIONS else ""

    def _fields(self, record: str, data: Any, index: Index, pointer: Pointer) -> None:
        shortcuts, required, allowed = self.shortcuts[record]
        if not (allowed.issuperset(data) and data.keys() >= required):
            self._unusual_fields(record, data, index, pointer)
            return
        entries = self.entries
        for key, given in data.items():
            if key not in shortcuts:
                continue
            spec, path, types, lowest, highest, words = shortcuts[key]
            if type(given) in types and lowest <= given <= highest:
                entries[path][index] = float(given)
            elif words and type(given) is str and given in words:
                entries[path][index] = words[given]
            elif given is not None:
                self._input(spec, given, index, (*pointer, key))
            elif spec.required:
                self._missing(spec, (*pointer, key))
            else:
                self._refuse_blank_record(spec, (*pointer, key))

    def _refuse_blank_record(self, spec: Input, pointer: Pointer) -> None:
        """`pool:` alone may mean no pool, or one with every default. `null` is taken as none."""
        if spec.type == "record" and spec.optional and not self.shortcuts[spec.path].required:
            key, line = str(pointer[-1]), self._place(pointer).key_span().text
            if re.search(re.escape(key) + r"\s*:\s*([#,}]|$)", line):
                hint = f"write {key}: {{}} to have it with its defaults, or remove it"
                self._fault("empty-key", pointer, "is empty", hint)

    def _missing(self, spec: Input, pointer: Pointer) -> None:
        if not self.partial:
            self._fault("missing-input", pointer, "is needed", f"add it: {spec.title}")

    def _unusual_fields(self, record: str, data: Any, index: Index, pointer: Pointer) -> None:
        """Where a key is unknown, missing or spelt in another way."""
        specs = self.plan.inputs_by_path[record].fields if record else self.plan.inputs
        seen: set[str] = set()
        misspelt: set[str] = set()
        for key, given in data.items():
            name = key if key in specs else spelling(str(key))
            if name in seen:
                self._fault("duplicate-key", (*pointer, key), "is given twice", "keep one of them")
            elif name not in specs:
                if pointer or key not in CASE_KEYS:
                    hint = self._suggest(name, [*specs, *(() if pointer else CASE_KEYS)])
                    misspelt.update(known for known in specs if f'"{known}"' in hint)
                    self._fault("unknown-key", (*pointer, str(key)), "is not an input", hint)
            elif given is not None:
                seen.add(name)
                self._input(specs[name], given, index, (*pointer, key))
            else:
                self._refuse_blank_record(specs[name], (*pointer, key))
        for name, spec in specs.items():
            if name in misspelt and name not in seen:
                self.entries[spec.path][index] = math.nan
            elif spec.required and name not in seen:
                self._missing(spec, (*pointer, name))

    def _input(self, spec: Input, given: Any, index: Index, pointer: Pointer) -> None:
        kind = spec.type
        if kind == "reference" or kind == "series":
            self.waiting.append((spec, given, index, pointer))
        elif kind == "text" and type(given) is str and (text := given.strip()):
            self.entries[spec.path][index] = text
        elif kind == "list":
            self._list(spec, given, index, pointer)
        elif kind == "record":
            self._record(spec, spec.path, given, index, pointer)
        else:
            self._value(spec, given, index, pointer)

    def _record(self, spec: Input, path: str, given: Any, index: Index, pointer: Pointer) -> None:
        self.entries[path][index] = 1.0
        if type(given) is dict or isinstance(given, Mapping):
            self._fields(spec.path, given, index, pointer)
        else:
            complaint = f"must be a mapping, not {scalars.shown(given)}"
            self._fault(
                "invalid-value", pointer, complaint, "its keys are " + ", ".join(spec.fields)
            )

    def _list(self, spec: Input, given: Any, index: Index, pointer: Pointer) -> None:
        if not isinstance(given, list | tuple):
            hint = 'start each item with "- "'
            self._fault(
                "invalid-value", pointer, f"must be a list, not {scalars.shown(given)}", hint
            )
        elif len(given) > MOST_ITEMS:
            self._fault("limit-exceeded", pointer, f"may have at most {MOST_ITEMS:,} items")
        elif given:
            self.entries[spec.path][index] = 1.0
            lengths = self.bound.list_lengths
            lengths[spec.axis] = max(len(given), lengths.get(spec.axis, 0))
            for position, item in enumerate(given):
                self._record(spec, spec.path + "[]", item, (*index, position), (*pointer, position))
            if spec.key:
                self._name_items(spec, len(given), index, pointer)
        elif not spec.optional and not self.partial:
            self._fault("missing-input", pointer, "needs at least one item")

    def _name_items(self, spec: Input, count: int, index: Index, pointer: Pointer) -> None:
        written = self.entries[f"{spec.path}.{spec.key}"]
        used = self.positions[spec.axis] = {}
        for position in range(count):
            name = written.get((*index, position))
            name = name if isinstance(name, str) else f"item {position + 1}"
            if used.setdefault(spelling(name), float(position)) != position:
                complaint = f'is "{name}", which names an earlier item too'
                self._fault(
                    "duplicate-name", (*pointer, position, spec.key), complaint, "rename one"
                )
            self.bound.names[spec.axis][(*index, position)] = name

    def _value(self, spec: Input, given: Any, index: Index, pointer: Pointer) -> None:
        is_row = bool(spec.axis) and spec.type != "reference"
        try:
            value = self._row(spec, given) if is_row else self._scalar(spec, given)
        except BadValue as fault:
            self._fault(fault.code, pointer, str(fault), fault.hint)
            value = math.nan
        self.entries[spec.path][index] = value

    def _scalar(self, spec: Input, given: Any) -> float | str:
        match spec.type:
            case "number" | "integer":
                return scalars.read_number(given, spec)
            case "choice":
                return float(self.plan.word_codes[scalars.read_choice(given, spec.choices)])
            case "boolean":
                return scalars.read_boolean(given)
            case "text":
                return scalars.read_text(given)
        position = self.positions[spec.axis].get(spelling(scalars.read_text(given)))
        if position is not None:
            return position
        listed_in = self.plan.axes[spec.axis].list_path
        hint = (
            self._suggest(str(given), self.bound.names[spec.axis].values())
            or f"add it to {listed_in}"
        )
        raise BadValue("unknown-reference", f'is "{given}", which is not in {listed_in}', hint)

    def _row(self, spec: Input, given: Any) -> Any:
        axis = self.plan.axes[spec.axis]
        if axis.labels and isinstance(given, Mapping):
            by_label = {scalars.read_choice(label, axis.labels): v for label, v in given.items()}
            if len(by_label) == len(given) == axis.length:
                given = [by_label[label] for label in axis.labels]
        if isinstance(given, np.ndarray):
            given = given.tolist()
        if not isinstance(given, list | tuple) or len(given) != axis.length:
            each = ", ".join(axis.labels) or axis.name
            raise BadValue("invalid-value", f"must have {axis.length} values, one for each {each}")
        return np.array([self._scalar(spec, value) for value in given])
