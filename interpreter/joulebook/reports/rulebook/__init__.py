"""A ruleset as a static site, for readers who would otherwise use the printed method."""

from joulebook.reports.rulebook.book import Book
from joulebook.reports.rulebook.folder import write_site
from joulebook.reports.rulebook.site import site_files

__all__ = ["Book", "site_files", "write_site"]
