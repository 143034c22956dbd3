"""From the name of a ruleset to its plan. Every command and the API load through here."""

import os
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from joulebook.analysis.plan import Plan
from joulebook.cases.case import Case
from joulebook.diagnostics import Span, error
from joulebook.releases.digest import digest
from joulebook.ruleset.finding import find, search_path
from joulebook.ruleset.model import RulesetSource
from joulebook.ruleset.reading import read_ruleset

if TYPE_CHECKING:
    from joulebook.analysis.planner import Analysis


class Loaded:
    """A checked ruleset. Running needs only `plan` and `digest`; tools also use the rest."""

    def __init__(self, folder: Path, roots: Sequence[Path]) -> None:
        self.folder, self.roots = folder, roots
        self.plan: Plan = self.analysis.plan
        self.digest = digest(self.source)

    @classmethod
    def from_source(cls, source: RulesetSource) -> "Loaded":
        """Checks a ruleset that was put together in memory."""
        loaded = cls.__new__(cls)
        loaded.source = source
        cls.__init__(loaded, source.folder, ())
        return loaded

    @property
    def identity(self) -> dict[str, str]:
        return {"name": self.plan.name, "version": self.plan.version, "digest": self.digest}

    @cached_property
    def source(self) -> RulesetSource:
        return read_ruleset(self.folder, self.roots)

    @cached_property
    def analysis(self) -> "Analysis":
        from joulebook.analysis.planner import analyse

        return analyse(self.source)


def load_ruleset(
    reference: str, folders: Sequence[Path] = (), named_at: Span | None = None
) -> Loaded:
    roots = search_path(folders)
    return Loaded(find(reference, roots, named_at), roots)


def load_pinned(
    reference: str, folders: Sequence[Path] = (), named_at: Span | None = None, near: Path = Path()
) -> Loaded:
    return load_ruleset(reference, folders, named_at)


def load_for_case(case: Case, reference: str | None, folders: Sequence[Path] = ()) -> Loaded:
    """The ruleset that the user asks for, or else the one that the case names."""
    if reference:
        return load_ruleset(reference, folders)
    span = (case.place / "ruleset").span()
    if "ruleset" not in case.data:
        hint = 'add "ruleset: NAME@VERSION" to it, or pass --ruleset; see "joulebook list"'
        raise error("missing-input", "The case names no ruleset.", span, hint)
    named = case.data["ruleset"]
    beside = case.folder / named.replace("\\", "/")
    is_folder = "@" not in named or "/" in named or "\\" in named
    return load_ruleset(
        str(beside) if is_folder and os.path.isdir(beside) else named, folders, span
    )
