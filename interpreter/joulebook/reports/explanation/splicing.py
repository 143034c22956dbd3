"""Puts text in place of the parts of a formula, keeping the rest as it was written."""

import re
from collections.abc import Sequence

from joulebook.language import syntax
from joulebook.reports.explanation.parts import Part
from joulebook.reports.explanation.reader import Reader
from joulebook.reports.explanation.wording import figure
from joulebook.running.case_view import Position

_LONE_NEGATIVE = re.compile(r"\((-[^()]*)\)")
_FAMILIES = {"+": "sum", "-": "sum", "*": "product", "/": "product"}


def as_term(value: object, unit: object) -> str:
    text = figure(value, str(unit))
    return f"({text})" if value is None or text.startswith("-") else text


def spliced(part: Part, children: Sequence[Part], texts: Sequence[str]) -> str:
    whole, start = part.text(), part.tree.start
    pieces, done = [], 0
    for child, text in zip(children, texts, strict=True):
        if isinstance(part.tree, syntax.Call) and (lone := _LONE_NEGATIVE.fullmatch(text)):
            text = lone[1]
        is_base = getattr(part.tree, "operator", "") == "^" and child is part.children[0]
        if is_base and not re.fullmatch(r"[\w.]+|.*\)", text):
            text = f"({text})"
        pieces += [whole[done : child.tree.start - start], text]
        done = child.tree.end - start
    return "".join(pieces) + whole[done:]


def last_operation(reader: Reader, part: Part, at: Position) -> list[str]:
    """The outermost operation with its terms worked out, and then in one unit if they differ."""
    if not part.is_arithmetic:
        return []
    terms = list(part.children)
    while _family(part) and _family(terms[0]) == _family(part) and not is_bracketed(terms[0]):
        terms[:1] = terms[0].children
    stages = []
    if any(term.is_arithmetic and not _is_negative_number(term) for term in terms):
        stages.append([term.value for term in terms])
    if any(term.converted and reader.value(term.value, at) for term in terms):
        stages.append([term.converted or term.value for term in terms])
    return [
        spliced(part, terms, [as_term(reader.value(value, at), value.unit) for value in stage])
        for stage in stages
    ]


def is_bracketed(part: Part) -> bool:
    """Brackets are part of a tree's extent, so they lie beyond all of its children."""
    starts = [child.start for child in part.tree.children()]
    return part.text().startswith("(") and part.tree.start < min(starts, default=part.tree.end)


def needs_brackets(part: Part) -> bool:
    """To stand inside something else."""
    loose = syntax.Operation | syntax.Comparison | syntax.Membership | syntax.Conditional
    return isinstance(part.tree, loose) and not is_bracketed(part)


def _is_negative_number(part: Part) -> bool:
    is_unary = isinstance(part.tree, syntax.Operation) and len(part.children) == 1
    return is_unary and not part.children[0].is_arithmetic


def _family(part: Part) -> str | None:
    is_binary = isinstance(part.tree, syntax.Operation) and len(part.children) == 2
    return _FAMILIES.get(getattr(part.tree, "operator", "")) if is_binary else None
