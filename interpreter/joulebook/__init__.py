"""Government energy calculation methods as versioned data that runs.

Only the names in `__all__` are public.
"""

from joulebook.api import Ruleset, load
from joulebook.diagnostics import JoulebookError
from joulebook.running.result import Result
from joulebook.version import __version__

__all__ = ["JoulebookError", "Result", "Ruleset", "__version__", "load"]
