"""One case's results as a page to hand to a client."""

from joulebook.reports.case_report.page import write_report

__all__ = ["write_report"]
