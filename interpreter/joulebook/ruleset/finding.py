"""Where `name@version` lives."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from joulebook.diagnostics import Span, error, suggest
from joulebook.resources import bundled
from joulebook.ruleset.archive import read_archive
from joulebook.ruleset.naming import MAIN_FILE, NAME, VERSION, numbers


def search_path(folders: Iterable[str | os.PathLike[str]] = ()) -> tuple[Path, ...]:
    """The given folders or archives, then those in JOULEBOOK_RULES, then the package's own."""
    chosen = chosen_folders(folders)
    for folder in chosen:
        if not os.path.exists(folder):
            hint = "correct --rules or JOULEBOOK_RULES"
            raise error("file-not-found", f"There is no rules folder {folder}.", hint=hint)
    return (*chosen, bundled("rules"))


def chosen_folders(folders: Iterable[str | os.PathLike[str]] = ()) -> list[Path]:
    from_environment = os.environ.get("JOULEBOOK_RULES", "").split(os.pathsep)
    return [Path(folder) for folder in (*folders, *from_environment) if folder]


def available(roots: Iterable[Path]) -> dict[str, Path]:
    """Folders by `name@version`, by name and then oldest first. An earlier root wins."""
    found: dict[str, Path] = {}
    for folder in every_folder(roots):
        found.setdefault(label_of(folder), folder)
    return dict(sorted(found.items(), key=lambda item: (item[1].parent.name, numbers(item[0]))))


def every_folder(roots: Iterable[Path]) -> list[Path]:
    return [folder for root in roots for folder in _versions_in(root)]


def _versions_in(root: Path) -> Iterator[Path]:
    if os.path.isfile(root):
        yield from (folder_of(label, root) for label in read_archive(root).versions)
        return
    for main in root.glob(f"[!.]*/*/{MAIN_FILE}"):
        if re.fullmatch(VERSION, main.parent.name):
            yield main.parent
    for archive in root.glob("*.zip"):
        if (match := re.fullmatch(f"({NAME})-({VERSION})", archive.stem)) and archive.is_file():
            yield archive / match[1] / match[2]


def label_of(folder: Path) -> str:
    return f"{folder.parent.name}@{folder.name}"


def folder_of(label: str, root: Path) -> Path:
    return root.joinpath(*label.split("@"))


def find(reference: str, roots: Iterable[Path], named_at: Span | None = None) -> Path:
    """The folder of `name@version`, or the folder or archive that `reference` is a path to."""
    known = available(roots)
    if reference in known:
        return known[reference]
    path = Path(reference)
    if os.path.isfile(path / MAIN_FILE):
        return path
    if os.path.isfile(path):
        return path.parent if path.name == MAIN_FILE else folder_of(read_archive(path).label, path)
    versions = [label for label in known if label.split("@")[0] == reference.split("@")[0]]
    if "@" in reference and os.path.isfile(folder_of(reference, Path("rules")) / MAIN_FILE):
        hint = 'to use the one in this folder, add "--rules rules"'
    elif versions:
        hint = "name one of these versions: " + ", ".join(versions)
    elif os.path.isdir(path):
        hint = f"that folder has no {MAIN_FILE}"
    else:
        hint = suggest(reference, known) or 'see "joulebook list"'
    raise error("unknown-ruleset", f'There is no ruleset "{reference}".', named_at, hint)


def tree_of(folder: Path) -> Path:
    """The rules folder or archive that a version's folder would be in."""
    is_plain = len(folder.parts) > 2 and ".." not in folder.parts[-2:]
    return (folder if is_plain else Path(os.path.abspath(folder))).parent.parent


def trees_around(folder: Path, roots: Iterable[Path]) -> list[Path]:
    """The search path, after the version's own rules folder if it is in one."""
    is_in_tree = re.fullmatch(VERSION, Path(os.path.abspath(folder)).name)
    return [tree_of(folder), *roots] if is_in_tree else list(roots)


def find_base(label: str, user: Path, roots: Iterable[Path], named_at: Span | None = None) -> Path:
    """What the version in the folder `user` means by `label`. Its own rules folder comes first."""
    tree = tree_of(user)
    if os.path.isfile(folder_of(label, tree) / MAIN_FILE):
        return folder_of(label, tree)
    known = available(trees_around(user, roots))
    if label in known:
        return known[label]
    hint = "pass its rules folder with --rules"
    if close := suggest(label, known, most_listed=0):
        hint = f"{close} If not, {hint}"
    raise error("unknown-ruleset", f'There is no ruleset "{label}".', named_at, hint)
