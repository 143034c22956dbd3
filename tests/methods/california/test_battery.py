import csv
from datetime import datetime, timedelta
from math import pi, sin

import pytest
from numpy.testing import assert_allclose

from kit import BACKENDS, faults, values
from methods.california import reference as ref
from methods.california.reference import HOURS

LOAD = [0.4 + h * 7 % 11 / 8 for h in HOURS]
PV = [max(0, (2 + h // 24 % 5) * sin(pi * (h % 24 - 6) / 12)) for h in HOURS]
SEEN = [load - pv for load, pv in zip(LOAD, PV, strict=True)]
WITH_PV = {"columns": {"load (kWh)": LOAD, "pv (kWh)": PV}}
WITHOUT_PV = {"columns": {"load (kWh)": LOAD}}
TIME_OF_USE = {"capacity": 10, "control": "time_of_use"}

# From the California Simulation Engine's own run, as printed.
CSE_MONTHS = "1248.98 1062.64 811.425 681.699 153.204 -213 -203 -203 -148 215.106 880.098 1109.34"


def power(result):
    return result.hourly["battery_charge"] - result.hourly["battery_discharge"]


@pytest.mark.parametrize("backend", BACKENDS)
def test_the_monthly_totals_of_the_california_engine(acm, shared, backend):
    meter = str(shared / "data" / "cse_pv_bt_data.dat")
    battery = {"capacity": 16.32, "derating": 1, "initial_charge": 1}
    battery |= {"max_charge_power": 4.08, "max_discharge_power": 4.08}
    battery |= {"charge_efficiency": 0.97467943, "discharge_efficiency": 0.97467943}
    result = acm.run({"metered": meter, "battery": battery}, backend=backend)
    months = result.outputs["net_load"]["by_month"]
    for month, printed in zip(months, CSE_MONTHS.split(), strict=True):
        assert round(month, len(printed.partition(".")[2])) == float(printed)


def ausgrid_year(path):
    """Hourly kWh of load and PV, January to December, in standard time and without 29 February."""
    with path.open() as file:
        rows = {
            datetime.fromisoformat(t): (float(a), float(b))
            for t, a, b in list(csv.reader(file))[1:]
        }
    summer = datetime(2011, 10, 2, 2), datetime(2012, 4, 1, 2)
    year = []
    for h in HOURS:
        start = datetime(2011, 1, 1) + timedelta(hours=h)
        start = start.replace(year=2012) if start.month < 7 else start
        start += timedelta(hours=summer[0] <= start < summer[1])
        halves = rows[start], rows[start + timedelta(minutes=30)]
        # When the clocks go back, the meter puts two hours' energy under one stamp.
        hours = 2 if start == summer[1] else 1
        year.append([(first + second) / 2 / hours for first, second in zip(*halves, strict=True)])
    return year


def test_the_ausgrid_homes_year_through_the_battery(acm, shared):
    path = shared / "data" / "ausgrid_customer12_2011-2012.csv"
    meter = {"file": str(path), "use": {"load": "GC", "pv": "GG"}, "unit": "kW"}
    meter["time_zone"] = "Australia/Sydney"
    result = acm.run({"metered": meter, "battery": {"capacity": 5}}, hourly=True)
    seen = [load - pv for load, pv in ausgrid_year(path)]
    powers = ref.battery(seen, 5)
    assert sum(p for p in powers if p > 0) > 50
    assert_allclose(power(result), powers, atol=1e-9)
    net = [load + p for load, p in zip(seen, powers, strict=True)]
    assert_allclose(result.hourly["net_load"], net, atol=1e-9)


@pytest.mark.parametrize("backend", BACKENDS)
@pytest.mark.parametrize(
    ("battery", "settings"),
    [
        ({"capacity": 10}, {}),
        ({"capacity": 10, "round_trip_efficiency": 0.81}, {"efficiency": 0.9}),
        (TIME_OF_USE, {"months": (7, 8, 9), "window": (1, 20)}),
        (
            TIME_OF_USE | {"first_month": 11, "last_month": 2, "discharge_start_hour": 17},
            {"months": (11, 12, 1, 2), "window": (1, 17)},
        ),
    ],
)
def test_a_battery_tied_to_pv(acm, battery, settings, backend):
    case = {"dwelling": {"climate_zone": 3}, "metered": WITH_PV, "battery": battery}
    result = acm.run(case, hourly=True, backend=backend)
    assert_allclose(power(result), ref.battery(SEEN, 10, **settings), atol=1e-9)


@pytest.mark.parametrize(
    ("battery", "months", "window"),
    [
        ({}, range(1, 13), (1, 19)),
        ({"charge_start_hour": 10, "last_month": 6}, range(1, 7), (10, 19)),
    ],
)
def test_a_standalone_battery_charges_from_the_grid(acm, battery, months, window):
    battery = {"capacity": 10, "standalone": True} | battery
    case = {"dwelling": {"climate_zone": 12}, "metered": WITHOUT_PV, "battery": battery}
    expected = ref.battery(LOAD, 10, months=months, window=window, standalone=True)
    assert_allclose(power(acm.run(case, hourly=True)), expected, atol=1e-9)


def test_the_discharge_hour_of_each_climate_zone(acm):
    def hour(zone):
        case = {"dwelling": {"climate_zone": zone}, "metered": WITH_PV, "battery": TIME_OF_USE}
        defaults = {default["input"]: default["value"] for default in acm.run(case)["defaults"]}
        return defaults["battery.discharge_start_hour"]

    assert [hour(zone) for zone in range(1, 17)] == [20, 19, 20, 19, 20, 20, 20, *[19] * 8, 20]


def test_a_round_trip_under_80_percent_leaves_the_battery_out(acm):
    result = acm.run(
        {"metered": WITH_PV, "battery": {"capacity": 10, "round_trip_efficiency": 0.79}}
    )
    assert values(result)["battery_charge"] is None
    assert values(result)["grid_import"] == pytest.approx(sum(max(load, 0) for load in SEEN))
    assert [warning["code"] for warning in result.warnings] == ["battery_left_out"]


def test_a_battery_alone_leaves_the_other_parts_without_a_value(acm):
    outputs = values(acm.run({"metered": WITH_PV, "battery": {"capacity": 10}}))
    assert {name for name, value in outputs.items() if value not in (None, {}, [])} == {
        *("battery_capacity", "battery_charge", "battery_discharge", "final_charge_level"),
        *("pv_generation", "electricity_use", "grid_import", "grid_export", "net_load"),
    }


@pytest.mark.parametrize(
    ("meter", "battery", "code"),
    [
        (WITHOUT_PV, {}, "battery_without_pv"),
        ({"columns": {"pv (kWh)": PV}}, {}, "battery_needs_load"),
        (WITHOUT_PV, {"standalone": True, "control": "basic"}, "standalone_with_basic_control"),
        (WITH_PV, {"standalone": True, "discharge_start_hour": 19}, "standalone_with_pv"),
        (WITH_PV, TIME_OF_USE, "discharge_hour_needed"),
        (WITH_PV, TIME_OF_USE | {"discharge_start_hour": 1}, "battery_never_charges"),
        (
            WITH_PV,
            {"round_trip_efficiency": 0.9, "charge_efficiency": 0.9},
            "two_battery_efficiencies",
        ),
    ],
)
def test_what_cannot_be_calculated_is_refused(acm, meter, battery, code):
    case = {"metered": meter, "battery": {"capacity": 10} | battery}
    assert [fault.code for fault in faults(acm.run, case)] == [code]
