"""Explanations of small rulesets, against arithmetic done by hand."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import joulebook
from joulebook.cases.case import read_case
from joulebook.reports.explanation import explain
from kit import faults, small_ruleset, values, write_ruleset

NUMBER = {"type": "number"}
AXES = {
    "hour": {"length": 48, "step": "1 h"},
    "day": {"of": "hour", "every": 24, "breakdown": True},
    "hour_of_day": {"of": "hour", "cycle": 24},
    "season": {"labels": ["wet", "dry"]},
}
ROOMS = {
    "type": "list",
    "axis": "room",
    "key": "name",
    "optional": True,
    "fields": {
        "name": {"title": "Name", "type": "text"},
        "area": {"title": "Area", "unit": "m2", **NUMBER},
        "unit": {"title": "Unit", "type": "reference", "axis": "machine", "optional": True},
    },
}
MACHINES = {
    "type": "list",
    "axis": "machine",
    "key": "name",
    "optional": True,
    "fields": {"name": {"title": "Name", "type": "text"}, "loss": {"title": "Loss", **NUMBER}},
}
CASE = {
    "machines": [{"name": "Old", "loss": 0.5}, {"name": "New", "loss": 0.1}],
    "rooms": [
        {"name": "Hall", "area": 5, "unit": "New"},
        {"name": "Big room", "area": 30, "unit": "Old"},
        {"name": "Den", "area": 12, "unit": "New"},
    ],
}


def table(key, rows):
    return {"columns": [{"name": "size", "key": key}, {"name": "rate"}], "rows": rows}


def why(ruleset, name, case=CASE, depth=None, **at):
    explanation = explain(ruleset._loaded, ruleset._runner, read_case(case), name, at, depth)
    json.dumps(explanation, allow_nan=False)
    return explanation


def used(step):
    return [(use["name"], use["at"], use["value"]) for use in step["uses"]]


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    folder = write_ruleset(
        tmp_path_factory.mktemp("sample"),
        axes=AXES,
        inputs={
            "rooms": ROOMS,
            "machines": MACHINES,
            "size": {**NUMBER, "default": 15},
            "spare": {**NUMBER, "optional": True},
            "double": {**NUMBER, "default": {"formula": "2 * size"}},
        },
        tables={
            "line": table("interpolate", [[10, 1], [20, 3]]),
            "bands": table("band", [[0, 7], [12, 8], [16, 9]]),
            "ranges": table("range", [[[0, 9], 1], [[10, None], 2]]),
        },
        functions={
            "scaled": {"parameters": ["row", "by"], "formula": "row.rate * by"},
            "share": {"parameters": ["x"], "formula": "x / sum(x, over=hour_of_day)"},
        },
        rules={
            "level": {"initial": "size", "formula": "previous(level) + hour"},
            "chain": {
                "initial": 1,
                "along": "machine",
                "formula": "previous(chain) * machines.loss",
            },
            "mixed": {"unit": "MJ", "formula": "1 kWh + size * 0.24 MJ"},
            "graded": {
                "cases": [
                    {"when": "given(spare) and spare > 1", "then": "spare"},
                    {"when": "size + 1 > 10", "then": "double"},
                    {"otherwise": "mixed / 1 MJ"},
                ],
                "erratum": {"printed": "x", "reason": "It should be y."},
            },
            "looked_up": "line[size] + bands[size] + ranges[size]",
            "through_function": "scaled(bands[size], size + 1)",
            "ramp": "hour_of_day * day",
            "shared_out": "share(ramp)",
            "large": {
                "unit": "m2",
                "formula": "sum(rooms.area, over=room, where=rooms.area > 6 m2)",
            },
            "served": {"unit": "m2", "formula": "sum(rooms.area, over=room, by=rooms.unit)"},
            "room_loss": "machines.loss[rooms.unit]",
            "next_level": "level[hour=mod(hour, 48) + 1]",
            "least": "lowest(level, over=hour)",
            "rolled": "rolling_mean(level, over=hour, steps=2, lag=1)",
            "flow": 'hour * (2 if season == "wet" else 1)',
            "needs_spare": "spare + 1",
        },
        outputs={
            "flow": {"formula": "sum(flow, over=season)", "total_over": "hour"},
            "needs_spare": {"when": "given(spare)"},
        },
    )
    return joulebook.load(folder)


def test_mixed_units_are_shown_in_one_and_then_in_the_rules_own(sample):
    step = why(sample, "mixed")["steps"][0]
    assert step["working"] == ["1 kWh + 15 * 0.24 MJ", "1 kWh + 3.6 MJ", "1 kWh + 1 kWh", "2 kWh"]
    assert (step["value"], step["unit"]) == (pytest.approx(7.2), "MJ")


def test_only_the_branch_taken_is_followed(sample):
    explanation = why(sample, "graded")
    first, default = explanation["steps"]
    assert [(tested["holds"], tested["working"]) for tested in first["conditions"]] == [
        (False, ["false and spare > 1"]),
        (True, ["15 + 1 > 10", "16 > 10"]),
    ]
    assert (first["case"], used(first)) == (2, [("size", {}, 15), ("double", {}, 30)])
    assert (default["origin"], default["working"]) == ("default", ["2 * 15"])
    assert "Erratum. Printed: x\n    Why it is not followed: It should be y." in str(explanation)


def test_a_given_input_has_no_working(sample):
    (step,) = why(sample, "double", {"double": 7})["steps"]
    assert (step["origin"], step["value"], step["uses"]) == ("given", 7, [])


def test_each_kind_of_key_shows_its_rows(sample):
    explanation = why(sample, "looked_up")
    rows = {use["table"]: use["rows"] for use in explanation["steps"][0]["uses"] if "rows" in use}
    assert rows == {
        "line": [{"size": 10, "rate": 1}, {"size": 20, "rate": 3}],
        "bands": [{"size": 12, "rate": 8}],
        "ranges": [{"size": [10, None], "rate": 2}],
    }
    assert "size 10 and over" in str(explanation)
    on_a_row = why(sample, "looked_up", {"size": 20})["steps"][0]["uses"][0]
    assert on_a_row["rows"] == [{"size": 20, "rate": 3}]


def test_a_function_shows_its_arguments_and_the_row_passed_to_it(sample):
    call = why(sample, "through_function", depth=0)["steps"][1]
    assert (call["formula"], call["working"]) == ("row.rate * by", ["8 * 16"])
    assert call["uses"][0]["rows"] == [{"size": 12, "rate": 8}]
    assert (call["uses"][2]["parameter"], call["uses"][2]["working"]) == ("by", ["15 + 1"])


def test_a_sum_inside_a_function_keeps_the_other_axes(sample):
    steps = why(sample, "shared_out", hour=27)["steps"]
    assert steps[1]["working"] == ["6 / 600"]
    assert [term["value"] for term in steps[2]["terms"]] == [2 * n for n in range(1, 25)]


def test_previous_is_the_step_before_or_the_initial_value(sample):
    step = why(sample, "level", hour=4)["steps"][0]
    assert (step["working"], step["uses"][0]["before"]) == (["21 + 4"], {"hour": 3})
    initial = why(sample, "level", hour=1)["steps"][1]
    assert (initial["kind"], used(initial)) == ("initial", [("size", {}, 15)])


def test_a_chain_along_a_list_is_followed_to_its_start(sample):
    steps = why(sample, "chain", machine="New")["steps"]
    assert [step["value"] for step in steps] == [0.05, 0.5, 1]


def test_terms_that_are_left_out_say_so(sample):
    terms = why(sample, "large")["steps"][0]["terms"]
    assert [(term["counted"], term.get("value")) for term in terms] == [
        (False, None),
        (True, 30),
        (True, 12),
    ]
    grouped = why(sample, "served", machine="new")
    assert [term["counted"] for term in grouped["steps"][0]["terms"]] == [True, False, True]
    assert grouped["value"] == 17


def test_a_pick_explains_the_position_picked(sample):
    by_reference = why(sample, "room_loss", room="Big room")["steps"][0]
    assert used(by_reference)[1] == ("machines.loss", {"machine": "Old"}, 0.5)
    assert used(why(sample, "next_level", hour=48)["steps"][0]) == [("level", {"hour": 1}, 16)]


def test_the_lowest_follows_the_term_that_is_lowest(sample):
    assert used(why(sample, "least")["steps"][0]) == [("level", {"hour": 1}, 16)]


def test_a_rolling_mean_lists_its_window_round_the_end_of_the_axis(sample):
    terms = why(sample, "rolled", hour=2)["steps"][0]["terms"]
    assert [(term["at"]["hour"], term["value"]) for term in terms] == [(1, 16), (48, 15 + 1176)]


def test_an_unknown_call_gives_its_value_and_what_it_names(sample, monkeypatch):
    monkeypatch.setattr("joulebook.reports.explanation.working.as_reduction", lambda part: None)
    call = why(sample, "rolled", hour=3)["steps"][1]
    assert (call["value"], used(call)) == (17, [("level", {"hour": 3}, 21)])


@pytest.mark.parametrize(
    ("at", "kind", "value"),
    [
        ({}, "output", 3 * 1176),
        ({"day": 1}, "output", 3 * 300),
        ({"hour": 5}, "output", 15),
        ({"day": 2, "hour_of_day": 1}, "output", 75),
        ({"hour": 5, "season": "wet"}, "rule", 10),
        ({"season": "dry"}, "rule", 48),
    ],
)
def test_an_output_and_a_rule_of_one_name(sample, at, kind, value):
    explanation = why(sample, "flow", **at)
    assert (explanation["kind"], explanation["value"]) == (kind, value)


def test_an_open_axis_takes_the_largest_and_says_how_to_choose(sample):
    explanation = why(sample, "rooms.area")
    assert (explanation["at"], explanation["not_fixed"]["count"]) == ({"room": "Big room"}, 3)
    assert "--at 'room=Big room'" in str(explanation)
    assert why(sample, "level", day=1)["at"] == {"hour": 24}


def test_an_axis_that_makes_no_difference_is_pointed_out(sample):
    assert "does not vary by hour" in str(why(sample, "mixed", hour=3))
    assert why(sample, "ramp", hour=3)["does_not_vary_by"] == []


def test_an_output_that_is_not_given_has_no_value(sample):
    explanation = why(sample, "needs_spare")
    assert explanation["value"] is None
    assert "show why it has no value" in str(explanation)
    assert "does not hold: given(spare)" in str(explanation)


def test_depth_counts_rules(sample):
    shallow, deep = (why(sample, "graded", depth=depth) for depth in (0, 1))
    assert (len(shallow["steps"]), shallow["complete"]) == (1, False)
    assert (len(deep["steps"]), deep["complete"]) == (2, True)


@pytest.mark.parametrize(
    ("name", "at", "words"),
    [
        ("levle", {}, 'did you mean "level"'),
        ("rooms", {}, "rooms.area"),
        ("bands", {}, "explain a rule that uses it"),
        ("level", {"huor": 1}, 'did you mean "hour"'),
        *[("level", {"hour": bad}, "from 1 to 48") for bad in (0, 49, 1.5, "nan", "x", True)],
        ("level", {"hour": 1, "day": 2}, "hour 1 is in day 1, not 2"),
        ("flow", {"season": "damp"}, "choose from: dry, wet"),
        ("rooms.area", {"room": "Hal"}, 'did you mean "Hall"'),
        ("level", {"depth": -1}, "whole number from 0"),
        ("rooms.area", {"case": {}}, "the case gives no rooms"),
        ("level", {"case": {"size": "big"}}, "size"),
    ],
)
def test_bad_requests(sample, name, at, words):
    assert words in faults(why, sample, name, **at)[0].render()


def test_names_cannot_steer_the_terminal(sample):
    case = {"rooms": [{"name": "a\x1b[2Jb", "area": 1}]}
    assert "\x1b" not in str(why(sample, "rooms.area", case))


def _compound(inner):
    shapes = ["{} + {}", "{} - {}", "({} - {}) * b", "-({})", "min({}, {})", "a - ({} + {})"]
    shapes += ["({} if {} < {} else 2 m)", "({})^2 / a", "abs({})", "b * ({} if b > 0 else {} + a)"]
    return st.builds(str.format, st.sampled_from(shapes), inner, inner, inner)


@settings(max_examples=40, deadline=None)
@given(st.recursive(st.sampled_from(["a", "(a)", "c", "4 m"]), _compound, max_leaves=6))
def test_every_line_of_working_comes_to_the_same_value(formula):
    inputs = {"a": {"unit": "m", **NUMBER}, "b": NUMBER, "c": {"unit": "cm", **NUMBER}}
    ruleset = small_ruleset(inputs=inputs, rules={"x": {"unit": "m", "formula": formula}})
    case = {"a": 2, "b": -3, "c": -50}
    explanation = why(ruleset, "x", case)
    lines = [line for line in explanation["steps"][0]["working"] if "·" not in line]
    rules = {f"x{n}": {"unit": "m", "formula": line} for n, line in enumerate([formula, *lines])}
    for value in values(small_ruleset(inputs=inputs, rules=rules).run(case)).values():
        assert value == pytest.approx(explanation["value"], rel=1e-4, abs=1e-3)
