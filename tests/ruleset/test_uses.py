import pytest

import joulebook
from joulebook.loading import load_ruleset
from kit import faults, values
from release_kit import MORE_LOSS, edit, revise

pytestmark = pytest.mark.usefixtures("tank")

OWN_USE = "rules: {use: {title: Use, source: S, unit: L, formula: 30 L}}"


def farm(wanted, more=""):
    return revise(
        f"uses: {{tank@1.0.0: {wanted}}}\noutputs: {{loss: {{}}}}\n{more}", "farm@1.0.0", ""
    )


def test_what_is_taken_brings_what_it_needs_and_nothing_else():
    folder = farm("{take: [loss]}")
    sections = load_ruleset(str(folder)).source.sections
    assert {name: list(entries) for name, entries in sections.items() if entries} == {
        "inputs": ["use", "tank"],
        "tables": ["linings"],
        "rules": ["loss"],
        "outputs": ["loss"],
    }
    assert sections["rules"]["loss"].data["source"] == "tank@1.0.0, Equation 1"
    assert sections["inputs"]["tank"].data["fields"]["lining"]["source"] == "tank@1.0.0, Clause 1"
    assert values(joulebook.load(folder).run({"use": 20})) == {"loss": 2}


def test_axes_come_with_the_formulas_that_name_them():
    revise(
        """
        axes:
          hour: {title: Hour, length: 48, step: 1 h}
          day: {title: Day, of: hour, every: 24}
          unused: {title: Unused, length: 2}
        inputs:
          taps: {title: Taps, type: list, axis: tap, fields: {flow: {title: Flow, type: number}}}
        functions:
          scaled: {title: F, source: S, parameters: [unused], formula: "unused * count(over=tap)"}
        rules:
          total: {title: T, source: S, formula: "scaled(sum(day, over=day))"}
        """,
        "clock@1.0.0",
        "",
    )
    folder = revise("uses: {clock@1.0.0: {take: [total]}}\noutputs: {total: {}}", "farm@1.0.0", "")
    assert list(load_ruleset(str(folder)).source.sections["axes"]) == ["hour", "day"]
    assert values(joulebook.load(folder).run({"taps": [{"flow": 1}] * 2})) == {"total": 6}


def test_a_shared_name_is_bound_only_on_request():
    (fault,) = faults(joulebook.load, farm("{take: [loss]}", OWN_USE))
    assert (fault.code, "supply" in fault.hint) == ("duplicate-name", True)
    supplied = farm("{take: [loss], supply: [use]}", OWN_USE)
    assert values(joulebook.load(supplied).run({})) == {"loss": 3}


@pytest.mark.parametrize("wanted", ["{take: [los]}", "{take: [loss], supply: [use]}"])
def test_an_unknown_name_is_refused(wanted):
    assert faults(joulebook.load, farm(wanted))[0].code == "unknown-name"


def test_the_digest_covers_exactly_what_is_taken(tank):
    folder = farm("{take: [loss]}")
    before = joulebook.load(folder).digest
    edit(tank / "ruleset.yaml", "use + loss", "use - loss")
    assert joulebook.load(folder).digest == before
    edit(tank / "tables/linings.yaml", "0.05", "0.06")
    assert joulebook.load(folder).digest != before


def test_a_revision_can_move_to_a_later_version_of_what_it_uses():
    farm("{take: [loss]}")
    revise(MORE_LOSS)
    later = revise("uses: {tank@1.1.0: {take: [loss]}}", "farm@1.1.0", "farm@1.0.0")
    assert values(joulebook.load(later).run({})) == {"loss": 20}


def test_two_versions_of_one_entry_cannot_both_be_taken():
    revise(MORE_LOSS)
    both = revise(
        "uses: {tank@1.0.0: {take: [loss]}, tank@1.1.0: {take: [loss]}}", "farm@1.0.0", ""
    )
    assert faults(joulebook.load, both)[0].code == "duplicate-name"
