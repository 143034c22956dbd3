"""What every HTML page shares: escaping, the page shell, the stylesheet and number formats."""

from joulebook.reports.html.environment import environment, stylesheet
from joulebook.reports.html.numbers import figure, percent, signed, unit_text

__all__ = ["environment", "figure", "percent", "signed", "stylesheet", "unit_text"]
