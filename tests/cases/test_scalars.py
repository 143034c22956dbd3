"""Single values as people type them."""

import pytest

from joulebook.analysis.plan import Input
from joulebook.cases.scalars import BadValue, read_boolean, read_choice, read_number, read_text


def number(given, unit="", kind="number", **bounds):
    return read_number(given, Input("heater.stars", kind, "A number", unit=unit, **bounds))


@pytest.mark.parametrize(
    ("given", "unit", "expected"),
    [
        *(
            (text, "kW", 6.6)
            for text in ("6.6 kW", "6600 W", "6.6kw", "6,6", "6,6\xa0kWp", "6.600")
        ),
        *((text, "m2", 200) for text in ("200 m2", "200m²", "200 M^2", "200 sq m", "2e2 m2")),
        *((text, "", 0.57) for text in ("57%", "57 %", "57,0 percent", "0,570", ",57")),
        *((text, "L", 35000) for text in ("35 000", "35,000.0 l", "35.000,0", "35 m3", "35 kL")),
        *((text, "degC", 60) for text in ("60 °C", "60C", "140 F", "60 degC")),
        ("1,234,567", "", 1234567),
        ("90%", "%", 90),
        ("36 MJ", "kWh", 10),
        ("\u221237.8°", "deg", -37.8),
        ("2.5 Stars", "", 2.5),
        ("$1,200.50", "$", 1200.5),
        ("$0.25/kWh", "cent/kWh", 25),
        ("5 KG", "kg", 5),
    ],
)
def test_numbers(given, unit, expected):
    assert number(given, unit) == expected


@pytest.mark.parametrize("given", [800, 800.0, "0800", " 800.0 ", "800,0"])
def test_a_code_that_a_spreadsheet_took_for_a_number(given):
    assert number(given, kind="integer") == 800


@pytest.mark.parametrize(
    ("given", "unit", "code"),
    [
        ("6,600", "W", "ambiguous-number"),
        ("6,600 W", "kW", "ambiguous-number"),
        ("6.6 kWh", "kW", "unit-mismatch"),
        ("90%", "kW", "unit-mismatch"),
        ("5 kW", "", "unit-mismatch"),
        ("2 pi", "", "unit-mismatch"),
        ("5 degC", "K", "unit-mismatch"),
        ("37.8 S", "deg", "unit-mismatch"),
        ("6.6 mW", "kW", "unknown-unit"),
        ("2 x 3.3 kW", "kW", "unknown-unit"),
        ("5-6", "kW", "unknown-unit"),
        ("1/2", "", "unknown-unit"),
        ("1e999 W", "kW", "out-of-range"),
        ("1e308 MW", "kW", "out-of-range"),
        (float("nan"), "", "out-of-range"),
        *(
            (text, "kW", "invalid-value")
            for text in ("", "kW", "NaN", "1,2,3", "6 6", "1.2.3", True)
        ),
    ],
)
def test_what_is_not_one_number(given, unit, code):
    with pytest.raises(BadValue) as caught:
        number(given, unit)
    assert caught.value.code == code


def test_the_range_is_in_the_unit_of_the_input():
    assert number("6600 W", "kW", maximum=500) == 6.6
    with pytest.raises(BadValue, match="at most 500 kW, not 6600 kW"):
        number("6.6 MW", "kW", maximum=500)
    with pytest.raises(BadValue) as caught:
        number(90, maximum=1)
    assert caught.value.hint == "write a share as 0.9 or 90%"


@pytest.mark.parametrize(
    "given", ["Heat Pump", " HEAT-PUMP ", "heatpump", "Heat\u2013pump", "heat\xa0pump\u200b"]
)
def test_choices(given):
    assert read_choice(given, ("heat", "heat_pump")) == "heat_pump"


@pytest.mark.parametrize(
    ("given", "choices"),
    [("heat pmp", ("heat_pump",)), ("12", ("1_2",)), ("ab c", ("a_bc", "abc")), ("a", ("a+",))],
)
def test_a_choice_is_never_the_nearest(given, choices):
    with pytest.raises(BadValue):
        read_choice(given, choices)


def test_names_and_booleans_from_a_spreadsheet():
    assert [read_text(given) for given in (2.0, 2.5, " 2.0 ")] == ["2", "2.5", "2.0"]
    assert [read_boolean(given) for given in ("TRUE", " Y", 1, "no", 0.0)] == [1, 1, 1, 0, 0]
    with pytest.raises(BadValue):
        read_boolean(2)
