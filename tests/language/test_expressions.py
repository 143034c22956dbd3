"""The language as a table of formula, unit and result, worked out by hand."""

import math

import pytest

from kit import BACKENDS, faults, small_ruleset, values

AXES = {
    "hour": {"length": 48, "step": "1 h"},
    "day": {"of": "hour", "every": 24},
    "hour_of_day": {"of": "hour", "cycle": 24},
    "n": {"length": 4},
    "side": {"labels": ["left", "right"]},
}
NUMBER = {"title": "t", "type": "number"}
INPUTS = {
    "x": {"type": "number"},
    "absent": {"type": "number", "optional": True},
    "area": {"type": "number", "unit": "m2"},
    "warm": {"type": "number", "unit": "degC"},
    "fuel": {"type": "choice", "choices": ["gas", "wood"]},
    "pumps": {
        "type": "list",
        "axis": "pump",
        "key": "name",
        "fields": {"name": {"title": "t", "type": "text"}, "power": NUMBER},
    },
    "rooms": {
        "type": "list",
        "axis": "room",
        "fields": {"size": NUMBER, "pump": {"title": "t", "type": "reference", "axis": "pump"}},
    },
}
CASE = {
    "x": 3,
    "area": 20,
    "warm": 20,
    "fuel": "gas",
    "pumps": [{"name": "A", "power": 5}, {"name": "B", "power": 7}],
    "rooms": [{"size": 1, "pump": "B"}, {"size": 2, "pump": "A"}, {"size": 4, "pump": "B"}],
}


def table(key, rows, **column):
    return {"columns": [{"name": "k", "key": key, **column}, {"name": "v"}], "rows": rows}


TABLES = {
    "exact": table("exact", [["gas", 1], ["wood", None]], type="choice"),
    "ranges": table("range", [[[1, 3], 10], [[6, None], 20]]),
    "bands": table("band", [[1, 10], [2.5, 20], [4, 30]]),
    "line": table("interpolate", [[0, 0], [4, 10], [6, 0]], unit="m"),
}
FUNCTIONS = {"twice": {"parameters": ["a"], "formula": "2 * a"}}

RESULTS = [
    ("1 + 2 * x", "", 7),
    ("x - 2 - 1", "", 0),
    ("12 / x / 2", "", 2),
    ("-x^2", "", -9),
    ("2^x^2", "", 512),
    ("x^-1", "", 1 / 3),
    ("1e-2 * x", "", 0.03),
    ("mod(-x, 5)", "", 2),
    ("min(x, 5, 2)", "", 2),
    ("clamp(x, 4, 6)", "", 4),
    ("round(2.675 * x / x, 2)", "", 2.68),
    ("floor(0.3 / 0.1 * x / x)", "", 3),
    ("ceil(0.1 * x * 10)", "", 3),
    ("ln(exp(x))", "", 3),
    ("sin(x * 10 deg)", "", 0.5),
    ("atan2(x, -x)", "deg", 135),
    ("2 * pi", "", math.tau),
    ("x * 1 kWh + 1.2 MJ", "MJ", 12),
    ("x * 1 kW * 30 min", "kWh", 1.5),
    ("area * 5 cm", "L", 1000),
    ("sqrt(area * 5)", "m", 10),
    ("area * 50%", "m2", 10),
    ("x / 4", "%", 75),
    ("1 MJ/day * 1 year", "MJ", 365),
    ("x * 20 cent", "$", 0.6),
    ("warm", "degF", 68),
    ("warm + 9 delta_degF", "degC", 25),
    ("warm - 50 degF", "K", 10),
    ("max(warm, 77 degF)", "degC", 25),
    ("max(area - 30 m2, 0)", "m2", 0),
    ("1 < x <= 3", "", True),
    ("1 < x < 3", "", False),
    ("true or false and false", "", True),
    ("not x == 3", "", False),
    ("fuel not in ['wood']", "", True),
    ("x in [1, 2]", "", False),
    ("'wood' if x > 5 else fuel", "", "gas"),
    ("1 if x < 2 else 2 if x < 4 else 3", "", 2),
    ("given(absent) and absent > 0", "", False),
    ("x == 3 or 1 / (x - 3) > 0", "", True),
    ("twice(area)", "m2", 40),
    ("exact[fuel]", "", 1),
    ("ranges[x] + ranges[1000]", "", 30),
    ("listed(ranges[x + 1])", "", False),
    ("bands[n]", "", [10, 10, 20, 30]),
    ("line[x * 100 cm]", "", 7.5),
    ("line[6 m]", "", 0),
    ("sum(n * x, over=n, where=n != 2)", "", 24),
    ("mean(n, over=n)", "", 2.5),
    ("highest(-n, over=n)", "", -1),
    ("count(n > 1, over=n)", "", 3),
    ("all(n < x, over=n)", "", False),
    ("any(n < x, over=n)", "", True),
    ("sum(hour, over=hour, by=day)", "", [300, 876]),
    ("sum(day * hour_of_day, over=hour)", "", 900),
    ("(hour - hour_of_day)[hour=30]", "", 24),
    ("(n * n)[n=5 - n]", "", [16, 9, 4, 1]),
    ("x if side == 'left' else 0", "", {"left": 3, "right": 0}),
    ("rolling_mean(n * n, over=n, steps=2, lag=1)", "", [12.5, 8.5, 2.5, 6.5]),
    ("pumps.power[rooms.pump]", "", [7, 5, 7]),
    ("sum(rooms.size, over=room, by=rooms.pump)", "", {"A": 2, "B": 5}),
    ("sum(x * rooms.size, over=room, by=rooms.size, into=n)", "", [3, 6, 0, 12]),
    ("rooms.pump", "", ["B", "A", "B"]),
]

