"""Formulas that could give a plausible wrong number: each is refused, or gives the right one."""

import pytest

from kit import BACKENDS, faults, small_ruleset, values


def field(kind="number", **more):
    return {"title": "t", "type": kind, "source": "Clause 1", **more}


VENTS = field("list", axis="vent", fields={"flow": field(default=1)})
SECTIONS = {
    "axes": {
        "hour": {"length": 12, "step": "1 h"},
        "day": {"of": "hour", "every": 3},
        "month": {"of": "hour", "lengths": [6, 6]},
        "side": {"labels": ["left", "right"]},
    },
    "inputs": {
        "x": field(),
        "share": field(unit="%"),
        "warm": field(unit="degC"),
        "days": field(unit="day"),
        "power": field(unit="kW"),
        "rooms": field("list", axis="room", fields={"vents": VENTS}),
    },
    "tables": {
        "bands": {
            "columns": [{"name": "k", "key": "band", "unit": "W"}, {"name": "v"}],
            "rows": [[0, 1], [1001, 2]],
        },
        "line": {
            "columns": [{"name": "k", "key": "interpolate"}, {"name": "v", "type": "choice"}],
            "rows": [[0, "low"], [9, "high"]],
        },
    },
    "functions": {
        "before": {"parameters": ["counter"], "formula": "previous(counter)"},
        "stated": {"parameters": ["x"], "formula": "given(x)"},
        "daily": {"parameters": ["day"], "formula": "sum(hour, over=hour, by=day)"},
    },
}
COUNTER = {"initial": "0", "formula": "previous(counter) + 1"}
CASE = {
    **{"x": 3, "share": 45.6, "warm": 20, "days": 30, "power": 1.001},
    "rooms": [{"vents": [{}, {}]}, {"vents": [{}]}],
}


def ruleset_of(rule):
    return small_ruleset(**SECTIONS, rules={"counter": COUNTER, "r": rule})


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        ("100 kWh/days / 1 kW", 'put spaces round "/"'),
        ("max(x, 1,000)", "1,000 reads as two numbers"),
        ("share > 50", "write 50%"),
        ("100 - share", "write 100%"),
        ("min(share, 80)", "write 80%"),
        ("share / 100", "already a fraction"),
        ("round(share)", "round(x / 1%) * 1%"),
        ("50%^2", "(50%)^2"),
        ("before(1)", "cannot take a parameter"),
        ("stated(1)", "cannot take a parameter"),
        ("daily(1)", "by= takes an axis"),
        ("line[x]", "no straight line"),
        ("sum(day, over=day, where=month == 1)", "derive that from day"),
        ({"initial": "0", "along": "day", "formula": "previous(r) + month"}, "varies by hour"),
        ({"initial": "0", "along": "room", "formula": "previous(r) + vent"}, "remove vent first"),
        ("count(over=room, where=vent > 0)", "remove vent first"),
        ({"formula": "1", "axes": ["vent"]}, "along room, vent"),
        ("2 ton / 1 kg", "tonne"),
        ("2 MBtu / 1 MJ", "kBtu for a thousand"),
        ("warm > 20 C", "write degC"),
        ("2 kwh / 1 MJ", "write kWh"),
        ({"formula": "1", "unit": "W/(m2*K)"}, "W/m2/K"),
        ("2 W/(m2*K)", "write 2 W/m2/K"),
        ("2 kg*m", "2 kW * 1 h"),
        ("3 in", "inch"),
        ("warm > 273 K", "t - 0 degC + 273.15 K"),
        ({"formula": "power", "unit": "kWh"}, "multiply by the time"),
        ({"formula": "5", "unit": "kWh"}, "as in 5 kWh"),
        ("x % 2", "mod(a, b)"),
        ("x > 1 AND x < 5", "lower case"),
        ("if x > 1 then 2 else 3", "a if condition else b"),
        ("x in (1, 2)", "square brackets"),
        ("log(x)", "natural logarithm"),
        ("side == left", 'in quotes: "left"'),
        ("left", "YAML takes off one pair of quotes"),
        ("max(hour, over=hour)", "highest or lowest"),
    ],
)
def test_is_refused_with_what_to_write(rule, words):
    fault = faults(ruleset_of, rule)[0]
    assert words in f"{fault.message} {fault.hint}"


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        ("120 kWh / days / 1 W", pytest.approx(120_000 / 720)),
        ("120 kWh/day / 1 kW", 5),
        ("max(x, 1, 0) + clamp(x,0,100)", 6),
        ("share > 0.5 or share * 100 > 50", False),
        ("round(share / 1%)", 46),
        ("round(share * 10)", 5),
        ("(warm - 0 degC + 273.15 K) / 1 K", 293.15),
        ("1001 W <= power", True),
        ("bands[power]", 2),
        ("bands[power - 0.001 W]", 1),
        ("mod(0.3, 0.1)", 0),
        ("mod(-x, 7)", 4),
        ("day * month", [1, 1, 1, 2, 2, 2, 6, 6, 6, 8, 8, 8]),
        # Day 3 is never in month 1, where it would divide by zero.
        ("sum(1 / (day - 2 * month - 1), over=hour)", -9),
        ("vent + 1", [[2, 3], [2]]),
    ],
)
def test_gives(rule, expected, backend):
    assert values(ruleset_of(rule).run(CASE, backend=backend))["r"] == expected


def test_a_check_of_severity_default_needs_an_input():
    check = {"when": "true", "severity": "default", "message": "Assumed."}
    (fault,) = faults(small_ruleset, rules={"r": "1"}, checks={"assumed": check})
    assert "needs an input" in fault.message
