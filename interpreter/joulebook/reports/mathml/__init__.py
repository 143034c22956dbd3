"""Formulas typeset as MathML, with the symbols that the source prints. Importing loads SymPy."""

from joulebook.reports.mathml.typesetting import STYLE, Typesetter, symbols_of

__all__ = ["STYLE", "Typesetter", "symbols_of"]
