"""joulebook list."""

from pathlib import Path

from joulebook.cli.options import JsonOption, RulesOption, print_json
from joulebook.diagnostics import JoulebookError
from joulebook.documents.yaml_reader import read_yaml
from joulebook.ruleset.finding import available, search_path
from joulebook.ruleset.snapshot import MAIN_FILE


def command(rules: RulesOption = None, as_json: JsonOption = False) -> None:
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
