"""What `check` says about a faulty ruleset."""

import pytest

from kit import cli, faults, small_ruleset, write_ruleset

SECTIONS = {
    "axes": {"hour": {"length": 4, "step": "1 h"}, "n": {"length": 2}},
    "inputs": {
        "area": {"type": "number", "unit": "m2"},
        "warm": {"type": "number", "unit": "degC"},
        "fuel": {"type": "choice", "choices": ["gas", "wood"]},
    },
    "tables": {
        "rates": {"columns": [{"name": "k", "key": "exact"}, {"name": "peak"}], "rows": [[1, 2]]}
    },
}


@pytest.mark.parametrize(
    ("rule", "code", "words"),
    [
        ("1 +", "syntax", "ends too soon"),
        ("2 ** 3", "syntax", 'with "^"'),
        ("aera / 1 m2", "unknown-name", 'did you mean "area"'),
        ("sqr(4)", "unknown-name", 'did you mean "sqrt"'),
        ("rates[1].peek", "unknown-name", 'did you mean "peak"'),
        ("3 parsnips", "unknown-unit", "parsnips"),
        ("area + 1 m", "unit-mismatch", "m2 and m"),
        ("area + 1", "unit-mismatch", "a plain number"),
        ("area", "unit-mismatch", "no unit is declared"),
        ({"formula": "1 kW", "unit": "MJ"}, "unit-mismatch", "must be MJ"),
        ("ln(area)", "unit-mismatch", "area / 1 m2"),
        ("sin(30)", "unit-mismatch", "rad"),
        ({"formula": "2 * warm", "unit": "degC"}, "unit-mismatch", "cannot be scaled"),
        ({"formula": "warm + warm", "unit": "degC"}, "unit-mismatch", "two temperatures"),
        ("warm > 0", "unit-mismatch", "temperature"),
        ("fuel == 'gaz'", "unknown-choice", 'did you mean "gas"'),
        ("fuel + 1", "type-mismatch", "must be a number"),
        ("1 if 2 else 3", "type-mismatch", "true or false"),
        ("sum(n, over=hour)", "axis-mismatch", "does not vary by hour"),
        ({"formula": "n * hour", "axes": ["hour"]}, "axis-mismatch", "not as declared"),
        ("rates[1, 2]", "bad-call", "looked up by k"),
        ("previous(rule)", "bad-call", "initial"),
        ("rolling_mean(n, over=n, steps=3)", "bad-call", "from 1 to 2"),
        ("rule + 1", "cycle", "rule -> rule"),
        ({"initial": 0, "formula": "sum(previous(rule), over=hour)"}, "cycle", "step by step"),
    ],
)
def test_fault(rule, code, words):
    (fault,) = faults(small_ruleset, **SECTIONS, rules={"rule": rule})
    assert fault.code == code
    assert words in f"{fault.message} {fault.hint}"
    assert fault.span.line


def test_every_fault_is_reported_together_with_its_place(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write_ruleset(
        tmp_path / "bad",
        """\
        axes:
          hour: {title: Hour, length: 4}
        rules:
          demand: {title: D, source: Equation 1, unit: MJ, formula: 3 MJ}
          supply: {title: S, source: Equation 2, unit: MJ, formula: 2 * demnad}
          total: {title: T, source: Equation 3, unit: MJ, formula: supply + 1 kW}
          egg: {title: E, source: Equation 4, formula: hen}
          hen: {title: H, source: Equation 5, formula: egg}
          peak: {title: P, source: Equation 6, unit: MJ, formula: "highest(demand, over=hour)"}
        """,
    )
    ran = cli("check", "bad")
    assert (ran.code, ran.out) == (2, "")
    assert ran.err.replace("\\", "/") == EXPECTED


EXPECTED = """\
error[unknown-name]: There is no rule, input, table or axis "demnad".
  --> bad/ruleset.yaml:9:65
 9 |   supply: {title: S, source: Equation 2, unit: MJ, formula: 2 * demnad}
   |                                                                 ^^^^^^
  = did you mean "demand"?
  = source: Equation 2

error[unit-mismatch]: Cannot add MJ and kW.
  --> bad/ruleset.yaml:10:60
 10 |   total: {title: T, source: Equation 3, unit: MJ, formula: supply + 1 kW}
    |                                                            ^^^^^^^^^^^^^
  = source: Equation 3

error[cycle]: This depends on itself: egg -> hen -> egg.
  --> bad/ruleset.yaml:11:3
 11 |   egg: {title: E, source: Equation 4, formula: hen}
    |   ^^^
  = to use a value from the step before, write previous(name)

error[axis-mismatch]: This does not vary by hour.
  --> bad/ruleset.yaml:13:60
 13 |   peak: {title: P, source: Equation 6, unit: MJ, formula: "highest(demand, over=hour)"}
    |                                                            ^^^^^^^^^^^^^^^^^^^^^^^^^^
  = it is a single value
  = source: Equation 6

4 errors (ruleset sample@1.0.0)
"""
