"""The rules, schemas and examples that come with the package."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def bundled(folder: str) -> Path:
    """A wheel carries these folders inside the package; a checkout has them at its root."""
    packaged = _PACKAGE / "bundled"
    return (packaged if packaged.is_dir() else _PACKAGE.parents[1]) / folder
