"""The names of rulesets, versions and their fixed files."""

import re
from pathlib import Path

from joulebook.diagnostics import error
from joulebook.version import __version__

MAIN_FILE = "ruleset.yaml"
SEAL_FILE = "release.json"
NAME = r"(?=[a-z0-9-]{1,80}(?![a-z0-9-]))[a-z][a-z0-9]*(?:-[a-z0-9]+)*"
VERSION = r"(?:0|[1-9][0-9]{0,8})(?:\.(?:0|[1-9][0-9]{0,8})){2}"


def is_label(text: str) -> bool:
    return bool(re.fullmatch(f"{NAME}@{VERSION}", text))


def numbers(version: str) -> tuple[int, ...]:
    """Of a version or a `name@version`, for ordering."""
    return tuple(map(int, re.findall("[0-9]{1,9}", version.rpartition("@")[2])[:3]))


def is_newer_than_engine(version: object) -> bool:
    return isinstance(version, str) and numbers(version) > numbers(__version__)


def require_label(found: str, wanted: str, folder: Path) -> None:
    if found != wanted:
        message = f"{folder} should hold {wanted}, but its ruleset.yaml says {found}."
        raise error("wrong-folder", message, hint="make the folder's name and the file agree")
