"""Names and version numbers."""

import re

from joulebook.version import __version__

NAME = r"(?=[a-z0-9-]{1,80}(?![a-z0-9-]))[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
VERSION = r"(?:0|[1-9][0-9]{0,8})(?:\.(?:0|[1-9][0-9]{0,8})){2}"


def is_label(text: str) -> bool:
    return bool(re.fullmatch(f"{NAME}@{VERSION}", text))


def numbers(version: str) -> tuple[int, ...]:
    """Of a version or a `name@version`, for ordering."""
    return tuple(map(int, re.findall("[0-9]{1,9}", version.rpartition("@")[2])[:3]))


def is_newer_than_engine(version: object) -> bool:
    return isinstance(version, str) and numbers(version) > numbers(__version__)