UNDEFINED = [
    ("1 / (x - 3)", "undefined-value", "divides by zero"),
    ("sqrt(-x)", "undefined-value", "negative number"),
    ("ln(x - 3)", "undefined-value", "logarithm"),
    ("min(1 / (x - 3), 5)", "undefined-value", "divides by zero"),
    ("1 if 1 / (x - 3) > 0 else 2", "undefined-value", "divides by zero"),
    ("sum(1 / (hour - 10 * x), over=hour)", "undefined-value", "divides by zero"),
    ("1 / (hour - 10 * x)", "undefined-value", "at hour 30"),
    ("1e200 * x * 1e200", "undefined-value", "too large"),
    ("n[n=x + 2]", "undefined-value", "does not exist"),
    ("rooms.size[room=x + 1]", "undefined-value", "does not exist"),
    ("absent + 1", "missing-input", "needs absent"),
    ("ranges[x + 1]", "no-such-row", "no row for k 4"),
    ("bands[x - 3]", "no-such-row", "no row for k 0"),
    ("line[x * 3 m]", "no-such-row", "no row for k 9 m"),
    ("exact['wood']", "no-such-row", "has no v"),
]


@pytest.fixture(scope="module")
def ruleset():
    rows = [*RESULTS, *((formula, "", None) for formula, _, _ in UNDEFINED)]
    rules = {f"r{n}": {"formula": row[0], "unit": row[1]} for n, row in enumerate(rows)}
    return small_ruleset(axes=AXES, inputs=INPUTS, tables=TABLES, functions=FUNCTIONS, rules=rules)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("number", range(len(RESULTS)), ids=[row[0] for row in RESULTS])
def test_result(ruleset, number, backend):
    name, expected = f"r{number}", RESULTS[number][2]
    actual = values(ruleset.run(CASE, outputs=[name], backend=backend))[name]
    assert actual == expected or actual == pytest.approx(expected, rel=1e-14, abs=1e-14)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize("number", range(len(UNDEFINED)), ids=[row[0] for row in UNDEFINED])
def test_no_value_is_an_error_that_names_the_rule_and_case(ruleset, number, backend):
    name, (_, code, words) = f"r{len(RESULTS) + number}", UNDEFINED[number]
    (fault,) = faults(ruleset.run, CASE | {"id": "Flat 2"}, outputs=[name], backend=backend)
    assert fault.code == code
    assert fault.message.startswith(f"{name} has no value")
    assert "in Flat 2" in fault.message
    assert words in fault.message


@pytest.mark.parametrize("backend", BACKENDS)
def test_state_along_a_list_and_a_bounded_iteration(backend):
    rules = {
        "running": {"initial": 100, "along": "room", "formula": "previous(running) - rooms.size"},
        "guess": {
            "initial": "x",
            "along": "hour",
            "formula": "(previous(guess) + x / previous(guess)) / 2",
        },
        "root": "guess[hour=48]",
    }
    ruleset = small_ruleset(axes=AXES, inputs=INPUTS, rules=rules)
    result = values(ruleset.run(CASE, backend=backend))
    assert result["running"] == [99, 97, 93]
    assert result["root"] == pytest.approx(math.sqrt(3), rel=1e-15)


@pytest.mark.parametrize("backend", BACKENDS)
def test_an_initial_value_may_vary_by_a_derived_axis(backend):
    chain = {"initial": "day", "along": "n", "formula": "previous(chain) + hour"}
    ruleset = small_ruleset(axes=AXES, rules={"chain": chain, "end": "chain[n=4, hour=25]"})
    assert values(ruleset.run({}, backend=backend))["end"] == 2 + 4 * 25
