"""Release archives: a ZIP of a rules folder, read in memory because it is not trusted."""

import io
import re
import stat
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from joulebook.diagnostics import JoulebookError, Span, error
from joulebook.documents.text import read_bytes
from joulebook.ruleset.naming import MAIN_FILE, NAME, SEAL_FILE, VERSION, is_label
from joulebook.ruleset.records import FORMAT, parse_record, record_bytes

INDEX_FILE = "archive.json"
MOST_FILES = 5000
MOST_FILE_BYTES = 8 * 2**20
MOST_BYTES = 32 * 2**20

_MEMBER = rf"({NAME})/({VERSION})/(.+)"
_PART = r'[^./\\:*?"<>|\x00-\x1f][^/\\:*?"<>|\x00-\x1f]{0,119}(?<![. ])'


@dataclass(frozen=True)
class Archive:
    label: str
    """The release itself. The other versions are those that it is built on."""
    versions: Mapping[str, Mapping[str, bytes]]


def is_portable(name: str) -> bool:
    """Whether a path stays inside its folder, and is not hidden, on every system."""
    return bool(re.fullmatch(rf"{_PART}(/{_PART}){{0,7}}", name))


def pack(archive: Archive) -> bytes:
    import zipfile

    members = {INDEX_FILE: record_bytes({"format": FORMAT, "ruleset": archive.label})}
    for label, files in sorted(archive.versions.items()):
        members |= {f"{label.replace('@', '/')}/{name}": files[name] for name in sorted(files)}
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as file:
        for name, raw in members.items():
            # With no date and one mode, the same release packs to the same bytes.
            member = zipfile.ZipInfo(name)
            member.create_system, member.external_attr = 3, (stat.S_IFREG | 0o644) << 16
            file.writestr(member, raw, zipfile.ZIP_DEFLATED)
    return packed.getvalue()


def read_archive(path: Path) -> Archive:
    return parse_archive(read_bytes(path, MOST_BYTES), str(path))


@lru_cache(maxsize=2)
def parse_archive(raw: bytes, name: str) -> Archive:
    members = _members(raw, name)
    if INDEX_FILE not in members:
        raise _invalid(name, f"it has no {INDEX_FILE}")
    label = parse_record(members.pop(INDEX_FILE), f"{name}/{INDEX_FILE}").get("ruleset")
    versions: dict[str, dict[str, bytes]] = {}
    for path, content in members.items():
        if not (match := re.fullmatch(_MEMBER, path)):
            raise _invalid(name, f"{path!r} is not in a folder NAME/VERSION")
        versions.setdefault(f"{match[1]}@{match[2]}", {})[match[3]] = content
    if not isinstance(label, str) or not is_label(label) or label not in versions:
        raise _invalid(name, f"{INDEX_FILE} does not name one of its versions")
    for version, files in versions.items():
        for needed in (MAIN_FILE, SEAL_FILE):
            if needed not in files:
                raise _invalid(name, f"{version} has no {needed}")
    return Archive(label, versions)


def _members(raw: bytes, name: str) -> dict[str, bytes]:
    import zipfile
    import zlib

    # Counted before zipfile builds an object for each.
    if raw.count(b"PK\x01\x02") > MOST_FILES:
        raise _too_large(name, f"{MOST_FILES:,} files")
    try:
        with zipfile.ZipFile(io.BytesIO(raw)) as file:
            listed = [member for member in file.infolist() if not member.is_dir()]
            seen: set[str] = set()
            for member in listed:
                path = member.orig_filename
                if not is_portable(path):
                    raise _invalid(name, f"the path {path[:200]!r} is hidden or could lead outside")
                if stat.S_IFMT(member.external_attr >> 16) not in (0, stat.S_IFREG):
                    raise _invalid(name, f"{path} is a link or a device")
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise _invalid(name, f"{path} is compressed with something other than deflate")
                if member.file_size > MOST_FILE_BYTES:
                    raise _too_large(name, f"{MOST_FILE_BYTES // 2**20} MiB in {path}")
                if path.casefold() in seen:
                    raise _invalid(name, f"it holds {path} twice")
                seen.add(path.casefold())
            if sum(member.file_size + member.compress_size for member in listed) > MOST_BYTES:
                raise _too_large(name, f"{MOST_BYTES // 2**20} MiB")
            # Asking for a size stops a member that understates its own from being inflated.
            return {m.filename: file.open(m).read(m.file_size + 1) for m in listed}
    except (zipfile.BadZipFile, zlib.error, EOFError, OverflowError, RuntimeError, ValueError):
        raise _invalid(name, "it is not a ZIP file, or is damaged or encrypted") from None


def _invalid(name: str, reason: str) -> JoulebookError:
    hint = 'name a ruleset\'s folder, or an archive from "joulebook publish --archive"'
    return error("invalid-archive", f"{name} is not a release archive: {reason}.", Span(name), hint)


def _too_large(name: str, limit: str) -> JoulebookError:
    return error("limit-exceeded", f"{name} holds more than the limit of {limit}.", Span(name))
