"""Jinja2, set up so that text from users and rulesets stays text."""

from functools import cache
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from joulebook.reports.html.numbers import figure, percent, signed, unit_text
from joulebook.version import __version__

_HERE = Path(__file__).parent


@cache
def stylesheet() -> Markup:
    return Markup((_HERE / "joulebook.css").read_text(encoding="utf-8"))


@cache
def environment(*folders: Path) -> Environment:
    """Templates from `folders`, which may extend `base.html`. An undefined name is an error."""
    made = Environment(
        loader=FileSystemLoader([*folders, _HERE]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    made.filters.update(figure=figure, percent=percent, signed=signed, unit=unit_text)
    made.globals.update(stylesheet=stylesheet, engine_version=__version__)
    return made
