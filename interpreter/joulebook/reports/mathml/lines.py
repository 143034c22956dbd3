"""Splits an equation where a line may break, since browsers do not wrap inside MathML."""

from collections.abc import Iterator
from xml.dom.minidom import Element, Node

_WIDEST_PIECE = 30
"""In letters. A group that is no wider stays on one line."""


def pieces(element: Element) -> list[str]:
    """MathML for each run of terms. Operators start a run, and commas end one."""
    runs: list[list[Element]] = [[]]
    for part in _opened(element):
        style = part.getAttribute("class")
        follows_term = runs[-1] and runs[-1][-1].getAttribute("class") not in ("infix", "word")
        starts = style == "infix" or _text(part) in ("and", "or")
        is_column = style == "name" and _text(part).startswith(".")
        if follows_term and (starts or is_column):
            runs.append([])
        runs[-1].append(part)
        if style == "comma" or (_text(part) in ("(", "[") and len(runs[-1]) > 1):
            runs.append([])
    return ["".join(part.toxml() for part in run) for run in runs if run]


def _opened(element: Element) -> Iterator[Element]:
    children = [child for child in element.childNodes if isinstance(child, Element)]
    is_row = element.tagName == "mrow" and not _is_tall_group(children)
    if not is_row or len(_text(element)) <= _WIDEST_PIECE:
        yield element
        return
    for child in children:
        if child.tagName == "mo" and _text(child) in "()[]{}|⌊⌋⌈⌉":
            # Brackets that may land on different lines must still be of one size.
            if not child.hasAttribute("stretchy"):
                child.setAttribute("mathsize", "130%")
            child.setAttribute("stretchy", "false")
        yield from _opened(child)


def _is_tall_group(children: list[Element]) -> bool:
    """Brackets round one fraction, or a brace, have nowhere to break and must stretch."""
    tags = [child.tagName for child in children]
    return "mtable" in tags or tags == ["mo", "mfrac", "mo"]


def _text(node: Node) -> str:
    return node.nodeValue or "".join(map(_text, node.childNodes))
