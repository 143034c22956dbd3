"""Lays one version's entries, changes and removals over those that it inherits."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType

from joulebook.diagnostics import Diagnostic, JoulebookError, error, suggest
from joulebook.documents.place import Place
from joulebook.ruleset.changing import changed
from joulebook.ruleset.grafting import Placed, graft_mapping
from joulebook.ruleset.layer import Layer
from joulebook.ruleset.model import SECTIONS, Entry, Sections

MOST_FIELD_EDITS = 1000
_MOST_FAULTS = 50

Edit = Callable[[Placed | None], Placed | None]
"""From an entry or a field as it stands, if it exists, to what takes its place."""


class Assembly:
    """Edits `sections` in place. Files may come in any order: a name is edited only once."""

    def __init__(self, layer: Layer, sections: Sections, titles: Mapping[str, str]) -> None:
        self._layer, self._sections, self._titles = layer, sections, titles
        self._folder = layer.snapshot.data_folder()

    def apply(self) -> list[Diagnostic]:
        faults: list[Diagnostic] = []
        edited: dict[tuple[str, str], Place] = {}
        # An input is settled before its fields.
        edits = sorted(self._edits(), key=lambda edit: edit[1].count("."))
        if len(of_fields := [edit[2] for edit in edits if "." in edit[1]]) > MOST_FIELD_EDITS:
            message = f"A version may name at most {MOST_FIELD_EDITS:,} fields by their paths."
            hint = "replace the whole input"
            return [Diagnostic("limit-exceeded", message, of_fields[-1].key_span(), hint)]
        for section, name, place, module, edit in edits:
            if len(faults) >= _MOST_FAULTS:
                break
            if earlier := edited.get((section, name)):
                message = f'"{name}" is also defined at {earlier.key_span()}.'
                faults.append(Diagnostic("duplicate-name", message, place.key_span()))
                continue
            edited[section, name] = place
            try:
                self._edit(section, name, place, module, edit)
            except JoulebookError as problem:
                faults += problem.diagnostics
        return faults

    def _edits(self) -> Iterator[tuple[str, str, Place, str, Edit]]:
        files = sorted(self._layer.files.items(), key=lambda item: item[1].data.get("order", 0))
        for file, (data, place) in files:
            module = self._titles[file]
            for section in SECTIONS:
                for name, entry in data.get(section, {}).items():
                    at = place / section / name
                    yield section, name, at, module, _setting(Placed(entry, at))
                for name, keys in data.get("change", {}).get(section, {}).items():
                    at = place / "change" / section / name
                    yield section, name, at, module, self._changing(section, name, keys, at)
                for index, name in enumerate(data.get("remove", {}).get(section, ())):
                    at = place / "remove" / section / index
                    yield section, name, at, module, self._changing(section, name, None, at)

    def _changing(self, section: str, name: str, keys: object, at: Place) -> Edit:
        def edit(old: Placed | None) -> Placed | None:
            if old is None:
                raise self._unknown(section, name, at)
            return None if keys is None else changed(section, old, Placed(keys, at))

        return edit

    def _edit(self, section: str, name: str, at: Place, module: str, edit: Edit) -> None:
        entries = self._sections[section]
        root, *fields = name.split(".")

        def descend(old: Placed | None, depth: int) -> Placed | None:
            if depth == len(fields):
                return edit(old)
            if old is None or "fields" not in old.data:
                raise self._unknown(section, name, at)
            inner = old.part("fields").parts()
            if new := descend(inner.get(fields[depth]), depth + 1):
                inner[fields[depth]] = new
            else:
                del inner[fields[depth]]
            grafted = graft_mapping(inner, old.place / "fields")
            return graft_mapping(old.parts() | {"fields": grafted}, old.place)

        old = entries.get(root)
        new = descend(Placed(old.data, old.place) if old else None, 0)
        if new is None:
            del entries[root]
            return
        folder = self._folder
        entry = Entry(
            root, MappingProxyType(new.data), new.place, module, self._layer.label, folder
        )
        if old:
            keeps_case = new.data.get("case") is old.data.get("case")
            entry = replace(entry, module=old.module, folder=old.folder if keeps_case else folder)
        entries[root] = entry

    def _unknown(self, section: str, name: str, at: Place) -> JoulebookError:
        known = dict(self._sections[section])
        pending = [(path, entry.data) for path, entry in known.items() if section == "inputs"]
        for path, data in pending:
            pending += [(f"{path}.{key}", inner) for key, inner in data.get("fields", {}).items()]
        message = f'{self._layer.header["extends"]} has no "{name}" among its {section}.'
        hint = suggest(name, [*known, *dict(pending)], most_listed=0)
        return error("unknown-name", message, at.key_span(), hint)


def _setting(new: Placed) -> Edit:
    return lambda _: new
