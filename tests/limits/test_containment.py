"""A ruleset is data: it runs no code, and reads nothing outside its folder."""

import re

import pytest

import joulebook
from kit import ROOT, cli, faults, small_ruleset, values, write_ruleset
from limits.oversized import HOUR, LOAD


@pytest.mark.parametrize(
    "formula",
    [
        "__import__('os').mkdir('ran')",
        'open("ran", "w")',
        'eval("1")',
        "pi.__class__",
        "(lambda: 1)()",
        '1 __import__("os")',
    ],
)
def test_a_formula_is_never_python(tmp_path, monkeypatch, formula):
    monkeypatch.chdir(tmp_path)
    assert faults(small_ruleset, rules={"y": formula})
    assert faults(small_ruleset, rules={"y": {"formula": "1", "unit": formula}})
    assert not list(tmp_path.iterdir())


def test_yaml_tags_are_refused(tmp_path):
    write_ruleset(tmp_path, f"description: !!python/object/apply:os.mkdir ['{tmp_path}/ran']")
    assert [fault.code for fault in faults(joulebook.load, tmp_path)] == ["yaml-syntax"]
    assert not (tmp_path / "ran").exists()


def test_a_message_is_no_format_string():
    check = {"severity": "warning", "when": "true", "message": "{pi.__class__}"}
    assert faults(small_ruleset, checks={"c": check}, rules={"y": "1"})


def test_nothing_in_the_engine_turns_text_into_code():
    calls = r"(?<![\w.])(eval|exec)\(|\b(sympify|parse_expr|parse_latex|lambdify|sympy\.S)\("
    sources = (ROOT / "interpreter").rglob("*.py")
    assert [path.name for path in sources if re.search(calls, path.read_text("utf-8"))] == []


def test_no_word_of_a_ruleset_reaches_llvm(monkeypatch, tmp_path):
    import llvmlite.binding as llvm

    monkeypatch.setenv("JOULEBOOK_CACHE", str(tmp_path))
    texts, parse = [], llvm.parse_assembly
    monkeypatch.setattr(llvm, "parse_assembly", lambda t, *a: texts.append(t) or parse(t, *a))
    ruleset = small_ruleset(
        axes={"marker_axis": HOUR["hour"]},
        inputs={"marker_input": {"type": "choice", "choices": ["marker_a", "marker_b"]}},
        rules={
            "marker_rule": {
                "title": '"; marker } define void @marker() {',
                "initial": "0.8125",
                "formula": 'previous(marker_rule) * (7 if marker_input == "marker_a" else 3) + 19',
            }
        },
    )
    assert values(ruleset.run({"marker_input": "marker_b"}))["marker_rule"][0] == 21.4375
    assert texts
    assert "marker" not in "".join(texts)


@pytest.mark.parametrize("link", ["module.yaml", "tables"])
def test_a_link_out_of_the_folder_is_refused(tmp_path, link):
    folder, outside = write_ruleset(tmp_path / "rules"), tmp_path / "outside"
    outside.mkdir()
    (outside / "module.yaml").write_text("title: Private words")
    (folder / link).symlink_to(outside if link == "tables" else outside / link)
    done = cli("check", folder)
    assert (done.code, "outside-folder" in done.err) == (2, True)


@pytest.mark.parametrize("path", ["../private.csv", "..\\private.csv", "{}/private.csv"])
def test_an_example_cannot_read_a_file_outside(tmp_path, path):
    (tmp_path / "private.csv").write_text("load\nprivate words\n")
    example = {
        "case": {"meter": path.format(tmp_path)},
        "expect": [{"formula": "sum(meter.load, over=hour)", "value": 1}],
    }
    sections = {"axes": HOUR, "inputs": {"meter": LOAD}, "examples": {"e": example}}
    done = cli("test", write_ruleset(tmp_path / "rules", **sections))
    assert done.code
    assert "outside the folder" in done.out + done.err
    assert "private words" not in done.out + done.err
