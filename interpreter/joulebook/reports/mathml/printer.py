"""SymPy's MathML printer, taught to print terms exactly as they were written.

SymPy's own sums and products reorder their terms, and unevaluated they can lose brackets:
a - (b + c) prints as a - b + c. So rows, fractions and brackets are explicit expressions here.
"""

from typing import Any
from xml.dom.minidom import Document, Element

import sympy
from sympy.core.symbol import Str
from sympy.printing.mathml import MathMLPresentationPrinter


class _Written(sympy.Expr):  # type: ignore[misc]
    is_commutative = True


class Token(_Written):
    """A MathML tag, its text and a style class."""


class Row(_Written):
    """Terms and operators, left to right."""


class Fenced(_Written):
    """An opening bracket, what it holds and a closing bracket."""


class Fraction(_Written):
    """A numerator and a denominator."""


class Under(_Written):
    """An operator, and what is written beneath it."""


class Braced(_Written):
    """Results and their conditions, in turn."""


def token(tag: str, text: str, style: str = "") -> Any:
    return Token(Str(tag), Str(text), Str(style))


class Printer(MathMLPresentationPrinter):  # type: ignore[misc]
    def __init__(self) -> None:
        super().__init__()
        # SymPy's own document writes text without escaping it.
        self.dom = Document()

    def element(self, expression: Any) -> Element:
        printed: Element = self._print(expression)
        return printed

    def parenthesize(self, item: Any, level: int, strict: bool = False) -> Element:
        """Every bracket is already in the expression."""
        return self.element(item)

    def _holding(self, tag: str, *children: Any) -> Element:
        element = self.dom.createElement(tag)
        for child in children:
            element.appendChild(child if isinstance(child, Element) else self.element(child))
        return element

    def _print_Symbol(self, symbol: Any, style: str = "plain") -> Element:
        """T_n_out has two subscripts, which SymPy would part with a wide space."""
        element: Element = super()._print_Symbol(symbol, style)
        for gap in element.getElementsByTagName("mo"):
            assert gap.parentNode
            gap.parentNode.replaceChild(self.element(token("mtext", ",")), gap)
        return element

    def _print_Token(self, expression: Any) -> Element:
        tag, text, style = (part.name for part in expression.args)
        element = self.dom.createElement(tag)
        element.appendChild(self.dom.createTextNode(text))
        if style:
            element.setAttribute("class", style)
        if tag == "mi":
            element.setAttribute("mathvariant", "normal")
        if style in ("infix", "word"):
            # A line may end at an operator, which would otherwise change how it is spaced.
            element.setAttribute("lspace", "0.25em")
            element.setAttribute("rspace", "0.25em")
        return element

    def _print_Row(self, expression: Any) -> Element:
        return self._holding("mrow", *expression.args)

    def _print_Fenced(self, expression: Any) -> Element:
        opening, inner, closing = map(self.element, expression.args)
        if not any(inner.getElementsByTagName(tag) for tag in _TALL) and inner.tagName not in _TALL:
            for bracket in (opening, closing):
                bracket.setAttribute("stretchy", "false")
        return self._holding("mrow", opening, inner, closing)

    def _print_Fraction(self, expression: Any) -> Element:
        return self._holding("mfrac", *expression.args)

    def _print_Under(self, expression: Any) -> Element:
        return self._holding("munder", *expression.args)

    def _print_Braced(self, expression: Any) -> Element:
        cells = [self._holding("mtd", part) for part in expression.args]
        rows = [self._holding("mtr", *cells[at : at + 2]) for at in range(0, len(cells), 2)]
        return self._holding("mrow", token("mo", "{"), self._holding("mtable", *rows))


_TALL = ("mfrac", "mtable")
