import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from batch_kit import batch, column, write_lines, write_shop


@pytest.fixture(scope="module")
def shop(tmp_path_factory):
    return write_shop(tmp_path_factory.mktemp("shop"))


def test_a_folder_runs_in_order_of_name_without_its_base(tmp_path, shop):
    folder = tmp_path / "cases"
    (folder / "inner").mkdir(parents=True)
    files = {
        "10.yaml": "size: 10",
        "2.JSON": '{"id": "two"}',
        "3.yml": "size: [",
        "base.yaml": "size: 2",
        "notes.txt": "",
        "inner/4.yaml": "size: 4",
    }
    for name, text in files.items():
        (folder / name).write_text(text)
    done = batch(folder, "--ruleset", shop, "--base", folder / "base.yaml")
    assert [row["id"] for row in done.rows] == ["two", "3.yml", "10.yaml"]
    assert column(done.rows, "rent") == [4, None, 20]
    assert "inner were not run" in done.err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_lines_in_any_encoding(tmp_path, shop, encoding):
    text = '{"id": "café", "size": 1}\r\n\r\n{"size": 2}'
    (tmp_path / "cases.jsonl").write_bytes(text.encode(encoding))
    rows = batch(tmp_path / "cases.jsonl", "--ruleset", shop).rows
    assert [(row["id"], row["rent"]) for row in rows] == [("café", "2.0"), ("2", "4.0")]


def test_each_bad_line_is_named_and_the_rest_run(tmp_path, shop):
    lines = [
        '{"size": 1',
        '{"size": 1, "size": 2}',
        "[]",
        '{"size": NaN}',
        "[" * 5000,
        '{"size": 3}',
    ]
    (tmp_path / "cases.jsonl").write_text("\n".join(lines))
    done = batch(tmp_path / "cases.jsonl", "--ruleset", shop)
    assert column(done.rows, "rent") == [None] * 5 + [6]
    for number, row in enumerate(done.rows[:5], 1):
        assert f"cases.jsonl:{number}" in row["error"]
    assert done.code == 2
    assert "5 of 6 cases failed" in done.err


def test_lines_merge_over_a_base(tmp_path, shop):
    (tmp_path / "base.yaml").write_text("Size: 1\noven: {power: 3}")
    cases = write_lines(tmp_path / "cases.jsonl", [{"size": 2, "oven": {}}, {"oven": None}])
    rows = batch(cases, "--ruleset", shop, "--base", tmp_path / "base.yaml").rows
    assert (column(rows, "rent"), column(rows, "baking")) == ([4, 2], [3, 0])


@pytest.mark.parametrize(
    ("text", "rents"),
    [
        ('[{"size": 1}, {"size": 2}]', [2, 4]),
        ('{"size": 1}\n{"size": 2}', [2, 4]),
        ('{"size": 1}', [2]),
    ],
)
def test_a_json_file_of_one_case_or_many(tmp_path, shop, text, rents):
    (tmp_path / "cases.json").write_text(text)
    assert column(batch(tmp_path / "cases.json", "--ruleset", shop).rows, "rent") == rents


PIECES = [
    *(
        "id",
        "size",
        "ruleset",
        "format",
        "lamps",
        "oven",
        "staff",
        "meter",
        "power",
        "name",
        "late",
    ),
    *(",", ",", ",", "\n", "\n", ";", ".", ".", "[1]", "[0]", "[", "{", "}", '"', ":", "(W)", " "),
    *("1", "2,5", "1.000", "null", "none", "[null]", "[1, 2]", "{}", "é", "\0", '{"size":'),
]


@settings(max_examples=150, deadline=None, derandomize=True, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=30), st.sampled_from(["csv", "jsonl"]))
def test_any_text_gives_rows_or_one_of_our_errors(tmp_path_factory, shop, pieces, suffix):
    folder = tmp_path_factory.mktemp("any")
    (folder / f"cases.{suffix}").write_text("".join(pieces), encoding="utf-8")
    base = {"ruleset": str(shop), "size": 1, "lamps": [{"name": "a", "power": 1}], "staff": [1, 2]}
    (folder / "base.json").write_text(json.dumps(base))
    done = batch(folder / f"cases.{suffix}", "--base", folder / "base.json")
    assert done.code == 0 or "error[" in done.err
    assert "engine-fault" not in done.err
