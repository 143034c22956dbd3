"""A ruleset folder to its model."""

from pathlib import Path
from types import MappingProxyType
from typing import Any

from joulebook.diagnostics import Diagnostic, JoulebookError, Span, error
from joulebook.documents.place import Place
from joulebook.documents.validation import schema_faults
from joulebook.documents.yaml_reader import read_yaml
from joulebook.ruleset.model import FORMAT, SECTIONS, Entry, RulesetSource

MAIN_FILE = "ruleset.yaml"


def read_ruleset(folder: Path) -> RulesetSource:
    main, main_place = _read_inside(folder, folder / MAIN_FILE)
    _require_known_format(main, main_place)
    faults = schema_faults(main, main_place, "ruleset")
    files = [(main, main_place)]
    for path in module_files(folder):
        try:
            data, place = _read_inside(folder, path)
        except JoulebookError as problem:
            faults += problem.diagnostics
        else:
            faults += schema_faults(data, place, "ruleset", "module")
            files.append((data, place))
    if faults:
        raise JoulebookError(faults)

    sections: dict[str, dict[str, Entry]] = {section: {} for section in SECTIONS}
    for data, place in sorted(files, key=lambda file: file[0].get("order", 0)):
        for section, entries in sections.items():
            for name, entry in data.get(section, {}).items():
                at = place / section / name
                if name in entries:
                    message = f'"{name}" is also defined at {entries[name].place.key_span()}.'
                    faults.append(Diagnostic("duplicate-name", message, at.key_span()))
                entries[name] = Entry(name, MappingProxyType(entry), at, data["title"])
    header = {key: value for key, value in main.items() if key not in SECTIONS}
    source = RulesetSource(folder, MappingProxyType(header), main_place, sections)
    if faults:
        raise JoulebookError(faults, source.label)
    return source


def module_files(folder: Path) -> list[Path]:
    """Every YAML file beside ruleset.yaml or in tables/ is part of the ruleset."""
    return [
        path
        for parent in (folder, folder / "tables")
        for path in sorted(parent.glob("[!.]*"))
        if path.suffix.lower() in (".yaml", ".yml") and path != folder / MAIN_FILE
    ]


def _read_inside(folder: Path, path: Path) -> tuple[Any, Place]:
    if not path.resolve().is_relative_to(folder.resolve()):
        message = f"{path} is a link that leads out of the ruleset's folder."
        raise error("outside-folder", message, Span(str(path)), "copy the file into the folder")
    return read_yaml(path)


def _require_known_format(main: Any, place: Place) -> None:
    written = main.get("format") if isinstance(main, dict) else None
    if isinstance(written, int) and written > FORMAT:
        message = f"This ruleset is in format {written}; this engine reads up to format {FORMAT}."
        raise error("engine-too-old", message, (place / "format").span(), "upgrade joulebook")
