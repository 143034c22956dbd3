"""A small ruleset in a rules folder, to revise, publish and pin."""

import json
import textwrap
from pathlib import Path

import pytest

from kit import cli

TANK = """\
format: 1
name: tank
version: 1.0.0
title: A tank
summary: The first version.
inputs:
  use: {title: Daily use, type: number, unit: L, default: 100, source: Clause 1}
  tank:
    title: The tank
    type: record
    fields:
      lining: {title: Lining, type: choice, choices: [steel, plain glass],
               default: steel, source: Clause 1}
      colour: {title: Colour, type: text, optional: true}
rules:
  loss:
    title: Water lost
    source: Equation 1
    unit: L
    formula: use * linings[tank.lining]
    erratum: {printed: use / share, reason: A share multiplies.}
  drawn:
    title: Water drawn
    source: Equation 2
    unit: L
    formula: use + loss
checks:
  thirsty: {source: Clause 3, severity: warning, when: use > 500 L, message: "{use} is a lot."}
outputs:
  drawn: {}
examples:
  no_use:
    title: No use
    source: Clause 4
    case: {use: 0}
    expect: [{formula: drawn, unit: L, value: 0}]
"""
LININGS = """\
title: Linings
tables:
  linings:
    title: Share lost
    source: Table 1
    columns:
      - {name: lining, type: choice, key: exact}
      - {name: share}
    rows:
      - [steel, 0.1]
      - [plain glass, 0.05]
"""
MORE_LOSS = "change: {tables: {linings: {rows: [[steel, 0.2]]}}}"


def write(path, text):
    path = Path(path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text), encoding="utf-8")
    return path


def edit(path, old, new):
    text = Path(path).read_text(encoding="utf-8")
    assert old in text
    Path(path).write_text(text.replace(old, new), encoding="utf-8")


def write_tank(folder="rules/tank/1.0.0"):
    write(Path(folder, "tables", "linings.yaml"), LININGS)
    return write(Path(folder, "ruleset.yaml"), TANK).parent


def revise(text, label="tank@1.1.0", base="tank@1.0.0"):
    name, version = label.split("@")
    header = f"format: 1\nname: {name}\nversion: {version}\n"
    header += f"extends: {base}\n" if base else f"title: {name}\n"
    return write(f"rules/{name}/{version}/ruleset.yaml", header + textwrap.dedent(text)).parent


def done(*arguments):
    ran = cli(*arguments)
    assert ran.code == 0, ran.out + ran.err
    return json.loads(ran.out) if "--json" in arguments else ran.out


def refused(*arguments):
    ran = cli(*arguments)
    assert (ran.code, ran.out) == (2, ""), ran.out + ran.err
    return ran.err


def everything_in(folder="."):
    return {path: path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


@pytest.fixture
def tank(tmp_path, monkeypatch):
    """The draft tank@1.0.0, in rules/ of the working folder, beside case.yaml."""
    monkeypatch.chdir(tmp_path)
    write("case.yaml", "ruleset: tank@1.0.0\n")
    return write_tank()
