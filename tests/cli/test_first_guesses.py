"""What someone tries before reading the manual works, or says what to do."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from kit import ROOT, cli, write_ruleset

VERSION = Path("rules/sample/1.0.0")


@pytest.fixture(autouse=True)
def _in_a_folder_with_a_case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("case.yaml").write_text("ruleset: sample@1.0.0\n")


def refusal(*arguments):
    ran = cli(*arguments)
    assert (ran.code, ran.out) == (2, "")
    return ran.err


@pytest.mark.parametrize("folder", ["nathers-woh", "nathers-woh/1.0.0"])
def test_a_rules_folder_named_too_deep_does_not_fall_back_to_the_package(folder):
    shutil.copytree(ROOT / "rules/nathers-woh/1.0.0", "nathers-woh/1.0.0")
    said = refusal("check", "nathers-woh@1.0.0", "--rules", folder)
    assert "error[wrong-folder]" in said
    assert f"name {Path('nathers-woh/1.0.0')} as the ruleset" in said


def test_a_ruleset_that_a_rules_folder_would_hide_is_named():
    write_ruleset(Path("mine/edited"), rules={"one": "1"})
    assert f"{Path('mine/edited')} is used only where" in cli("list", "--rules", "mine").err


@pytest.mark.parametrize("option", [["--rules", "rules"], ["--rules=rules"]])
def test_rules_may_come_before_the_command(option):
    write_ruleset(VERSION, rules={"one": "1"})
    assert "sample@1.0.0 has no errors" in cli(*option, "check", "sample@1.0.0").out


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        (["check", "case.yaml"], 'To check a case, use "joulebook run"'),
        (["check", "rules"], f"name one of these: {VERSION}"),
        (["check", "rules/sample"], f"name one of these: {VERSION}"),
        (["pin", "release.zip"], "no such folder or archive"),
        (["run", "rules"], '"joulebook batch"'),
    ],
)
def test_the_wrong_kind_of_path_is_answered_with_the_right_one(arguments, advice):
    write_ruleset(VERSION, rules={"one": "1"})
    assert advice in refusal(*arguments)


def test_a_ruleset_without_outputs_says_why_it_has_no_results():
    write_ruleset(VERSION, rules={"one": "1"})
    assert 'has no "outputs"' in cli("run", "case.yaml", "--rules", "rules").err


def test_a_first_ruleset_is_told_which_keys_to_write():
    VERSION.mkdir(parents=True)
    (VERSION / "ruleset.yaml").write_text(
        "name: sample\nversion: 1.0.0\ntitle: Sample\n"
        "inputs: {size: {title: Size, type: number, range: [1, 6]}}\n"
    )
    said = refusal("check", VERSION)
    assert 'add "format: 1"' in said
    assert "maximum, minimum" in said


def test_an_edited_copy_of_a_sealed_version_says_how_to_make_it_a_draft():
    write_ruleset(VERSION, rules={"one": "1"})
    assert cli("publish", VERSION).code == 0
    write_ruleset(shutil.copytree(VERSION, Path("copy")), rules={"one": "2"})
    assert "once its release.json is deleted" in refusal("diff", VERSION, "copy")
    Path("copy/release.json").unlink()
    assert cli("diff", VERSION, "copy").code == 1


def test_publish_names_the_examples_that_a_revision_must_update():
    examples = {
        name: {"expect": [{"formula": "one", "value": value}]}
        for name, value in {"right": 1, "outdated": 2}.items()
    }
    write_ruleset(VERSION, rules={"one": "1"}, examples=examples)
    assert "Failed: outdated." in refusal("publish", VERSION)


@pytest.mark.skipif(os.name != "posix", reason="a closed pipe is another error on Windows")
@pytest.mark.parametrize("unbuffered", ["", "1"])
@pytest.mark.parametrize("arguments", [["list"], ["run", "case.yaml", "--rules", "rules"]])
def test_a_closed_pipe_is_quiet_and_is_not_taken_for_a_difference(arguments, unbuffered):
    write_ruleset(VERSION, rules={"one": "1"}, outputs={"one": {}})
    reading, writing = os.pipe()
    os.close(reading)
    with open(writing, "wb") as closed:
        ran = subprocess.run(
            [sys.executable, "-m", "joulebook", *arguments],
            stdout=closed,
            stderr=subprocess.PIPE,
            env=os.environ | {"PYTHONUNBUFFERED": unbuffered},
            check=False,
        )
    assert (ran.returncode, ran.stderr) == (141, b"")


def test_a_misspelt_file_name_does_not_blame_the_inputs_that_suit_its_columns():
    case = (ROOT / "examples/combisystem-dc-test/conformance/following.yaml").read_text()
    Path("case.yaml").write_text(case.replace("750 L", "-750 L"))
    codes = re.findall(r"error\[(.*?)\]", refusal("run", "case.yaml"))
    assert codes == ["out-of-range", "file-not-found"]
