import pytest

from kit import faults, small_ruleset, values


@pytest.fixture(scope="module")
def ruleset():
    size = {"title": "Size", "type": "number", "default": 4, "source": "Clause 1"}
    inputs = {
        "shed": {"type": "record", "optional": True, "fields": {"size": size}},
        "start": {"type": "number", "unit": "h", "above": 0, "below": 24, "default": 1},
    }
    outputs = {"size": {"formula": "shed.size if given(shed) else 0"}, "start": {}}
    return small_ruleset(inputs=inputs, outputs=outputs)


@pytest.mark.parametrize(
    ("text", "size", "start"),
    [
        ("shed: {}", 4, 1),
        ("shed: null", 0, 1),
        ("start: 6:30", 0, 6.5),
        ("start: 23.999", 0, 23.999),
    ],
)
def test_read(ruleset, tmp_path, text, size, start):
    (tmp_path / "case.yaml").write_text(text)
    assert values(ruleset.run(tmp_path / "case.yaml")) == {"size": size, "start": start}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("shed:\nstart: 2", "empty-key"),
        ("Shed:  # later\n", "empty-key"),
        ("start: 0", "out-of-range"),
        ("start: 24", "out-of-range"),
        ("start: true", "invalid-value"),
    ],
)
def test_refused(ruleset, tmp_path, text, code):
    (tmp_path / "case.yaml").write_text(text)
    assert [fault.code for fault in faults(ruleset.run, tmp_path / "case.yaml")] == [code]
