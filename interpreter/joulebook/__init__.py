"""Government energy calculation methods as versioned data that runs.

Only the names in `__all__` are public.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from joulebook.diagnostics import JoulebookError
from joulebook.version import __version__

if TYPE_CHECKING:
    from joulebook.api import Ruleset, load
    from joulebook.running.result import Result

__all__ = ["JoulebookError", "Result", "Ruleset", "__version__", "load"]


def __getattr__(name: str) -> Any:
    """The engine is imported on first use, so that a command loads only what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'joulebook' has no attribute '{name}'")
    return getattr(import_module("joulebook.api"), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
