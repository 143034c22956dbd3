"""At ten times the usual size, work (counted in calls) and memory grow about tenfold."""

import cProfile
import tracemalloc
from functools import partial

import pytest

import joulebook
from kit import small_ruleset, write_ruleset
from limits.oversized import LOAD, X, items, table

MOST_GROWTH = 13
NAME = {"name": {"title": "Name", "type": "text"}}


def named_items(axis, **fields):
    declared = items(axis)
    return declared | {"key": "name", "fields": declared["fields"] | NAME | fields}


def rules(folder, scale):
    chain = {f"r{n}": f"r{n - 1} * {scale + n} + x" for n in range(1, 30 * scale)}
    write_ruleset(folder, inputs=X, rules={"r0": "x", **chain})
    return partial(joulebook.load, folder)


def table_rows(folder, scale):
    return partial(joulebook.load, write_ruleset(folder, table(300 * scale)))


def references(folder, scale):
    reference = {"title": "Q", "type": "reference", "axis": "q"}
    ruleset = small_ruleset(
        inputs={"ps": named_items("p", q=reference), "qs": named_items("q")},
        rules={"y": "sum(sum(ps.x, over=p, by=ps.q) * qs.x, over=q)"},
    )
    entries = [{"name": f"Item {n}", "x": 1} for n in range(50 * scale)]
    return partial(ruleset.run, {"qs": entries, "ps": [e | {"q": e["name"]} for e in entries]})


def data_rows(folder, scale):
    length = 1000 * scale
    ruleset = small_ruleset(
        axes={"hour": {"length": length, "step": "1 h"}},
        inputs={"meter": LOAD},
        rules={"level": {"initial": "0", "formula": "max(previous(level) / 2, meter.load)"}},
        outputs={"y": "highest(level, over=hour)"},
    )
    text = "hour;load\n" + "".join(f"{n + 1};{n},5\n" for n in range(length))
    return partial(ruleset.run, {"meter": {"text": text}}, backend="numpy")


def data_columns(folder, scale):
    column = LOAD["fields"]["load"] | {"each": "p", "headers": ["{} load"]}
    ruleset = small_ruleset(
        axes={"hour": {"length": 24, "step": "1 h"}},
        inputs={"ps": named_items("p"), "meter": LOAD | {"fields": {"load": column}}},
        rules={"y": "sum(sum(meter.load, over=hour), over=p)"},
    )
    names = [f"Item {n}" for n in range(30 * scale)]
    rows = [[f"{name} load" for name in names], *[["1.5"] * len(names)] * 24]
    meter = {"text": "\n".join(map(",".join, rows))}
    return partial(ruleset.run, {"ps": [{"name": name, "x": 1} for name in names], "meter": meter})


def cost(action):
    """Calls made, and the most bytes held."""
    tracemalloc.start()
    try:
        with cProfile.Profile() as profile:
            action()
        return sum(each.callcount for each in profile.getstats()), tracemalloc.get_traced_memory()[
            1
        ]
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize("make", [rules, table_rows, references, data_rows, data_columns])
def test_growth_is_in_proportion(tmp_path, make):
    make(tmp_path / "imports", 2)()
    (calls, memory), (more_calls, more_memory) = (
        cost(make(tmp_path / str(scale), scale)) for scale in (1, 10)
    )
    assert calls < more_calls < MOST_GROWTH * calls
    assert more_memory < 1.5 * MOST_GROWTH * memory
