"""YAML and JSON as people mean them."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from joulebook.diagnostics import JoulebookError
from joulebook.documents.text import decode
from joulebook.documents.yaml_reader import parse_yaml
from kit import faults

seeded = settings(derandomize=True, deadline=None, database=None, max_examples=300)


def data_of(text):
    return parse_yaml(text, "case.yaml")[0]


def test_the_surprises_of_yaml_1_1_are_gone():
    text = "[0800, 0750, 1:30, no, 1e3, 2025-01-31, .nan, 1_000, 0x10]"
    assert data_of(text) == [800, 750, "1:30", "no", 1000, "2025-01-31", ".nan", "1_000", "0x10"]


def test_merged_keys_give_way_to_earlier_and_stated_ones():
    text = "a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}"
    assert data_of(text)["c"] == {"x": 3, "y": 1, "z": 2}


@pytest.mark.parametrize(
    ("text", "code", "line", "advice"),
    [
        ("a: 1\nb: 2\na: 3", "duplicate-key", 3, "line 1"),
        ("a:\n\tb: 1", "yaml-syntax", 2, "spaces"),
        ('a: 1\nb: "C:\\Users\\me.epw"', "yaml-syntax", 2, "Windows path"),
        ('a: "data\\weather.epw"', "yaml-syntax", 1, "Windows path"),
        ("a: é\nb: \x02", "yaml-syntax", 2, "character"),
        ("a: 1\n---\na: 2", "yaml-syntax", 2, "one YAML document"),
        ("a: &a [*a]", "yaml-syntax", 1, "anchor"),
    ],
)
def test_faults_have_their_line(text, code, line, advice):
    [fault] = faults(data_of, text)
    assert (fault.code, fault.span.line) == (code, line)
    assert advice in fault.render()


JSON = st.recursive(
    st.none()
    | st.booleans()
    | st.integers(-(10**17), 10**17)
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.text(max_size=8)
    | st.just("\\ud83d\\ude00 \N{HOUSE BUILDING} <<"),
    lambda inner: st.lists(inner) | st.dictionaries(st.text(max_size=4) | st.just("<<"), inner),
    max_leaves=10,
)


@seeded
@given(JSON, st.sampled_from([None, 2, "\t"]))
def test_json_reads_as_json_does(value, indent):
    assert data_of(json.dumps({"a": value}, indent=indent)) == {"a": value}


PIECES = [
    *"[]{},:-?|>'\"#\n \t\\%@!",
    ": ",
    "- ",
    "\n  ",
    "a",
    "1",
    "&a ",
    "*a ",
    "<<: ",
    "---\n",
    "~",
]


@seeded
@given(st.lists(st.sampled_from(PIECES) | st.text(max_size=2), max_size=14).map("".join))
def test_any_text_gives_data_or_our_own_error(text):
    try:
        rendered = str(parse_yaml(text, "case.yaml")[1].span())
    except JoulebookError as problem:
        rendered = str(problem)
    assert "case.yaml" in rendered


@seeded
@given(st.sampled_from([b"", b"\xff\xfe", b"\xef\xbb\xbf", b"a: "]), st.binary(max_size=20))
def test_any_bytes_give_data_or_our_own_error(start, rest):
    try:
        rendered = str(parse_yaml(decode(start + rest, "case.yaml"), "case.yaml")[1].span())
    except JoulebookError as problem:
        rendered = str(problem)
    assert "case.yaml" in rendered
