"""A failed write leaves the file that was there."""

import os
import stat
import subprocess
import sys

import pytest

from joulebook.atomic import replacing, write_text
from kit import EXAMPLE_HOME, faults

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files and limits")


@pytest.fixture
def old(tmp_path):
    (tmp_path / "out.csv").write_text("old")
    return tmp_path / "out.csv"


def contents(folder):
    return {path.name: path.read_text() for path in folder.iterdir()}


def test_an_interruption(old):
    def interrupted():
        with replacing(old) as scratch:
            scratch.write_text("half")
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    assert contents(old.parent) == {"out.csv": "old"}


@posix_only
def test_a_disk_that_fills_during_a_run(old):
    import resource

    done = subprocess.run(
        [sys.executable, "-m", "joulebook", "run", EXAMPLE_HOME, "--hourly", old],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, done.stderr.split(":")[0]) == (2, "error[cannot-write]")
    assert contents(old.parent) == {"out.csv": "old"}


@posix_only
def test_permissions_and_links_are_kept(old):
    old.chmod(0o600)
    link = old.with_name("link.csv")
    link.symlink_to(old)
    write_text(link, "new")
    assert (link.is_symlink(), old.read_text()) == (True, "new")
    assert stat.S_IMODE(old.stat().st_mode) == 0o600


def test_the_longest_name_that_a_folder_takes(tmp_path):
    write_text(tmp_path / ("a" * 255), "new")
    assert list(contents(tmp_path).values()) == ["new"]


@pytest.mark.parametrize("name", ["absent/out.csv", "."])
def test_a_path_that_cannot_be_a_file(tmp_path, name):
    assert [fault.code for fault in faults(write_text, tmp_path / name, "new")] == ["cannot-write"]
    assert contents(tmp_path) == {}
