"""joulebook list."""

from pathlib import Path

from joulebook.cli.options import JsonOption, RulesOption, print_json
from joulebook.diagnostics import JoulebookError
from joulebook.documents.text import decode
from joulebook.documents.yaml_reader import parse_yaml
from joulebook.ruleset.finding import available, search_path
from joulebook.ruleset.naming import MAIN_FILE
from joulebook.ruleset.snapshot import is_sealed, read_inside


def command(rules: RulesOption = None, as_json: JsonOption = False) -> None:
    """List the rulesets that can be named as name@version, as sealed or draft."""
    found = available(search_path(rules or ()))
    listed = [
        {
            "name": path.parent.name,
            "version": path.name,
            "status": "sealed" if is_sealed(path) else "draft",
            "title": _title(path),
            "folder": str(path),
        }
        for path in found.values()
    ]
    if as_json:
        print_json(listed)
        return
    width = max(map(len, found), default=0)
    for label, entry in zip(found, listed, strict=True):
        print(f"{label:<{width}}  {entry['status']:<6}  {entry['title']}")


def _title(folder: Path) -> str:
    try:
        data, _ = parse_yaml(decode(read_inside(folder, MAIN_FILE), MAIN_FILE), MAIN_FILE)
    except JoulebookError:
        data = None
    if not isinstance(data, dict):
        return '(unreadable: see "joulebook check")'
    return str(data.get("title") or f"(extends {data.get('extends')})")
