"""Formulas and lists of cases as HTML that holds MathML. All text in them is escaped."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from markupsafe import Markup

from joulebook.language import syntax
from joulebook.language.parser import parse
from joulebook.language.syntax import Expression
from joulebook.reports.mathml.lines import pieces
from joulebook.reports.mathml.notation import Notation, branches, infix
from joulebook.reports.mathml.printer import Printer, Row
from joulebook.ruleset.model import RulesetSource

STYLE = Markup(Path(__file__).with_name("equations.css").read_text(encoding="utf-8"))
"""The CSS that a page with equations must hold."""

Branch = tuple[Expression, Expression | None]


def symbols_of(source: RulesetSource) -> dict[str, str]:
    """The symbol of each axis, table, rule and input that has one, by name or dotted path."""
    named = [
        (name, entry.data)
        for section in ("axes", "tables", "rules", "inputs")
        for name, entry in source.sections[section].items()
    ]
    for name, data in named:
        named += [(f"{name}.{field}", inner) for field, inner in data.get("fields", {}).items()]
    return {name: data["symbol"] for name, data in named if "symbol" in data}


class Typesetter:
    """`symbols` maps names to the source's symbols; other names are shown as they are."""

    def __init__(self, symbols: Mapping[str, str]) -> None:
        self.symbols = symbols

    def name(self, name: str) -> Markup:
        """One name on its own, as in a key to symbols."""
        return _math(Notation(self.symbols).name(name))

    def formula(self, written: str | float, name: str = "") -> Markup:
        """With a name, the equation `name = formula`."""
        return self.equation({"formula": written}, name)

    def equation(self, data: Mapping[str, Any], name: str = "") -> Markup:
        """An entry with a `formula` or `cases`. `name` is its left side, or empty for none."""
        rows, left = _branches(data), _left_side(data, name)
        notation = Notation(self.symbols_in(data, name))
        start = [notation.whole(left), infix("==")] if left else []
        if len(rows) == 1 and rows[0][1] is None:
            side = notation.right_side if left else notation.whole
            body = _math(Row(*start, side(rows[0][0])))
            return Markup('<div class="equation">{}</div>').format(body)
        cases = Markup().join(
            Markup('<div class="case"><div>{}</div><div>{}</div></div>').format(
                _math(notation.whole(then)), _math(notation.condition(when))
            )
            for then, when in rows
        )
        page = Markup(
            '<div class="equation by-cases"><div>{}</div><div class="cases">{}</div></div>'
        )
        return page.format(_math(Row(*start)) if start else "", cases)

    def symbols_in(self, data: Mapping[str, Any], name: str = "") -> dict[str, str]:
        """The symbols that an equation shows. One that two of its names share is dropped."""
        trees = [tree for row in _branches(data) for tree in row] + [_left_side(data, name)]
        parameters = data.get("parameters", ())
        used = {
            used: self.symbols[used]
            for used in _names(trees)
            if used in self.symbols and used.split(".")[0] not in parameters
        }
        counts = Counter(used.values())
        return {used: symbol for used, symbol in used.items() if counts[symbol] == 1}


def _parsed(written: str | float) -> Expression:
    return parse(written if isinstance(written, str) else str(written).lower())


def _branches(data: Mapping[str, Any]) -> Sequence[Branch]:
    if "formula" in data:
        return branches(_parsed(data["formula"]))
    rows: list[Branch] = []
    for case in data["cases"]:
        if "otherwise" in case:
            rows += branches(_parsed(case["otherwise"]))
        else:
            rows.append((_parsed(case["then"]), _parsed(case["when"])))
    return rows


def _left_side(data: Mapping[str, Any], name: str) -> Expression | None:
    if name and "parameters" in data:
        return syntax.Call(0, 0, name, tuple(syntax.Name(0, 0, p) for p in data["parameters"]))
    return syntax.Name(0, 0, name) if name else None


def _names(trees: Iterable[Expression | None]) -> Iterable[str]:
    parts = (part for tree in trees if tree for part in tree.walk())
    return (part.name for part in parts if isinstance(part, syntax.Name))


def _math(expression: Any) -> Markup:
    runs = pieces(Printer().element(expression))
    return Markup("<wbr>".join(f'<math displaystyle="true">{run}</math>' for run in runs))
