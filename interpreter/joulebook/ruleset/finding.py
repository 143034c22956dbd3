"""Where `name@version` lives."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from joulebook.diagnostics import Span, error, suggest
from joulebook.resources import bundled
from joulebook.ruleset.numbering import VERSION
from joulebook.ruleset.snapshot import MAIN_FILE


def search_path(folders: Iterable[str | os.PathLike[str]] = ()) -> tuple[Path, ...]:
    """The given folders, then those in JOULEBOOK_RULES, then the package's own."""
    from_environment = os.environ.get("JOULEBOOK_RULES", "").split(os.pathsep)
    chosen = [Path(folder) for folder in (*folders, *from_environment) if folder]
    for folder in chosen:
        if not os.path.isdir(folder):
            hint = "correct --rules or JOULEBOOK_RULES"
            raise error("file-not-found", f"There is no rules folder {folder}.", hint=hint)
    return (*chosen, bundled("rules"))


def available(roots: Iterable[Path]) -> dict[str, Path]:
    """Folders by `name@version`, by name and then oldest first. An earlier root wins."""
    found: dict[tuple[str, tuple[int, ...]], Path] = {}
    for root in roots:
        for main in root.glob(f"[!.]*/*/{MAIN_FILE}"):
            folder = main.parent
            if re.fullmatch(VERSION, folder.name):
                version = tuple(map(int, folder.name.split(".")))
                found.setdefault((folder.parent.name, version), folder)
    return {f"{path.parent.name}@{path.name}": path for _, path in sorted(found.items())}


def find(reference: str, roots: Iterable[Path], named_at: Span | None = None) -> Path:
    """The folder of `name@version`, or the folder that `reference` is a path to."""
    known = available(roots)
    if reference in known:
        return known[reference]
    path = Path(reference)
    if os.path.isfile(path / MAIN_FILE):
        return path
    if path.name == MAIN_FILE and os.path.isfile(path):
        return path.parent
    versions = [label for label in known if label.split("@")[0] == reference.split("@")[0]]
    if versions:
        hint = "name one of these versions: " + ", ".join(versions)
    elif os.path.isdir(path):
        hint = f"that folder has no {MAIN_FILE}"
    else:
        hint = suggest(reference, known) or 'see "joulebook list"'
    raise error("unknown-ruleset", f'There is no ruleset "{reference}".', named_at, hint)


def tree_of(folder: Path) -> Path:
    """The rules folder that a version's folder would be in."""
    is_plain = len(folder.parts) > 2 and ".." not in folder.parts[-2:]
    return (folder if is_plain else Path(os.path.abspath(folder))).parent.parent


def find_base(label: str, user: Path, roots: Iterable[Path], named_at: Span | None = None) -> Path:
    """What the version in the folder `user` means by `label`. Its own rules folder comes first."""
    for root in (tree_of(user), *roots):
        if os.path.isfile((folder := root.joinpath(*label.split("@"))) / MAIN_FILE):
            return folder
    hint = suggest(label, available(roots), most_listed=0) or "pass its rules folder with --rules"
    raise error("unknown-ruleset", f'There is no ruleset "{label}".', named_at, hint)
