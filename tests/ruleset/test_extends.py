from dataclasses import replace
from pathlib import Path

import pytest

import joulebook
from joulebook.loading import Loaded, load_ruleset
from kit import faults, values
from release_kit import MORE_LOSS, revise, write

pytestmark = pytest.mark.usefixtures("tank")


def run(folder, **case):
    return values(joulebook.load(folder).run(case))


@pytest.mark.parametrize(
    ("text", "case", "expected"),
    [
        ("", {}, {"drawn": 110}),
        ("rules: {loss: {title: L, source: S, unit: L, formula: 7 L}}", {}, {"drawn": 107}),
        ("change: {rules: {loss: {formula: use / 4}}}", {}, {"drawn": 125}),
        ("change: {rules: {loss: {cases: [otherwise: use]}}}", {}, {"drawn": 200}),
        ("change: {inputs: {use: {default: 10}}}", {}, {"drawn": 11}),
        ("change: {inputs: {tank.lining: {default: plain glass}}}", {}, {"drawn": 105}),
        (MORE_LOSS, {}, {"drawn": 120}),
        (MORE_LOSS, {"tank": {"lining": "plain glass"}}, {"drawn": 105}),
        ("outputs: {loss: {}}\nremove: {outputs: [drawn]}", {}, {"loss": 10}),
        (
            """
            change:
              inputs: {tank.lining: {choices: [steel, copper]}}
              tables: {linings: {rows: [[copper, 0.5]], remove_rows: [plain glass]}}
            """,
            {"tank": {"lining": "copper"}},
            {"drawn": 150},
        ),
        (
            """
            inputs: {tank.leak: {title: Leak, type: number, unit: L}}
            change: {rules: {drawn: {formula: use + tank.leak}}}
            remove: {rules: [loss], tables: [linings]}
            """,
            {"tank": {"leak": 3}},
            {"drawn": 103},
        ),
    ],
)
def test_a_revision_holds_only_its_changes(tank, text, case, expected):
    assert run(revise(text), **case) == pytest.approx(expected)
    assert run(tank) == pytest.approx({"drawn": 110})


def test_removals_take_effect():
    folder = revise(
        """
        remove: {checks: [thirsty], inputs: [tank.colour]}
        change: {tables: {linings: {remove_rows: [[plain glass]]}}, rules: {loss: {erratum: null}}}
        """
    )
    assert joulebook.load(folder).run({"use": 900}).warnings == []
    assert "colour" in faults(run, folder, tank={"colour": "red"})[0].message
    assert "plain glass" in faults(run, folder, tank={"lining": "plain glass"})[0].message
    assert "erratum" not in load_ruleset(str(folder)).source.sections["rules"]["loss"].data


def test_a_chain_keeps_the_header_the_order_and_who_wrote_what():
    revise(MORE_LOSS + "\nsummary: More is lost.")
    last = revise("change: {inputs: {use: {default: 50}}}", "tank@1.2.0", "tank@1.1.0")
    source = load_ruleset(str(last)).source
    assert run(last) == pytest.approx({"drawn": 60})
    assert source.header["title"] == "A tank"
    assert "summary" not in source.header
    assert [(e.name, e.origin) for e in source.sections["inputs"].values()] == [
        ("use", "tank@1.2.0"),
        ("tank", "tank@1.0.0"),
    ]
    assert source.sections["tables"]["linings"].module == "Linings"


