"""joulebook init and list."""

import shlex
from pathlib import Path
from typing import Annotated

import typer

from joulebook.atomic import replacing
from joulebook.cli.options import JsonOption, RulesOption, print_json
from joulebook.diagnostics import JoulebookError, error, suggest
from joulebook.documents.yaml_reader import read_yaml
from joulebook.resources import bundled
from joulebook.ruleset.finding import available, search_path
from joulebook.ruleset.reading import MAIN_FILE

_FIRST_EXAMPLE = "nathers-woh"


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put the example.")],
    ruleset: Annotated[
        str, typer.Option(metavar="NAME", help="Whose example to copy.")
    ] = _FIRST_EXAMPLE,
) -> None:
    """Copy an example case, and the files that it needs, into a folder."""
    examples = {path.name: path for path in bundled("examples").iterdir() if path.is_dir()}
    name = ruleset.split("@")[0]
    if name not in examples:
        raise error(
            "unknown-ruleset", f'There is no example for "{name}".', hint=suggest(name, examples)
        )
    files = sorted(
        path for path in examples[name].iterdir() if path.is_file() and path.suffix != ".py"
    )
    if taken := [file.name for file in files if (folder / file.name).exists()]:
        message = f"{folder} already has {', '.join(taken)}. Nothing was copied."
        raise error("already-exists", message, hint="choose another folder")
    folder.mkdir(parents=True, exist_ok=True)
    for file in files:
        with replacing(folder / file.name) as scratch:
            scratch.write_bytes(file.read_bytes())
    print(f"Wrote {', '.join(file.name for file in files)} to {folder}. Try:")
    for case in (file for file in files if file.suffix == ".yaml"):
        print(f"  joulebook run {shlex.quote(str(folder / case.name))}")


def list_rulesets(rules: RulesOption = None, as_json: JsonOption = False) -> None:
    """List the rulesets that can be named as name@version."""
    found = available(search_path(rules or ()))
    listed = [
        {"name": path.parent.name, "version": path.name, "title": _title(path), "folder": str(path)}
        for path in found.values()
    ]
    if as_json:
        print_json(listed)
        return
    width = max(map(len, found), default=0)
    for label, entry in zip(found, listed, strict=True):
        print(f"{label:<{width}}  {entry['title']}")


def _title(folder: Path) -> str:
    try:
        data, _ = read_yaml(folder / MAIN_FILE)
    except JoulebookError:
        return '(unreadable: see "joulebook check")'
    return str(data.get("title", "")) if isinstance(data, dict) else ""
