"""Installed outside the checkout. Dependencies come from this environment: nothing is fetched."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from kit import ROOT

PROJECT = ("pyproject.toml", "README.md", "LICENSE", "NOTICE", ".gitignore")
FOLDERS = ("interpreter", "rules", "schemas", "examples")
PIP = (sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check")
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index")


def run(*command, **options):
    ran = subprocess.run(command, capture_output=True, text=True, **options)
    assert ran.returncode == 0, ran.stderr
    return ran.stdout


@pytest.fixture
def source(tmp_path):
    copy = tmp_path / "source"
    for name in FOLDERS:
        shutil.copytree(ROOT / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in PROJECT:
        shutil.copy(ROOT / name, copy)
    return copy


def wheel(source):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", source.parent, source)
    return next(source.parent.glob("*.whl"))


def git_url(source):
    author = ("-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for command in (("init",), ("add", "."), (*author, "commit", "--message", "Test")):
        run("git", *command, cwd=source)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_init_and_run(source, tmp_path, package):
    site = tmp_path / "site"
    run(*PIP, "install", *OFFLINE, "--target", site, package(source))
    shutil.rmtree(source)
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}}
    joulebook = site / "bin" / "joulebook"

    listed = json.loads(run(joulebook, "list", "--json", **options))
    assert len(listed) == len(list(ROOT.glob("rules/*/*/ruleset.yaml")))
    assert all(entry["folder"].startswith(str(site)) for entry in listed)
    run(joulebook, "init", "demo", **options)
    result = run(joulebook, "run", "demo/home.yaml", "--json", "--report", "home.html", **options)
    # Equation 2 for the example's 174 m2.
    assert json.loads(result)["outputs"]["occupants"]["value"] == 3.33
    assert "<svg" in (tmp_path / "home.html").read_text(encoding="utf-8")