@pytest.mark.parametrize(
    ("text", "code", "underlined", "words"),
    [
        ("change: {rules: {los: {formula: 1}}}", "unknown-name", "los", '"loss"'),
        ("remove: {inputs: [tank.color]}", "unknown-name", "tank.color", '"tank.colour"'),
        ("inputs: {use.x: {title: X, type: text}}", "unknown-name", "use.x", ""),
        ("change: {rules: {loss: {formla: 1}}}", "unknown-key", "formla", '"formula"'),
        ("change: {rules: {loss: {formula: use + usage}}}", "unknown-name", "usage", ""),
        ("change: {rules: {loss: {note: null}}}", "invalid-change", "note", ""),
        ("change: {rules: {loss: {title: null}}}", "missing-key", "loss", ""),
        ("change: {inputs: {tank: {fields: {}}}}", "invalid-change", "fields", "tank.FIELD"),
        ("change: {inputs: {tank.lining: {default: tin}}}", "invalid-input", "tin", ""),
        ("change: {tables: {linings: {rows: [[steel, much]]}}}", "invalid-table", "much", ""),
        ("change: {tables: {linings: {rows: [[steel]]}}}", "invalid-table", "[", "share"),
        ("change: {tables: {linings: {rows: 3}}}", "invalid-value", "3", ""),
        ("change: {tables: {linings: {rows: [[a, 1], [a, 2]]}}}", "invalid-change", "[", ""),
        ("change: {tables: {linings: {remove_rows: [tin]}}}", "invalid-change", "tin", ""),
        ("change: {rules: {loss: {}}}\nremove: {rules: [loss]}", "duplicate-name", "loss", ""),
        ("rules: {loss: {formula: 1 L}}", "missing-key", "loss", "change:"),
    ],
)
def test_a_fault_in_a_revision_is_shown_in_its_own_file(text, code, underlined, words):
    fault = faults(joulebook.load, revise(text))[0]
    span = fault.span
    assert (fault.code, Path(span.file)) == (code, Path("rules/tank/1.1.0/ruleset.yaml"))
    assert span.text[span.column - 1 :].startswith(underlined)
    assert words in fault.hint


def test_a_fault_in_what_is_inherited_is_shown_in_the_base():
    fault = faults(joulebook.load, revise("change: {rules: {drawn: {unit: kg}}}"))[0]
    assert Path(fault.span.file) == Path("rules/tank/1.0.0/ruleset.yaml")
    assert "formula: use + loss" in fault.span.text


def test_a_base_that_is_missing_misplaced_or_circular_is_refused():
    assert faults(joulebook.load, revise("", base="tank@0.9.0"))[0].code == "unknown-ruleset"
    assert faults(joulebook.load, revise("", base="../x@1.0.0"))[0].code == "invalid-value"
    assert faults(joulebook.load, revise(MORE_LOSS, base=""))[0].code == "nothing-to-extend"
    revise("", "tank@1.2.0", "tank@1.1.0")
    assert faults(joulebook.load, revise("", base="tank@1.2.0"))[0].code == "cycle"
    Path("rules/tank/1.0.0").rename("rules/tank/1.0.1")
    assert faults(joulebook.load, revise("", base="tank@1.0.1"))[0].code == "wrong-folder"
    assert faults(joulebook.load, "tank@1.0.1", rules="rules")[0].code == "wrong-folder"


def test_the_length_of_a_chain_is_limited(monkeypatch):
    monkeypatch.setattr("joulebook.ruleset.reading.MOST_VERSIONS", 4)
    folders = [revise("", f"tank@1.0.{n + 1}", f"tank@1.0.{n}") for n in range(4)]
    assert run(folders[2]) == pytest.approx({"drawn": 110})
    assert faults(joulebook.load, folders[3])[0].code == "limit-exceeded"


def test_a_link_out_of_the_folder_is_not_followed(tank):
    (tank / "more.yaml").symlink_to(write("elsewhere.yaml", "title: More").resolve())
    assert faults(joulebook.load, tank)[0].code == "outside-folder"


def test_entries_can_be_swapped_in_memory(tank):
    old = load_ruleset(str(tank))
    entry = old.source.sections["rules"]["loss"]
    swaps = {
        ("rules", "loss"): replace(entry, data=entry.data | {"formula": "use"}),
        ("checks", "thirsty"): None,
    }
    new = Loaded.from_source(old.source.with_entries(swaps))
    assert values(joulebook.Ruleset(new).run({})) == {"drawn": 200}
    assert not new.plan.checks
    assert Loaded.from_source(old.source).digest == old.digest != new.digest


def test_what_is_added_comes_after_what_is_inherited():
    assert list(run(revise("outputs: {loss: {}}"))) == ["drawn", "loss"]


def test_the_number_of_fields_edited_is_limited():
    fields = ", ".join(f"tank.f{number}" for number in range(1001))
    assert (
        faults(joulebook.load, revise(f"remove: {{inputs: [{fields}]}}"))[0].code
        == "limit-exceeded"
    )
