"""Publishes every draft in rules/, each after the versions that must come before it."""

import argparse
import sys
from graphlib import TopologicalSorter
from pathlib import Path

from joulebook.diagnostics import JoulebookError
from joulebook.loading import Loaded
from joulebook.releases.publishing import publish
from joulebook.ruleset.finding import available
from joulebook.ruleset.naming import SEAL_FILE
from joulebook.ruleset.reading import read_ruleset
from joulebook.ruleset.snapshot import is_sealed


def seal_all(rules: Path, again: bool) -> None:
    changelog, folders = rules.with_name("changelog"), available([rules])
    order: TopologicalSorter[str] = TopologicalSorter()
    latest: dict[str, str] = {}
    for label, folder in folders.items():
        name = folder.parent.name
        order.add(label, *read_ruleset(folder).bases, *filter(None, [latest.get(name)]))
        latest[name] = label
    for folder in folders.values() if again else ():
        (folder / SEAL_FILE).unlink(missing_ok=True)
        (changelog / folder.parent.name / f"{folder.name}.md").unlink(missing_ok=True)
    for label in order.static_order():
        if not is_sealed(folders[label]):
            published = publish(Loaded(folders[label], [rules]), changelog=changelog)
            lacking = "" if "summary" in published.seal else "  (no summary)"
            print(f"{label}  {published.seal['digest']}{lacking}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--again", action="store_true", help="first delete seals and their pages")
    parser.add_argument("--rules", type=Path, default=Path(__file__).resolve().parents[1] / "rules")
    arguments = parser.parse_args()
    try:
        seal_all(arguments.rules.resolve(), arguments.again)
    except JoulebookError as problem:
        sys.exit(str(problem))
