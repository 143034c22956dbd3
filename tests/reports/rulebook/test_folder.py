import json

import pytest

from joulebook.reports.rulebook import folder, write_site
from kit import cli, faults, write_ruleset

FIRST = {"index.html": "one\n", "old.html": "old"}
SECOND = {"index.html": "two\n", "new.html": "new"}


def held(path):
    return {file.name: file.read_text() for file in path.iterdir() if file.name != folder.MANIFEST}


def test_a_rewrite_removes_only_its_own_stale_pages(tmp_path):
    (tmp_path / "notes.html").write_text("mine")
    write_site(tmp_path, FIRST)
    write_site(tmp_path, SECOND)
    assert held(tmp_path) == {**SECOND, "notes.html": "mine"}


def test_another_index_is_refused_and_nothing_is_written(tmp_path):
    site = tmp_path / "site"
    site.mkdir()
    (site / "index.html").write_text("mine")
    done = cli("rulebook", write_ruleset(tmp_path / "r", rules={"x": "1"}), "--out", site)
    assert (done.code, [file.name for file in site.iterdir()]) == (2, ["index.html"])
    assert (site / "index.html").read_text() == "mine"


def test_an_edited_page_is_neither_replaced_nor_removed(tmp_path):
    write_site(tmp_path, FIRST)
    (tmp_path / "old.html").write_text("edited")
    assert faults(write_site, tmp_path, FIRST)[0].code == "would-overwrite"
    write_site(tmp_path, SECOND)
    assert held(tmp_path) == {**SECOND, "old.html": "edited"}


def test_changed_line_ends_are_not_an_edit(tmp_path):
    write_site(tmp_path, FIRST)
    (tmp_path / "index.html").write_bytes(b"one\r\n")
    write_site(tmp_path, SECOND)
    assert held(tmp_path) == SECOND


def test_nothing_outside_the_folder_is_touched(tmp_path):
    site, outside = tmp_path / "site", tmp_path / "outside.html"
    outside.write_text("old")
    write_site(site, FIRST)
    manifest = json.loads((site / folder.MANIFEST).read_text())
    manifest["files"]["../outside.html"] = manifest["files"]["old.html"]
    (site / folder.MANIFEST).write_text(json.dumps(manifest))
    write_site(site, SECOND)
    (site / "old.html").symlink_to(outside)
    assert faults(write_site, site, FIRST)[0].code == "would-overwrite"
    assert outside.read_text() == "old"


def test_an_interrupted_run_can_be_repeated(tmp_path, monkeypatch):
    write_site(tmp_path, FIRST)
    write = folder.write_text

    def interrupted(path, text):
        if path.name == "new.html":
            raise KeyboardInterrupt
        write(path, text)

    with monkeypatch.context() as patched:
        patched.setattr(folder, "write_text", interrupted)
        with pytest.raises(KeyboardInterrupt):
            write_site(tmp_path, SECOND)
    write_site(tmp_path, FIRST)
    assert held(tmp_path) == FIRST


@pytest.mark.parametrize(
    ("text", "code"),
    [("", "would-overwrite"), ("[]", "would-overwrite"), ('{"format": 2}', "engine-too-old")],
)
def test_a_manifest_that_cannot_be_used(tmp_path, text, code):
    (tmp_path / folder.MANIFEST).write_text(text)
    assert faults(write_site, tmp_path, FIRST)[0].code == code
    assert held(tmp_path) == {}


def test_a_file_is_not_a_folder(tmp_path):
    (tmp_path / "file").write_text("mine")
    assert faults(write_site, tmp_path / "file", FIRST)[0].code == "cannot-write"
