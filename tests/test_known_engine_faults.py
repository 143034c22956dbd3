"""Mistakes that other rules engines have shipped, each on both back ends."""

import gc
import sys
import warnings
from itertools import permutations

import pytest

from kit import BACKENDS, cli, faults, small_ruleset, values, write_ruleset

AXES = {"hour": {"length": 12, "step": "1 h"}}
KEYS = [{"name": "k", "key": "exact"}, {"name": "v"}]

both_back_ends = pytest.mark.parametrize("backend", BACKENDS)


def calculator(formula, unit=None, **sections):
    """The formula of x once on its own, and once inside a recurrence, where it is compiled."""
    unit = {"unit": unit} if unit else {}
    return small_ruleset(
        axes=AXES,
        inputs={"x": {"type": "number"}},
        functions={"f": {"parameters": ["a"], "formula": formula}},
        rules={
            "alone": {"formula": "f(x)", **unit},
            "stepped": {"initial": "0", "formula": "f(x + 0 * previous(stepped))", **unit},
        },
        **sections,
    )


def calculated(ruleset, x, backend):
    found = values(ruleset.run({"x": x}, backend=backend))
    assert found["stepped"] == [found["alone"]] * 12
    return found["alone"]


@both_back_ends
@pytest.mark.parametrize(
    ("formula", "x", "expected"),
    [
        ("1 m / 10 cm + 2", 0, 12),
        ("a * 1 m / 10 cm + 2", 1, 12),
        ("50% * 10 - 2", 0, 3),
        ("50% * a - 2", 10, 3),
        ("round(a)", 0.5, 1),
        ("round(a)", 2.5, 3),
        ("round(a)", -2.5, -3),
        ("round(-2.5)", 0, -3),
        ("a", 20000001, 20000001),
        ("20000001 + a", 0, 20000001),
        ("a - 20000000", "20000001", 1),
    ],
)
def test_arithmetic(formula, x, expected, backend):
    ruleset = calculator(formula if "a" in formula else f"{formula} + a")
    assert calculated(ruleset, x, backend) == expected


@both_back_ends
def test_a_branch_that_is_not_taken_makes_no_warning(backend):
    ruleset = small_ruleset(
        axes=AXES,
        inputs={"x": {"type": "number"}},
        rules={
            "n": "mod(hour, 3) * x",
            "share": "1 / n if n > 0 else 0",
            "total": {"initial": "0", "formula": "previous(total) + (1 / m if m > 0 else 0)"},
            "m": "n + 0 * previous(total)",
        },
    )
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        some, none = (ruleset.run({"x": x}, backend=backend) for x in (1, 0))
    assert (values(some)["share"], values(some)["total"][-1]) == ([1, 0.5, 0] * 4, 6)
    assert values(none)["share"] == values(none)["total"] == [0] * 12
    assert some["warnings"] == none["warnings"] == []


@both_back_ends
def test_every_row_of_a_400_key_table_is_found(backend):
    rows = [[key, 7 * key] for key in range(1, 401)]
    by_number = calculator("t[a]", tables={"t": {"columns": KEYS, "rows": rows}})
    for key in (1, 128, 256, 300, 400):
        assert calculated(by_number, key, backend) == 7 * key

    words = [f"kind_{key}" for key in range(1, 401)]
    columns = [KEYS[0] | {"type": "choice"}, KEYS[1]]
    by_word = small_ruleset(
        inputs={"kind": {"type": "choice", "choices": words}},
        tables={"t": {"columns": columns, "rows": [[f"kind_{k}", v] for k, v in rows]}},
        rules={"found": "t[kind]"},
    )
    assert values(by_word.run({"kind": "kind_300"}, backend=backend)) == {"found": 2100}


@pytest.mark.parametrize(
    "row", ['[2, "1,5"]', "[2, 1..5]", "[2, .nan]", "[2]", "[2, 1,5]", "[2, true]"]
)
def test_a_malformed_cell_fails_check_even_if_no_rule_reads_it(tmp_path, row):
    text = f"""
    tables:
      t:
        title: T
        source: Table 1
        columns: [{{name: k, key: exact}}, {{name: v}}]
        rows:
          - [1, 0.5]
          - {row}
    """
    done = cli("check", write_ruleset(tmp_path, text))
    assert (done.code, done.out) == (2, "")
    assert "ruleset.yaml:13" in done.err


@both_back_ends
def test_a_counter_is_right_at_step_10_whatever_is_asked_for_first(backend):
    expected = {"at_10": 10, "at_3": 3, "doubled_at_10": 18}
    for order in permutations(expected):
        ruleset = small_ruleset(
            axes=AXES,
            rules={
                "counter": {"initial": "0", "formula": "previous(counter) + 1"},
                "doubled": "2 * previous(counter)",
                "at_10": "counter[hour=10]",
                "at_3": "counter[hour=3]",
                "doubled_at_10": "doubled[hour=10]",
            },
        )
        for name in order:
            assert values(ruleset.run({}, outputs=[name], backend=backend)) == {
                name: expected[name]
            }


@both_back_ends
def test_memory_is_flat_over_1000_runs(backend):
    ruleset = calculator("round(1 / a)")

    def held_after(cases):
        for x in cases:
            if x % 10:
                ruleset.run({"x": x}, backend=backend)
            else:
                faults(ruleset.run, {"x": 0, "id": x}, backend=backend)
        gc.collect()
        return sys.getallocatedblocks()

    early, late = held_after(range(100)), held_after(range(100, 1100))
    # Keeping even one object from each run would add a thousand.
    assert late - early < 500
